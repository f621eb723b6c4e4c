//! A printed EDID has right checksums, and its detailed timings are ones that the panel takes.

use panelspec_core::edid::{self, Block, Decoded, Flaw};
use panelspec_core::tables::Measure;
use panelspec_core::{Finding, Mode, Panel, Verdict};

use crate::lint::fault::Faults;
use crate::lint::numbers::{Cite, Numbers};
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::Subject;

fault! {
    #[rule(Edid)]
    #[message("block {block} of the EDID has the checksum {printed}, but its bytes make {right}")]
    struct WrongChecksum { block: u32, printed: Hex, right: Hex }
}

fault! {
    #[rule(Edid)]
    #[message("the EDID announces {announced} extension blocks, but has {found}")]
    struct WrongLength { announced: u32, found: u32 }
}

fault! {
    #[rule(Edid)]
    #[message("detailed timing {number} of the EDID makes no mode: {flaw}")]
    struct NoMode { number: u32, flaw: Flaw }
}

fault! {
    #[rule(Edid)]
    #[message("detailed timing {number} of the EDID does not meet `timings.{timing}`: {finding}")]
    struct OutsideTable { number: u32, timing: Name, finding: Finding }
}

impl Cite for Flaw {}

impl Cite for Finding {
    fn cite(&self, numbers: &mut Numbers) {
        for value in [self.measured, self.min, self.typ, self.max].into_iter().flatten() {
            value.cite(numbers);
        }
    }
}

const ITEMS: [&str; 1] = ["edid"];

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(printed) = subject.panel.edid else { return };
    let blocks: Vec<_> = edid::blocks(printed.bytes).collect();
    let mut timings = Vec::new();
    for &block in &blocks {
        check_block(block, blocks.len(), faults);
        block.timings(&mut |timing| timings.push(timing));
    }
    for (number, timing) in (1..).zip(timings) {
        check_timing(subject.panel, number, timing, faults);
    }
}

fn check_block(block: Block, count: usize, faults: &mut Faults) {
    if block.checksum() != block.right_checksum() {
        let printed = Hex(block.checksum().into());
        let right = Hex(block.right_checksum().into());
        faults.add(ITEMS, WrongChecksum { block: block.index as u32, printed, right });
    }
    if block.index == 0 && block.extensions() != count - 1 {
        let announced = block.extensions() as u32;
        faults.add(ITEMS, WrongLength { announced, found: count as u32 - 1 });
    }
}

fn check_timing(panel: &Panel, number: u32, timing: Decoded, faults: &mut Faults) {
    match timing {
        Ok(mode) => {
            let Some((timing, findings)) = nearest(panel, mode) else { return };
            for finding in findings {
                faults.add(ITEMS, OutsideTable { number, timing, finding });
            }
        }
        Err(Flaw::UnreadType) => {}
        Err(flaw) => faults.add(ITEMS, NoMode { number, flaw }),
    }
}

/// The timing of which `mode` misses the fewest rows, and those rows.
fn nearest(panel: &Panel, mode: Mode) -> Option<(Name, Vec<Finding>)> {
    let all = panel.timings.iter().map(|timing| {
        let missed: Vec<_> = timing.check(mode).findings().filter(is_missed).collect();
        (timing.name, missed)
    });
    let has_other_size =
        |finding: &Finding| finding.row.is(Measure::HActive) || finding.row.is(Measure::VActive);
    all.min_by_key(|(_, missed)| (missed.iter().any(has_other_size), missed.len()))
}

/// A mode may be off a typical value, but no further than a limit of any firmness.
fn is_missed(finding: &Finding) -> bool {
    let is_limit = finding.row.limits.has_range() && !finding.row.own_rule;
    finding.verdict == Verdict::Fail || finding.verdict == Verdict::Warn && is_limit
}
