//! Pins that a board holds at one level, to choose how the panel works.

use super::PinLevel;

named! {
    /// The level that a pin is held at.
    pub enum StrapLevel {
        /// At ground.
        Low = "low",
        /// At the logic supply.
        High = "high",
    }
}

table! {
    /// What the levels of a pin choose.
    pub struct Strap {
        /// What a low level chooses.
        pub low: &'static str = "",
        /// What a high level chooses.
        pub high: &'static str = "",
        /// The level of the open pin, if the panel pulls it.
        pub pull: Option<StrapLevel> = None,
    }
}

impl Strap {
    /// What `level` chooses.
    pub const fn meaning(&self, level: StrapLevel) -> &'static str {
        match level {
            StrapLevel::Low => self.low,
            StrapLevel::High => self.high,
        }
    }
}

impl PinLevel {
    /// The level of the pin.
    #[doc(hidden)]
    pub const fn level(&self) -> StrapLevel {
        if self.high { StrapLevel::High } else { StrapLevel::Low }
    }
}
