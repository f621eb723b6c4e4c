//! The lane rates of a link, and the modes of an EDID.

use alloc::format;
use alloc::string::ToString;

use super::Sheet;
use super::columns::{cells, joined};
use crate::literal::number;
use crate::{Hertz, Mode, Quantity, Unit, edid};

/// A clock in Hz for the typical mode, the Mbps that a lane then needs, and the index of the
/// fixed rate that serves.
type LaneProbe<'a> = (&'a str, &'a str, Option<usize>);

impl Sheet {
    /// Tries the typical mode of a timing at several clocks on the link `id`.
    pub fn lane_rates(&mut self, id: &str, timing: &str, lanes: u8, bits: u8, tried: &[LaneProbe]) {
        let panel = self.panel;
        let link = panel.links.iter().find(|link| link.id == id).expect("the link is there");
        let timing = panel.timing(timing).expect("the timing is there");
        assert!(link.carries(timing), "{id} does not carry {}", timing.name);
        for &(clock, expected, serving) in tried {
            let mode = Mode { clock: Hertz::from_ratio(number(clock)), ..timing.typical };
            let needed = Quantity::new(number(expected), Unit::MegabitPerSecond);
            assert_eq!(link.lane_rate(timing, mode, lanes, bits), Some(needed), "{id} at {mode}");
            let rate = link.rate_for(needed);
            assert_eq!(rate, serving.map(|index| link.lane_rates[index]), "{id} at {mode}");
            let outcome = match rate {
                Some(rate) => format!("{needed}, within {rate}"),
                None if link.lane_rates.is_empty() => needed.to_string(),
                None => format!("{needed}, beyond every rate"),
            };
            let given = format!("{}, {lanes} lanes, {bits} bits", mode.clock);
            self.tried.row(cells![timing.name, given, outcome]);
        }
    }

    /// Holds the EDID against the checksums that its blocks should have, and judges its modes.
    pub fn edid(&mut self, checksums: &[u8]) {
        let panel = self.panel;
        let bytes = panel.edid.expect("the panel has an EDID").bytes;
        assert_eq!(edid::blocks(bytes).count(), checksums.len());
        for (block, &expected) in edid::blocks(bytes).zip(checksums) {
            assert_eq!(block.right_checksum(), expected, "block {}", block.index);
            let outcome = if block.checksum() == expected { "pass" } else { "fail" };
            self.tried.row(cells!["checksum", format!("block {}", block.index), outcome]);
            block.timings(&mut |decoded| {
                let Ok(mode) = decoded else { return };
                let timings = panel.timings.iter();
                let verdicts = timings
                    .map(|timing| format!("{} {}", timing.name, timing.check(mode).verdict()));
                self.tried.row(cells!["detailed timing", mode, joined(verdicts)]);
            });
        }
    }
}
