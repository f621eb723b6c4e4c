//! A report for programs. docs/reports.md describes the fields.

use std::borrow::Cow;

use panelspec_core::tables::Erratum;
use panelspec_core::{Finding, Interval, Quantity, Ratio, Unit, Verdict};
use serde::Serialize;
use serde_json::Value;

use super::{Entry, Fact, Group, Report, Table};

const VERSION: u32 = 1;

pub(super) fn render(report: &Report) -> String {
    serde_json::to_string_pretty(&of_report(report)).expect("plain structs always serialise") + "\n"
}

fn of_report(report: &Report) -> ReportJson<'_> {
    let panel = report.panel;
    ReportJson {
        version: VERSION,
        check: report.check,
        panel: PanelJson { vendor: panel.vendor, model: panel.model, revision: panel.revision },
        input: report.input.as_deref(),
        verdict: report.verdict().name(),
        counts: Counts {
            pass: report.count(Verdict::Pass),
            warn: report.count(Verdict::Warn),
            unknown: report.count(Verdict::Unknown),
            fail: report.count(Verdict::Fail),
            waived: Some(report.count_waived()).filter(|&count| count > 0),
        },
        facts: facts(&report.facts),
        groups: report.groups.iter().map(group).collect(),
        tables: report.tables.iter().map(table).collect(),
        skipped: facts(&report.skipped),
        notes: &report.notes,
        error: report.error.as_ref().map(ToString::to_string),
        parts: report.parts.iter().map(of_report).collect(),
    }
}

#[derive(Serialize)]
struct ReportJson<'a> {
    version: u32,
    check: &'a str,
    panel: PanelJson,
    input: Option<&'a str>,
    verdict: &'a str,
    counts: Counts,
    facts: Vec<FactJson<'a>>,
    groups: Vec<GroupJson<'a>>,
    tables: Vec<TableJson<'a>>,
    skipped: Vec<FactJson<'a>>,
    notes: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<ReportJson<'a>>,
}

#[derive(Serialize)]
struct PanelJson {
    vendor: &'static str,
    model: &'static str,
    revision: &'static str,
}

#[derive(Serialize)]
struct Counts {
    pass: usize,
    warn: usize,
    unknown: usize,
    fail: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    waived: Option<usize>,
}

#[derive(Serialize)]
struct FactJson<'a> {
    name: &'a str,
    text: &'a str,
}

fn facts(facts: &[Fact]) -> Vec<FactJson<'_>> {
    facts.iter().map(|fact| FactJson { name: &fact.name, text: &fact.text }).collect()
}

#[derive(Serialize)]
struct TableJson<'a> {
    title: &'a str,
    headings: &'a [String],
    rows: &'a [Vec<String>],
}

fn table(Table { title, headings, rows }: &Table) -> TableJson<'_> {
    TableJson { title, headings, rows }
}

#[derive(Serialize)]
struct GroupJson<'a> {
    title: &'a str,
    verdict: Option<&'a str>,
    facts: Vec<FactJson<'a>>,
    entries: Vec<EntryJson<'a>>,
    notes: &'a [String],
}

fn group(group: &Group) -> GroupJson<'_> {
    GroupJson {
        title: &group.title,
        verdict: group.verdict().map(Verdict::name),
        facts: facts(&group.facts),
        entries: group.failures_first().into_iter().map(entry).collect(),
        notes: &group.notes,
    }
}

#[derive(Serialize)]
struct EntryJson<'a> {
    verdict: &'a str,
    subject: &'a str,
    message: Cow<'a, str>,
    source: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    page: Option<u16>,
    #[serde(flatten)]
    finding: Option<FindingJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    advice: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    waiver: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    team_limit: bool,
    #[serde(skip_serializing_if = "serde_json::Map::is_empty")]
    place: serde_json::Map<String, Value>,
    count: u64,
    errata: Vec<ErratumJson>,
    inferred: &'a [&'static str],
}

fn entry(entry: &Entry) -> EntryJson<'_> {
    EntryJson {
        verdict: entry.verdict.name(),
        subject: &entry.subject,
        message: entry.description(),
        source: entry.source,
        page: entry.page,
        finding: entry.finding.as_ref().map(|each| finding(each, entry.range)),
        advice: entry.advice.as_deref(),
        waiver: entry.waiver.as_deref(),
        team_limit: entry.is_team_limit,
        place: place(entry),
        count: entry.count,
        errata: entry.errata.iter().map(erratum).collect(),
        inferred: &entry.inferred,
    }
}

#[derive(Serialize)]
struct FindingJson {
    row: &'static str,
    symbol: &'static str,
    measures: Option<&'static str>,
    cause: &'static str,
    unit: &'static str,
    measured: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    between: Option<[Value; 2]>,
    min: Option<Value>,
    typ: Option<Value>,
    max: Option<Value>,
    margin: Option<Value>,
    disputed: bool,
}

fn finding(finding: &Finding, range: Option<Interval>) -> FindingJson {
    let row = finding.row;
    let cell = |value: Option<Ratio>| value.map(|value| number(value, row.unit));
    FindingJson {
        row: row.id,
        symbol: row.symbol,
        measures: row.measures.map(|measure| measure.name()),
        cause: finding.cause.name(),
        unit: row.unit.symbol(),
        measured: cell(finding.measured),
        between: range.map(|ends| [ends.low, ends.high].map(|end| number(end, row.unit))),
        min: cell(finding.min),
        typ: cell(finding.typ),
        max: cell(finding.max),
        margin: cell(finding.margin()),
        disputed: finding.disputed,
    }
}

/// A word where the unit is a choice of words, an integer where that is exact, else a float.
fn number(value: Ratio, unit: Unit) -> Value {
    match (Quantity::new(value, unit).word(), value.to_whole()) {
        (Some(word), _) => word.into(),
        (None, Some(whole)) => whole.into(),
        (None, None) => value.reduced().to_f64().into(),
    }
}

fn place(entry: &Entry) -> serde_json::Map<String, Value> {
    let place = &entry.place;
    let parts = [
        ("sample", place.sample.as_deref().map(Value::from)),
        ("word", place.word.map(Value::from)),
        ("time", place.time.map(|time| number(time.ratio(), Unit::Second))),
        ("frame", place.frame.map(Value::from)),
        ("line", place.line.map(Value::from)),
        ("pin", place.pin.map(Value::from)),
        ("file", entry.stated_in().map(Value::from)),
        ("file_line", entry.stated_on().map(Value::from)),
    ];
    parts.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?))).collect()
}

#[derive(Serialize)]
struct ErratumJson {
    item: &'static str,
    status: &'static str,
    printed: &'static str,
    used: &'static str,
    why: &'static str,
}

fn erratum(&Erratum { item, status, printed, used, why, .. }: &Erratum) -> ErratumJson {
    ErratumJson { item, status: status.name(), printed, used, why }
}
