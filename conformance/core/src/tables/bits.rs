//! Where a value stands in a word.

/// A run of adjacent bits. A list of runs holds one value, most significant run first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits {
    /// The highest bit.
    pub high: u8,
    /// The lowest bit.
    pub low: u8,
}

impl Bits {
    #[inline]
    const fn len(self) -> u32 {
        self.high.saturating_sub(self.low) as u32 + 1
    }

    #[inline]
    const fn ones(self) -> u32 {
        !u32::MAX.unbounded_shl(self.len())
    }

    /// How many bits the runs have together.
    pub const fn width(runs: &[Self]) -> u32 {
        let mut width = 0;
        each!(run in runs => { width += run.len() });
        width
    }

    /// Whether the runs are wide enough for `value`.
    #[doc(hidden)]
    #[inline]
    pub const fn fit(runs: &[Self], value: u32) -> bool {
        value.unbounded_shr(Self::width(runs)) == 0
    }

    /// The value that the runs hold in `word`.
    #[inline]
    pub const fn gather(runs: &[Self], word: u32) -> u32 {
        let mut value: u32 = 0;
        each!(run in runs => {
            value = value.unbounded_shl(run.len()) | word.unbounded_shr(run.low as u32) & run.ones();
        });
        value
    }

    /// A word with the low bits of `value` in the runs, and zeros elsewhere.
    #[inline]
    pub const fn scatter(mut runs: &[Self], mut value: u32) -> u32 {
        let mut word = 0;
        while let [rest @ .., run] = runs {
            word |= (value & run.ones()).unbounded_shl(run.low as u32);
            (runs, value) = (rest, value.unbounded_shr(run.len()));
        }
        word
    }
}
