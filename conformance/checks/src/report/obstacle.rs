//! Why a row could not be judged.

/// A cause that many rows may share, so that a report can say it once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Obstacle {
    BeyondTheCheck,
    NotInCapture,
    ShortCapture,
    NoClock,
    StoppedClock,
    NoSignal,
    StillSignal,
    NoWholeCycle,
    NoWholeLine,
    NoWholeFrame,
    Unfinished,
    NoPictureEdges,
    DarkEdges,
    OversizedPicture,
    SlowSampling,
    CoarseSampling,
    WithinResolution,
    Race,
    LostPulses,
    ZeroDelay,
    NoDelays,
}

impl Obstacle {
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::BeyondTheCheck => "the input shows it, but this check does not measure it",
            Self::NotInCapture => "the capture does not show it",
            Self::ShortCapture => "the capture is too short to show it",
            Self::NoClock => "the capture has no clock",
            Self::StoppedClock => "the clock does not run",
            Self::NoSignal => "the capture does not have this signal",
            Self::StillSignal => "the signal does not change",
            Self::NoWholeCycle => "the capture has no whole cycle",
            Self::NoWholeLine => "the capture has no whole line",
            Self::NoWholeFrame => "the capture has no whole frame",
            Self::Unfinished => "the capture shows only a part of it, which is too long already",
            Self::NoPictureEdges => "the capture does not show the edges of the picture",
            Self::DarkEdges => "the edges of the picture do not differ from the blanking",
            Self::OversizedPicture => {
                "the data changes over more than a picture, so its edges are not known"
            }
            Self::SlowSampling => "the sampling is too slow to follow the clock",
            Self::CoarseSampling => "the sampling is too coarse to tell",
            Self::WithinResolution => {
                "it is within the resolution of the one value printed, which no sample rate can confirm"
            }
            Self::Race => {
                "a signal changes in the same sample as the clock, so the count may be one off"
            }
            Self::LostPulses => {
                "sync pulses last one sample, so some may be missing from the capture"
            }
            Self::NoDelays => "the simulation has no real delays",
            Self::ZeroDelay => {
                "the signal changes on the sampling edge itself, as in a simulation with no delays"
            }
        }
    }
}
