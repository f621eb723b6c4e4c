use panelspec::Verdict;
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
