//! Which reliability test a cell names.

use std::collections::HashMap;

use panelspec_core::tables::ReliabilityTest;

use crate::input::{InputError, quoted};
use crate::sheet::{Cell, folded};

pub(in crate::lab) struct TestNames {
    pub(super) tests: &'static [&'static ReliabilityTest],
    /// The indices of the tests, by the key of each name and number.
    known: HashMap<String, Vec<usize>>,
}

/// Punctuation matters only inside a number: test `1.1` is not test 11.
fn key(name: &str) -> String {
    match name.contains(char::is_alphabetic) {
        true => folded(name),
        false => name.trim_matches(['#', '(', ')', '.', ' ']).to_owned(),
    }
}

impl TestNames {
    pub(in crate::lab) fn of(tests: &'static [&'static ReliabilityTest]) -> Self {
        let mut known = HashMap::<_, Vec<_>>::new();
        for (index, test) in tests.iter().enumerate() {
            let number = test.number.map(|number| number.to_string());
            for name in [test.name, test.id, test.key()].into_iter().chain(number.as_deref()) {
                let alike = known.entry(key(name)).or_default();
                if alike.last() != Some(&index) {
                    alike.push(index);
                }
            }
        }
        known.remove("");
        Self { tests, known }
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.known.contains_key(&key(name))
    }

    pub(super) fn find(&self, cell: Cell) -> Result<usize, InputError> {
        match self.known.get(&key(cell.text)).map(Vec::as_slice) {
            Some(&[only]) => Ok(only),
            None if cell.text.is_empty() => Err(cell.error("this run names no test")),
            None => {
                let names = self.tests.iter().map(|test| test.name);
                Err(cell.blame(InputError::unknown("test", cell.text, names)))
            }
            Some(several) => {
                let names: Vec<_> =
                    several.iter().map(|&test| quoted(self.tests[test].name)).collect();
                let choice = names.join(" or ");
                Err(cell
                    .error(format!("ambiguous test {}: it could be {choice}", quoted(cell.text))))
            }
        }
    }
}
