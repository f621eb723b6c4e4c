//! A spec as people save and type it gives the same output as a clean one.

use panelspec_codegen::{Part, Spec, generate_parts};

const CLEAN: &str = r#"format: 1
panel: {vendor: Müller, model: X1, revision: A}
absolute:
  - source: "2"
    rows:
      - {symbol: Top, measures: operating_temperature, min: -20, max: 70, unit: °C, when: below 85 °C}
      - {symbol: VIN, min: -0.3, max: VDD + 0.3, unit: V}
electrical:
  - source: "3"
    rows:
      - {symbol: VDD, min: 3.0, max: 3.6, unit: V}
      - {symbol: tW, min: 0.4, max: 500 us, unit: us}
      - {symbol: fOSC, typ: 32, unit: kHz}
serial: {source: "5", frame: [A6..A0, R/W, D7..D0], edge: rising, long_frame: first, latch: vsync}
registers:
  source: "6"
  rows:
    - name: R0
      about: >-
        Text over
        two lines
      address: 0x1E
      fields: [{name: DELAY, bits: 1..0, reset: 0, unit: us, values: {0: -1, 1: 1}}]
      errata: [{printed: {address: 0x1E}, used: {address: 0x1F}, why: A slip., status: settled}]
"#;

#[track_caller]
fn output(bytes: &[u8]) -> Vec<String> {
    let output = generate_parts([Spec::parse("spec.yaml", bytes)], Part::ALL).unwrap();
    output.files().map(|(_, text)| text.to_owned()).collect()
}

#[test]
fn in_any_encoding_and_with_any_line_ends() {
    let typed = CLEAN.replace("unit: us", "unit: µs");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let (marked, windows) = (format!("\u{FEFF}{typed}"), typed.replace('\n', "\r\n"));
    let saved: [(&str, Vec<u8>); 7] = [
        ("byte-order mark", marked.clone().into()),
        ("CRLF", windows.clone().into()),
        ("CR", typed.replace('\n', "\r").into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE with no mark", utf16(&windows, u16::to_le_bytes)),
        ("Windows-1252", windows.chars().map(|char| u8::try_from(char).unwrap()).collect()),
    ];
    let clean = output(CLEAN.as_bytes());
    assert!(clean.iter().any(|text| text.contains("Müller")));
    for (form, bytes) in saved {
        assert!(output(&bytes) == clean, "{form} gives other output");
    }
}

#[test]
fn in_any_spelling() {
    let spellings = [
        ("unit: us", "unit: µs"),
        ("500 us", "500 μs"),
        ("500 us", "500us"),
        ("500 us", "500\u{A0}us"),
        ("°C", "℃"),
        ("kHz", "KHz"),
        (": -", ": \u{2212}"),
        (": -", ": \u{2013}"),
        ("address: 0x1E\n", "address: 1Eh\n"),
        ("address: 0x1E\n", "address: 0b0011110\n"),
        ("0x1E", "1Eh"),
        ("0x1F", "1FH"),
        ("typ: 32", r#"min: "-", typ: 32, max: "-""#),
        ("typ: 32", "min: , typ: 32, max: ~"),
        ("max: 3.6", r#"max: "3.6""#),
        ("VDD + 0.3", "VDD+0.3"),
        ("format: 1", "---\nformat: 1"),
    ];
    let clean = output(CLEAN.as_bytes());
    for (plain, typed) in spellings {
        assert!(CLEAN.contains(plain));
        let text = CLEAN.replace(plain, typed);
        assert!(output(text.as_bytes()) == clean, "{typed:?} gives other output");
    }
}
