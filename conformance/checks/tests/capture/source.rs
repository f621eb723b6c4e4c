//! A video source, written from the datasheets' figures and sharing nothing with the check.

use std::ops::Range;

use crate::wave::{NS, Wave};

/// In clocks or lines, from the start of the sync pulse.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    pub sync: u32,
    pub start: u32,
    pub active: u32,
    pub total: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Source {
    /// Of the clock, in picoseconds.
    pub period: u64,
    pub high: u64,
    /// From the sampling edge to the change of everything else.
    pub delay: u64,
    pub samples_on_falling: bool,
    pub across: Axis,
    /// Interlaced, `total` is both fields' and `sync` counts clocks.
    pub down: Axis,
    pub is_interlaced: bool,
    /// Of `clk de hsync vsync`, `rgb` (24 bits) and `d` (8 bits).
    pub signals: &'static str,
    /// Those that are active low.
    pub inverted: &'static str,
    /// The clocks to add to a line, counted from the first of the first frame.
    pub stretch: fn(u32) -> i32,
    /// The data at a clock and line of the picture, and that of the blanking at a clock.
    pub picture: fn(u32, u32) -> u32,
    pub blanking: fn(u32) -> u32,
}

/// For the A050FTT04.
pub(crate) const WIDE: Source = Source {
    period: 104 * NS,
    high: 52 * NS,
    delay: 52 * NS,
    samples_on_falling: false,
    across: Axis { sync: 1, start: 40, active: 480, total: 550 },
    down: Axis { sync: 1, start: 8, active: 272, total: 288 },
    is_interlaced: false,
    signals: "clk de rgb",
    inverted: "hsync vsync",
    stretch: |_| 0,
    picture: |x, y| (x / 8) << 18 | (y / 8) << 10 | 0xFC,
    blanking: |_| 0,
};

/// For the A025BN02 in UPS051.
pub(crate) const DOTS: Source = Source {
    period: 74 * NS,
    high: 37 * NS,
    delay: 37 * NS,
    across: Axis { sync: 1, start: 30, active: 640, total: 858 },
    down: Axis { sync: 1, start: 21, active: 240, total: 263 },
    signals: "clk hsync vsync d",
    picture: |x, y| 1 + (x / 96 * 30 + y) % 200,
    ..WIDE
};

/// For the A201SN01.
pub(crate) const SVGA: Source = Source {
    period: 25 * NS,
    high: 12_500,
    delay: 12_500,
    samples_on_falling: true,
    across: Axis { sync: 128, start: 218, active: 800, total: 1056 },
    down: Axis { sync: 4, start: 25, active: 600, total: 628 },
    signals: "hsync vsync",
    ..WIDE
};

impl Source {
    pub(crate) fn line_time(&self) -> u64 {
        self.period * u64::from(self.across.total)
    }

    /// Whole frames, and enough on each side for them to be known as whole.
    pub(crate) fn frames(&self, count: u32) -> Wave {
        let start = self.down.total - 3;
        self.lines(Wave::default(), 0, start..start + count * self.down.total + self.down.start + 6)
    }

    /// Adds `lines` to `wave`, from `start` on.
    pub(crate) fn lines(&self, mut wave: Wave, start: u64, lines: Range<u32>) -> Wave {
        let mut signal = |name, width| {
            self.signals.split(' ').any(|it| it == name).then(|| wave.signal(name, width))
        };
        let (clock, data) = (signal("clk", 1), signal("rgb", 24).or(signal("d", 8)));
        let syncs =
            ["de", "hsync", "vsync"].map(|name| (signal(name, 1), self.inverted.contains(name)));
        let (across, mut time) = (self.across, start);
        let first_phase = if self.samples_on_falling { self.period - self.high } else { self.high };
        for line in lines {
            let total = across.total.saturating_add_signed((self.stretch)(line));
            let (row, vsync) = self.vertical(line % self.down.total);
            let mut changes = vec![
                0,
                across.sync,
                across.start,
                across.start + across.active,
                vsync.start,
                vsync.end,
            ];
            changes.retain(|&x| x < total);
            changes.sort_unstable();
            for x in if clock.is_some() { (0..total).collect() } else { changes } {
                let edge = time + u64::from(x) * self.period;
                if let Some(clock) = clock {
                    wave.set(clock, edge, u32::from(!self.samples_on_falling));
                    wave.set(clock, edge + first_phase, u32::from(self.samples_on_falling));
                }
                let place = x.checked_sub(across.start).filter(|&x| x < across.active).zip(row);
                for ((signal, is_low), is_active) in
                    syncs.into_iter().zip([place.is_some(), x < across.sync, vsync.contains(&x)])
                {
                    if let Some(signal) = signal {
                        wave.set(signal, edge + self.delay, u32::from(is_active != is_low));
                    }
                }
                if let Some(data) = data {
                    wave.set(
                        data,
                        edge + self.delay,
                        place.map_or((self.blanking)(x), |(x, y)| (self.picture)(x, y)),
                    );
                }
            }
            time += u64::from(total) * self.period;
        }
        wave.end = wave.end.max(time);
        wave
    }

    /// The row of the picture that a line of the frame carries, and the clocks of its vertical sync.
    fn vertical(&self, line: u32) -> (Option<u32>, Range<u32>) {
        let (down, middle) = (self.down, self.across.total / 2);
        let row = |top: u32| line.checked_sub(top + down.start).filter(|&row| row < down.active);
        match (self.is_interlaced, line) {
            (false, _) => (row(0), if line < down.sync { 0..u32::MAX } else { 0..0 }),
            (true, 0) => (None, 0..down.sync),
            (true, _) if line == down.total / 2 => (None, middle..middle + down.sync),
            (true, _) => (row(0).or(row(down.total / 2 + 1)), 0..0),
        }
    }
}
