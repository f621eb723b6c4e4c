//! The readers of VCD and FST, held equal to `wellen`.

mod fst;
mod vcd;

use std::io::Cursor;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::pins::Step;
use super::{Recorder, Wire, open};

/// The code and width of each signal: 61 bits in all, and codes of every length.
const SIGNALS: [(&str, u32); 7] =
    [("!", 1), ("#", 1), ("$", 8), ("b1", 1), ("0x~", 3), ("long", 1), ("%\"", 46)];

/// Each signal's digits at each time that they change.
type Changes = Vec<Vec<(u64, String)>>;

fn push(changes: &mut Vec<(u64, String)>, time: u64, digits: String) {
    changes.pop_if(|last| last.0 == time);
    if changes.last().map_or(digits.contains(['0', '1']), |last| last.1 != digits) {
        changes.push((time, digits));
    }
}

fn ours(file: &[u8]) -> Changes {
    let (header, body) = open(Cursor::new(file)).unwrap();
    let bits = header
        .signals
        .list
        .iter()
        .flat_map(|signal| (0..signal.width).map(|bit| (signal.source, bit)));
    let wires: Vec<Wire> =
        (0..).zip(bits).map(|(pin, (source, bit))| Wire { source, bit, pin: 1 << pin }).collect();
    let mut changes = vec![Vec::new(); SIGNALS.len()];
    let (sender, batches) = std::sync::mpsc::sync_channel(1024);
    Recorder::record(body, &wires, sender).unwrap();
    let steps: Vec<Step> = batches.into_iter().flatten().collect();
    for (source, changes) in (0..).zip(&mut changes) {
        for step in &steps {
            let levels = wires
                .iter()
                .rev()
                .filter(|wire| wire.source == source)
                .map(|wire| step.level(wire.pin));
            push(
                changes,
                step.time,
                levels
                    .map(|level| level.map_or('x', |high| if high { '1' } else { '0' }))
                    .collect(),
            );
        }
    }
    changes
}

fn wellens(file: &[u8]) -> Changes {
    let mut wave = wellen::simple::read_from_reader(Cursor::new(file.to_vec())).unwrap();
    let hierarchy = wave.hierarchy();
    let signals: Vec<_> =
        hierarchy.all_vars().map(|var| hierarchy[var].signal_ref()).take(SIGNALS.len()).collect();
    wave.load_signals(&signals);
    let read = |&signal| {
        let mut changes = Vec::new();
        for (index, value) in wave.get_signal(signal).unwrap().iter_changes() {
            push(
                &mut changes,
                wave.time_table()[index as usize],
                value.to_bit_string().unwrap().replace('z', "x"),
            );
        }
        changes
    };
    signals.iter().map(read).collect()
}

/// A step of time, a signal, its digits, and a choice of style.
type Event = (u64, usize, String, u8);

fn events() -> impl Strategy<Value = Vec<Event>> {
    let step =
        prop_oneof![Just(0), 0..1000_u64, (0..15_u32).prop_map(|power| 10_u64.pow(power) - 1)];
    prop::collection::vec((step, 0..SIGNALS.len(), "[01]{1,46}|[01xzXZ]{1,46}", 0..40_u8), 100..200)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1364), failure_persistence: None, ..Config::default() }
}
