//! The pictures of a report, as plain data. A check gives the numbers; the page draws them.

use panelspec_core::tables::Connector;
use panelspec_core::{Finding, Mode, Seconds, Verdict};

/// A picture with its caption.
#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub(crate) caption: String,
    pub(crate) picture: Picture,
}

#[derive(Clone, Debug)]
pub(crate) enum Picture {
    /// The picture, porches and sync pulses of a mode, to scale.
    Timing(Mode),
    /// Signals around a fault.
    Waveform(Waveform),
    /// A frame as the panel would show it.
    Frame { png: Vec<u8>, width: u32, height: u32 },
    /// The CIE 1931 diagram.
    Chromaticity(Vec<Colour>),
    /// A connector with its pins marked.
    Connector { connector: &'static Connector, pins: Vec<PinMark> },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Waveform {
    pub(crate) start: Seconds,
    pub(crate) end: Seconds,
    /// The time of the fault.
    pub(crate) mark: Seconds,
    pub(crate) traces: Vec<Trace>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trace {
    pub(crate) name: String,
    /// The width in bits. More than one is drawn as a bus.
    pub(crate) bits: u32,
    /// The value at the start, then each change. `None` is X or Z.
    pub(crate) changes: Vec<(Seconds, Option<u64>)>,
}

/// A primary or the white point, in CIE 1931 (x, y).
#[derive(Clone, Debug)]
pub(crate) struct Colour {
    pub(crate) name: &'static str,
    pub(crate) is_primary: bool,
    pub(crate) typical: Option<(f64, f64)>,
    /// The lowest and the highest corner of the tolerance box.
    pub(crate) tolerance: Option<[(f64, f64); 2]>,
    pub(crate) measured: Vec<((f64, f64), Verdict)>,
}

#[derive(Clone, Debug)]
pub(crate) struct PinMark {
    pub(crate) pin: u16,
    pub(crate) net: String,
    pub(crate) verdict: Verdict,
}

/// The samples of a lot, and the spread of each row over them.
#[derive(Clone, Debug)]
pub(crate) struct LotListing {
    pub(crate) rows: Vec<LotRow>,
    /// All of a small lot, and some of a large one.
    pub(crate) samples: Vec<ListedSample>,
    pub(crate) sample_count: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct LotRow {
    /// What its values know it by.
    pub(crate) number: usize,
    pub(crate) name: String,
    /// That of its first value, for the limits.
    pub(crate) finding: Finding,
    pub(crate) statistics: Statistics,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Statistics {
    pub(crate) count: usize,
    pub(crate) mean: f64,
    pub(crate) deviation: Option<f64>,
    pub(crate) cpk: Option<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct ListedSample {
    pub(crate) name: String,
    pub(crate) verdict: Verdict,
    pub(crate) values: Vec<ListedValue>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ListedValue {
    pub(crate) row: usize,
    /// `None` stands for all further values of the row.
    pub(crate) finding: Option<Finding>,
}
