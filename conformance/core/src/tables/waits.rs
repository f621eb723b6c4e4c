//! The times that must pass between two events.

use core::fmt;

use super::{Row, Signal, StateValue};

named! {
    /// What happens to a pin.
    #[non_exhaustive]
    pub enum PinChange {
        /// A rail, an enable or a PWM comes on.
        On = "on",
        /// A rail, an enable or a PWM goes off.
        Off = "off",
        /// A logic pin goes high.
        Rise = "rise",
        /// A logic pin goes low.
        Fall = "fall",
    }
}

/// An event at which a wait begins or ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trigger {
    /// Any command, documented or not.
    AnyCommand,
    /// A command.
    Command {
        /// Its place in [`Commands::rows`](super::Commands::rows).
        index: u16,
        /// Its name.
        name: &'static str,
    },
    /// A change on a pin.
    Pin {
        /// Its name. A module and its controller may name one pin differently.
        name: &'static str,
        /// What it carries.
        signal: Option<Signal>,
        /// What happens to it.
        change: PinChange,
    },
    /// Valid video begins.
    VideoOn,
    /// Valid video ends.
    VideoOff,
    /// The backlight comes on.
    BacklightOn,
    /// The backlight goes off.
    BacklightOff,
}

impl Trigger {
    /// Whether a command is this event. `index` is `None` for an undocumented one.
    pub(crate) const fn is_command(self, index: Option<u16>) -> bool {
        match (self, index) {
            (Self::AnyCommand, _) => true,
            (Self::Command { index: mine, .. }, Some(index)) => mine == index,
            _ => false,
        }
    }

    /// Whether this is the reset pin going to this level.
    pub(crate) const fn is_reset_edge(self, high: bool) -> bool {
        match self {
            Self::Pin { signal: Some(Signal::Reset), change, .. } => {
                matches!(change, PinChange::Rise | PinChange::On) == high
            }
            _ => false,
        }
    }
}

/// As a spec writes it: `SLPOUT`, `RESX.rise`, `video.on`.
impl fmt::Display for Trigger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AnyCommand => f.write_str("any"),
            Self::Command { name, .. } => f.write_str(name),
            Self::Pin { name, change, .. } => write!(f, "{name}.{change}"),
            Self::VideoOn => f.write_str("video.on"),
            Self::VideoOff => f.write_str("video.off"),
            Self::BacklightOn => f.write_str("backlight.on"),
            Self::BacklightOff => f.write_str("backlight.off"),
        }
    }
}

table! {
    /// A limit on the time from the latest `after` to each `before`.
    pub struct Wait {
        /// The limits, with the id `waits.KEY`. A wait that only gives an order has a minimum of 0.
        pub row: &'static Row = &Row::BLANK,
        /// The event that starts it.
        pub after: Trigger = Trigger::AnyCommand,
        /// The event that must keep it.
        pub before: Trigger = Trigger::AnyCommand,
        /// Whether a `before` with no earlier `after` is a breach too.
        pub needed: bool = false,
        /// The states, just before `after`, in which it binds. Values of one state are alternatives.
        pub during: &'static [StateValue] = &[],
    }
}

impl Wait {
    /// The most waits that a spec may have, with those of its controller.
    #[doc(hidden)]
    pub const MOST: usize = 128;
}
