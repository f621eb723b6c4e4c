//! Why a capture does not show a row of the video.

use panelspec_core::geometry::typical;
use panelspec_core::tables::{Measure, Parity, Row, Sync};
use panelspec_core::{Ratio, Timing, Unit};

use super::entries::{sample_at, unmeasured};
use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::video::Video;
use crate::capture::decode::video::signalling::{ClockUse, SAMPLES_PER_CLOCK};
use crate::capture::judge::video::edges::sampled_pins;
use crate::capture::judge::video::measures::active_lines;
use crate::capture::read::pins::{CLOCK, DE};
use crate::report::{Entry, Obstacle};

/// The unknown for a row that nothing measured. `None` for a row of a field that the video does not have.
pub(super) fn entry(
    analyser: &Analyser,
    video: &Video,
    timing: &Timing,
    row: &'static Row,
) -> Option<Entry> {
    let Video { signalling, observer, .. } = video;
    let measure = row.measures?;
    if observer.last_frame.is_some_and(|frame| {
        !frame.is_interlaced()
            && row.field.is_some_and(|field| field != frame.parity() || field == Parity::Even)
    }) {
        return None;
    }
    let captured = analyser.pin_map.pins;
    let is_of_clock = matches!(
        measure,
        Measure::Clock | Measure::ClockPeriod | Measure::ClockDuty | Measure::ClockPulse
    );
    let pins = sampled_pins(measure);
    let needs_clock = is_of_clock || pins != 0 || row.unit == Unit::Clock;
    let is_of_frame = measure.dimension() == Unit::Line.dimension()
        || matches!(
            measure,
            Measure::FrameRate | Measure::Scan | Measure::VsyncPolarity | Measure::SyncPhase
        );
    let [across, down] = observer.largest_content;
    let is_oversized = match is_of_frame {
        true => down > active_lines(timing),
        false => across > timing.active_clocks.into(),
    };
    let why = match signalling.clock {
        ClockUse::Undersampled if needs_clock => {
            let clock = typical(timing, Measure::Clock).map_or(0.0, Ratio::to_f64);
            let rate = analyser.context.tally.timebase.rate.map_or(0.0, Ratio::to_f64);
            let shortest = row
                .min()
                .and_then(|min| min.in_unit(Unit::Second))
                .filter(|&min| min > Ratio::ZERO);
            let needed = (clock * SAMPLES_PER_CLOCK)
                .max(2.0 * rate)
                .max(shortest.map_or(0.0, |min| 2.0 / min.to_f64()));
            return Some(unmeasured(row, Obstacle::SlowSampling).advising(sample_at(needed)));
        }
        ClockUse::Absent if needs_clock && captured & CLOCK == 0 => Obstacle::NoClock,
        ClockUse::Absent if needs_clock => Obstacle::StoppedClock,
        _ if pins != 0 && captured & pins == 0 => Obstacle::NoSignal,
        _ if pins != 0 => Obstacle::StillSignal,
        _ if is_of_clock => Obstacle::NoWholeCycle,
        _ if is_of_frame && observer.last_frame.is_none() => Obstacle::NoWholeFrame,
        _ if observer.line_count == 0 => Obstacle::NoWholeLine,
        _ if is_oversized && !matches!(measure, Measure::FrameLines | Measure::VSync) => {
            Obstacle::OversizedPicture
        }
        _ if timing.sync == Sync::Hv
            && signalling.syncs & DE == 0
            && !matches!(measure, Measure::FrameLines | Measure::VSync) =>
        {
            Obstacle::NoPictureEdges
        }
        _ => Obstacle::ShortCapture,
    };
    Some(unmeasured(row, why))
}
