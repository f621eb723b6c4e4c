//! The files of words that people have.

use panelspec::{Panel, Verdict, a025bn02, a025cn05, a050ftt04};
use panelspec_conformance::writes::{self, Layout};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const FTT04: &Panel = &a050ftt04::PANEL;

/// The frames, or else the error.
fn read_as(panel: &Panel, text: impl AsRef<[u8]>, layout: Option<Layout>) -> String {
    match writes::read(panel, text.as_ref(), layout) {
        Ok(writes) => writes.to_hex().join(" "),
        Err(error) => error.to_string(),
    }
}

fn read(text: &str) -> String {
    read_as(FTT04, text, None)
}

#[test]
fn every_spelling_gives_the_same_words() {
    for text in [
        "0A1E\n0A5F",
        "\u{FEFF}# start\r\n0x0a1e, // reset\r\n\r\nA5Fh /* run */\r\n",
        "0A1E 0A5F",
        "0b0000_1010_0001_1110\n0A5F",
        "05 1E\n5 5f",
        "Start-up of board 2\naddress;value\n\"0x05\";\"0x1E\"\n;\n0x05;0x5F",
        "sep=,\nStep,Value,Register,Why\n1,1E,R5,\"reset, then wait\"\n2,5F,05,run",
        "```\n| Address | Data |\n|---|---|\n| 05h | 1Eh |\n| 05h | 5Fh |\n```",
        "value address\n1E 05\n5F 05",
        "R5 = 1Eh\nr5: 0x5F",
        "0A1E\n05 5F",
        "0x0A, 0x1E, 0x0A, 0x5F",
        "#include <stdint.h>\nstatic const uint16_t init[2] = {\n  0x0A1EU, /* {reset} */\n  2655,\n};\n",
        "#ifndef INIT_H\nconst struct reg_sequence init[] = { { 0x05, 0x1e }, { 5, 95 } };\n#endif",
        "{0x05, 0x1E},\n{0x05, 0x5F},",
        "Address,Data[7:0] (of 16 bits)\n05,1E\n05,5F",
        "static const u16 init[] = {0x0A1EUL, /* c */ (u16)0x0A5F, /* d */ };",
        "struct entry { u8 reg; u8 val; };\nstruct entry init[] = {{5, 0x1E}, {5, 0x5F}, { }};",
        "struct entry init[] = {{.reg = 5, .val = 0x1E}, {.val = 0x5F, .reg = 5}};",
        "#define R5 0x05 /* a\nb */\n#define POWER (R5)\nu8 init[] = {R5, 0x1E, POWER, 0x5F};",
        "#define SEND(a) \\\n  spi(a, 2)\n#ifdef __cplusplus\n#endif\nu16 init[] = {0x0A1E, 0x0A5F};",
        "uint8_t init[][2] = {{0x0A, 0x1E}, {0x0A, 0x5F}};",
        "uint8_t init[] = {0x05, 0x1E, 0x05, 0x5F};",
        "uint8_t init[] = {0x0A, 0x1E, 0x0A, 0x5F};",
        "#define W(r, v) ((r) << 9 | (v))\nu16 init[] = {W(5, 0x1E), W(5, 0x5E | BIT(0))};",
        "char *path = \"spi/*\";\nu16 init[] = {\n#if 0\n1,\n#  else\n0x0A1E,\n# endif\n0x0A5F};",
        "#define W 0x0A5F\nu8 init[] = {0x0A, 0x1E, (u8)(W >> 8), (uint8_t)W};",
        "init = [  # if all is well\n  (0x05, (0x1E)),  # reset\n  (0x05, 0x5F)]",
        "# if the panel is off\n0A1E # define it\n0A5F",
        "const INIT: [u16; 2] = [0x0A1E_u16, 0x0A5F];",
        "const INIT: &[(u8, u8)] = &[(0x05, 0x1E), (0x05, 0x5F)];",
        "spi-1: 0A\nspi-1: 1E\nspi-1: 0A\nspi-1: 5F",
        "spi-1: \nspi-1: 0A 1E\nspi-1: 0A 5F",
        "10-20 spi-1: A1E\n30-40 spi-1: A5F",
    ] {
        assert_eq!(read(text), "0A1E 0A5F", "{text}");
    }
    let utf16: Vec<u8> = "\u{FEFF}0A1E\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read_as(FTT04, utf16, None), "0A1E");
}

#[test]
fn an_address_goes_where_each_frame_has_it() {
    assert_eq!(read_as(&a025bn02::PANEL, "04 0B\n45 16", None), "040B 8516");
    assert_eq!(read_as(&a025cn05::PANEL, "R5 04\n5 20\n8 7FF", None), "A004 5020 87FF");
    assert_eq!(read("0b01"), "0B01");
}

#[test]
fn a_transfer_keeps_its_length() {
    assert_eq!(read("spi-1: 0A 1E\nspi-1: 0B\nspi-1: 0A 06 0B"), "0A1E 0B 0A060B");
}

#[test]
fn the_layout_can_be_stated() {
    assert_eq!(read("0A 1E"), "141E");
    assert_eq!(read_as(FTT04, "0A 1E", Some(Layout::Bytes)), "0A1E");
    let pairs = |text| read_as(FTT04, text, Some(Layout::Pairs));
    assert_eq!(pairs("05 1E 05 5E\n05 5F"), "0A1E 0A5E 0A5F");
    assert!(pairs("05 1E 05\n05 5F 05").contains("line 1: a word takes 2 numbers"));
    assert!(pairs("int a[] = {{5, 0x1E, 5}, {5, 0x5F, 5}};").contains("but found 3 numbers"));
    assert_eq!(read_as(FTT04, "spi-1: 05\nspi-1: 0F", Some(Layout::Words)), "0005 000F");
}

/// All that the decoder prints for a transfer of two bytes, with MISO high if it is connected.
fn every_annotation(bytes: [u8; 2], has_miso: bool) -> String {
    let lanes = |byte| has_miso.then_some(0xFF_u8).into_iter().chain([byte]);
    let mut lines = Vec::new();
    for byte in bytes {
        lines.extend(lanes(byte).flat_map(|it| (0..8).map(move |bit| (it >> bit & 1).to_string())));
        lines.extend(lanes(byte).map(|it| format!("{it:02X}")));
    }
    lines.extend(has_miso.then(|| "FF FF".to_owned()));
    lines.push(format!("{:02X} {:02X}", bytes[0], bytes[1]));
    lines.iter().map(|line| format!("spi-1: {line}\n")).collect()
}

#[test]
fn sigroks_default_output_counts_each_word_once() {
    for has_miso in [false, true] {
        let text = [[0x0A, 0x1E], [0x06, 0x00]].map(|it| every_annotation(it, has_miso)).concat();
        assert_eq!(read(&text), "0A1E 0600");
    }
}

#[test]
fn doubt_is_an_error_with_its_line() {
    for (text, expected) in [
        ("0A1G\n0A5F", "line 1: `0A1G` is not a hexadecimal number"),
        ("OAIE\n0A5F", "line 1: `OAIE` is not a hexadecimal number"),
        ("0A1E\ndelay 20 V", "line 2: `20 v` is not a time"),
        ("R55 1E\n0A5F", "line 1: `R55` is not"),
        ("0A1E\n10A5F", "line 2: 0x10A5F has more than the 16 bits of a word"),
        ("0A1E0A5E0A5F", "has more than 16 bits"),
        ("05 1E\n85 00", "line 2: 0x85 has more than the 7 bits of an address"),
        ("05 11E", "0x11E has more than the 8 bits of a value"),
        ("05 1E\n05", "line 2: expected an address and a value"),
        ("05 1E 14\n05 5F 00", "line 1: expected whole words, or one address and value"),
        ("address,value\n05,1E\n05,", "line 3: the value is missing"),
        ("address,value\n05,1E,20", "line 2: `20` is in a column with no heading"),
        ("address,value (dec)\n5,30", "line 1: the numbers must be hexadecimal"),
        ("address\n05\n03", "there is no column of values"),
        ("-5", "not a hexadecimal number"),
        ("# nothing", "there are no words"),
        ("int a[] = {};", "there are no words"),
        ("int a[] = {\n0x0A1E,\nREG(5) };", "line 3, column 1: unknown macro `REG`"),
        ("int a[] = {0516};", "has a leading zero but no `0x`"),
        ("int a[] = {0x0A1E,\n0x0A5E", "line 2: the array has no end"),
        ("int a[] = {\n#if X\n0x0A1E,\n#endif\n};", "unknown macro `X`, which selects a write"),
        ("int a[] = {0x0A1E,\n#include \"b.h\"\n};", "line 2: the array includes `b.h`"),
        ("05 02 05 5F\n05 02 05 1F", "line 1: expected whole words, or one address and value"),
        ("int a[] = {{5, 0x1E}, {0xFE, 20}, {5, 0x5F}};", "0xFE has more than the 7 bits"),
        ("0A1E\n#if X\n0A5F\n#endif", "line 2: the words depend"),
        ("#ifdef X\n#define A 1\n#endif\nint a[] = {A};", "unknown macro `A`"),
        ("#define A A\nint a[] = {A};", "unknown macro `A`"),
        ("int a[] = {{.reg = 5, .delay = 9}};", "`delay` is neither an address nor a value"),
        ("int a[] = {{.reg = 5}, {.reg = 3}};", "needs one address and one value"),
        ("int a[] = {0x0A1E, -1, 0x0A5F};", "more than the 16 bits"),
        ("0A1E\nint a[] = {0x0A5F};", "line 1: `0A1E` is outside the array"),
        (
            "int a[] = {0x0A5F};\nvoid f() { send(5, 30); }",
            "line 2: `void f() { send(5, 30); }` is outside",
        ),
        ("int a[] = {{5, 0x1E, 20}};", "expected an address and a value, but found 3 numbers"),
        ("int a[] = {{0x30, 0x00}};", "`--layout pairs` or `--layout bytes`"),
        ("0A1E /* reset", "this comment has no end"),
        ("spi-1: 0A\nspi-1: 1E\nspi-1: 0A", "line 3: the last number, 0x0A, is half a word"),
        ("spi-1: 0A 1E\nspi-2: 0A 5F", "line 2: `spi-2: 0A 5F` is not from the same SPI decoder"),
        ("spi-1: 1\nspi-1: 0", "-A spi=mosi-transfer"),
    ] {
        assert!(read(text).contains(expected), "{text}: {}", read(text));
    }
}

#[test]
fn a_first_line_that_may_hold_a_write_is_no_heading() {
    for first in [
        "write 05 1E",
        "reset: 0x05, 0x1E",
        "send 0A1E now",
        "reg=05, val=1E",
        "write 5 3",
        "set FF to ff",
        "set STB standby",
        "lcd_write(POWER, RESET);",
        "```0A1E```",
    ] {
        let error = read(&format!("{first}\n0A5F"));
        assert!(error.starts_with("line 1: "), "{first}: {error}");
    }
}

fn report(panel: &'static Panel, text: &str) -> String {
    writes::check(panel, &writes::read(panel, text.as_bytes(), None).unwrap()).unwrap().to_text()
}

#[test]
fn a_terminator_is_listed_as_skipped() {
    for entries in [
        "0x0A1E, 0x0A5F, 0xFFFF",
        "0x0A1E, 0x0A5F, END",
        "{5, 0x1E}, {5, 0x5F}, {0xFF, 0xFF}",
        "{5, 0x1E}, {5, 0x5F}, {0xFFFF, 0}",
        "{5, 0x1E}, {5, 0x5F}, {-1, -1}",
        "{5, 0x1E}, {5, 0x5F}, {0}",
        "5, 0x1E, 5, 0x5F, 0xFF",
        "5, 0x1E, 5, 0x5F, 0xFF, 0xFF",
    ] {
        let text = format!("#define END 0xFFFFU\nentry init[] = {{{entries}}};");
        assert_eq!(read(&text), "0A1E 0A5F", "{text}");
        assert!(report(FTT04, &text).contains("taken for the end of the array"), "{text}");
    }
}

#[test]
fn a_last_zero_that_writes_a_register_is_kept_and_said_to_be() {
    let (panel, text) = (&a025bn02::PANEL, "u16 init[] = {0x0557, 0x0000};");
    assert_eq!(read_as(panel, text, None), "0557 0000");
    assert!(report(panel, text).contains("The last entry is taken for a write"));
}

#[test]
fn the_code_around_an_array_is_said_to_be_left_out() {
    let text = "u16 init[2] = {0x0A1E, 0x0A5F};
        void start(void) { for (int i = 0; i < 2; i++) send(init[i]); }";
    assert_eq!(read(text), "0A1E 0A5F");
    assert!(report(FTT04, text).contains("only the array is read"));
}

fn verdict(panel: &'static Panel, text: &str) -> Option<Verdict> {
    let writes = writes::read(panel, text.as_bytes(), None).ok()?;
    Some(writes::check(panel, &writes).unwrap().verdict())
}

#[test]
fn what_may_change_the_writes_and_is_not_read_is_no_pass() {
    for (text, expected) in [
        ("int a[] = {{5, 0x1E}, {0xFF, 20}, {5, 0x5F}};", Verdict::Unknown),
        ("int a[] = {5, 0x1E, 0xFF, 20, 5, 0x5F};", Verdict::Unknown),
        ("address,value,mask\n05,1E,\n05,5F,F0", Verdict::Unknown),
        (
            "#define ON 0x0A5E\nint a[] = {0x0A1E, 0x0A5F};\nvoid f() { send(ON); }",
            Verdict::Unknown,
        ),
        ("int a[] = {0x0A1E,\n#ifdef X\n0x0A5E,\n#endif\n0x0A5F};", Verdict::Warn),
        ("05 1E 05 5F", Verdict::Warn),
        ("step,address,value,comment\n1,05,1E,reset\n2,05,5F,run", Verdict::Pass),
    ] {
        assert_eq!(read(text), "0A1E 0A5F", "{text}");
        assert_eq!(verdict(FTT04, text), Some(expected), "{text}");
    }
}

#[test]
fn a_word_from_a_macro_has_the_line_of_its_use() {
    let text = "#define BAD 0x7E00\nint a[] = {\n0x0A5F,\nBAD};";
    assert!(report(FTT04, text).contains("line 4 of the file"));
}

/// A form of file: what opens it, how it spells an address and a value, and what closes it.
type Form = (&'static str, fn(u8, u8) -> String, &'static str);

const FORMS: [Form; 7] = [
    ("Start-up\n", |address, value| format!("{address:02X}{value:02X}\n"), ""),
    ("", |address, value| format!("{address:02X} {value:02X}\n"), ""),
    ("address,value\n", |address, value| format!("{address:02X},{value:02X}\n"), ""),
    ("", |address, value| format!("spi-1: {address:02X} {value:02X}\n"), ""),
    ("u16 a[] = {\n", |address, value| format!("0x{address:02X}{value:02X},\n"), "};\n"),
    ("u8 a[][2] = {\n", |address, value| format!("{{{address}, {value}}},\n"), "{0xFF, 0}};\n"),
    ("a = [\n", |address, value| format!("({address}, {value}),\n"), "]\n"),
];

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]
    #[test]
    fn a_failing_write_anywhere_is_never_a_pass(form in 0..FORMS.len(), spelt in 0..FORMS.len(), at in 0..6_usize) {
        let (opening, spell, closing) = FORMS[form];
        let good = [spell(5, 0x16), spell(4, 0x0B), spell(5, 0x57)];
        let mut lines = vec![opening, &good[0], &good[1], &good[2], closing];
        prop_assert_eq!(verdict(&a025bn02::PANEL, &lines.concat()), Some(Verdict::Pass));
        // The datasheet says to keep this bit 0.
        let failing = FORMS[spelt].1(1, 0xDE);
        lines.insert(at, &failing);
        prop_assert_ne!(verdict(&a025bn02::PANEL, &lines.concat()), Some(Verdict::Pass));
    }

    #[test]
    fn no_text_panics(pieces in prop::collection::vec(prop::sample::select(&[
        "0A1E", "05", "0x", "0b", "1", "0", "R5", "é", "spi-1: ", "\n", "\n", " ", ",", ";", "{", "}", "[", "]", "=", "/", "*", "#",
        "#define A ", "A", "(", ")", "0xFF", "-1", ".reg=", "\\",
    ][..]), 0..12)) {
        if let Ok(writes) = writes::read(FTT04, pieces.concat().as_bytes(), None) {
            prop_assert!(writes::check(FTT04, &writes).unwrap().entries().count() > 1);
        }
    }
}
