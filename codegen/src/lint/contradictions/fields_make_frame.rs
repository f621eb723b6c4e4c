//! Two fields make a frame, and they start half a line apart only if each has a half line.

use panelspec_core::tables::{Measure, Parity};
use panelspec_core::{Ratio, Timing};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::Cell;

fault! {
    #[rule(Total)]
    #[message("the typical frame has {frame} lines, but its fields have {total}")]
    struct WrongFrame { frame: Ratio, total: Ratio }
}

fault! {
    #[rule(Total)]
    #[message("fields of {total} lines cannot start their pictures at {odd} and {even} lines")]
    struct WrongStarts { total: Ratio, odd: Ratio, even: Ratio }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for timing in subject.panel.timings {
        let Some((total_id, total)) = typical(timing, Measure::VTotal, None) else { continue };
        if let Some((frame_id, frame)) = typical(timing, Measure::FrameLines, None)
            && frame != total
            && Some(frame) != total.checked_add(total)
        {
            faults.add([frame_id, total_id], WrongFrame { frame, total });
        }
        if let Some((odd_id, odd)) = typical(timing, Measure::VStart, Some(Parity::Odd))
            && let Some((even_id, even)) = typical(timing, Measure::VStart, Some(Parity::Even))
            && let Some(apart) = even.checked_sub(odd)
            && apart.to_whole().is_some() != total.to_whole().is_some()
        {
            faults.add([total_id, odd_id, even_id], WrongStarts { total, odd, even });
        }
    }
}

fn typical(timing: &Timing, measure: Measure, field: Option<Parity>) -> Option<(Name, Ratio)> {
    let row = timing.rows.iter().find(|row| row.is(measure) && row.field == field)?;
    if row.unit.dimension() != measure.dimension() {
        return None;
    }
    Some((row.id, Cell::typical(row)?.value()?))
}
