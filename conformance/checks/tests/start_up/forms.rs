//! Tables and lists, in each form and dialect.

use panelspec::{Verdict, ssd1306};
use panelspec_conformance::start_up;

use crate::support::{ST7789V, assert_says, assert_verdict, check, sent};

#[test]
fn every_form_gives_the_same_commands() {
    for text in [
        "# start\r\ncommand 17\r\n\r\n\tdelay 0x78 # ms\r\ncommand 0x3a 0b1010101\r\ncommand 0x29",
        "command 0x11\ncommand 0 120\ncommand 0x3A 0x55\ncommand 0x29",
        "const uint8_t PROGMEM a[] = {3, 0x11, 0x80, 120, 0x3A, 1, 0x55, 0x29, 0};",
        "const uint8_t a[] PROGMEM = {3, X_SLPOUT, X_DELAY, 120, X_COLMOD, 1, 0x55, X_DISPON, 0};",
        "enum {WAKE = 0x11, ON = 0x29};\nconstexpr u8 FORMAT = 0x3A;\nu8 a[] = {WAKE, 128, 120, FORMAT, 1, 0x55, ON, 0, 0xFF, 0xFF};",
        "const START: &[u8] = &[0x11, 0x80, 120, 0x3A, 1, 0x55, 0x29, 0];",
        "0x11, 0x80, 120,\n0x3A, 1, 0x55,\n0x29, 0",
        "\"\"\"It's b\"\\x00\".\"\"\"\nINIT = bytearray(\n b'\\x11\\x80x' # it's 120\n b\":\\1U\" + b\")\\x00\"\n)",
        "t a[] = {{0x11, NULL, 0, 120}, {0x3A, (uint8_t []){0x55}, 1, 0}, {0x29, (uint8_t []){0}, 0, 0}};",
        "u8 f[] = {0x55};\nt a[] = {{.cmd = 0x11, .delay_ms = 120}, {.cmd = 0x3A, .data = f, .data_bytes = sizeof(f)}, {0x29, NULL, 0, 0}};",
        "t a[] = {{0x11, 0, {}}, {REGFLAG_DELAY, 120, {}}, {0x3A, 1, {0x55}}, {0x29, 0, {}}, {REGFLAG_END_OF_TABLE, 0, {}}};",
        "u8 a[] = {BEGIN_WRITE, WRITE_COMMAND_8, 0x11, END_WRITE, DELAY, 120, WRITE_C8_BYTES, 0x3A, 1, 0x55, WRITE_COMMAND_8, 0x29};",
        "&dsi { p@0 { panel-init-sequence = [05 78 01 11], [15 00 02 3a55 05 00 01 29]; }; };",
        "panel-init-sequence = [00 78 01 11 00 00 01 3A 01 00 01 55 00 00 01 29];",
        "panel-init-sequence = /bits/ 8 <5 120 1 0x11 0x15 0 2 0x3A 0x55 5 0 1 0x29>;",
        "display:\n- platform: mipi_spi\n  init_sequence:\n  - 0x11 # wake\n  - delay 0.12s\n  - - 0x3A\n    - 85\n  - [\n      0x29 ]\n  lambda: it.fill();",
        "init_sequence: [[0x11], \"delay 120ms\", [0x3A, 0x55], [0x29]]",
    ] {
        assert_eq!(sent(ST7789V, text), "11, 120 ms, 3A 55, 29", "{text}");
        assert_verdict(&check(ST7789V, text), Verdict::Pass);
    }
    let firmware = b"MIPI DBI\0\0\0\0\0\0\0\x01\x11\x00\x00\x01\x78\x3A\x01\x55";
    assert_eq!(sent(ST7789V, firmware), "11, 120 ms, 3A 55");
}

#[test]
fn a_flag_waits_as_long_as_its_dialect_has_it() {
    for (text, expected) in [
        ("u8 a[] = {2, 0x11, 0x80, 255, 0x29, 0};", "11, 255 ms, 245 ms, 29"),
        ("u8 a[] = {0x3A, 1, 0x55, 0x11, 0x80, 0x29, 0x80, 0};", "3A 55, 11, 150 ms, 29, 150 ms"),
        ("t a[] = {{0x11, {0}, 0x80}, {0x3A, {0x55}, 1}, {0, {0}, 0xFF}};", "11, 100 ms, 3A 55"),
    ] {
        assert_eq!(sent(ST7789V, text), expected, "{text}");
    }
}

#[test]
fn declared_counts_and_lengths_are_checked() {
    for (text, expected) in [
        ("u8 a[] = {4, 0x11, 0x80, 5, 0x3A, 1, 0x55, 0x29, 0};", "declares 4 commands and has 3"),
        ("u8 a[] = {2, 0x11, 0x80, 5, 0x3A, 1, 0x55, 0x29, 0};", "declares 2 commands and has 3"),
        ("u8 a[] = {3, 0x11, 0x80, 5, 0x21, 0, 0x3A, 2, 0x55};", "ends inside COLMOD"),
        ("u8 a[] = {0x36, 1, 0, 0xEA, 1, 0, 0, 0x11, 0x80, 0x29, 0x80, 0};", "count"),
        (
            "u8 f[] = {9};\nu8 a[] = {3, 0x11, 0x80, 5, 0x21, 0, 0x3A, 2, 0x55}; void g() { play(a); }",
            "ends inside COLMOD",
        ),
        ("A = b'\\x21\\x00\\x3A\\x02\\x55'", "ends inside COLMOD"),
        ("t a[] = {{0xEF, (uint8_t[]){1, 2}, 3, 0}};", "0xEF declares 3 bytes and has 2"),
        ("u8 a[] = {WRITE_C8_BYTES, 0xEF, 3, 1, 2, END_WRITE};", "declares 3 bytes and has 2"),
        ("u8 a[] = {WRITE_C8_D8, 0xEF, 1, 2, END_WRITE};", "takes 2 bytes and has 3"),
        ("panel-init-sequence = [15 00 03 3A 55];", "declares 3 bytes, and only 2"),
        ("panel-init-sequence = [15 00 01 3A 55 05 00 01 29];", "0x55 is no type of packet"),
        ("esp_lcd_panel_io_tx_param(io, 0xEF, (uint8_t[]){1}, 2);", "declares 2 bytes and has 1"),
    ] {
        assert_says(&check(ST7789V, text), Verdict::Fail, expected);
    }
    let short = check(ST7789V, "t a[] = {{0xEF, (uint8_t[]){1, 2}, 1, 0}};");
    assert_says(&short, Verdict::Warn, "the rest is not sent");
}

#[test]
fn a_form_without_waits_leaves_them_unknown() {
    for text in [
        "u8 a[] = {0x11, 0, 0x3A, 1, 0x55, 0x29, 0};",
        "t a[] = {{0x11, {0}, 0}, {0x3A, {0x55}, 1}};",
        "display:\n  - platform: ili9xxx\n    init_sequence:\n      - [0x11]\n      - [0x29]",
    ] {
        assert_says(&check(ST7789V, text), Verdict::Unknown, "after SLPOUT");
    }
    assert_verdict(&check(ST7789V, "u8 a[] = {2, 0x11, 0, 0x29, 0};"), Verdict::Fail);
}

#[test]
fn displayio_pauses_after_each_command() {
    let table = "INIT = b'\\x11\\x00\\x29\\x00'";
    assert_verdict(&check(ST7789V, table), Verdict::Fail);
    assert_verdict(&check(ST7789V, &format!("import displayio\n{table}")), Verdict::Pass);
    let patched = check(ST7789V, &format!("import displayio\n{table}\nINIT[2] = 0x28"));
    assert_says(&patched, Verdict::Unknown, "changes bytes");
}

#[test]
fn parameters_that_are_sent_as_commands_find_their_command() {
    let panel = &ssd1306::PANEL;
    for text in [
        "const uint8_t a[] = {0xAE, 0xA8, 0x3F, 0x40 | 2, 0xAF};",
        "u8 a[] = {X_DISPLAYOFF, X_SETMULTIPLEX, 63, X_SETSTARTLINE | 2, X_DISPLAYON};",
        "AE A8 3F # 64 rows\n42h, AF",
        "void f() { const u8 s[] = {0xAE, 0xA8, 63, 0x42, 0xAF}; for (i = 0; i < 5; i++) write_cmd(s[i]); }",
        "command 0xAE 0xA8\ncommand 0x3F 0x42\ncommand 0xAF",
        "A = b'\\xae\\x00\\xa8\\x01\\x3f\\x42\\x00\\xaf\\x00'",
        "void f() { u8 a[] = {0xAE, 0xA8}; commandList(a, sizeof(a)); oled_cmd(63); oled_cmd(0x42); oled_cmd(0xAF); }",
    ] {
        assert_eq!(sent(panel, text), "AE, A8, 3F, 42, AF", "{text}");
        assert_verdict(&check(panel, text), Verdict::Pass);
    }
    assert_verdict(&check(panel, "u8 a[] = {0xAE, 0xA8, 5, 0xAF};"), Verdict::Fail);
    assert_verdict(&check(panel, "u8 a[] = {0xAE, 0xA8};"), Verdict::Fail);
    assert_verdict(&check(panel, "u8 a[] = {0xAE, MYSTERY, 0xA8, 5};"), Verdict::Unknown);
}

#[test]
fn a_rockchip_node_gives_its_reset_and_its_exit() {
    let node = |delay| {
        format!(
            "p {{ reset-gpios = <&g 1 1>; reset-delay-ms = <1>; init-delay-ms = <{delay}>;
             panel-init-sequence = [05 78 01 11 05 00 01 29];
             panel-exit-sequence = [05 00 01 28 05 78 01 10]; }};"
        )
    };
    assert_verdict(&check(ST7789V, &node(120)), Verdict::Pass);
    assert_says(&check(ST7789V, &node(20)), Verdict::Fail, "120 ms");
}

#[test]
fn what_cannot_be_read_is_refused_with_its_place() {
    for (text, expected) in [
        ("command 0x11\ncomand 0x29", "line 2: unknown keyword `comand`; did you mean `command`?"),
        ("command 0x11\ncommand 3A", "line 2: `3A` is not a number"),
        ("command 0x11 055", "line 1: `055` is not a number"),
        ("command 0x111", "does not fit in a byte"),
        ("command 0x11\ndelay", "line 2: `delay` takes one number"),
        ("A = b'\\x11\\x0'", "line 1: `\\x` needs two"),
        ("A = b'\\x11\\x00\nB = 1", "line 1: this string is never closed"),
        ("u8 a[] = {0x11, 0,\n0x29;", "line 1, column 10: this `{` is never closed"),
        ("init_sequence:\n  - [0x11\n", "a `[` is never closed"),
        ("init_sequence:\n  - delay soon\n", "line 2: `soon` is not a time"),
        ("panel-init-sequence = [05 0 01 11];", "`0` is not a byte"),
        ("int main() { return 0; }", "no commands were found"),
        (&"command 0\n".repeat(50_001), "more than 50000"),
        (&format!("f({}{});", "(".repeat(70), ")".repeat(70)), "nested more than 64"),
    ] {
        let error = start_up::read(ST7789V, text.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}
