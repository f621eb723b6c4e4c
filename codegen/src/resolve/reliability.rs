//! Reliability tests.

use panelspec_core::tables::{Citation, Condition, ReliabilityTest, Stress};

use super::row_index::key_from;
use super::{Resolver, keep, keep_all, optional};
use crate::written::{self, At, Text};

impl Resolver<'_> {
    pub(super) fn reliability(&mut self) -> &'static [&'static ReliabilityTest] {
        let mut tests = Vec::new();
        for table in &self.document.reliability {
            let citation = self.citation(&table.source, &table.page);
            tests.extend(table.tests.iter().filter_map(|test| self.test(test, citation).map(keep)));
        }
        keep_all(tests)
    }

    fn test(&mut self, test: &At<written::Test>, citation: Citation) -> Option<ReliabilityTest> {
        let name = self.name(&test.name);
        let id = format!("reliability.{}", key_from(name).to_lowercase());
        let id = self.place_once(id, test.span, "give each test a name of its own");
        Some(ReliabilityTest {
            id,
            number: test
                .number
                .as_ref()
                .and_then(|number| self.integer_in(number, 0, u16::MAX.into())),
            name,
            source: citation.source,
            page: citation.page,
            powered: test.powered,
            conditions: keep_all(
                test.conditions.iter().filter_map(|(stress, value)| self.condition(stress, value)),
            ),
            about: optional(&test.about),
            errata: self.errata(id, &test.errata),
            kind: self.word(&test.kind)?,
            ..ReliabilityTest::BLANK
        })
    }

    fn condition(&mut self, stress: &Text, value: &Text) -> Option<Condition> {
        let stress: Stress = self.variant(stress)?;
        Some(Condition { stress, value: self.quantity_of(value, &[stress.dimension()])? })
    }
}
