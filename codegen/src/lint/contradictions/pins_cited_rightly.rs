//! A row that cites a pin gives the number that the pin table gives it.

use std::collections::{HashMap, HashSet};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::resolve::Citation;

fault! {
    #[rule(PinCitation)]
    #[message("`{row}` cites `{name}` as pin {cited}, but it is pin {actual}")]
    struct WrongNumber { row: Name, name: Name, cited: u32, actual: u16 }
}

fault! {
    #[rule(PinCitation)]
    #[message("`{row}` cites `{name}` as pin {cited}, but no pin has that name")]
    struct NoSuchPin { row: Name, name: Name, cited: u32 }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let citations = &subject.resolved.citations;
    if citations.is_empty() {
        return;
    }
    // For each cited name, the first pin that has it and the numbers of all.
    let mut named: HashMap<_, (Option<u16>, HashSet<u32>)> = HashMap::new();
    for citation in citations {
        named.entry(citation.name.to_ascii_lowercase()).or_default();
    }
    for pin in subject.panel.connectors.iter().flat_map(|connector| connector.pins) {
        if let Some((first, all)) = named.get_mut(&pin.name.to_ascii_lowercase()) {
            first.get_or_insert(pin.number);
            all.insert(pin.number.into());
        }
    }
    for &Citation { row, name, number: cited } in citations {
        match named[&name.to_ascii_lowercase()] {
            (_, ref all) if all.contains(&cited) => {}
            (Some(actual), _) => faults.add([row], WrongNumber { row, name, cited, actual }),
            (None, _) => faults.add([row], NoSuchPin { row, name, cited }),
        }
    }
}
