//! In every reader: a failing value, wherever it is put in a good file, is never a clean pass.

use std::sync::OnceLock;

use panelspec::{Axis, Hertz, Mode, Polarity, Verdict, a050ftt04};
use panelspec_conformance::mode;
use panelspec_conformance::solve::{Request, Solution, Syntax, solve};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::device_trees::blob_of;
use crate::support::{self, seeded};

fn good() -> Mode {
    let mode = support::mode(9_200, [480, 8, 41, 4], [272, 4, 10, 2]);
    mode.with_sync(Polarity::Negative, Polarity::Negative).with_de(Polarity::Positive)
}

/// The good mode with one value that the panel does not take. Every format can hold each.
fn failing() -> impl Strategy<Value = Mode> {
    (0..8, 0..10_u32).prop_map(|(which, more)| {
        let mut mode = good();
        match which {
            0 => mode.clock = Hertz::from_khz(12_010 + 1_000 * more),
            1 => mode.clock = Hertz::from_khz(4_990 - 100 * more),
            2 => mode.horizontal.front_porch = 300 + more,
            3 => mode.horizontal.sync = more,
            4 => mode.horizontal.back_porch = 300 + more,
            5 => mode.vertical.front_porch = 50 + more,
            6 => mode.vertical.sync = 50 + more,
            _ => mode.vertical.back_porch = 130 + more,
        }
        mode
    })
}

fn is_clean(input: &[u8]) -> bool {
    let check = |file| mode::check(&a050ftt04::PANEL, &file, None).verdict() == Verdict::Pass;
    mode::read(input).is_ok_and(check)
}

/// `mode` as `solve` would write it, without the comments. It refuses to write a failing mode,
/// so the numbers are put into the text of one whose numbers all differ.
fn written(syntax: Syntax, mode: Mode) -> String {
    static SOLVED: OnceLock<Solution> = OnceLock::new();
    let mut solution =
        *SOLVED.get_or_init(|| solve(&a050ftt04::timing::DE, &Request::default()).unwrap());
    solution.mode = good();
    solution.mode.horizontal = support::axis([480, 17, 18, 19]);
    solution.mode.vertical = support::axis([272, 5, 7, 9]);
    let text = solution.write(syntax).unwrap();
    let code = text.lines().filter(|line| !line.starts_with('#') && !line.starts_with("//"));
    let code = code.collect::<Vec<_>>().join("\n");
    let hertz = mode.clock.ratio().floor();
    let value = |number: &str| match number {
        "9200000" => hertz.to_string(),
        "9200" => (hertz / 1_000).to_string(),
        "17" => mode.horizontal.front_porch.to_string(),
        "18" => mode.horizontal.sync.to_string(),
        "19" => mode.horizontal.back_porch.to_string(),
        "5" => mode.vertical.front_porch.to_string(),
        "7" => mode.vertical.sync.to_string(),
        "9" => mode.vertical.back_porch.to_string(),
        "108696" => (1_000_000_000_000 / hertz).to_string(),
        other => other.to_owned(),
    };
    let characters: Vec<char> = code.chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| value(&String::from_iter(run))).collect::<String>() + "\n"
}

fn ends(axis: Axis) -> [u32; 4] {
    let start = axis.active + axis.front_porch;
    [axis.active, start, start + axis.sync, start + axis.sync + axis.back_porch]
}

fn megahertz(mode: Mode) -> f64 {
    mode.clock.ratio().to_f64() / 1e6
}

fn modeline(mode: Mode) -> String {
    let [across, down] = [mode.horizontal, mode.vertical]
        .map(|axis| ends(axis).map(|end| end.to_string()).join(" "));
    format!("Section \"Monitor\"\nModeline \"a\" {} {across} {down}\nEndSection\n", megahertz(mode))
}

fn long_modeline(mode: Mode) -> String {
    let [across, down] = [mode.horizontal, mode.vertical]
        .map(|axis| ends(axis).map(|end| end.to_string()).join(" "));
    let clock = megahertz(mode);
    format!("Mode \"a\"\nDotClock {clock}\nHTimings {across}\nVTimings {down}\nEndMode\n")
}

fn xrandr(mode: Mode) -> String {
    let [across, down] = [mode.horizontal, mode.vertical].map(|axis| {
        let [size, start, end, total] = ends(axis);
        format!("{size} start {start} end {end} total {total} clock 1Hz")
    });
    let clock = megahertz(mode);
    format!("DPI-1 connected\n a (0x44) {clock}MHz\n h: width {across}\n v: height {down}\n")
}

fn overlay(mode: Mode) -> String {
    let mut text = "dtoverlay=vc4-kms-dpi-generic,pixclk-invert\n".to_owned();
    text += &format!("dtparam=clock-frequency={}\n", mode.clock.ratio().floor());
    for (letter, axis) in [('h', mode.horizontal), ('v', mode.vertical)] {
        let Axis { active, front_porch, sync, back_porch } = axis;
        text += &format!("dtparam={letter}active={active},{letter}fp={front_porch}\n");
        text += &format!("device_tree_param={letter}sync={sync},{letter}bp={back_porch}\n");
    }
    text
}

fn display_timing(mode: Mode) -> String {
    let mut text = "struct display_timing t = {\n".to_owned();
    text += &format!(".pixelclock.typ = {},\n", mode.clock.ratio().floor());
    for (letter, axis) in [('h', mode.horizontal), ('v', mode.vertical)] {
        let names = ["active", "front_porch", "sync_len", "back_porch"];
        let counts = [axis.active, axis.front_porch, axis.sync, axis.back_porch];
        for (name, count) in names.into_iter().zip(counts) {
            text += &format!(".{letter}{name} = {{ {count}, {count}, {count} }},\n");
        }
    }
    text + "};\n"
}

fn edid_decode(mode: Mode) -> String {
    let counts = (mode.horizontal.total() * mode.vertical.total()) as f64;
    let clock = megahertz(mode);
    let mut text =
        format!("DTD 1: 480x272 {:.6} Hz 30:17 1 kHz {clock} MHz\n", 1e6 * clock / counts);
    for (letter, axis) in [('H', mode.horizontal), ('V', mode.vertical)] {
        let Axis { front_porch, sync, back_porch, .. } = axis;
        text +=
            &format!("{letter}front {front_porch} {letter}sync {sync} {letter}back {back_porch}\n");
    }
    text
}

fn descriptor(mode: Mode) -> [u8; 18] {
    let across = mode.horizontal;
    let down = mode.vertical;
    let clock = mode.clock.ratio().floor() as u32 / 10_000;
    let wide = across.blanking() as u32;
    let tall = down.blanking() as u32;
    let high_bits = across.front_porch >> 8 << 6 | down.front_porch >> 4 << 2 | down.sync >> 4;
    [
        [
            clock,
            clock >> 8,
            480,
            wide,
            0x10 | wide >> 8,
            272,
            tall,
            0x10 | tall >> 8,
            across.front_porch,
        ],
        [across.sync, down.front_porch << 4 | down.sync & 15, high_bits, 0, 0, 0, 0, 0, 0x18],
    ]
    .as_flattened()
    .iter()
    .map(|&byte| byte as u8)
    .collect::<Vec<_>>()
    .try_into()
    .unwrap()
}

/// An EDID with four good timings in its base block and six in an extension, but for one.
fn edid(other: Mode, place: usize) -> Vec<u8> {
    let mut bytes = vec![0; 256];
    bytes[1..7].fill(0xFF);
    bytes[126] = 1;
    bytes[128..131].copy_from_slice(&[2, 3, 4]);
    for index in 0..10 {
        let start = if index < 4 { 54 + 18 * index } else { 132 + 18 * (index - 4) };
        let mode = if index == place { other } else { good() };
        bytes[start..start + 18].copy_from_slice(&descriptor(mode));
    }
    for block in bytes.chunks_mut(128) {
        block[127] = block.iter().fold(0_u8, |sum, &byte| sum.wrapping_sub(byte));
    }
    bytes
}

/// Where the format itself says that a later value replaces an earlier one.
#[derive(Clone, Copy, PartialEq)]
enum Earlier {
    Counts,
    IsReplaced,
}

/// Puts the lines that hold the failing value in place of the good ones, or else anywhere among
/// them. Or puts the whole failing text there. It may be misspelt as well.
fn assert_never_clean(
    write: impl Fn(Mode) -> String,
    earlier: Earlier,
    (failing, place, is_whole, is_misspelt): (Mode, Index, bool, bool),
) -> Result<(), TestCaseError> {
    let good = write(good());
    let bad = write(failing);
    prop_assert!(is_clean(good.as_bytes()), "{good}");
    prop_assert!(!is_clean(bad.as_bytes()), "{bad}");
    let mut lines: Vec<_> = good.lines().collect();
    let differing: Vec<_> = bad.lines().filter(|line| !lines.contains(line)).collect();
    let mut added = if is_whole { bad.clone() } else { differing.join("\n") };
    if is_misspelt && !is_whole {
        // The second and third letters of the first keyword change places.
        let at = added.find(char::is_alphabetic).unwrap() + 1;
        if added[at..].chars().take(4).all(char::is_alphabetic) {
            added.replace_range(at..at + 2, &added[at..at + 2].chars().rev().collect::<String>());
        }
    }
    let at = if earlier == Earlier::Counts { place.index(lines.len() + 1) } else { lines.len() };
    lines.insert(at, &added);
    let text = lines.join("\n");
    prop_assert!(!is_clean(text.as_bytes()), "{text}");
    Ok(())
}

fn damage() -> impl Strategy<Value = (Mode, Index, bool, bool)> {
    (failing(), any::<Index>(), any::<bool>(), any::<bool>())
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn in_a_modeline(damage in damage()) {
        assert_never_clean(modeline, Earlier::Counts, damage)?;
        assert_never_clean(long_modeline, Earlier::Counts, damage)?;
    }

    #[test]
    fn in_the_output_of_xrandr(damage in damage()) {
        assert_never_clean(xrandr, Earlier::Counts, damage)?;
    }

    #[test]
    fn in_fb_modes(damage in damage()) {
        assert_never_clean(|mode| written(Syntax::Fbmodes, mode), Earlier::Counts, damage)?;
    }

    #[test]
    fn in_config_txt(damage in damage()) {
        assert_never_clean(|mode| written(Syntax::Dpi, mode), Earlier::IsReplaced, damage)?;
        assert_never_clean(overlay, Earlier::IsReplaced, damage)?;
    }

    #[test]
    fn in_a_device_tree(damage in damage()) {
        // The content of a panel's node: any other node may well have a clock of its own.
        let fragment = |mode| {
            let text = written(Syntax::Dts, mode);
            text.split_once("panel {").unwrap().1.replace("\n\t};\n};", "")
        };
        assert_never_clean(fragment, Earlier::Counts, damage)?;
    }

    #[test]
    fn in_a_compiled_tree(failing in failing()) {
        let blob = |mode| {
            let text = written(Syntax::Dts, mode);
            blob_of(text.split("panel-timing {").nth(1).unwrap())
        };
        prop_assert!(is_clean(&blob(good())) && !is_clean(&blob(failing)));
    }

    #[test]
    fn in_c(damage in damage()) {
        assert_never_clean(|mode| written(Syntax::Drm, mode), Earlier::Counts, damage)?;
        assert_never_clean(display_timing, Earlier::Counts, damage)?;
    }

    #[test]
    fn in_rust(mut damage in damage()) {
        // A frequency alone may be that of anything.
        damage.2 |= damage.0.clock != good().clock;
        assert_never_clean(|mode| written(Syntax::Rust, mode), Earlier::Counts, damage)?;
    }

    #[test]
    fn in_verilog(damage in damage()) {
        assert_never_clean(|mode| written(Syntax::Verilog, mode), Earlier::Counts, damage)?;
    }

    #[test]
    fn in_the_output_of_edid_decode(damage in damage()) {
        assert_never_clean(edid_decode, Earlier::Counts, damage)?;
    }

    #[test]
    fn in_an_edid(failing in failing(), place in 0..10_usize) {
        let hex = |bytes: &[u8]| crate::edid::hex(bytes, |_, row| row.join(" ")).into_bytes();
        let clean = edid(good(), place);
        let bad = edid(failing, place);
        prop_assert!(is_clean(&clean) && is_clean(&hex(&clean)));
        prop_assert!(!is_clean(&bad) && !is_clean(&hex(&bad)));
        prop_assert!(!is_clean(&[clean, bad].concat()));
    }
}
