//! Lines and frames as they were seen, before any timing is chosen.

use panelspec_core::tables::Parity;

/// The moment of an edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mark {
    pub time: u64,
    /// The number of the clock edge that sampled it.
    pub clock: u64,
    /// Whether it may belong to the clock before, for all that the analyser can tell.
    pub is_raced: bool,
}

impl Mark {
    pub(crate) fn since(self, start: Self) -> Span {
        let fewer = self.is_raced;
        let more = start.is_raced;
        Span { ticks: self.time - start.time, clocks: self.clock - start.clock, fewer, more }
    }

    /// The least that has passed since `start`, of something that is still going on.
    pub(crate) fn at_least_since(self, start: Self) -> Span {
        Span { fewer: false, more: false, ..self.since(start) }
    }
}

/// The distance between two edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub ticks: u64,
    /// 0 in a capture with no clock.
    pub clocks: u64,
    /// Whether it may be one clock fewer, or one more.
    pub fewer: bool,
    pub more: bool,
}

impl Span {
    /// Clocks if they are counted, else ticks.
    pub(crate) fn length(self) -> u64 {
        if self.clocks > 0 { self.clocks } else { self.ticks }
    }

    /// This and `line` in one unit.
    fn beside(self, line: Self) -> (u64, u64) {
        if line.clocks > 0 { (self.clocks, line.clocks) } else { (self.ticks, line.ticks.max(1)) }
    }

    /// How many of `line` this is, to the nearest.
    pub(crate) fn in_lines(self, line: Self) -> u64 {
        let (length, line) = self.beside(line);
        (length + line / 2) / line
    }

    /// How many whole ones of `line` this holds.
    pub(crate) fn whole_lines(self, line: Self) -> u64 {
        let (length, line) = self.beside(line);
        length / line
    }
}

/// Where the picture is, in clocks or lines from the start of a sync pulse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub first: i64,
    pub end: i64,
    /// Whether data enable marks it. Otherwise it is only the part that differs from the blanking.
    pub is_marked: bool,
}

impl Extent {
    pub(crate) fn size(self) -> i64 {
        self.end - self.first
    }

    pub(crate) fn union(self, other: Option<Self>) -> Self {
        other.map_or(self, |other| Self {
            first: self.first.min(other.first),
            end: self.end.max(other.end),
            ..self
        })
    }

    /// The earliest and the latest start of a picture of this size. `None` if it would not cover
    /// the extent, which then holds whatever the source sends in the blanking.
    pub(crate) fn starts(self, size: i64) -> Option<(i64, i64)> {
        match self.is_marked {
            true => Some((self.first, self.first)),
            false => (self.size() <= size)
                .then(|| ((self.end - size).clamp(0, self.first.max(0)), self.first)),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Line {
    pub total: Option<Span>,
    pub sync: Option<Span>,
    /// From the start of the sync pulse to that of data enable.
    pub start: Option<Span>,
    pub active: Option<Span>,
    /// What differs from the blanking, if that is as wide as a whole picture.
    pub content: Option<Extent>,
}

/// A frame, or a field of an interlaced signal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Frame {
    /// `None` if the next frame was not seen.
    pub ticks: Option<u64>,
    pub half_lines: Option<u64>,
    /// Those of the field before it.
    pub earlier_half_lines: Option<u64>,
    /// How many lines data enable or the timing codes mark as picture.
    pub active: Option<u64>,
    /// Its usual line.
    pub line: Option<Span>,
    pub sync: Option<Span>,
    /// Its widest horizontal sync pulse.
    pub line_sync: Option<Span>,
    /// From the start of horizontal sync to that of vertical sync.
    pub phase: Option<Span>,
    /// Whether vertical sync starts in the middle of a line.
    pub starts_mid_line: bool,
    /// In whole lines, as if it were an odd field.
    pub down: Option<Extent>,
    pub across: Option<Extent>,
    /// Whether `across` has been judged already, line by line.
    pub has_whole_lines: bool,
    pub wholeness: Wholeness,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Wholeness {
    #[default]
    Whole,
    /// It is whole if its picture has all its lines.
    Doubtful,
    /// Its counts are only what it has at least.
    Partial,
}

impl Frame {
    pub(crate) fn is_interlaced(&self) -> bool {
        self.half_lines.is_some_and(|half_lines| half_lines % 2 == 1)
    }

    pub(crate) fn parity(&self) -> Parity {
        if self.starts_mid_line { Parity::Even } else { Parity::Odd }
    }
}

/// The line that most lines of a frame are like, found in one pass by Boyer and Moore's vote.
#[derive(Clone, Copy, Default)]
pub(crate) struct UsualLine {
    pub line: Option<Span>,
    lead: u64,
}

impl UsualLine {
    /// Lengths within a hundredth of each other count as one, for the sake of sampled times.
    pub(crate) fn vote(&mut self, line: Span) {
        let is_alike = |usual: Span| match line.clocks {
            0 => usual.ticks.abs_diff(line.ticks) <= usual.ticks / 100,
            clocks => usual.clocks == clocks,
        };
        if self.lead == 0 {
            self.line = Some(line);
            self.lead = 1;
        } else if self.line.is_some_and(is_alike) {
            self.lead = (self.lead + 1).min(16);
        } else {
            self.lead -= 1;
        }
    }
}
