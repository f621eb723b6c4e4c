//! A code of a field has one meaning.

use std::collections::HashMap;

use panelspec_core::tables::Code;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::Subject;
use crate::math::{Demand, Patterns};

fault! {
    #[rule(Overlap, fatal)]
    #[message("the code {code} of `{field}` is both `{first}` and `{second}`")]
    struct CodeShared { code: Hex, field: Name, first: Name, second: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for placed in subject.fields() {
        let field = placed.field;
        let mut lines: Vec<_> = field.codes.iter().collect();
        lines.sort_by_key(|line| line.dont_care == 0);
        let mut patterns = Patterns::<&Code>::default();
        let mut plain = HashMap::new();
        for line in lines {
            let demand = [Demand::new(0, !line.dont_care, line.code)];
            let twin = match patterns.first_met_with(&demand) {
                None if line.dont_care == 0 => plain.insert(line.code, line),
                twin => twin,
            };
            if let Some(twin) = twin {
                let code = Hex(line.code | twin.code);
                let fault =
                    CodeShared { code, field: field.name, first: twin.name, second: line.name };
                faults.add(placed.items(), fault);
            } else if line.dont_care != 0 {
                patterns.add(&demand, line);
            }
        }
    }
}
