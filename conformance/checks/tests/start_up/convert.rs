//! What a form cannot carry.

use panelspec_conformance::start_up::{self, Converted, Target};

use crate::support::{ST7789V, sent};

fn convert(text: &str, target: Target) -> Converted {
    start_up::convert(ST7789V, &start_up::read(ST7789V, text.as_bytes()).unwrap(), target).unwrap()
}

#[test]
fn a_wait_is_never_shortened() {
    for (text, target, expected, warning) in [
        ("writecommand(0x21); udelay(1001);", Target::EspLcd, "21, 2 ms", "rounded up"),
        ("command 0x21\ndelay 300", Target::Counted, "21, 255 ms, 245 ms", "rounded up to 500 ms"),
        (
            "command 0x21\ndelay 510",
            Target::Counted,
            "21, 255 ms, 245 ms, 00, 10 ms",
            "NOP is added",
        ),
        ("delay 7\ncommand 0x21", Target::EspLcd, "00, 7 ms, 21", "NOP is added"),
    ] {
        let converted = convert(text, target);
        assert_eq!(sent(ST7789V, &converted.text), expected);
        assert!(converted.warnings.concat().contains(warning), "{:?}", converted.warnings);
    }
}

#[test]
fn only_rust_keeps_the_reset_pin() {
    let text =
        "digitalWrite(RST, 0); udelay(20); digitalWrite(RST, 1); delay(120); writecommand(0x11);";
    let rust = convert(text, Target::Rust);
    assert!(
        rust.text
            .contains("RESET_LOW,\n    Instruction::wait_us(20),\n    Instruction::RESET_HIGH,")
    );
    assert!(rust.warnings.is_empty());
    assert!(convert(text, Target::MipiDbi).warnings[0].contains("no reset pin"));
}

#[test]
fn nothing_is_made_up() {
    for (text, expected) in [
        ("writecommand(0x36);\nwritedata(mode);", "line 1: the value of `mode` is not known"),
        ("writecommand(0x11);\ndelay(T);", "line 2: the length of this wait is not known"),
        ("u8 a[] = {3, 0x21, 0, 0x29, 0};", "declares 3 commands and has 2"),
        ("u8 a[] = {1, 0x21, 0};\nu8 b[] = {1, 0x20, 0};", "choose one of a, b with --sequence"),
    ] {
        let result = sent(ST7789V, text);
        assert!(result.contains(expected), "{result}");
    }
    let failing = convert("command 0x11\ncommand 0x29", Target::Counted);
    assert!(failing.warnings[0].starts_with("it fails the check: line 2"));
}
