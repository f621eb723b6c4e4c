//! No row of a table vanishes.

use panelspec::Verdict::{Fail, Pass, Unknown};

use crate::support::*;

fn good() -> String {
    pin_list(&good_board(M255, M255.connectors[0]))
}

#[test]
fn a_connection_above_the_header_is_refused_or_unknown() {
    let error = try_wiring(M255, format!("24,+5V\n{}", good())).unwrap_err().to_string();
    assert_has(&error, "row 1, column 1: pin 24 on `+5V` stands above the header in row 2");
    for above in ["24,N7", "+5V,24", "Name,Position\n+5V,J1.24", "pin 24: +5V"] {
        let report = try_wiring(M255, format!("{above}\n{}", good())).unwrap();
        assert_has(&with(&report, Unknown)[0], "looks like a pin and its net");
    }
}

#[test]
fn titles_footers_and_other_columns_are_listed() {
    let with_notes = good().replace('\n', ",\n").replacen("net,", "net,comment", 1);
    let text = format!("Main board rev 2\nSupply,5V\n{with_notes}Checked by QA\n");
    let report = try_wiring(M255, text).unwrap();
    assert_eq!(report.verdict(), Pass, "{}", report.to_text());
    let listed: Vec<_> = report.skipped.iter().map(|part| part.name.as_str()).collect();
    assert_eq!(
        listed,
        ["row `Main board rev 2`", "row `Supply`", "column `comment`", "row `Checked by QA`"]
    );
}

#[test]
fn what_may_bear_on_the_wiring_is_unknown() {
    let unknown = |text: String| with(&try_wiring(M255, text).unwrap(), Unknown).concat();
    assert_has(&unknown(good() + "MP1,+5V\n"), "has no number");
    assert_has(&unknown(good() + "pin 24 +5V\n"), "looks like a pin");
    assert_has(&unknown(good().replacen("net", "net,voltage", 1)), "column `voltage`");
    assert_has(&unknown("ref,pin,net\n,24,+5V\nJ1,7,GND\n".to_owned()), "which connector");
}

#[test]
fn a_reference_is_the_same_in_any_case_and_may_head_its_rows() {
    for text in ["ref,pin,net\nJ1,7,GND\nj1,24,+5V\n", "ref,pin,net\nJ1,,\n,7,GND\n,24,+5V\n"] {
        assert_eq!(try_wiring(M255, text).unwrap().verdict(), Fail, "{text}");
    }
}

#[test]
fn numbered_names_are_not_halves_of_pairs() {
    for stem in ["N", "P", "M", "PA", "PC", "PIN", "CN", "NET", "N_"] {
        let board: Vec<_> = (1..=30).map(|pin| (pin, format!("{stem}{pin}"))).collect();
        let report = try_wiring(M255, pin_list(&board)).unwrap();
        assert_eq!(report.count(Unknown), report.entries().count(), "{}", report.to_text());
    }
}

#[test]
fn the_names_of_designs_work_on_boards() {
    for enable in ["video_on", "BLANK_N", "LCD_EN", "PF10_LCD_DE"] {
        let names =
            [(38, enable), (59, "clk_lcd"), (34, "SSEL"), (56, "PE5_LCD_R2"), (28, "PA3_GRB")];
        let report = rewired(A050, &names);
        assert_eq!(report.count(Fail), 0, "{}", report.to_text());
        assert_eq!(with(&report, Unknown), with(&rewired(A050, &[]), Unknown));
    }
    assert_eq!(rewired(A050, &[(33, "LCD_EN")]).count(Fail), 0, "it may well be that enable");
}
