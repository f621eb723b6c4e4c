//! The printed points of a scale lie on it.

use panelspec_core::{Interval, Quantity, Ratio};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::half_last_digit;

fault! {
    #[rule(Scale)]
    #[message("the code {code} of `{field}` is printed as {printed}, but its scale makes {made}")]
    struct OffScale { code: Hex, field: Name, printed: Quantity, made: WorkedOut }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for placed in subject.fields() {
        let field = placed.field;
        let Some((scale, unit)) = field.scale.zip(field.unit) else { continue };
        let Some(half_step) = half_size(scale.step) else { continue };
        for &(code, printed) in scale.points {
            let Some(exact) = scale.value(code) else { break };
            // However few digits a point has, it may not be nearer to another code.
            let slack = half_last_digit(printed).min(half_step);
            if !Interval::around(printed, slack).contains(exact) {
                let printed = Quantity::new(printed, unit);
                let made = WorkedOut(Quantity::new(exact, unit));
                let fault = OffScale { code: Hex(code), field: field.name, printed, made };
                faults.add(placed.items(), fault);
            }
        }
    }
}

fn half_size(step: Ratio) -> Option<Ratio> {
    Ratio::new(step.numerator().abs(), step.denominator().checked_mul(2)?)
}
