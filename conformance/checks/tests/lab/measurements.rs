use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec_conformance::lab::template;
use panelspec_conformance::report::{Outcome, Strictness};

use crate::support::*;

#[test]
fn a_value_on_its_limit_passes_and_one_just_past_it_fails() {
    for (value, verdict) in [
        ("3.6,V", Pass),
        ("3600,mV", Pass),
        ("3.0,V", Pass),
        ("3.600001,V", Fail),
        ("2999.9,mV", Fail),
    ] {
        assert_eq!(
            entry(&measure(A050, &format!("VDD,{value}")), "electrical.VDD").verdict,
            verdict,
            "{value}"
        );
    }
    assert_eq!(measure(A050, "Power consumption,0.9,W").verdict(), Fail, "the limit is < 900 mW");
    assert_eq!(measure(A050, "Tr,8,ms").verdict(), Warn, "there is only a typical value");
    assert_eq!(measure(A050, "Gy,0.65").verdict(), Warn, "the maximum has an open erratum");
}

#[test]
fn a_row_with_only_a_name_heads_the_rows_below_it() {
    let sheet = "Item,Unit,S1,S2\nViewing angle,deg,,\nTop,,40,40\nBottom,,60,60\nTst,°C,25,25\n";
    let report = lab(A050, sheet);
    assert_eq!(outcome(&report, "optical.Viewing_angle_top"), (Pass, number("40")));
    assert_eq!(outcome(&report, "optical.Viewing_angle_bottom"), (Pass, number("60")));
    assert_eq!(outcome(&report, "absolute.Tst"), (Pass, number("25")));
}

#[test]
fn rms_is_not_taken_for_peak_to_peak() {
    for value in ["90,mVp-p", "0.09,Vpp", "90,mV"] {
        let report = measure(A201, &format!("VRP,{value}"));
        assert_eq!(outcome(&report, "electrical.VRP"), (Pass, number("90")), "{value}");
    }
    assert_has(&refusal(A201, plain("VRP,90,mVrms")), "the limit is in mVp-p");
}

#[test]
fn a_parameter_is_its_symbol_name_or_id_in_any_case() {
    for name in ["VDD", "vdd", "V_DD", "Supply voltage", "SUPPLY VOLTAGE", "electrical.VDD"] {
        assert_eq!(
            outcome(&measure(A050, &format!("{name},3.3,V")), "electrical.VDD"),
            (Pass, number("3.3"))
        );
    }
}

#[test]
fn the_condition_tells_rows_of_one_symbol_apart() {
    let cases = [
        (M255, "IDD,1.6,A,SPD on", "electrical.IDD_spd_on", Pass),
        (M255, "IDD,1.6,A,\"all black, spd OFF\"", "electrical.IDD_spd_off", Fail),
        (A050, "IVDD (standby),16,uA", "electrical.IVDD_standby", Fail),
        (A201, "Vs,1200,V,Ta=25.0°C", "backlight.Vs_25C", Fail),
        (A201, "Vs,1200,V,0 C", "backlight.Vs_0C", Pass),
        (A201, "Viewing angle top,70,deg,CR≥5", "optical.viewing_angle_top_cr5", Fail),
        (A025CN05, "viewing angle,12,°,top", "optical.viewing_angle_top", Pass),
    ];
    for (panel, line, id, verdict) in cases {
        assert_eq!(entry(&measure(panel, line), id).verdict, verdict, "{line}");
    }
}

#[test]
fn an_unknown_or_ambiguous_parameter_is_an_error_with_the_candidates() {
    assert_eq!(
        refusal(A050, plain("VDDOI,3.3,V")),
        "row 2, column 2: unknown parameter `VDDOI`; did you mean `VDDIO`?"
    );
    assert_has(&refusal(A050, plain("colour of the box,1")), "choose from VDDIO, VDD, VIH");
    assert_has(&refusal(A050, plain("frame rate,60,Hz")), "`check mode`");
    for line in ["IDD,1,A", "IDD,1,A,SPD", "IDD,1,A,warm"] {
        let candidates = "`electrical.IDD_spd_off` (condition `SPD off`) or `electrical.IDD_spd_on` (condition `SPD on`)";
        assert_has(&refusal(M255, plain(line)), candidates);
    }
    assert_has(&refusal(A201, plain("Vs,1000,V,-25 °C")), "ambiguous");
}

#[test]
fn the_overview_does_not_make_a_row_ambiguous() {
    let report = measure(M255, "Contrast ratio,700\nWhite luminance,310,nit");
    assert_eq!((report.verdict(), report.entries().count()), (Pass, 2));
}

#[test]
fn a_relative_limit_uses_the_supply_of_its_own_sample() {
    let report =
        lab(A050, "sample,VDD [V],VDDIO [V],VIH [V]\nlow,3.3,1.8,1.26\nhigh,3.3,3.3,1.26\n");
    let failure = entry(&report, "electrical.VIH");
    assert_eq!((failure.verdict, failure.finding.unwrap().min), (Fail, number("2.31")));
    assert_eq!((failure.place.sample.as_deref(), report.count(Fail)), (Some("high"), 1));
}

#[test]
fn a_relative_limit_is_unknown_without_its_supply() {
    let report = lab(A050, format!("{HEADER}S1,VDDIO,3.3,V\nS2,VIH,3.0,V\n"));
    let unknown = entry(&report, "electrical.VIH");
    assert_eq!(
        (unknown.verdict, unknown.message.as_str()),
        (Unknown, "its limit depends on VDDIO, which this sample lacks")
    );
}

#[test]
fn of_several_supplies_the_one_taken_with_the_value_is_used() {
    let vih = |lines: &str| entry(&measure(A050, lines), "electrical.VIH").verdict;
    let corners = "VDDIO,1.8,V,low\nVDDIO,3.3,V,high\n";
    assert_eq!(vih(&format!("{corners}VIH,1.5,V,low")), Pass);
    assert_eq!(vih(&format!("{corners}VIH,1.5,V,high")), Fail);
    assert_eq!(vih(&format!("{corners}VIH,1.5,V,VDDIO = 1800 mV")), Pass);
    assert_eq!(vih(&format!("{corners}VIH,1.5,V")), Unknown);
    assert_eq!(
        vih(&format!("{corners}VIH,2.0,V")),
        Unknown,
        "too high at one end and too low at the other"
    );
    assert_eq!(vih(&format!("{corners}VIH,1.0,V")), Fail);
    assert_eq!(vih("VDDIO,3.3 ± 0.1,V\nVIH,2.32,V"), Unknown);
    let sweep = lab(A050, "sample,VDDIO [V],VIH [V]\nS1,1.8,1.5\nS1,3.3,3.0\n");
    assert_eq!(entry(&sweep, "electrical.VIH").verdict, Pass);
}

#[test]
fn beyond_an_absolute_maximum_is_told_from_outside_the_operating_range() {
    let high = measure(A050, "VDD,3.7,V");
    assert_has(&entry(&high, "electrical.VDD").message, "but within the absolute maximum");
    assert_eq!(entry(&high, "absolute.VDD").verdict, Pass);
    let harmful = measure(A050, "VDD,6.1,V");
    assert_has(&entry(&harmful, "electrical.VDD").message, "and beyond the absolute maximum");
    assert_has(&entry(&harmful, "absolute.VDD").message, "may be damaged");
    assert_eq!(
        entry(&measure(A050, "IL,26,mA"), "absolute.If").verdict,
        Fail,
        "it has another symbol there"
    );
}

#[test]
fn an_uncertainty_that_straddles_a_limit_makes_the_result_unknown() {
    let cases = [
        ("3.55,V,,0.05", Pass),
        ("3.55,V,,0.051", Unknown),
        ("3.65,V,,±60 mV", Unknown),
        ("3.65,V,,1 %", Fail),
        ("3.65,V,,2%", Unknown),
        ("3.55 ± 0.1 V,,,", Unknown),
        ("3550 +/- 10,mV,,", Pass),
    ];
    for (cells, verdict) in cases {
        let report = lab(
            A050,
            format!("sample,parameter,value,unit,condition,uncertainty\nS1,VDD,{cells}\n"),
        );
        assert_eq!(entry(&report, "electrical.VDD").verdict, verdict, "{cells}");
    }
    assert_eq!(
        measure(A050, "uniformity,77 ± 2.5,%").verdict(),
        Unknown,
        "points, and not a share of 77"
    );
    for heading in ["VDD uncertainty [mV]", "± [mV]", "u(VDD) [mV]"] {
        let report = lab(A050, format!("sample,VDD [V],{heading}\nS1,3.58,30\n"));
        assert_eq!(entry(&report, "electrical.VDD").verdict, Unknown, "{heading}");
    }
}

#[test]
fn an_empty_cell_is_not_measured_and_never_zero() {
    for empty in ["", " ", "-", "n/a"] {
        let report = measure(A050, &format!("IL,{empty},mA"));
        assert_eq!(outcome(&report, "backlight.IL"), (Unknown, None));
        assert_eq!(report.outcome(Strictness::Normal), Outcome::NothingJudged);
    }
}

#[test]
fn a_value_that_passes_only_by_a_slip_does_not_pass() {
    assert_eq!(entry(&measure(A050, "IL,-500,mA"), "backlight.IL").verdict, Unknown);
    assert_eq!(measure(M255, "VTH,-20,mV").verdict(), Pass);
    assert_has(&refusal(A050, plain("uniformity,125,%")), "at most 100 %");
    assert_has(&refusal(A050, plain("IL,0.03")), "`0.03` has no unit");
}

#[test]
fn every_line_of_every_template_reads_back_as_a_row_of_its_own() {
    for &panel in panelspec::PANELS {
        let blank = template(panel);
        assert!(blank.starts_with(HEADER) && blank.is_ascii(), "{blank}");
        assert_eq!(lab(panel, &blank).outcome(Strictness::Normal), Outcome::NothingJudged);
        let mut filled = csv::Writer::from_writer(Vec::new());
        filled.write_record(HEADER.trim().split(',')).unwrap();
        for record in csv::Reader::from_reader(blank.as_bytes()).records().map(Result::unwrap) {
            filled.write_record(["S1", &record[1], "1", &record[3], &record[4]]).unwrap();
        }
        let report = lab(panel, filled.into_inner().unwrap());
        assert!(fact(&report, "coverage").ends_with(" 0 not"), "{}", report.to_text());
    }
    snapshot("template", &template(A025BN02));
}

#[test]
fn a_condition_picks_its_row_however_it_is_hyphenated_and_never_by_denying_it() {
    let row = |condition: &str| {
        let report = measure(A050, &format!("IVDD,10,uA,{condition}"));
        report.entries().next().unwrap().finding.unwrap().row.when
    };
    for condition in
        ["stand-by", "Stand by", "25 C in stand-by", "non-operating (standby)", "standby no load"]
    {
        assert_eq!(row(condition), "standby", "{condition}");
    }
    assert_eq!(row("no load operating"), "operating");
    for condition in
        ["non-operating", "not operating", "nonoperating", "not in standby", "standby off"]
    {
        assert_has(&refusal(A050, plain(&format!("IVDD,10,uA,{condition}"))), "ambiguous");
    }
}

#[test]
fn values_off_a_typical_one_warn_and_are_explained_once() {
    let report = measure(A050, "Tr,8,ms\nTf,1,ms");
    assert_eq!(report.count(panelspec::Verdict::Warn), 2);
    assert_eq!(report.to_text().matches("typical").count(), 1, "{}", report.to_text());
}

#[test]
fn a_row_of_units_is_no_parameter() {
    assert_eq!(lab(A201, "sample,PL\n,W\nS1,20\n").entries().count(), 1, "`w` is a symbol too");
}
