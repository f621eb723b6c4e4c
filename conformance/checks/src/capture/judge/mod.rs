//! Holds what was decoded against the datasheet, and keeps a tally of the verdicts.

pub(crate) mod activity;
pub(crate) mod device;
pub(crate) mod distances;
pub(crate) mod gaps;
pub(crate) mod host;
pub(crate) mod power;
pub(crate) mod sequence;
pub(crate) mod tally;
pub(crate) mod values;
pub(crate) mod video;
pub(crate) mod waveform;
