//! The layout of a serial word.

use std::collections::BTreeMap;

use panelspec_core::tables::{Bits, Frame, ReadFlag};

use super::pin_run::counting;
use super::{Resolver, keep_all};
use crate::diagnostics::{Diagnostic, Span};
use crate::written::Text;

#[derive(Clone, Copy)]
enum Slot {
    Address(u16),
    Data(u16),
    Read { high: bool },
    Constant(bool),
}

/// The slots that one entry of `frame` stands for, in the order sent.
fn slots(entry: &str) -> Option<Vec<Slot>> {
    let run = |letter: char, slot: fn(u16) -> Slot| {
        let (first, last) = entry.split_once("..").unwrap_or((entry, entry));
        let number =
            |end: &str| end.trim().strip_prefix(letter)?.parse().ok().filter(|number| *number < 32);
        Some(counting(number(first)?, number(last)?).into_iter().map(slot).collect())
    };
    match entry {
        "R/W" => Some(vec![Slot::Read { high: true }]),
        "W/R" => Some(vec![Slot::Read { high: false }]),
        "0" | "X" => Some(vec![Slot::Constant(false)]),
        "1" => Some(vec![Slot::Constant(true)]),
        _ => run('A', Slot::Address).or_else(|| run('D', Slot::Data)),
    }
}

impl Resolver<'_> {
    pub(super) fn frame(&mut self, entries: &[Text], span: Span) -> Option<Frame> {
        let read: Vec<_> = entries.iter().map(|entry| self.frame_entry(entry)).collect();
        let all: Vec<_> = read.into_iter().collect::<Option<Vec<_>>>()?.concat();
        if !(8..=32).contains(&all.len()) {
            return self
                .fail(span, format!("a frame has 8 to 32 bits, and this one has {}", all.len()));
        }
        let mut frame = Frame { bits: all.len() as u8, ..Frame::BLANK };
        let (mut address, mut data) = (BTreeMap::new(), BTreeMap::new());
        for (bit, (slot, span)) in (0..frame.bits).rev().zip(all) {
            let repeated = match slot {
                Slot::Address(number) => address.insert(number, bit).is_some(),
                Slot::Data(number) => data.insert(number, bit).is_some(),
                Slot::Read { high } => frame.read_flag.replace(ReadFlag { bit, high }).is_some(),
                Slot::Constant(one) => {
                    frame.ones |= u32::from(one) << bit;
                    false
                }
            };
            if repeated {
                return self.fail(span, "this bit is in the frame twice");
            }
        }
        Some(Frame {
            address: self.runs('A', &address, span)?,
            data: self.runs('D', &data, span)?,
            ..frame
        })
    }

    fn frame_entry(&mut self, entry: &Text) -> Option<Vec<(Slot, Span)>> {
        let placed = slots(entry.as_str())
            .map(|slots| slots.into_iter().map(|slot| (slot, entry.span)).collect());
        placed.or_else(|| {
            let error = Diagnostic::at(entry.span, format!("`{entry}` is not a part of a frame"));
            self.report(error.help("expected A6..A0, A6, D7..D0, R/W, W/R, 0, 1 or X"))
        })
    }

    /// The places of a value's bits, as runs with the most significant first.
    fn runs(
        &mut self,
        letter: char,
        places: &BTreeMap<u16, u8>,
        span: Span,
    ) -> Option<&'static [Bits]> {
        let count = places.len().max(1) as u16;
        if let Some(missing) = (0..count).find(|number| !places.contains_key(number)) {
            return self.fail(span, format!("the frame has no {letter}{missing}"));
        }
        let mut runs: Vec<Bits> = Vec::new();
        for &bit in places.values().rev() {
            match runs.last_mut() {
                Some(run) if run.low == bit + 1 => run.low = bit,
                _ => runs.push(Bits { high: bit, low: bit }),
            }
        }
        Some(keep_all(runs))
    }
}
