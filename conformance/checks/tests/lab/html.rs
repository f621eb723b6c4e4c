use panelspec::Verdict;
use panelspec_conformance::mode;
use panelspec_conformance::report::Report;
use roxmltree::{Document, Node};

use crate::support::*;

/// The page is written so that it is also well-formed XML.
pub(crate) fn parse(page: &str) -> Document<'_> {
    Document::parse(page.strip_prefix("<!DOCTYPE html>").unwrap()).unwrap()
}

pub(crate) fn text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

fn of_class<'a>(node: Node<'a, 'a>, class: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.attribute("class") == Some(class))
}

/// The x of each corner of a path.
fn xs(path: Node) -> Vec<f64> {
    let corners = path.attribute("d").unwrap().split(['M', 'L']).skip(1);
    corners.map(|corner| corner.split(' ').next().unwrap().parse().unwrap()).collect()
}

fn lot() -> Report {
    lab(A050, include_str!("../../../../docs/examples/lab-lot.csv"))
}

#[test]
fn a_page_needs_no_network_and_no_script() {
    for report in [lot(), rewired(A050, &[(3, "+3V3")]), measure(A050, "")] {
        let page = report.to_html();
        for node in parse(&page).descendants() {
            assert!(!["script", "link", "iframe", "object"].contains(&node.tag_name().name()));
            let mut targets = ["href", "src"].into_iter().filter_map(|name| node.attribute(name));
            assert!(targets.all(|target| target.starts_with('#') || target.starts_with("data:")));
        }
        assert_eq!(page.matches("url(").count(), page.matches("url(#").count());
        assert!(!page.contains("@import") && !page.contains("NaN"));
    }
}

#[test]
fn the_verdict_comes_first_and_every_row_has_its_word_bar_section_and_errata() {
    let report = lot();
    let page = report.to_html();
    let page = parse(&page);
    let body = page.descendants().find(|node| node.has_tag_name("body")).unwrap();
    assert!(text(body).trim_start().starts_with("✕fail"));
    let rows: Vec<_> = body
        .descendants()
        .filter(|node| node.has_tag_name("tbody") && node.has_attribute("class"))
        .collect();
    assert_eq!(rows.len(), report.entries().count());
    for row in rows {
        let verdict = row.attribute("class").unwrap();
        assert_has(&text(row), verdict);
        assert_eq!(of_class(row, &format!("mark {verdict}")).count(), 1);
        assert!(!text(of_class(row, "source").next().unwrap()).is_empty());
    }
    let erratum =
        page.descendants().find(|node| node.attribute("id") == Some("erratum-1")).unwrap();
    assert_has(&text(erratum), "0.69");
}

#[test]
fn a_mark_stands_where_its_value_is() {
    for (volts, share) in [("3.15", 0.25), ("3.66", 1.1), ("2.94", -0.1)] {
        let page = measure(A050, &format!("VDD,{volts} ± 0.2,V")).to_html();
        let page = parse(&page);
        let [band, mark] = ["allowed", "mark unknown"]
            .map(|class| xs(of_class(page.root(), class).next().unwrap()));
        assert!(((mark[0] - band[0]) / (band[1] - band[0]) - share).abs() < 0.002, "{volts}");
    }
}

#[test]
fn the_chromaticity_diagram_has_its_boxes_and_points() {
    let page = lot().to_html();
    let page = parse(&page);
    let figure = page.descendants().find(|node| node.has_tag_name("figure")).unwrap();
    assert_eq!(of_class(figure, "tolerance").count(), 2 * 4, "in the diagram and in its close-ups");
    assert_eq!(
        of_class(figure, "mark fail").count(),
        2 + 1,
        "the white of S5 twice, and the legend"
    );
    assert!(!measure(A050, "VDD,3.3,V").to_html().contains("<figure"));
}

#[test]
fn the_connector_has_every_pin_marked() {
    let page = rewired(A050, &[(3, "+3V3"), (8, "+3V3"), (59, "PA3")]).to_html();
    let page = parse(&page);
    let pads = [Verdict::Fail, Verdict::Unknown, Verdict::Pass]
        .map(|verdict| of_class(page.root(), &format!("pad {verdict}")).count());
    assert_eq!(pads, [2, 2, 63]);
}

/// The cells of each row in the body of the first table of a class.
fn cells(page: &str, class: &str) -> Vec<Vec<String>> {
    let page = parse(page);
    let table = of_class(page.root(), class).next().unwrap();
    let rows = table.descendants().filter(|node| node.has_tag_name("tr")).skip(1);
    let cells = |row: Node| row.children().map(|cell| text(cell).trim().to_owned()).collect();
    rows.map(cells).collect()
}

#[test]
fn a_lot_has_its_mean_deviation_and_cpk() {
    let lot = "sample,VDD [V],CR,Tr [ms]\nA,3.3,500,7\nB,3.4,520,7\nC,3.5,540,7\n";
    let page = lab(A050, lot).to_html();
    let rows = cells(&page, "summary spread");
    let of = |name: &str| &rows.iter().find(|row| row[0].starts_with(name)).unwrap()[2..6];
    // (3.6 - 3.4) / (3 * 0.1), and (520 - 400) / (3 * 20).
    assert_eq!(of("VDD"), ["3", "3.400", "0.100", "0.67"]);
    assert_eq!(of("CR"), ["3", "520.0", "20.0", "one-sided 2.00"]);
    assert_eq!(of("Tr")[3], "-");
    assert_eq!(cells(&page, "summary samples")[1], ["B", "✓pass", "3.4", "7", "520"]);
    assert!(!measure(A050, "VDD,3.3,V").to_html().contains("Cpk"));
}

#[test]
fn a_huge_lot_lists_its_first_samples_and_its_failures() {
    let mut lot = "sample,CR\n".to_owned();
    for sample in 0..3000 {
        lot += &format!("S{sample},{}\n", if sample == 2345 { 399 } else { 500 });
    }
    let page = lab(A050, lot).to_html();
    let samples = cells(&page, "summary samples");
    assert_eq!(samples.len(), 101);
    assert_eq!(samples[100], ["S2345", "✕fail", "✕ 399"]);
    assert_eq!(cells(&page, "summary spread")[0][2], "3000");
}

#[test]
fn a_count_that_is_one_off_is_drawn_where_that_shows() {
    let file = mode::read_modeline("9.2 480 488 492 524 272 276 286 288").unwrap();
    let page = mode::check(A050, &file, None).to_html();
    let page = parse(&page);
    let row = of_class(page.root(), "fail").find(|node| node.has_tag_name("tbody")).unwrap();
    let [band, mark, excess] =
        ["allowed", "mark fail", "excess"].map(|class| xs(of_class(row, class).next().unwrap()));
    assert!(band[0] - mark[0] >= 10.0, "the mark stands clear of the limit");
    assert!(excess[1] - excess[0] >= 20.0, "the missing clock is wide enough to see");
    assert_has(&text(row), "minimum 525");
}
