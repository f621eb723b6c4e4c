//! A report as one self-contained page. All text reaches it through the templates, which escape it.

mod bar;
mod canvas;
mod chromaticity;
mod connector;
mod frame;
mod timing;
mod waveform;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, UndefinedBehavior, Value, context, escape_formatter};
use panelspec_core::tables::Erratum;
use panelspec_core::{Cause, Verdict};

use super::cells::Cells;
use super::citations::Citations;
use super::figure::{Figure, Picture};
use super::{Entry, Fact, Group, Report, SHOWN_ORDER, Table, printable};

const TEMPLATES: [(&str, &str); 3] = [
    ("page.html", include_str!("page.html")),
    ("parts.html", include_str!("parts.html")),
    ("style.css", include_str!("style.css")),
];

pub(super) fn render(report: &Report) -> String {
    fill(page(report)).expect("the templates are part of the program")
}

fn fill(page: Value) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    let mut syntax = SyntaxConfig::builder();
    syntax.trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true);
    environment.set_syntax(syntax.build()?);
    environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    environment.set_formatter(|out, state, value| match value.as_str() {
        Some(text) if !value.is_safe() => {
            escape_formatter(out, state, &Value::from(&*printable(text)))
        }
        _ => escape_formatter(out, state, value),
    });
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    environment.get_template("page.html")?.render(page)
}

fn page(report: &Report) -> Value {
    let mut citations = Citations::default();
    let groups: Value = report.groups.iter().map(|each| group(each, &mut citations)).collect();
    let counts = SHOWN_ORDER.map(|verdict| (verdict, report.count(verdict)));
    let counts = counts.into_iter().filter(|&(_, count)| count > 0);
    let panel = report.panel;
    context! {
        version => env!("CARGO_PKG_VERSION"),
        check => report.check,
        vendor => panel.vendor,
        model => panel.model,
        revision => panel.revision,
        input => report.input.as_deref().unwrap_or(""),
        verdict => report.verdict().name(),
        counts => counts.map(|(verdict, count)| context!(verdict => verdict.name(), count)).collect::<Value>(),
        facts => facts(&report.facts),
        groups,
        figures => figures(&report.figures),
        tables => report.tables.iter().map(table).collect::<Value>(),
        skipped => facts(&report.skipped),
        errata => citations.errata.0.into_iter().map(erratum).collect::<Value>(),
        inferences => citations.inferences.0.into_iter().collect::<Value>(),
        notes => texts(&report.notes),
    }
}

fn erratum(&Erratum { status, printed, used, why, .. }: &Erratum) -> Value {
    context!(status => status.name(), printed, used, why)
}

fn group(group: &Group, citations: &mut Citations) -> Value {
    context! {
        title => group.title.as_str(),
        facts => facts(&group.facts),
        has_numbers => group.entries.iter().any(|entry| entry.finding.is_some()),
        entries => group.failures_first().into_iter().map(|each| entry(each, citations)).collect::<Value>(),
        notes => texts(&group.notes),
        figures => figures(&group.figures),
    }
}

fn entry(entry: &Entry, citations: &mut Citations) -> Value {
    let numbers = entry.finding.as_ref().map(|finding| {
        let cells = Cells::of(finding, entry.range);
        let bar = bar::draw(finding, &cells).into_value();
        let unit =
            if finding.measured.is_some() || entry.range.is_some() { cells.unit } else { "" };
        context!(measured => cells.measured, unit, margin => cells.margin, bar)
    });
    let speaks_for_itself = entry.finding.is_some_and(|finding| {
        finding.verdict == Verdict::Pass || finding.cause == Cause::NotMeasured
    });
    let message = if speaks_for_itself { entry.message.as_str().into() } else { entry.statement() };
    let (subject, when) = entry.subject_and_condition();
    context! {
        verdict => entry.verdict.name(),
        subject,
        when,
        message => &*message,
        occurrence => entry.occurrence(),
        advice => entry.advice.as_deref().unwrap_or(""),
        source => entry.citation(),
        errata => entry.errata.iter().map(|erratum| citations.errata.cite(erratum)).collect::<Value>(),
        inferences => entry.inferred.iter().map(|&evidence| citations.inferences.cite(evidence)).collect::<Value>(),
        numbers,
    }
}

fn figures(figures: &[Figure]) -> Value {
    let figure = |Figure { caption, picture }: &Figure| {
        let caption = caption.as_str();
        let canvas = match picture {
            Picture::Timing(mode) => timing::draw(mode),
            Picture::Waveform(waveform) => waveform::draw(waveform),
            Picture::Chromaticity(colours) => chromaticity::draw(colours),
            Picture::Connector { connector, pins } => connector::draw(connector, pins),
            Picture::Frame { png, width, height } => {
                return context!(caption, image => frame::image(png, *width, *height));
            }
        };
        context!(caption, drawing => canvas.into_value())
    };
    figures.iter().map(figure).collect()
}

fn facts(facts: &[Fact]) -> Value {
    facts
        .iter()
        .map(|fact| context!(name => fact.name.as_str(), text => fact.text.as_str()))
        .collect()
}

fn table(Table { title, headings, rows }: &Table) -> Value {
    let rows: Value = rows.iter().map(|row| texts(row)).collect();
    context!(title => title.as_str(), headings => texts(headings), rows)
}

fn texts(texts: &[String]) -> Value {
    texts.iter().map(String::as_str).collect()
}

#[cfg(test)]
mod tests;
