//! A report as one self-contained page. All text reaches it through the templates, which escape it.

mod bar;
mod canvas;
mod chromaticity;
mod close_up;
mod connector;
mod entries;
mod frame;
mod lot;
mod timing;
mod waveform;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, UndefinedBehavior, Value, context, escape_formatter};
use panelspec_core::tables::Erratum;

use super::citations::Citations;
use super::figure::{Figure, Picture};
use super::{Fact, Group, Report, SHOWN_ORDER, Table, file_name, printable, skipped};

const TEMPLATES: [(&str, &str); 4] = [
    ("page.html", include_str!("page.html")),
    ("parts.html", include_str!("parts.html")),
    ("sections.html", include_str!("sections.html")),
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
    let parts: Value = report.parts.iter().map(|part| content(part, &mut citations)).collect();
    let own = content(report, &mut citations);
    let panel = report.panel;
    context! {
        version => env!("CARGO_PKG_VERSION"),
        vendor => panel.vendor,
        model => panel.model,
        revision => panel.revision,
        parts,
        report => own,
        errata => citations.errata.0.into_iter().map(erratum).collect::<Value>(),
        inferences => citations.inferences.0.into_iter().collect::<Value>(),
    }
}

fn content(report: &Report, citations: &mut Citations) -> Value {
    let mut counts = Vec::from(SHOWN_ORDER.map(|verdict| (verdict.name(), report.count(verdict))));
    counts.push(("waived", report.count_waived()));
    counts.retain(|&(_, count)| count > 0);
    context! {
        check => report.check,
        // A page is sent on, and a path on the sender's machine means nothing there.
        input => report.input.as_deref().map_or("", file_name),
        digest => report.digest.as_deref().unwrap_or(""),
        verdict => report.verdict().name(),
        counts => counts.into_iter().map(|(verdict, count)| context!(verdict, count)).collect::<Value>(),
        facts => facts(&report.facts),
        groups => report.groups.iter().map(|each| group(each, citations)).collect::<Value>(),
        figures => figures(&report.figures),
        lot => report.lot.as_ref().map(lot::tables),
        tables => report.tables.iter().map(table).collect::<Value>(),
        skipped => facts(&skipped::by_reason(&report.skipped)),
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
        is_step => group.is_step,
        runs => entries::of(group, citations),
        notes => texts(&group.notes),
        figures => figures(&group.figures),
    }
}

fn figures(figures: &[Figure]) -> Value {
    let figure = |Figure { caption, picture }: &Figure| {
        let caption = caption.as_str();
        let canvas = match picture {
            Picture::Timing(mode) => timing::draw(mode),
            Picture::Waveform(waveform) => {
                let close_up = waveform::draw_lone_pulse(waveform).map(|it| it.into_value());
                return context!(caption, drawing => waveform::draw(waveform).into_value(), close_up);
            }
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
    let fact = |fact: &Fact| {
        let parts = fact.aside_at.and_then(|at| fact.text.split_at_checked(at));
        let (text, aside) = parts.unwrap_or((&fact.text, ""));
        context!(name => fact.name.as_str(), text => text.trim_end(), aside => aside.trim_start())
    };
    facts.iter().map(fact).collect()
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
