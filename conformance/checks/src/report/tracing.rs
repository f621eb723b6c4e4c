//! What an entry tells of its line, and of the values that it stands for.

use panelspec_core::{Interval, Verdict};

use super::extent::Extent;
use super::origin::Origin;
use super::{Entry, Group};

impl Entry {
    /// `None` if it has no value, or shows only the first of several.
    pub(crate) fn known_extent(&self) -> Option<Extent> {
        let own = self.range.or(self.finding?.measured.map(Interval::point));
        self.extent.or(own.filter(|_| self.count <= 1).map(Extent::of))
    }

    /// The line that states what was judged, if that is known.
    #[doc(hidden)]
    pub fn stated_on(&self) -> Option<usize> {
        self.origin.as_ref().map(|origin| origin.line).or(self.place.file_line)
    }

    /// The file that has that line, if it is not the input of the report.
    pub(crate) fn stated_in(&self) -> Option<&str> {
        self.origin.as_ref()?.file.as_deref()
    }

    /// Says which line states what was judged. Without a `file`, it is one of the input.
    #[doc(hidden)]
    pub fn point_at(&mut self, file: Option<&str>, line: Option<usize>) {
        self.origin = line.map(|line| Origin { file: file.map(str::to_owned), line });
    }
}

impl Group {
    /// Points each finding that has no line at the last one of a sequence, which lacks something.
    pub(crate) fn point_at_the_end(&mut self, last_line: Option<usize>) {
        for entry in &mut self.entries {
            if entry.verdict != Verdict::Pass && entry.stated_on().is_none() {
                entry.point_at(None, last_line);
            }
        }
    }
}
