//! When one slow signal was on and off.

/// A signal that changes more often than this is not followed further.
pub(crate) const MOST_CHANGES: usize = 10_000;

/// A level, from `time` until the next change.
#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    pub time: u64,
    /// `None` while it is X, Z or in a gap of the capture.
    pub level: Option<bool>,
    /// Whether the capture shows it begin. If not, the level may be older than `time`.
    pub is_edge: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Timeline {
    pub stretches: Vec<Stretch>,
}

impl Timeline {
    pub(crate) fn set(&mut self, time: u64, level: Option<bool>) {
        let last = self.last_level();
        if level == last || self.is_full() {
            return;
        }
        let level = level.filter(|_| self.stretches.len() < MOST_CHANGES);
        self.stretches.push(Stretch { time, level, is_edge: level.is_some() && last.is_some() });
    }

    pub(crate) fn is_full(&self) -> bool {
        self.stretches.len() > MOST_CHANGES
    }

    pub(crate) fn last_level(&self) -> Option<bool> {
        self.stretches.last()?.level
    }

    /// The place of the stretch that holds at `time`, after any change at that time.
    pub(crate) fn index_at(&self, time: u64) -> Option<usize> {
        self.stretches.partition_point(|stretch| stretch.time <= time).checked_sub(1)
    }

    pub(crate) fn level_at(&self, time: u64) -> Option<bool> {
        self.stretches[self.index_at(time)?].level
    }

    /// When the stretch at `index` ends; `None` if it lasts to the end of the capture.
    pub(crate) fn end_of(&self, index: usize) -> Option<u64> {
        self.stretches.get(index + 1).map(|next| next.time)
    }

    /// On while both are.
    pub(crate) fn and(&self, other: &Self) -> Self {
        let mut times: Vec<_> =
            self.stretches.iter().chain(&other.stretches).map(|stretch| stretch.time).collect();
        times.sort_unstable();
        let mut both = Self::default();
        for time in times {
            let level = match (self.level_at(time), other.level_at(time)) {
                (Some(false), _) | (_, Some(false)) => Some(false),
                (own, theirs) => own.and(theirs),
            };
            both.set(time, level);
        }
        both
    }
}
