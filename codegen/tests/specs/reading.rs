//! Notation that datasheets use, and the tables that it gives.

use panelspec_core::{Quantity, Verdict};

use crate::{HEAD, spec};

#[test]
fn a_run_of_names_keeps_its_zeros() {
    let pins = "[{pin: 1..3, name: DB10..DB08, io: input}, {pin: 4..5, name: R9..R10, io: input}]";
    let panel = spec(&format!("{HEAD}connectors: {{main: {{source: '1', pins: {pins}}}}}")).panel();
    let names: Vec<_> = panel.connectors[0].pins.iter().map(|pin| pin.name).collect();
    assert_eq!(names, ["DB10", "DB09", "DB08", "R9", "R10"]);
}

#[test]
fn a_sync_width_may_be_a_time() {
    let timings = "timings:
  hv:
    source: '5'
    sync: hv
    rows:
      - {measures: clock, typ: 33.3, unit: MHz}
      - {measures: h_active, fixed: 800, unit: clk}
      - {measures: h_total, typ: 1056, unit: clk}
      - {measures: h_start, typ: 46, unit: clk}
      - {measures: h_sync, min: 0.1, max: 1, unit: us}
      - {measures: v_active, fixed: 480, unit: lines}
      - {measures: v_total, typ: 525, unit: lines}
";
    let timing = spec(&format!("{HEAD}{timings}")).panel().timings[0];
    assert_eq!(timing.typical.horizontal.sync, 4);
}

#[test]
fn an_rms_value_is_not_held_against_a_peak_to_peak_limit() {
    let rows = "electrical: [{source: '3', rows: [{symbol: VRP, max: 100, unit: mVp-p}]}]";
    let row = spec(&format!("{HEAD}{rows}")).panel().row("electrical.VRP").unwrap();
    let verdict = |text: &str| row.judge(text.parse::<Quantity>().unwrap(), &[]).verdict;
    let expected = [Verdict::Pass, Verdict::Pass, Verdict::Fail, Verdict::Unknown];
    assert_eq!(["50 mV", "0.1 Vpp", "101 mVp-p", "50 mVrms"].map(verdict), expected);
}

#[test]
fn a_spec_past_the_limit_of_generation_is_refused_at_once() {
    let mut text = "format: 1\npanel: {vendor: X, model: P, revision: A}\nconnectors:\n".to_owned();
    for number in 0..61 {
        text +=
            &format!("  c{number}: {{source: s, pins: [{{pin: 1..9999, name: NC, io: nc}}]}}\n");
    }
    let spec = panelspec_codegen::Spec::parse("large.yaml", text.as_bytes());
    let refusal = panelspec_codegen::generate_parts([spec], &[panelspec_codegen::Part::Rust]);
    assert!(refusal.err().unwrap().to_string().contains("this spec has 609939"));
}

#[test]
fn a_reset_may_be_unknown_for_fields_that_no_model_follows() {
    let text = format!(
        "{HEAD}serial: {{source: '7', frame: [A7..A0, D7..D0], edge: rising, long_frame: last, latch: immediate}}
registers:
  source: '8'
  rows:
    - name: R1
      address: 1
      reset: unknown
      fields:
        - {{name: ONE, bits: 6, reset: 1}}
        - {{name: LEVEL, bits: 1..0, codes: {{1: low, 2: high}}}}
"
    );
    let register = spec(&text).panel().serial.unwrap().registers[0];
    assert_eq!([register.reset, register.unknown_bits], [0x40, 0x03]);

    let with_role = text.replace("bits: 6, reset: 1", "bits: 6, role: standby, active: 0");
    let error = crate::Draft::parse("spec.yaml", with_role.as_bytes()).map(drop).unwrap_err();
    assert!(error.to_string().contains("so it needs a `reset`"), "{error}");
}
