//! Files as they are saved, cut off or damaged.

use std::io::Write;

use flate2::write::GzEncoder;
use panelspec_conformance::report::{Outcome, Strictness};
use proptest::prelude::*;

use crate::source::{Axis, DOTS, Source};
use crate::wave::{US, Wave};
use crate::*;

fn words() -> Wave {
    Wave::default().with_frames(US, 20 * US, &[(0x0557, 16), (0x0348, 16), (0x0340, 16)])
}

fn gzipped(file: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::none());
    encoder.write_all(file).unwrap();
    encoder.finish().unwrap()
}

fn text(file: Vec<u8>) -> String {
    String::from_utf8(file).unwrap()
}

#[test]
fn gzip_and_streams_give_the_same_report() {
    for file in [words().vcd(), words().csv(50_000_000), words().sr(50_000_000, Default::default())]
    {
        let expected = check(A025BN02, &file).to_text();
        assert_eq!(check(A025BN02, &gzipped(&file)).to_text(), expected);
        assert_eq!(
            capture::check_stream(A025BN02, &file[..], &Options::default())
                .unwrap()
                .report
                .to_text(),
            expected
        );
    }
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for file in [text(words().vcd()), text(words().csv(50_000_000))] {
        let utf16 = format!("\u{FEFF}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let mut saved = vec![
            file.replace('\n', "\r\n"),
            file.replace('\n', "\r"),
            format!("\u{FEFF}{file}"),
            file.trim_end().to_owned(),
        ];
        saved.extend(file.starts_with("Time").then(|| file.replace(',', ";").replace('.', ",")));
        for variant in saved.into_iter().map(String::into_bytes).chain([utf16]) {
            assert_eq!(
                check(A025BN02, &variant).to_text(),
                check(A025BN02, file.as_bytes()).to_text()
            );
        }
    }
}

#[test]
fn csv_times_may_be_iso_timestamps_or_negative() {
    let gap = |times: [&str; 5]| {
        let rows: String = times
            .iter()
            .zip([1, 0, 1, 0, 1])
            .map(|(time, level)| format!("{time},{level}\n"))
            .collect();
        let entry =
            check(A025BN02, format!("Time [s],CS\n{rows}").as_bytes()).about("cs_gap").clone();
        format!("{} ns at {}", entry.finding.unwrap().measured.unwrap(), entry.place)
    };
    let dated = [
        "2025-12-31T23:59:59.999990000+00:00",
        "2025-12-31T23:59:59.999995002+00:00",
        "2025-12-31T23:59:59.999999900Z",
        "2026-01-01T01:00:00.000000002+01:00",
        "2026-01-01T00:00:00.000005Z",
    ];
    assert_eq!(gap(dated), "102 ns at word 2, 9.9 us");
    assert_eq!(
        gap(["-0.00001", "-0.000004998", "-1E-07", "0.000000002", "5e-6"]),
        "102 ns at word 2, -100 ns"
    );
}

#[test]
fn a_cut_off_file_is_checked_as_far_as_it_goes() {
    for file in [words().vcd(), words().csv(50_000_000)] {
        let line_start =
            file[..file.len() * 5 / 6].iter().rposition(|&byte| byte == b'\n').unwrap();
        for cut in [file[..line_start + 2].to_vec(), gzipped(&file)[..line_start].to_vec()] {
            assert_eq!(
                check(A025BN02, &cut).has_faults(&["warn cut off"]).fact("Frames"),
                "2 of 16 bits"
            );
        }
    }
    let empty = check(A025BN02, (words().vcd_header() + "#0\n1").as_bytes());
    assert_eq!(empty.outcome(Strictness::Normal), Outcome::NothingJudged);
}

#[test]
fn unusable_files_are_refused_with_the_cause() {
    let vcd = |body: &str| refusal(A025BN02, (words().vcd_header() + body).as_bytes());
    assert_eq!(vcd("#5\n1!\n#4\n"), "line 10: time runs backwards, from 5 to 4");
    assert_eq!(
        vcd("#99999999999999999999999\n"),
        "line 8: the time is past the limit of 2^61 ticks"
    );
    assert_eq!(vcd("#5\n1?\n"), "line 9: no $var declares the code `?`");
    assert_eq!(vcd("#5\nb2 !\n"), "line 9: expected a binary value, found `b2`");
    assert_eq!(
        vcd(&"b".repeat(300_000)),
        "line 8: a line or word is longer than the limit of 256 KiB"
    );
    let file = |text: &str| refusal(A025BN02, text.as_bytes());
    assert_eq!(file("Time [s],CS\n2,1\n1,0\n"), "line 3: time runs backwards, to `1`");
    assert_eq!(
        file("Time [s],CS\n1,3.3\n"),
        "line 2: expected 0 or 1, found `3.3`; export digital channels"
    );
    assert_eq!(
        file("$timescale 1ns $end\n$timescale 1ps $end\n"),
        "line 2: a second $timescale differs from the first"
    );
    assert_eq!(
        file("$enddefinitions $end\n"),
        "the VCD has no $timescale, so its times have no unit; give the real rate of its clock with --clock"
    );
    assert!(file(&"$scope module a $end\n".repeat(257)).ends_with("nested more than 256 deep"));
    assert_eq!(file(""), "the file is empty");
}

#[test]
fn a_damaged_archive_is_refused() {
    let archive = words().sr(50_000_000, stored());
    let flipped = |mut file: Vec<u8>, at: usize| {
        file[at] ^= 1;
        file
    };
    for damaged in
        [archive[..archive.len() - 30].to_vec(), flipped(archive.clone(), archive.len() / 2)]
    {
        assert!(refusal(A025BN02, &damaged).starts_with("the sigrok archive is damaged"));
    }
    let packed = gzipped(&words().vcd());
    assert!(
        refusal(A025BN02, &flipped(packed.clone(), packed.len() - 6))
            .starts_with("the compressed data is damaged")
    );
    assert!(refusal(A025BN02, &FST[..FST.len() - 9]).starts_with("the FST file is cut off"));
}

/// `docs/examples/captures/serial.vcd`, converted by `vcd2fst`.
const FST: &[u8] = include_bytes!("serial.fst");

#[test]
fn an_fst_block_of_no_known_type_is_not_passed_over() {
    let mut file = FST.to_vec();
    // The first block of changes follows the header.
    file[330] = 9;
    assert!(refusal(A025BN02, &file).ends_with("the block at byte 330 is of no expected type"));
}

#[test]
fn an_fst_file_reads_as_the_vcd_it_was_made_from() {
    let vcd = include_bytes!("../../../../docs/examples/captures/serial.vcd");
    assert_eq!(check(A025BN02, FST).to_text(), check(A025BN02, vcd).to_text());
}

/// Whatever comes of it, it must be a report that can be shown, or an error.
fn survives(panel: &'static Panel, file: &[u8], sample_rate: Option<u32>) {
    let mut options = Options::default();
    (options.picture, options.sample_rate) = (true, sample_rate.map(panelspec::Hertz::from_hz));
    match capture::check(panel, Cursor::new(file), &options) {
        Ok(checked) => assert!(
            checked.report.to_text().contains("Verdict")
                && checked.report.to_html().contains("html")
        ),
        Err(error) => assert!(!error.cause().is_empty()),
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_damage_panics_a_reader(kind in 0..6_usize, edits in prop::collection::vec(any::<(usize, u8)>(), 1..6), cut: Option<usize>) {
        let tiny = Source { across: Axis { sync: 1, start: 2, active: 3, total: 6 }, down: Axis { sync: 1, start: 1, active: 2, total: 4 }, ..DOTS };
        let mut file = match kind {
            0 => tiny.frames(1).vcd(),
            1 => words().csv(10_000_000),
            2 => words().sr(4_000_000, stored()),
            3 => gzipped(&words().vcd()),
            _ => FST.to_vec(),
        };
        for (at, byte) in edits {
            let at = at % file.len();
            file[at] = byte;
        }
        file.truncate(cut.filter(|cut| cut % 3 == 0).map_or(usize::MAX, |cut| cut % file.len()));
        survives(A025BN02, &file, None);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_waveform_panics_the_check(
        panel in 0..panelspec::PANELS.len(),
        timescale in prop::sample::select(&["1 fs", "1 ns", "100 s"][..]),
        sample_rate in prop::option::of(1..u32::MAX),
        changes in prop::collection::vec((0..56_u32, 0..16_usize, 0..40_u8), 0..300),
    ) {
        let names = ["pclk", "de", "hsync", "vsync", "cs", "scl", "sda", "vdd", "bl_en", "d0", "r7"];
        let declared: String = names.iter().map(|name| format!("$var wire 1 {name} {name} $end\n")).collect();
        let (mut file, mut time) = (format!("$timescale {timescale} $end\n{declared}$enddefinitions $end\n"), 0_u64);
        for (power, signal, level) in changes {
            time += if power < 50 { u64::from(power % 4) } else { 1 << power };
            let level = if level == 0 { 'x' } else { char::from(b'0' + level % 2) };
            file += &format!("#{time} {level}{}\n", names.get(signal).unwrap_or(&names[signal % 3]));
        }
        survives(panelspec::PANELS[panel], file.as_bytes(), sample_rate);
    }
}
