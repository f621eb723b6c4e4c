//! What a user may say about a capture.

use panelspec_core::tables::{Edge, HostBus};
use panelspec_core::{Hertz, Timing};

/// How to check a capture. Start from the default, which finds out all that it can by itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The timing to hold the video against, instead of the nearest.
    pub timing: Option<&'static Timing>,
    /// The bus that carries a controller's commands, instead of the one that the pins suggest.
    pub bus: Option<&'static HostBus>,
    /// Pairs of a pin and the signal to take for it, instead of one matched by name.
    /// The signal `none` leaves the pin out.
    pub map: Vec<(String, String)>,
    /// The rate that the capture was sampled at, instead of what the file says or suggests.
    pub sample_rate: Option<Hertz>,
    /// The real rate of the clock, for a simulation with no real time scale: that of the pixel
    /// clock, or else of the bus. Counts and rates are judged, and all other times are unknown.
    pub clock: Option<Hertz>,
    /// The edge of the clock that samples video, instead of the datasheet's and the registers'.
    pub edge: Option<Edge>,
    /// Whether to draw a frame, for [`Checked::picture`](super::Checked::picture) and
    /// the report's HTML page.
    pub picture: bool,
}
