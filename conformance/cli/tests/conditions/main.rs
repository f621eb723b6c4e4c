//! Rows that hold only under a condition, chosen with `--at` and through the library.

mod library;
#[path = "../support/mod.rs"]
mod support;

use support::{Run, panelspec, panelspec_with_input};

const SPEC: &str = "docs/examples/two-supplies.yaml";

fn mode(megahertz: &str, options: &[&str]) -> Run {
    let modeline = format!("{megahertz} 480 482 523 525 272 274 284 288");
    panelspec(&[&["check", "mode", SPEC, "--modeline", &modeline], options].concat())
}

/// The verdict of each entry on a row whose id has `part` in it, with the row's key.
fn verdicts(run: &Run, part: &str) -> Vec<String> {
    let json = run.json();
    let groups = json["groups"].as_array().unwrap().iter();
    let mut found = Vec::new();
    for entry in groups.flat_map(|group| group["entries"].as_array().unwrap()) {
        if let Some(id) = entry["row"].as_str().filter(|id| id.contains(part)) {
            let key = id.rsplit('.').next().unwrap();
            found.push(format!("{key} {}", entry["verdict"].as_str().unwrap()));
        }
    }
    found
}

#[test]
fn a_choice_leaves_one_row() {
    let at = |value| mode("10.5", &["--at", value, "--format", "json"]);
    assert_eq!(verdicts(&at("VDDI=3.3V").exits(0), "clock"), ["clock_high pass"]);
    assert_eq!(verdicts(&at("vddi = 1800 mV").exits(1), "clock"), ["clock_low fail"]);
    mode("10.5", &["--at", "VDDI=3.3V", "--strict"]).exits(0).prints("VDDI = 3.3 V");
}

#[test]
fn with_no_choice_only_agreement_is_a_verdict() {
    let of = |clock| verdicts(&mode(clock, &["--format", "json"]), "clock");
    assert_eq!(of("9"), ["clock_low pass", "clock_high pass"]);
    assert_eq!(of("10.5"), ["clock_low unknown", "clock_high unknown"]);
    assert_eq!(of("11.2"), ["clock_low fail", "clock_high fail"]);
    mode("10.5", &["--strict"]).exits(1).prints("--at VDDI=VALUE (1.65 to 1.95 V or 3 to 3.6 V)");
    mode("10.5", &["--strict", "--at", "Ta=25°C"]).exits(1).prints("--at VDDI=");
}

#[test]
fn a_wrong_or_useless_choice_is_refused() {
    for (options, cause) in [
        (&["VDDI"][..], "is not one name and its value"),
        (&["VDDI>=3V"], "is not one name and its value"),
        (&["VDD=3.3V"], "did you mean `VDDI`?"),
        (&["VDDI=3.3"], "needs a number with a unit of voltage"),
        (&["VDDI=high"], "needs a number with a unit of voltage"),
        (&["VDDI=2.5V"], "no row holds at `VDDI = 2.5 V`; the datasheet has rows for 1.65 to"),
        (&["mode=idle"], "normal or sleep"),
        (&["VDDI=3.3V", "--at", "vddi=1.8V"], "chosen twice"),
    ] {
        mode("9", &[&["--at"], options].concat()).refuses(cause);
    }
    panelspec(&["solve", "A050FTT04", "--at", "VDD=3.3V"]).refuses("picks nothing");
}

#[test]
fn solve_meets_every_case_unless_one_is_chosen() {
    let solve =
        |options: &[&str]| panelspec(&[&["solve", SPEC, "--clock", "10.5MHz"], options].concat());
    solve(&[]).exits(1).prints("--at VDDI=");
    solve(&["--at", "VDDI=3.3V"]).exits(0).prints("10.5");
    solve(&["--at", "VDDI=1.8V"]).exits(1);
}

#[test]
fn a_capture_is_judged_by_the_chosen_row() {
    let mut vcd =
        "$timescale 1ns $end $var wire 1 c clk $end $var wire 1 e de $end $enddefinitions $end\n"
            .to_owned();
    // 10.4 MHz.
    for clock in 0..6 * 525 {
        let enable = u8::from(clock % 525 >= 45);
        vcd += &format!("#{} 0c {enable}e #{} 1c\n", clock * 96, clock * 96 + 48);
    }
    let capture = |options: &[&str]| {
        let args = [&["check", "capture", SPEC, "-", "--format", "json"], options].concat();
        panelspec_with_input(&args, &vcd)
    };
    let open = capture(&[]).prints("--at VDDI=");
    assert_eq!(verdicts(&open, "clock"), ["clock_low unknown", "clock_high unknown"]);
    assert_eq!(verdicts(&capture(&["--at", "VDDI=3.3V"]), "clock"), ["clock_high pass"]);
    assert_eq!(verdicts(&capture(&["--at", "VDDI=1.8V"]), "clock"), ["clock_low fail"]);
}

fn lab(panel: &str, line: &str, options: &[&str]) -> Run {
    let csv = format!("sample,parameter,value,unit,condition\nS1,{line}\n");
    panelspec_with_input(
        &[&["check", "lab", panel, "-", "--format", "json"], options].concat(),
        csv,
    )
}

#[test]
fn the_condition_of_a_lab_value_chooses() {
    for (line, options, expected) in [
        ("VLED,12,V,Ta = 25 °C", &[][..], "VLED_cold pass"),
        ("VLED,12,V,ta: 40 C", &[], "VLED_warm fail"),
        ("VLED,12,V,after 2 h at 60 °C", &[], "VLED_warm fail"),
        ("VLED,12,V,Ta < 40 °C", &[], "VLED_cold pass"),
        ("VLED,12,V,\"Ta = 40,5 °C\"", &[], "VLED_warm fail"),
        ("VLED,12,V,Ta = 25 ± 2 °C", &[], "VLED_cold pass"),
        ("VLED,12,V,25 to 60 °C", &[], "VLED_cold unknown"),
        ("VLED,12,V,Tj = 60 °C", &[], "VLED_cold unknown"),
        ("VLED,12,V,", &[], "VLED_cold unknown"),
        ("VLED,8,V,", &[], "VLED_cold pass"),
        ("VLED,14,V,", &[], "VLED_cold fail"),
        ("VLED,12,V,", &["--at", "Ta=50°C"], "VLED_warm fail"),
        ("VLED,12,V,Ta = 25 °C", &["--at", "Ta=50°C"], "VLED_cold pass"),
        ("VLED_warm,12,V,", &[], "VLED_warm fail"),
        ("IDD,1,mA,sleep", &[], "IDD_sleep fail"),
        ("IDD,1,mA,normal mode", &[], "IDD_normal pass"),
        ("IDD,1,mA,not in sleep", &[], "IDD_normal unknown"),
        ("IDD,1,mA,black picture", &[], "IDD_normal unknown"),
    ] {
        assert_eq!(verdicts(&lab(SPEC, line, options), "electrical"), [expected], "{line}");
    }
    lab(SPEC, "VLED,12,V,", &[]).prints("--at Ta=").prints("2 of 5 rows measured");
}

#[test]
fn a_choice_picks_among_rows_whose_conditions_are_words() {
    let at = |value| lab("M255UW02", "IDD,1.6,A,", &["--at", value]);
    assert_eq!(verdicts(&at("SPD=on"), "IDD"), ["IDD_spd_on pass"]);
    assert_eq!(verdicts(&at("SPD=off"), "IDD"), ["IDD_spd_off fail"]);
    at("SPD=half").exits(2);
    lab("M255UW02", "IDD,1.6,A,", &[]).refuses("ambiguous");
}

#[test]
fn a_pin_takes_the_supply_row_that_holds() {
    let wiring = |options: &[&str]| {
        let args = [&["check", "wiring", SPEC, "-", "--strict"], options].concat();
        panelspec_with_input(&args, "pin,net\n1,GND\n2,+12V\n")
    };
    wiring(&["--at", "Ta=25°C"]).exits(0);
    wiring(&["--at", "Ta=60°C"]).exits(1).prints("above the maximum of 9 V");
    wiring(&[]).exits(1).prints("--at Ta=");
}

#[test]
fn every_format_cites_the_page() {
    for format in ["text", "junit", "html"] {
        mode("11.2", &["--format", format]).prints("4.2, page 8");
    }
    let json = mode("11.2", &["--format", "json"]).json();
    let entry = &json["groups"][0]["entries"][0];
    assert_eq!((entry["source"].as_str(), entry["page"].as_u64()), (Some("4.2"), Some(8)));
}

#[test]
fn show_lists_the_conditions() {
    panelspec(&["show", SPEC]).exits(0).prints("mode: normal or sleep").prints("Alternative to");
}
