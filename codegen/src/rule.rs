//! The names of lint's rules, which errata and errors cite too.

use std::fmt;

use panelspec_core::Named;

macro_rules! rules {
    ($($(#[doc = $doc:literal])* $rule:ident = $name:literal,)*) => {
        /// A kind of finding. An erratum lists the rules that it `answers` by name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $($(#[doc = $doc])* $rule,)*
        }

        impl Named for Rule {
            const ALL: &'static [Self] = &[$(Self::$rule),*];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$rule => $name,)*
                }
            }
        }
    };
}

// A new rule goes at the end, which makes it advice.
rules! {
    /// A minimum, typical value and maximum are out of order.
    Order = "order",
    /// A tolerance differs on its two sides, where its like do not.
    Lopsided = "lopsided",
    /// One quantity is limited differently in two places.
    Conflict = "conflict",
    /// An operating range or a reliability test is beyond an absolute rating.
    Rating = "rating",
    /// A row is not what its `equals` makes it.
    Equation = "equation",
    /// Pitch, resolution, active area and diagonal disagree.
    Geometry = "geometry",
    /// Standby draws more than operation, inrush less, or the lamps more than their inverter.
    Load = "load",
    /// The typical totals of a timing are not the sums of their parts.
    Total = "total",
    /// A typical value, or a field's value after a reset, breaks another row.
    Typical = "typical",
    /// No mode reaches an end of a range once all rows apply.
    Unreachable = "unreachable",
    /// The ranges of a line table overlap, leave a gap or do not make the frame.
    Lines = "lines",
    /// A pin number is missing or repeated.
    PinNumber = "pin_number",
    /// A pin's name, direction, signal or supply contradicts the rest, or a pin is lacking.
    PinRole = "pin_role",
    /// A row cites a pin by the number of another.
    PinCitation = "pin_citation",
    /// Two registers have one address.
    Address = "address",
    /// Two fields share a bit or a switch, two meanings a code, or two formats a setting.
    Overlap = "overlap",
    /// An address, field, reset or code does not fit its bits.
    Oversize = "oversize",
    /// A printed reset disagrees with its fields, or is a code with no meaning.
    Reset = "reset",
    /// A printed point is off its scale.
    Scale = "scale",
    /// A command sequence does not do what it is for.
    Sequence = "sequence",
    /// The record of revision disagrees with the cover or with itself.
    Revision = "revision",
    /// A value, or the rate of a typical mode, is far from what panels have.
    Plausible = "plausible",
    /// One entry breaks the even steps or the order of its table.
    Step = "step",
    /// The least duty of the fastest clock makes less than the shortest pulse.
    Pulse = "pulse",
    /// An absolute rating is just its operating range.
    Headroom = "headroom",
    /// The codes of a field can take the measure that it follows out of its range.
    Codes = "codes",
    /// The shortest line or field cannot hold the picture and its start.
    Room = "room",
    /// A condition is beyond an absolute rating.
    Condition = "condition",
    /// A value differs in the second place that prints it.
    Reprint = "reprint",
    /// The reason of an erratum quotes a result that has changed.
    Why = "why",
    /// A printed EDID has a wrong checksum, or a timing that the panel does not take.
    Edid = "edid",
    /// A link disagrees with itself, with its timings or with the pins.
    Link = "link",
}

impl Rule {
    /// Whether its findings need no erratum. Every rule that a release adds is advice.
    pub fn is_advice(self) -> bool {
        self == Self::Unreachable || self > Self::Revision
    }

    /// Whether an item that could not be read would look like a breach of this rule.
    pub(crate) fn needs_every_item(self) -> bool {
        use Rule::{Lines, PinCitation, PinNumber, PinRole, Reset, Sequence};
        matches!(self, Lines | PinCitation | PinNumber | PinRole | Reset | Sequence)
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
