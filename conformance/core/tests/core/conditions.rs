//! The quantities of a row's `when`.

use panelspec_core::when::quantities;

fn read(text: &str) -> Vec<String> {
    let mut all = Vec::new();
    for stated in quantities(text) {
        let end = |end: Option<_>| end.map_or(String::new(), |end| format!("{end:?}"));
        let low = end(stated.values.low_end());
        let high = end(stated.values.high_end());
        let mark = if stated.is_exclusive { "!" } else { "" };
        all.push(format!("{}[{low},{high}]{mark}{}", stated.name.unwrap_or_default(), stated.unit));
    }
    all
}

#[test]
fn values_ranges_and_comparisons_are_read_with_their_names() {
    let cases: [(&str, &[&str]); 10] = [
        ("VCC = 3.0 V and DRV=0.7V", &["VCC[3,3]V", "DRV[0.7,0.7]V"]),
        ("to half brightness, at 25 °C and 20 mA.", &["[25,25]°C", "[20,20]mA"]),
        ("VDDI=1.65 to 3.3V, Ta=-30~70℃", &["VDDI[1.65,3.3]V", "Ta[-30,70]°C"]),
        ("VDD = 3.0V-3.6V", &["VDD[3,3.6]V"]),
        ("VDD = 2..3 V", &["VDD[2,3]V"]),
        ("Ta = 25 ± 2 °C, VDD = 5 V ±10%", &["Ta[23,27]°C", "VDD[4.5,5.5]V"]),
        ("2.5 V < VDD ≤ 3600 mV", &["VDD[2.5,]!V", "VDD[,3600]mV"]),
        ("CR >= 10, θ = 0°", &["CR[10,]", "θ[0,0]deg"]),
        ("VTH - VTL = 200 mV", &["VTH - VTL[200,200]mV"]),
        ("UPS052 of B.4 at 24.54 MHz", &["[24.54,24.54]MHz"]),
    ];
    for (text, expected) in cases {
        assert_eq!(read(text), expected, "{text}");
    }
}

#[test]
fn what_is_no_plain_number_is_passed_over() {
    assert!(read("above 0.7VDD, the 3rd time, for 1,5 s or 1e99 s").is_empty());
}
