//! One snapshot: a page of the spec, and the values that were tried on its limits.

use core::fmt;

use super::alloc::format;
use super::alloc::string::String;
use super::alloc::vec::Vec;
use super::columns::{Columns, cells, joined};
use super::{Page, cases, sequences};
use crate::literal::number;
use crate::tables::{Input, Row};
use crate::{
    BaseUnit, Device, Finding, Limit, Mode, Panel, Quantity, RelativeLimit, Timing, Value, Verdict,
};

/// Values in the unit of a row, each with the verdict that the spec gives it.
type Expected<'a> = &'a [(&'a str, Verdict)];

/// The same for a row of a timing, each with a mode that has the value, if there is one.
type OnModes<'a> = &'a [(&'a str, Verdict, Option<Mode>)];

/// The text of one snapshot, built up as its limits are tried.
pub struct Sheet {
    pub(super) panel: &'static Panel,
    page: Page,
    pub(super) tried: Columns,
    runs: String,
}

fn typed<U: BaseUnit>(value: Quantity) -> Value<U> {
    Value::from_quantity(value).expect("a limit has the dimension of its row")
}

fn known(row: &Row, inputs: &[&str]) -> Vec<(Input, Quantity)> {
    assert_eq!(row.inputs().count(), inputs.len(), "{} has other inputs than its spec", row.id);
    row.inputs().zip(inputs.iter().map(|input| Quantity::new(number(input), row.unit))).collect()
}

/// Holds `finding` against the verdict that the spec gives `text`, and words it for the snapshot.
fn agreed(finding: Finding, text: &str, verdict: Verdict) -> String {
    assert_eq!(finding.verdict, verdict, "{}: {finding}", finding.row.id);
    let value = Quantity::new(number(text), finding.row.unit);
    format!("{} {verdict}", value.word().unwrap_or(text))
}

/// The finding of `timing` on `row`, for a mode that has `value` for it.
fn on_mode(timing: &Timing, row: &Row, mode: Mode, value: Quantity) -> Finding {
    let id = row.id;
    let assessment = timing.at(cases::choosing(row)).check(mode);
    let Some(finding) = assessment.findings().find(|finding| finding.row.id == id) else {
        panic!("{id} does not judge {mode}");
    };
    assert_eq!(finding.measured, Some(value.value), "{id} is measured wrongly in {mode}");
    assert!(assessment.verdict() >= finding.verdict, "{id} does not count for {mode}");
    finding
}

impl Sheet {
    /// A sheet that so far holds what the spec says on `page`.
    pub fn new(panel: &'static Panel, page: Page) -> Self {
        Self { panel, page, tried: Columns::new("tried|given|verdicts"), runs: String::new() }
    }

    /// The name of its snapshot.
    pub fn name(&self) -> String {
        self.page.name(self.panel)
    }

    fn try_values(
        &mut self,
        row: &'static Row,
        inputs: &[&str],
        expected: Expected,
        judge: impl Fn(Quantity) -> Finding,
    ) {
        let mut verdicts = Vec::new();
        for &(text, verdict) in expected {
            verdicts.push(agreed(judge(Quantity::new(number(text), row.unit)), text, verdict));
        }
        self.write_down(row, inputs, verdicts);
        self.try_unchosen(row, inputs, expected);
    }

    /// Tries the same values with no condition chosen, if the row has alternatives.
    fn try_unchosen(&mut self, row: &'static Row, inputs: &[&str], expected: Expected) {
        if row.alternatives().is_empty() {
            return;
        }
        let mut verdicts = Vec::new();
        for &(text, verdict) in expected {
            let value = Quantity::new(number(text), row.unit);
            let open = cases::unchosen(row, value, &known(row, inputs), verdict);
            verdicts.push(format!("{} {open}", value.word().unwrap_or(text)));
        }
        self.tried.row(cells![row.key(), "no choice", joined(verdicts)]);
    }

    fn write_down(&mut self, row: &Row, inputs: &[&str], verdicts: Vec<String>) {
        assert!(!verdicts.is_empty(), "{} has nothing to try", row.id);
        let given = known(row, inputs).into_iter().map(|(input, value)| match input {
            Input::Row(id) => format!("{id} = {value}"),
            Input::Mode(measure) => format!("{measure} = {value}"),
        });
        self.tried.row(cells![row.key(), joined(given), joined(verdicts)]);
    }

    /// Tries values on a typed limit.
    pub fn limit<U: BaseUnit>(&mut self, limit: Limit<U>, expected: Expected) {
        self.try_values(limit.row(), &[], expected, |value| limit.check(typed(value)));
    }

    /// Tries values on a typed limit that has inputs.
    pub fn relative_limit<U: BaseUnit, const N: usize>(
        &mut self,
        limit: RelativeLimit<U, N>,
        inputs: &[&str; N],
        expected: Expected,
    ) {
        let values = inputs.map(|input| typed(Quantity::new(number(input), limit.row().unit)));
        self.try_values(limit.row(), inputs, expected, |value| limit.check(typed(value), values));
    }

    /// Tries values on a bare row.
    pub fn row(&mut self, row: &'static Row, inputs: &[&str], expected: Expected) {
        self.try_values(row, inputs, expected, |value| row.judge(value, &known(row, inputs)));
    }

    fn timing(&self) -> &'static Timing {
        match self.page {
            Page::Timing(timing) => timing,
            other => panic!("{other:?} is not the page of a timing"),
        }
    }

    /// Checks that the timing accepts its own typical mode.
    pub fn typical_mode(&mut self) {
        let timing = self.timing();
        let verdict = timing.check(timing.typical).verdict();
        // It is made from the first of any alternatives, so the others may disagree.
        if timing.rule_rows().all(|row| row.case.is_none()) {
            timing.require(timing.typical);
        }
        assert_ne!(verdict, Verdict::Fail, "the typical mode of `{}`", timing.name);
        self.tried.row(cells!["typical mode", "", verdict]);
    }

    /// Tries values on a row of the timing, each through its mode. One that has none is tried on
    /// the row alone, and the snapshot says so.
    pub fn modes(&mut self, id: &str, inputs: &[&str], expected: OnModes) {
        let timing = self.timing();
        let mut rows = timing.rule_rows().chain(timing.rows.iter().copied());
        let row = rows.find(|row| row.id == id).expect("the harness names rows of its timing");
        let mut verdicts = Vec::new();
        for &(text, verdict, mode) in expected {
            let value = Quantity::new(number(text), row.unit);
            let alone = agreed(row.judge(value, &known(row, inputs)), text, verdict);
            verdicts.push(match mode {
                Some(mode) => agreed(on_mode(timing, row, mode, value), text, verdict),
                None => alone + " (no mode)",
            });
        }
        self.write_down(row, inputs, verdicts);
        let values: Vec<_> = expected.iter().map(|&(text, verdict, _)| (text, verdict)).collect();
        self.try_unchosen(row, inputs, &values);
    }

    /// Tries values on a row of the timing that says nothing of a mode.
    pub fn timing_row(&mut self, id: &str, inputs: &[&str], expected: Expected) {
        let bare: Vec<_> = expected.iter().map(|&(text, verdict)| (text, verdict, None)).collect();
        self.modes(id, inputs, &bare);
    }

    /// Runs every power sequence through the driver into the model.
    pub fn run_sequences<D: Device>(&mut self) {
        sequences::sequences::<D>(&mut self.runs).expect("writing to a string cannot fail");
    }
}

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = self.page.listing(self.panel);
        self.tried.write(&mut text);
        f.write_str((text + &self.runs).trim_end())
    }
}
