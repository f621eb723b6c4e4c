use panelspec::tables::{
    Bound, Connector, Erratum, Io, Limits, Pin, ReliabilityTest, Row, Section, Table,
};
use panelspec::{Panel, Unit};
use panelspec_conformance::lab::{reliability_template, template};
use panelspec_conformance::report::{Report, Strictness};

use crate::html;
use crate::support::*;

const NASTY: &str = "=<b>&\"'{{1}}]]></style>\u{1b}[2J\u{202E}\u{7}";
const SHOWN: &str = "=<b>&\"'{{1}}]]></style>\\u{1b}[2J\\u{202e}\\u{7}";

static ROW: Row = Row {
    id: "electrical.V",
    symbol: NASTY,
    name: NASTY,
    source: NASTY,
    when: "@SUM(A1), +1",
    unit: Unit::Volt,
    limits: Limits { max: Some(Bound::BLANK), ..Limits::BLANK },
    errata: &[Erratum { printed: NASTY, used: NASTY, why: NASTY, ..Erratum::BLANK }],
    ..Row::BLANK
};

static SPEC: Panel = Panel {
    vendor: NASTY,
    model: NASTY,
    revision: NASTY,
    tables: &[Table { section: Section::Electrical, rows: &[&ROW], ..Table::BLANK }],
    connectors: &[&Connector {
        name: NASTY,
        pins: &[Pin { number: 1, name: NASTY, io: Io::Ground, ..Pin::BLANK }],
        ..Connector::BLANK
    }],
    reliability: &[&ReliabilityTest { name: NASTY, ..ReliabilityTest::BLANK }],
    ..Panel::BLANK
};

fn cell() -> String {
    format!("\"{}\"", NASTY.replace('"', "\"\""))
}

#[track_caller]
fn assert_harmless(report: &Report) {
    let (page, junit, text) =
        (report.to_html(), report.to_junit(Strictness::Strict), report.to_text());
    for output in [&page, &junit, &text] {
        assert!(!output.contains(['\u{1b}', '\u{202E}', '\u{7}']), "{output}");
    }
    assert_has(&text, SHOWN);
    assert!(!report.to_ansi().contains("\u{1b}[2J"));
    assert_has(&html::text(html::parse(&page).root()), SHOWN);
    assert!(!page.contains("=<b>") && page.matches("</style>").count() == 1);
    let junit = roxmltree::Document::parse(&junit).unwrap();
    assert!(!junit.descendants().any(|node| node.has_tag_name("b")));
}

#[test]
fn sample_names_and_conditions() {
    assert_harmless(&lab(A050, format!("{HEADER}{0},VDD,9,V,{0}\nS2,VDD,3.3,V\n", cell())));
    assert_harmless(&lab(A050, format!("sample,test,result\n{},1,fail\n", cell())));
    assert_has(&refusal(A050, plain(&format!("{},1", cell()))), SHOWN);
}

#[test]
fn net_names() {
    assert_harmless(&rewired(A050, &[(14, &cell())]));
}

#[test]
fn spec_text() {
    assert_harmless(&measure(&SPEC, "V,1,V"));
    assert_harmless(&try_wiring(&SPEC, "pin,net\n1,VCC\n").unwrap());
}

#[test]
fn no_cell_of_a_template_is_a_formula() {
    for (text, guarded) in [
        (template(&SPEC), "'@SUM(A1), +1".to_owned()),
        (reliability_template(&SPEC), format!("'{SHOWN}")),
    ] {
        let records: Vec<_> =
            csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect();
        assert!(
            records.iter().flatten().all(|cell| !cell.starts_with(['=', '+', '-', '@'])),
            "{text}"
        );
        assert!(records.iter().flatten().any(|cell| cell == guarded), "{text}");
    }
}
