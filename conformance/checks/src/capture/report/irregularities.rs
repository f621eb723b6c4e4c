//! What is amiss in video that goes by its syncs, though no row of the timing can say so.

use panelspec_core::geometry::typical;
use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Timing, Verdict};

use crate::capture::judge::video::measures::active_lines;
use crate::capture::judge::video::observer::Observer;
use crate::capture::read::timebase::Timebase;
use crate::report::Entry;

/// Data that changes over more than a picture. Only a data enable could tell what is meant by it.
pub(super) fn oversized(observer: &Observer, timing: &Timing) -> impl Iterator<Item = Entry> {
    let axes = [
        (
            "picture width",
            i64::from(timing.active_clocks),
            "clocks",
            "too wide, some lines are displaced,",
        ),
        ("picture height", active_lines(timing), "lines", "too tall,"),
    ];
    axes.into_iter().zip(observer.largest_content).filter(|(axis, seen)| *seen > axis.1).map(
        |((subject, size, unit, fault), seen)| {
            let message = format!(
                "the data changes over {seen} {unit}, and the panel takes {size}: the picture is {fault} or the source sends data in the blanking"
            );
            Entry::new(Verdict::Unknown, subject, message).advising("capture the source's data enable as DE")
        },
    )
}

/// A frame that is nearer to two typical ones than to one, where the datasheet sets no maximum.
pub(super) fn late_vsync(
    observer: &Observer,
    timing: &Timing,
    timebase: &Timebase,
) -> Option<Entry> {
    let mut totals = timing.rule_rows().filter(|row| row.is(Measure::VTotal));
    totals.all(|row| row.limits.has_range() && row.limits.max.is_none()).then_some(())?;
    let longest = observer.longest_frame?;
    let usual = typical(timing, Measure::VTotal)?;
    let lines = Ratio::new(longest.half_lines as i64, 2)?;
    let frames = lines.checked_div(usual)?;
    let (verdict, ending) = match () {
        () if longest.never_ends && frames > Ratio::whole(2) => (Verdict::Fail, "none comes again"),
        () if frames > Ratio::new(3, 2)? => (Verdict::Warn, "the datasheet gives no maximum"),
        () => return None,
    };
    let message =
        format!("{lines} lines go by without one; a frame typically has {usual}, and {ending}");
    let entry = Entry::new(verdict, "missing vertical sync", message);
    Some(entry.citing(timing.citation()).at(longest.spot.place(timebase)))
}
