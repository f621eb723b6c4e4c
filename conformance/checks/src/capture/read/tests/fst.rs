//! FST files from two other writers: the `fst-writer` crate, and GTKWave's `vcd2fst`.

use std::process::Command;

use fst_writer::{
    FstFileType, FstHeaderWriter, FstInfo, FstSignalType, FstVarDirection, FstVarType,
};

use super::*;

/// A file with a new block after about every `per_block` events.
fn written(events: &[Event], repeats: usize, per_block: usize) -> Vec<u8> {
    let info = FstInfo {
        start_time: 0,
        timescale_exponent: -12,
        version: String::new(),
        date: String::new(),
        file_type: FstFileType::Verilog,
    };
    let mut header = FstHeaderWriter::write_to_mem(&info).unwrap();
    let declare = |(index, (_, width)): (usize, (&str, u32))| {
        let bits = FstSignalType::bit_vec(width);
        let direction = FstVarDirection::Implicit;
        header.var(format!("s{index}"), bits, FstVarType::Wire, direction, None).unwrap()
    };
    let ids: Vec<_> = SIGNALS.into_iter().enumerate().map(declare).collect();
    let mut body = header.finish().unwrap();
    let mut time = 0;
    let mut held = 0;
    body.time_change(0).unwrap();
    for (step, signal, digits, _) in events.iter().cycle().take(events.len() * repeats) {
        if *step > 0 {
            if held >= per_block {
                body.flush().unwrap();
                held = 0;
            }
            time += step;
            body.time_change(time).unwrap();
        }
        let digits = digits.to_lowercase();
        let digits: Vec<u8> = digits.bytes().cycle().take(SIGNALS[*signal].1 as usize).collect();
        body.signal_change(ids[*signal], &digits).unwrap();
        held += 1;
    }
    body.finish().unwrap().into_inner()
}

/// Signals that change alike are stored once, the later ones as aliases.
fn with_twins(events: &[Event]) -> Vec<Event> {
    let twins = |(step, signal, digits, style): Event| match signal {
        1 | 3 | 5 => {
            [(step, 1), (0, 3), (0, 5)].map(|(step, twin)| (step, twin, digits.clone(), 8)).into()
        }
        _ => vec![(step, signal, digits, style)],
    };
    events.iter().cloned().flat_map(twins).collect()
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_changes_agree_with_wellen(events in events(), repeats in 1..30_usize, per_block in 10..5000_usize) {
        let file = written(&events, repeats, per_block);
        prop_assert_eq!(ours(&file), wellens(&file));
    }

    #[test]
    #[ignore = "needs vcd2fst"]
    fn every_packing_reads_as_the_vcd(events in events(), repeats in 1..100_usize, has_twins: bool) {
        let folder = tempfile::tempdir().unwrap();
        let vcd = vcd::dump(&if has_twins { with_twins(&events) } else { events }, repeats);
        // `vcd2fst` reads one change a line, in lower case, with no comment between them.
        let (header, body) = vcd.split_once("#0\n").unwrap();
        let words: Vec<_> = body.to_lowercase().replace("$comment 1! #0 $end", "").split_whitespace().map(String::from).collect();
        let mut lines = format!("{header}#0\n");
        let mut words = words.iter();
        while let Some(word) = words.next() {
            let code = word.starts_with(['b', 'r']).then(|| format!(" {}", words.next().unwrap()));
            lines += &format!("{word}{}\n", code.unwrap_or_default());
        }
        std::fs::write(folder.path().join("dump.vcd"), lines).unwrap();
        for packing in ["--fourpack", "--fastpack", "--zlibpack", "--compress"] {
            let mut command = Command::new("vcd2fst");
            let output = command.args([packing, "dump.vcd", "dump.fst"]).current_dir(&folder).output();
            prop_assert!(output.unwrap().status.success());
            let fst = std::fs::read(folder.path().join("dump.fst")).unwrap();
            prop_assert_eq!(ours(&fst), ours(vcd.as_bytes()), "{}", packing);
        }
    }
}
