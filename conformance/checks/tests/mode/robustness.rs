//! However a file was saved it gives the same modes, and however it is damaged nothing panics.

use panelspec::{PANELS, a050ftt04};
use panelspec_conformance::mode;
use panelspec_conformance::solve::{Request, Syntax, solve};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::{assert_has, modes, refusal, seeded};
use crate::{c_source, device_trees, edid, plain_formats};

fn texts() -> Vec<String> {
    use plain_formats::{CONFIG, FBSET, XORG, XRANDR};
    let (board, kms) = (device_trees::BOARD, crate::config_txt::KMS);
    let written = [XORG, XRANDR, FBSET, CONFIG, kms, board, c_source::DRM, c_source::TIMING];
    let solution = solve(&a050ftt04::timing::DE, &Request::default()).unwrap();
    let syntaxes = [Syntax::Rust, Syntax::Verilog, Syntax::EspIdf, Syntax::Stm32];
    let solved = syntaxes.map(|syntax| solution.write(syntax).unwrap());
    let overlay = crate::overlays::amended().remove(1);
    let hex = edid::hex(&edid::three_blocks(), |_, row| row.join(" "));
    written.map(str::to_owned).into_iter().chain(solved).chain([hex, overlay]).collect()
}

fn files() -> Vec<Vec<u8>> {
    let binary = [device_trees::blob(), edid::three_blocks()];
    let texts = texts().into_iter().chain(crate::project_files::ALL.map(str::to_owned));
    texts.map(String::into_bytes).chain(binary).collect()
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for text in texts() {
        let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let saved: [Vec<u8>; 5] = [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.replace('\n', "\r").into_bytes(),
            // Windows-1252, with no-break spaces.
            text.bytes().map(|byte| if byte == b' ' { 0xA0 } else { byte }).collect(),
        ];
        for bytes in saved {
            assert_eq!(modes(bytes), modes(&text), "{text}");
        }
    }
}

#[test]
fn what_is_no_mode_is_refused() {
    assert_has(&refusal(""), "empty");
    assert_has(&refusal(" \n\n"), "empty");
    assert_has(&refusal("# a\n/* b */"), "nothing here but comments");
    assert_has(&refusal("\nDear Sir,"), "line 2: no video mode found");
    assert_has(&refusal(b"\x89PNG\r\n\x1A\n\0\0"), "binary");
    assert_has(&refusal("Modeline 9 1 2 3 4 1 2 3 4\n".repeat(2_001)), "limit of 2000");
    assert_has(&refusal(vec![b' '; mode::MAX_BYTES as usize + 1]), "limit of 4 MiB");
}

#[test]
fn no_cut_panics() {
    for bytes in files() {
        let cuts = (0..bytes.len()).step_by(5);
        assert!(cuts.filter(|&length| mode::read(&bytes[..length]).is_err()).count() > 10);
    }
}

const INSERTS: [&str; 20] = [
    "",
    "0",
    "4294967295",
    "99999999999999999999",
    "-",
    "(",
    ")",
    "{",
    "}",
    ";",
    ",",
    "\"",
    "'",
    "\\",
    "\n#",
    "é",
    "/*",
    "<",
    "=",
    "\n",
];

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_damage_panics(
        mut bytes in select(files()),
        edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(&INSERTS[..]), any::<u8>()), 1..4),
        panel in select(PANELS),
    ) {
        let is_binary = str::from_utf8(&bytes).is_err();
        for (at, length, insert, byte) in edits {
            let at = at.index(bytes.len());
            if is_binary {
                bytes[at] = byte;
            } else {
                bytes.splice(at..bytes.len().min(at + length), insert.bytes());
            }
        }
        match mode::read(&bytes) {
            Ok(file) => {
                let entries = mode::check(panel, &file, None).entries().count();
                prop_assert!(entries > 0 || panel.timings.is_empty());
            }
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
