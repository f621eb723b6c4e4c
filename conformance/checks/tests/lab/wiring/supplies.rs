//! A supply passes only with a known voltage, inside an operating range.

use panelspec::Panel;
use panelspec::Verdict::{Fail, Pass, Unknown};
use panelspec::tables::{Connector, Io, Pin, Section};

use crate::support::*;

#[test]
fn a_rail_of_unknown_voltage_is_unknown() {
    for rail in ["VBAT", "VCC", "LCD_VDD", "VIN"] {
        let report = rewired(M255, &[27, 28, 29, 30].map(|pin| (pin, rail)));
        let expected = format!("pins 27-30 (VDD): the voltage of `{rail}` is not known");
        assert_eq!(with(&report, Unknown), [expected]);
    }
    assert_has(&with(&rewired(A050, &[(28, "VBAT")]), Unknown).concat(), "pin 28 (GRB)");
    let on_own_supply = rewired(A050, &[(28, "VDDIO"), (30, "VDDIO")]);
    assert!(!with(&on_own_supply, Unknown).concat().contains("GRB"));
}

#[test]
fn a_supply_above_any_legal_limit_fails_without_the_supply_that_it_rests_on() {
    assert_has(&with(&rewired(A050, &[(21, "VBAT"), (30, "+5V")]), Fail)[0], "pin 30 (DVDD)");
}

#[test]
fn a_signal_that_names_its_voltage_is_held_against_the_input_level() {
    assert_eq!(rewired(A050, &[(38, "LCD_DE_3V3")]).count(Fail), 0);
    assert_has(&with(&rewired(A050, &[(38, "LCD_DE_5V")]), Fail)[0], "Input high level");
}

#[test]
fn an_absolute_rating_is_no_operating_range() {
    let rating = A050.rows_in(Section::Absolute).find(|row| row.symbol == "VDD").unwrap();
    let pin = Pin { number: 1, name: "VDD", io: Io::Power, supply: Some(rating.id), ..Pin::BLANK };
    let connector = Box::leak(Box::new(Connector { pins: vec![pin].leak(), ..Connector::BLANK }));
    let panel = Box::leak(Box::new(Panel { connectors: vec![&*connector].leak(), ..*A050 }));
    let on = |rail| try_wiring(panel, format!("pin,net\n1,{rail}\n")).unwrap();
    assert_has(&with(&on("+1V2"), Unknown)[0], "gives no operating range");
    assert_eq!(on("+3V3").count(Pass), 0);
    assert_eq!(on("+12V").verdict(), Fail);
}
