//! Reads a log of reliability tests: one row per run, one column per condition.

use panelspec_core::tables::{ReliabilityTest, Stress};
use panelspec_core::{Named, Panel};

use crate::input::{InputError, quoted};
use crate::lab::amount::{self, Field};
use crate::lab::heading::Heading;
use crate::lab::read::{SAMPLE, ignored};
use crate::lab::value::Value;
use crate::sheet::{Cell, DecimalMark, Notation, Row, Sheet, folded, is_blank};

const TEST: &[&str] = &["test", "testitem", "testname"];
const RESULT: &[&str] = &["result", "survived", "outcome", "verdict", "passfail"];

const SURVIVED: [&[&str]; 2] = [
    &["fail", "failed", "ng", "nok", "no", "false"],
    &["pass", "passed", "ok", "yes", "true", "survived"],
];
const POWERED: [&[&str]; 2] = [&["no", "off", "false", "0"], &["yes", "on", "true", "1"]];

/// One sample put through one test.
pub(super) struct Run<'a> {
    /// An index into the tests of the panel.
    pub(super) test: usize,
    pub(super) sample: &'a str,
    pub(super) line: usize,
    /// For each condition of the test, what was logged, in the unit of the requirement.
    pub(super) values: Vec<Option<Value>>,
    pub(super) powered: Option<bool>,
    pub(super) survived: Option<bool>,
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

/// `unnamed` is the sample of a run that names none.
pub(super) fn read<'a>(
    panel: &Panel,
    sheet: &'a Sheet,
    unnamed: &'a str,
    decimal: Option<DecimalMark>,
    notes: &mut Vec<String>,
) -> Result<Vec<Run<'a>>, InputError> {
    let header = sheet.header();
    let (sample, test) = (header.sole_column(SAMPLE)?, header.sole_column(TEST)?.unwrap_or(0));
    let (result, powered) = (header.sole_column(RESULT)?, header.sole_column(&["powered"])?);
    let used = [sample, Some(test), result, powered, header.column(&["required"])];
    let columns = header.cells().filter(|cell| !used.contains(&Some(cell.column()))).map(|cell| {
        let heading = Heading::parse(cell.text, is_stress_name);
        let unit = if folded(cell.text) == "hours" { "h" } else { heading.unit };
        (cell, unit, if heading.is_uncertainty { Vec::new() } else { stresses(heading.name) })
    });
    let (unread, columns): (Vec<_>, Vec<_>) =
        columns.partition(|(.., stresses)| stresses.is_empty());
    notes.extend(ignored(unread.into_iter().map(|(cell, ..)| cell)));
    let numbers =
        sheet.body().flat_map(|row| columns.iter().map(move |(cell, ..)| row.cell(cell.column())));
    let notation = Notation::of(sheet, numbers, decimal);

    let names: Vec<_> = panel.reliability.iter().map(|test| names_of(test)).collect();
    let mut runs = Vec::new();
    for row in sheet.body() {
        let conditions = columns.iter().map(|(cell, ..)| cell.column());
        row.check_calculated(
            [sample, Some(test), result, powered].into_iter().flatten().chain(conditions),
        )?;
        let survived = yes_or_no(row, result, SURVIVED)?;
        let filled: Vec<_> =
            columns.iter().filter(|(cell, ..)| !is_blank(row.cell(cell.column()).text)).collect();
        let is_empty = filled.is_empty() && survived.is_none();
        if is_empty && row.cell(test).text.is_empty() {
            continue;
        }
        let index = find_test(panel, &names, row.cell(test))?;
        let conditions = panel.reliability[index].conditions;
        let mut values = vec![None; conditions.len()];
        for (heading, unit, stresses) in filled {
            let cell = row.cell(heading.column());
            let mut fitting =
                (0..conditions.len()).filter(|&at| stresses.contains(&conditions[at].stress));
            let Some(at) = fitting.next() else { continue };
            if fitting.next().is_some() {
                return Err(cell.error("this test has two temperatures; use the columns `low temperature` and `high temperature`"));
            }
            if values[at].is_some() {
                return Err(cell.error(format!(
                    "{} is given twice",
                    super::stress_name(conditions[at].stress)
                )));
            }
            let field = Field { cell, unit: Some((unit, *heading)) };
            values[at] = amount::read(field, None, Some(conditions[at].value.unit), notation)?
                .map(|(value, _)| value);
        }
        if !is_empty {
            let powered = yes_or_no(row, powered, POWERED)?;
            runs.push(Run {
                test: index,
                sample: Some(row.text(sample)).filter(|name| !name.is_empty()).unwrap_or(unnamed),
                line: row.number(),
                values,
                powered,
                survived,
            });
        }
    }
    Ok(runs)
}

fn names_of(test: &ReliabilityTest) -> [String; 4] {
    let number = test.number.map_or_else(|| test.id.to_owned(), |number| number.to_string());
    [test.name, test.id, test.id.rsplit('.').next().unwrap_or(test.id), &number].map(folded)
}

fn find_test(panel: &Panel, names: &[[String; 4]], cell: Cell) -> Result<usize, InputError> {
    let name = folded(cell.text);
    let found: Vec<_> = (0..names.len()).filter(|&test| names[test].contains(&name)).collect();
    match found[..] {
        [only] => Ok(only),
        [] if name.is_empty() => Err(cell.error("this run names no test")),
        [] => Err(cell.blame(InputError::unknown(
            "test",
            cell.text,
            panel.reliability.iter().map(|test| test.name),
        ))),
        _ => {
            let choice: Vec<_> =
                found.iter().map(|&test| quoted(panel.reliability[test].name)).collect();
            Err(cell.error(format!(
                "ambiguous test {}: it could be {}",
                quoted(cell.text),
                choice.join(" or ")
            )))
        }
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
