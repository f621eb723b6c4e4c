//! Reads a log of reliability tests: one row per run, one column per condition.

use panelspec_core::Named;
use panelspec_core::tables::{ReliabilityTest, Stress};

use super::requirement::{Run, stress_name};
use super::test_names::TestNames;
use crate::input::{Account, Fate, InputError, quoted};
use crate::lab::read::amount::{self, ValueCell};
use crate::lab::read::heading::Heading;
use crate::lab::read::labels::{RowRole, SAMPLE};
use crate::lab::read::recorder::{LONGEST_NAME, check_length};
use crate::lab::read::spare::{self, SpareColumns};
use crate::lab::value::Value;
use crate::sheet::{Cell, DecimalMark, Notation, Row, Sheet, folded, is_blank};

const TEST: &[&str] = &["test", "testitem", "testname"];
const RESULT: &[&str] = &["result", "survived", "outcome", "verdict", "passfail"];

const SURVIVED: [&[&str]; 2] = [
    &["fail", "failed", "ng", "nok", "no", "false"],
    &["pass", "passed", "ok", "yes", "true", "survived"],
];
const POWERED: [&[&str]; 2] = [&["no", "off", "false", "0"], &["yes", "on", "true", "1"]];

/// A column that holds a condition of the tests.
struct StressColumn<'a> {
    heading: Cell<'a>,
    unit: &'a str,
    stresses: Vec<Stress>,
}

/// What the header says of each column.
struct Layout<'a> {
    sample: Option<usize>,
    test: usize,
    result: Option<usize>,
    powered: Option<usize>,
    /// From left to right.
    conditions: Vec<StressColumn<'a>>,
    spare: SpareColumns<'a>,
    notation: Notation,
}

pub(in crate::lab) fn is_log(header: Row) -> bool {
    let is_stress =
        |cell: Cell| !stresses(Heading::parse(cell.text, is_stress_name).name).is_empty();
    header.column(TEST).is_some()
        && header.column(&["parameter"]).is_none()
        && (header.column(RESULT).is_some() || header.cells().any(is_stress))
}

/// The conditions that a column of this name may hold.
fn stresses(name: &str) -> Vec<Stress> {
    match folded(name).as_str() {
        "temperature" | "temp" => vec![Stress::HighTemperature, Stress::LowTemperature],
        "hours" => vec![Stress::Duration],
        "rh" => vec![Stress::Humidity],
        name => {
            Stress::ALL.iter().copied().filter(|stress| folded(stress.name()) == name).collect()
        }
    }
}

fn is_stress_name(name: &str) -> bool {
    !stresses(name).is_empty()
}

/// Whether a row would be a run if it stood under `header`: it names a test, and has an outcome
/// or a condition.
pub(in crate::lab) fn fits_under(row: Row, header: Row, names: &TestNames) -> bool {
    let result = folded(row.text(header.column(RESULT)));
    let has_result = SURVIVED.iter().any(|words| words.contains(&result.as_str()));
    let is_condition = |cell: Cell| {
        let heading = Heading::parse(header.cell(cell.column()).text, is_stress_name);
        is_stress_name(heading.name) && cell.text.contains(|char: char| char.is_ascii_digit())
    };
    let test = row.text(header.column(TEST));
    let is_by_name = test.contains(char::is_alphabetic);
    names.knows(test) && (has_result || (is_by_name && row.cells().any(is_condition)))
}

/// Hands `take` each run. `unnamed` is the sample of one that names none.
pub(super) fn read<'a>(
    sheet: &'a Sheet,
    names: &TestNames,
    unnamed: &'a str,
    decimal: Option<DecimalMark>,
    account: &mut Account,
    mut take: impl FnMut(Run<'a>),
) -> Result<(), InputError> {
    let layout = Layout::of(sheet, decimal, account)?;
    sheet.each_row(account, |row, account| {
        let conditions = layout.filled_in(row).map(|column| column.heading.column());
        let others = [layout.sample, Some(layout.test), layout.result, layout.powered];
        row.check_calculated(others.into_iter().flatten().chain(conditions))?;
        let survived = yes_or_no(row, layout.result, SURVIVED)?;
        let sample = row.text(layout.sample);
        if survived != Some(false)
            && RowRole::of(sample, RowRole::Sample) == RowRole::Limit
            && let Some(why) = RowRole::Limit.why_no_sample()
        {
            return Ok(Fate::PassedOver(why.to_owned()));
        }
        layout.spare.check(row, account);
        let is_empty = survived.is_none() && layout.filled_in(row).next().is_none();
        if is_empty && row.cell(layout.test).text.is_empty() {
            return Ok(Fate::PassedOver("it names no test".to_owned()));
        }
        let test = names.find(row.cell(layout.test))?;
        // A line of the template that is not filled in leaves its test as not run.
        if is_empty && sample.is_empty() {
            return Ok(Fate::Read);
        }
        if is_empty {
            let name = names.tests[test].name;
            return Ok(Fate::Unjudged(format!("its run of {name} has no condition and no result")));
        }
        if let Some(column) = layout.sample {
            check_length(row.cell(column), LONGEST_NAME, "name")?;
        }
        take(Run {
            test,
            sample: if sample.is_empty() { unnamed } else { sample },
            line: row.number(),
            values: layout.values(row, names.tests[test], account)?,
            powered: yes_or_no(row, layout.powered, POWERED)?,
            survived,
        });
        Ok(Fate::Read)
    })
}

impl<'a> Layout<'a> {
    fn of(
        sheet: &'a Sheet,
        decimal: Option<DecimalMark>,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let header = sheet.header();
        let sample = header.sole_column(SAMPLE)?;
        let test = header.sole_column(TEST)?.unwrap_or(0);
        let result = header.sole_column(RESULT)?;
        let powered = header.sole_column(&["powered"])?;
        let mut conditions = Vec::new();
        let mut is_condition = vec![false; header.len()];
        for cell in header.cells() {
            let heading = Heading::parse(cell.text, is_stress_name);
            let unit = if folded(cell.text) == "hours" { "h" } else { heading.unit };
            let stresses = stresses(heading.name);
            if !stresses.is_empty() && !heading.is_uncertainty && !cell.text.starts_with('#') {
                conditions.push(StressColumn { heading: cell, unit, stresses });
                is_condition[cell.column()] = true;
            }
        }
        let others = [sample, Some(test), result, powered].into_iter().flatten();
        let read = conditions.iter().map(|column| column.heading.column()).chain(others);
        let spare = SpareColumns::of(sheet, read, account);
        let is_number = |cell: &Cell| is_condition.get(cell.column()) == Some(&true);
        let notation =
            Notation::of(sheet, sheet.body().flat_map(Row::cells).filter(is_number), decimal);
        Ok(Self { sample, test, result, powered, conditions, spare, notation })
    }

    /// The columns of conditions that a row has a value in.
    fn filled_in(&self, row: Row) -> impl Iterator<Item = &StressColumn<'a>> {
        let reached =
            self.conditions.iter().take_while(move |each| each.heading.column() < row.len());
        reached.filter(move |each| !is_blank(row.cell(each.heading.column()).text))
    }

    /// For each condition of the test, what was logged.
    fn values(
        &self,
        row: Row<'a>,
        test: &ReliabilityTest,
        account: &mut Account,
    ) -> Result<Vec<Option<Value>>, InputError> {
        let conditions = test.conditions;
        let mut values = vec![None; conditions.len()];
        for StressColumn { heading, unit, stresses } in self.filled_in(row) {
            let cell = row.cell(heading.column());
            let mut fitting =
                (0..conditions.len()).filter(|&at| stresses.contains(&conditions[at].stress));
            let Some(at) = fitting.next() else {
                let why = format!("{} requires no such condition", test.name);
                account.pass_over(spare::subject(*heading), why).at_line(row.number());
                continue;
            };
            if fitting.next().is_some() {
                let help = "use the columns `low temperature` and `high temperature`";
                return Err(cell.error(format!("this test has two temperatures; {help}")));
            }
            if values[at].is_some() {
                let name = stress_name(conditions[at].stress);
                return Err(cell.error(format!("{name} is given twice")));
            }
            let written = ValueCell { cell, unit: Some((unit, *heading)) };
            let read = amount::read(written, None, Some(conditions[at].value.unit), self.notation)?;
            values[at] = read.map(|(value, _)| value);
        }
        Ok(values)
    }
}

fn yes_or_no(
    row: Row,
    column: Option<usize>,
    [no, yes]: [&[&str]; 2],
) -> Result<Option<bool>, InputError> {
    let Some(cell) = column.map(|column| row.cell(column)).filter(|cell| !is_blank(cell.text))
    else {
        return Ok(None);
    };
    match folded(cell.text).as_str() {
        word if yes.contains(&word) => Ok(Some(true)),
        word if no.contains(&word) => Ok(Some(false)),
        _ => Err(cell.error(format!(
            "expected `{}` or `{}`, but found {}",
            yes[0],
            no[0],
            quoted(cell.text)
        ))),
    }
}
