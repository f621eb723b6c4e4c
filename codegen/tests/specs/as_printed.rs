//! Cells, units and tables as other makers print them.

use panelspec_core::tables::{Firmness, Input, Io, Limits, Measure, Row};
use panelspec_core::{Panel, Quantity, Ratio, Unit, Verdict};

use crate::{HEAD, spec};

fn quantity(text: &str) -> Quantity {
    text.parse().unwrap()
}

/// The row `X` with these keys, beside a supply and a unit interval.
#[track_caller]
fn row(keys: &str) -> &'static Row {
    let rows = format!(
        "{{symbol: VDD, typ: 3.3, unit: V}}, {{symbol: UI, min: 2, unit: ns}}, {{symbol: X, {keys}}}"
    );
    let panel = spec(&format!("{HEAD}electrical: [{{source: '1', rows: [{rows}]}}]")).panel();
    panel.row("electrical.X").unwrap()
}

fn offsets(limits: &Limits) -> [Option<String>; 3] {
    [limits.min, limits.typ, limits.max].map(|cell| Some(format!("{:?}", cell?.offset.reduced())))
}

#[test]
fn a_value_in_brackets_only_warns() {
    let row = row("min: (10.2), typ: (10.4), max: 10.6(*1), unit: V");
    assert_eq!(row.judge(quantity("10.1 V"), &[]).verdict, Verdict::Warn);
    assert_eq!(row.judge(quantity("10.2 V"), &[]).verdict, Verdict::Pass);
    assert_eq!(row.judge(quantity("10.7 V"), &[]).verdict, Verdict::Fail);
    assert_eq!(self::row("min: (TBD), unit: V").limits, Limits::BLANK);
}

#[test]
fn a_name_after_a_number_multiplies_it() {
    for (printed, spelt_out) in [
        ("0.7VDD", "0.7 * VDD"),
        ("0.7 VDD", "0.7 * VDD"),
        ("0.7xVDD", "0.7 * VDD"),
        ("0.7 x VDD", "0.7 * VDD"),
        ("0.7VDD-0.3", "0.7 * VDD - 0.3"),
        ("0.5VDD+100mV", "0.5 * VDD + 100 mV"),
    ] {
        let limits = |cell| row(&format!("min: {cell}, unit: V")).limits;
        assert_eq!(limits(printed), limits(spelt_out), "{printed}");
    }
    let prepare = row("min: 40ns+4UI, unit: ns");
    let at = [(Input::Row("electrical.UI"), quantity("2.5 ns"))];
    assert_eq!(prepare.judge(quantity("50 ns"), &at).min, Some(Ratio::whole(50)));
}

#[test]
fn a_unit_stays_one_beside_a_row_of_its_name() {
    let rows = "[{symbol: V, typ: 2, unit: V}, {symbol: X, max: 5 V, unit: mV}]";
    let panel = spec(&format!("{HEAD}electrical: [{{source: '1', rows: {rows}}}]")).panel();
    assert_eq!(panel.row("electrical.X").unwrap().max(), Some(quantity("5 V")));
}

#[test]
fn a_tolerance_gives_three_cells() {
    for (keys, expected) in [
        ("typ: 0.31±0.03", ["0.28", "0.31", "0.34"]),
        ("typ: 800 +/- 350, unit: ohm", ["450", "800", "1150"]),
        ("typ: -10±5%, unit: V", ["-10.5", "-10", "-9.5"]),
        ("typ: 50±5%, unit: '%'", ["45", "50", "55"]),
        ("typ: 3.3±0.3 V, unit: mV", ["3000", "3300", "3600"]),
        ("typ: 3.3 V ± 100 mV, min: '-', unit: V", ["3.2", "3.3", "3.4"]),
    ] {
        assert_eq!(offsets(&row(keys).limits), expected.map(|cell| Some(cell.into())), "{keys}");
    }
    let about_zero = row("typ: ±1.5, unit: '%'").limits;
    assert_eq!(offsets(&about_zero), [Some("-1.5".into()), None, Some("1.5".into())]);
    for provisional in ["typ: (5±1)", "typ: (5)±1"] {
        assert!(row(provisional).limits.bounds().all(|cell| cell.firmness == Firmness::Tbd));
    }
    let half = row("typ: VDD/2±0.1, unit: V");
    let finding = half.judge(quantity("1 V"), &[(Input::Row("electrical.VDD"), quantity("3 V"))]);
    assert_eq!([finding.min, finding.max], [Ratio::new(14, 10), Ratio::new(16, 10)]);
}

#[test]
fn units_of_links_and_lifetimes() {
    assert_eq!(quantity("1.62 Gbps"), quantity("1620 Mbps/Lane"));
    assert_eq!(quantity("300 ppm"), quantity("0.03 %"));
    assert_eq!(quantity("2 Hrs"), quantity("120 min"));
    assert_ne!(quantity("1 Mbps"), quantity("1 MHz"));
    assert_eq!(row("min: 0.15, unit: UI").unit, Unit::UnitInterval);
    assert_eq!(row("max: 2K, unit: Hz").max(), Some(quantity("2 kHz")));
    assert_eq!(row("min: 3, unit: H").unit, Unit::Pencil);
}

fn two_ports() -> &'static Panel {
    let timing = "
timings:
  de:
    source: '4.5'
    page: 17
    sync: de
    clocks_per_pixel: 1/2
    rows:
      - {symbol: 1/Tc, measures: clock, min: 60, typ: 66, max: 70, unit: MHz}
      - {symbol: TV,  measures: v_total, min: 1010, typ: 1050, max: 1200, unit: TH, page: 18}
      - {symbol: TVD, measures: v_active, fixed: 1000, unit: H, source: '2'}
      - {symbol: TVB, measures: v_blanking, min: TV-TVD, typ: 50, max: TV-TVD, unit: TH}
      - {symbol: TH,  measures: h_total, min: 2020, typ: 2100, max: 1400 Tc, unit: Pixel}
      - {symbol: THD, measures: h_active, fixed: 1920 pixels, unit: DCLK}
      - {symbol: THB, measures: h_blanking, min: TH-THD, max: 1 H, unit: CLK}
";
    spec(&format!("{HEAD}{timing}")).panel()
}

#[test]
fn pixels_become_clocks_and_h_lines() {
    let panel = two_ports();
    let row = |key: &str| panel.row(&format!("timings.de.{key}")).unwrap();
    let total = row("h_total");
    let clocks = ["1010 clk", "1050 clk", "1400 clk"].map(|cell| Some(quantity(cell)));
    assert_eq!([total.min(), total.typ(), total.max()], clocks);
    assert_eq!(total.limits.min.unwrap().text, "2020 px");
    assert_eq!(row("v_active").typ(), Some(quantity("1000 lines")));
    let inputs: Vec<_> = row("v_blanking").inputs().collect();
    assert_eq!(inputs, [Measure::VTotal, Measure::VActive].map(Input::Mode));

    let timing = panel.timings[0];
    assert_eq!(timing.typical.horizontal.total(), 2100);
    assert_eq!(timing.check(timing.typical).verdict(), Verdict::Pass);
}

#[test]
fn a_row_is_on_the_page_of_its_table_unless_it_says_otherwise() {
    let panel = two_ports();
    let row = |key: &str| panel.row(&format!("timings.de.{key}")).unwrap();
    assert_eq!(
        ["clock", "v_total", "v_active"].map(|key| row(key).page),
        [Some(17), Some(18), None]
    );
    let finding = row("clock").judge(quantity("80 MHz"), &[]).to_string();
    assert!(finding.ends_with("[4.5, page 17]"), "{finding}");
}

#[test]
fn a_month_and_compatible_strings() {
    let identity = "{vendor: A, model: X1, revision: A, date: 2012-10, compatible: ['acme,x1']}";
    let panel = spec(&format!("format: 1\npanel: {identity}")).panel();
    assert_eq!(panel.date, "2012-10");
    assert_eq!(panel.compatible, ["acme,x1"]);
}

#[test]
fn a_pin_table_with_no_io_column() {
    let text = "
electrical: [{source: '1', rows: [{symbol: VDD, typ: 3.3, unit: V}]}]
connectors:
  main:
    source: '2'
    pins:
      - {pin: 1, name: VDD, supply: VDD}
      - {pin: 2, name: LED_GND}
      - {pin: 3, name: Vss}
      - {pin: 4, name: N.C.}
      - {pin: 5, name: DCLK, signal: clock}
      - {pin: 6, name: LEDA, signal: led_anode}
      - {pin: 7, name: GND_DET}
      - {pin: 8, name: NC, io: output}
";
    let pins = spec(&format!("{HEAD}{text}")).panel().connectors[0].pins;
    let kinds: Vec<_> = pins.iter().map(|pin| pin.io).collect();
    use Io::{Ground, Input, Nc, Output, Power, Unknown};
    assert_eq!(kinds, [Power, Ground, Ground, Nc, Input, Power, Unknown, Output]);
}
