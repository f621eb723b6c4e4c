//! No settings select two input formats.

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::{Demand, Patterns};

fault! {
    #[rule(Overlap)]
    #[message("the same settings select both `{first}` and `{second}`")]
    struct FormatsOverlap { first: Name, second: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(serial) = subject.panel.serial else { return };
    let mut earlier = Patterns::default();
    for format in serial.formats {
        let settings = format.when.iter();
        let demands = Demand::merged(settings.map(|it| Demand::new(it.address, it.mask, it.bits)));
        let second = format.name;
        if let Some(first) = earlier.first_met_with(&demands) {
            let items = [second, first].map(|name| format!("formats.{name}"));
            faults.add(items, FormatsOverlap { first, second });
        }
        earlier.add(&demands, second);
    }
}
