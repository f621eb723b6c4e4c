//! A reliability test keeps to the rated temperature and humidity.

use panelspec_core::Quantity;
use panelspec_core::tables::{Measure, Stress};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Breach, Joined, Name};
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};

phrase! {
    #[message("at {value}, beyond the {side} {limit} of `{rating}`")]
    struct Excess { value: Quantity, side: Side, limit: Cell, rating: Name }
}

fault! {
    #[rule(Rating)]
    #[message("`{test}` runs {excesses}")]
    struct TestBeyondRating { test: Name, excesses: Joined<Excess> }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for test in subject.panel.reliability {
        let [temperature, humidity] = match test.powered {
            Some(true) => [Measure::OperatingTemperature, Measure::OperatingHumidity],
            _ => [Measure::StorageTemperature, Measure::StorageHumidity],
        };
        let stresses = [
            (Stress::LowTemperature, temperature),
            (Stress::HighTemperature, temperature),
            (Stress::Humidity, humidity),
        ];
        let mut excesses = Vec::new();
        for (stress, measure) in stresses {
            if let Some(value) = test.condition(stress)
                && let Some(rating) = subject.rating(measure)
                && let Some(Breach { side, limit, .. }) = Breach::of(rating, value, &[])
            {
                excesses.push(Excess { value, side, limit, rating: rating.id });
            }
        }
        if !excesses.is_empty() {
            let excesses = Joined(excesses, ", and ");
            faults.add([test.id], TestBeyondRating { test: test.id, excesses });
        }
    }
}
