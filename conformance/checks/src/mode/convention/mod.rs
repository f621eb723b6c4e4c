//! How a host's settings name and count the parts of a mode. One table serves the reader, the
//! advice and the solver.

pub(crate) mod tables;

use panelspec_core::tables::{Edge, Measure, Signal};
use panelspec_core::{Mode, Polarity, Ratio, Scan};

use super::number::{ModeNumber, megahertz};

/// The settings of one kind of host.
#[derive(Debug)]
pub(crate) struct Convention {
    pub(super) format: &'static str,
    pub(super) counts: Counts,
    /// Of two keys with one meaning, the first is the usual one.
    pub(super) keys: &'static [Key],
    /// The values of names, beyond the words of its bits.
    pub(super) constants: &'static [(&'static str, i64)],
    pub(super) without_effect: &'static [&'static str],
    /// What stands between a key and its value.
    pub(super) joint: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Counts {
    Widths,
    /// Each number is where its part ends: sync, back porch, picture, front porch, counted from 0.
    SumsLessOne,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Key {
    pub(super) name: &'static str,
    pub(super) meaning: Meaning,
    /// What the host takes if the key is left out.
    pub(super) default: Option<i64>,
    pub(super) reach: Reach,
}

/// Where a key stands in C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    /// In the structure that holds the porches.
    Inside,
    /// In the structure around that one.
    Beside,
    Anywhere,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Meaning {
    Clock(ClockUnit),
    Count(ModeNumber),
    Bits(&'static [Bit]),
    /// Sync polarities whose effect on the wires is in doubt, for this reason.
    DoubtfulSyncs(&'static str),
    DataLines,
    Lanes,
    /// 16, 18 or 24 bits of RGB.
    PixelFormat,
    /// A bus that is narrower than this takes several clocks for a pixel.
    BitsPerPixel,
    /// The number of the host's pin for one of these signals, or -1 for none.
    Pin(&'static [Signal]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ClockUnit {
    Hertz,
    Kilohertz,
    Megahertz,
    Picoseconds,
    /// Hertz, from a text such as `9MHz`.
    Written,
    /// Hertz that a tool has worked out from its clock tree, so that an edit changes nothing.
    Reported,
}

#[derive(Debug)]
pub(super) struct Bit {
    pub(super) mask: u32,
    pub(super) effect: Effect,
    /// How it is written when it is clear, and when it is set. An empty word is left out.
    pub(super) words: [&'static str; 2],
}

/// What a bit does on the wires when it is set. When it is clear it does the opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Active(Signal, Polarity),
    SampledOn(Edge),
    Interlaced,
    DoubleScan,
}

/// Something that a file says of a mode in one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Aspect {
    Number(ModeNumber),
    Polarity(Signal),
    ClockEdge,
}

impl From<ModeNumber> for Aspect {
    fn from(number: ModeNumber) -> Self {
        Self::Number(number)
    }
}

impl Aspect {
    /// What is first changed to change `measure`.
    pub(super) fn behind(measure: Measure) -> Option<Self> {
        Some(match measure {
            Measure::HsyncPolarity => Self::Polarity(Signal::Hsync),
            Measure::VsyncPolarity => Self::Polarity(Signal::Vsync),
            Measure::DePolarity => Self::Polarity(Signal::De),
            Measure::ClockPeriod | Measure::LinePeriod | Measure::LineRate | Measure::FrameRate => {
                ModeNumber::Clock.into()
            }
            Measure::HStart => ModeNumber::HBackPorch.into(),
            Measure::VStart => ModeNumber::VBackPorch.into(),
            Measure::HTotal | Measure::HBlanking => ModeNumber::HFrontPorch.into(),
            Measure::VTotal | Measure::VBlanking => ModeNumber::VFrontPorch.into(),
            _ => ModeNumber::ALL.into_iter().find(|number| number.measure() == measure)?.into(),
        })
    }
}

impl Convention {
    pub(super) fn key(&self, name: &str) -> Option<&'static Key> {
        self.keys.iter().find(|key| key.name == name)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &'static str> {
        self.keys.iter().map(|key| key.name)
    }

    /// The number that this name is the key of, unless that is the clock.
    pub(super) fn count_of(&self, name: &str) -> Option<ModeNumber> {
        match self.key(name)?.meaning {
            Meaning::Count(number) => Some(number),
            _ => None,
        }
    }

    /// Letter case does not count, since ST's libraries differ in nothing else.
    pub(super) fn constant(&self, name: &str) -> Option<i64> {
        for key in self.keys {
            let Meaning::Bits(bits) = key.meaning else { continue };
            for bit in bits {
                for (word, value) in bit.words.into_iter().zip([0, bit.mask]) {
                    if !word.is_empty() && word.eq_ignore_ascii_case(name) {
                        return Some(value.into());
                    }
                }
            }
        }
        let (_, value) = self.constants.iter().find(|(own, _)| own.eq_ignore_ascii_case(name))?;
        Some(*value)
    }

    pub(crate) fn is_flag(&self, name: &str) -> bool {
        self.key(name).is_some_and(|key| matches!(key.meaning, Meaning::Bits(_)))
    }

    /// Each key that has a [`value`](Self::value), in the order of the table.
    pub(crate) fn values(&self, mode: Mode, edge: Option<Edge>) -> Vec<(&'static str, String)> {
        self.names().filter_map(|name| Some((name, self.value(name, mode, edge)?))).collect()
    }

    /// What the key of this name is set to for `mode`, with its data sampled on `edge`. `None` if
    /// they do not tell, or if the key cannot be set so.
    pub(super) fn value(&self, name: &str, mode: Mode, edge: Option<Edge>) -> Option<String> {
        match self.key(name)?.meaning {
            Meaning::Clock(unit) => unit.written(mode),
            Meaning::Count(number) => Some(self.counts.written(number, mode)?.to_string()),
            Meaning::Bits(bits) => {
                let mut words = Vec::new();
                for bit in bits {
                    words.push(bit.words[usize::from(bit.effect.holds(mode, edge)?)]);
                }
                words.retain(|word| !word.is_empty());
                Some(if words.is_empty() { "0".to_owned() } else { words.join(" | ") })
            }
            _ => None,
        }
    }
}

impl Counts {
    /// The numbers of each direction, in the order in which their sums grow.
    pub(super) const SUMMED: [[ModeNumber; 4]; 2] = [
        [ModeNumber::HSync, ModeNumber::HBackPorch, ModeNumber::HActive, ModeNumber::HFrontPorch],
        [ModeNumber::VSync, ModeNumber::VBackPorch, ModeNumber::VActive, ModeNumber::VFrontPorch],
    ];

    fn written(self, number: ModeNumber, mode: Mode) -> Option<u64> {
        if self == Self::Widths {
            return Some(number.get(mode).into());
        }
        let mut sum = 0;
        for part in Self::SUMMED[usize::from(number.is_vertical())] {
            sum += u64::from(part.get(mode));
            if part == number {
                break;
            }
        }
        sum.checked_sub(1)
    }
}

impl ClockUnit {
    const PICOSECONDS: Ratio = Ratio::whole(1_000_000_000_000);

    /// The clock in hertz. A period of 0 is no clock, as a frequency of 0 is.
    pub(super) fn hertz(self, value: Ratio) -> Option<Ratio> {
        match self {
            Self::Hertz | Self::Written | Self::Reported => Some(value),
            Self::Kilohertz => value.checked_mul(Ratio::whole(1_000)),
            Self::Megahertz => value.checked_mul(Ratio::whole(1_000_000)),
            Self::Picoseconds if value == Ratio::ZERO => Some(value),
            Self::Picoseconds => Self::PICOSECONDS.checked_div(value),
        }
    }

    fn written(self, mode: Mode) -> Option<String> {
        let hertz = mode.clock.ratio();
        Some(match self {
            Self::Hertz => hertz.floor().to_string(),
            Self::Kilohertz => (hertz.floor() / 1_000).to_string(),
            Self::Megahertz => megahertz(mode.clock).value.to_string(),
            Self::Picoseconds => Self::PICOSECONDS.checked_div(hertz)?.floor().to_string(),
            Self::Written => format!("{}MHz", megahertz(mode.clock).value),
            Self::Reported => return None,
        })
    }
}

impl Effect {
    fn holds(self, mut mode: Mode, edge: Option<Edge>) -> Option<bool> {
        Some(match self {
            Self::Active(signal, polarity) => (*polarity_of(&mut mode, signal))? == polarity,
            Self::SampledOn(own) => edge? == own,
            Self::Interlaced => mode.scan == Scan::Interlaced,
            // The lines of `mode` are those on the wires.
            Self::DoubleScan => false,
        })
    }

    pub(super) fn aspect(self) -> Option<Aspect> {
        match self {
            Self::Active(signal, _) => Some(Aspect::Polarity(signal)),
            Self::SampledOn(_) => Some(Aspect::ClockEdge),
            Self::Interlaced | Self::DoubleScan => None,
        }
    }
}

/// The polarity of a sync pulse, or else of data enable.
pub(super) fn polarity_of(mode: &mut Mode, signal: Signal) -> &mut Option<Polarity> {
    match signal {
        Signal::Hsync => &mut mode.hsync,
        Signal::Vsync => &mut mode.vsync,
        _ => &mut mode.de,
    }
}

pub(super) fn other_polarity(polarity: Polarity) -> Polarity {
    match polarity {
        Polarity::Negative => Polarity::Positive,
        Polarity::Positive => Polarity::Negative,
    }
}

pub(super) fn other_edge(edge: Edge) -> Edge {
    if edge == Edge::Rising { Edge::Falling } else { Edge::Rising }
}
