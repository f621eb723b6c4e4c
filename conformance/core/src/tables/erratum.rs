//! Corrections to a datasheet.

use core::fmt;

named! {
    /// Whether the right reading of an erratum is known.
    pub enum Status {
        /// The datasheet itself, or outside evidence, shows which reading is right.
        Settled = "settled",
        /// Either reading could be right. A verdict that depends on which is a warning.
        Open = "open",
    }
}

table! {
    /// A mistake or contradiction in a datasheet, and what is made of it.
    pub struct Erratum {
        /// The id of the item that it touches.
        pub item: &'static str = "",
        /// The lint rules whose findings it answers.
        pub answers: &'static [&'static str] = &[],
        /// What the datasheet prints.
        pub printed: &'static str = "",
        /// What is used.
        pub used: &'static str = "",
        /// The reason.
        pub why: &'static str = "",
        /// Whether the right reading is known.
        pub status: Status = Status::Settled,
    }
}

impl fmt::Display for Erratum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { status, printed, used, why, .. } = self;
        write!(f, "Erratum ({status}). Printed: {printed}. Used: {used}. {why}")
    }
}
