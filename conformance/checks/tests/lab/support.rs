use panelspec::tables::{Connector, Io, Row};
use panelspec::{Panel, Ratio, Verdict};
use panelspec_conformance::report::{Entry, InputError, Report};
use panelspec_conformance::{lab, wiring};

pub(crate) static A025BN02: &Panel = &panelspec::a025bn02::PANEL;
pub(crate) static A025CN05: &Panel = &panelspec::a025cn05::PANEL;
pub(crate) static A050: &Panel = &panelspec::a050ftt04::PANEL;
pub(crate) static A201: &Panel = &panelspec::a201sn01::PANEL;
pub(crate) static M255: &Panel = &panelspec::m255uw02::PANEL;

pub(crate) const HEADER: &str = "sample,parameter,value,unit,condition\n";

pub(crate) fn try_lab(
    panel: &'static Panel,
    input: impl AsRef<[u8]>,
) -> Result<Report, InputError> {
    lab::check(panel, input.as_ref(), &lab::Options::default())
}

#[track_caller]
pub(crate) fn lab(panel: &'static Panel, input: impl AsRef<[u8]>) -> Report {
    try_lab(panel, input).unwrap()
}

/// The plain form for one sample, from lines of `parameter,value,unit,condition`.
pub(crate) fn plain(lines: &str) -> String {
    lines.lines().fold(HEADER.to_owned(), |text, line| text + "S1," + line + "\n")
}

#[track_caller]
pub(crate) fn measure(panel: &'static Panel, lines: &str) -> Report {
    lab(panel, plain(lines))
}

#[track_caller]
pub(crate) fn refusal(panel: &'static Panel, input: impl AsRef<[u8]>) -> String {
    try_lab(panel, input).unwrap_err().to_string()
}

/// The first entry on the row of this id.
#[track_caller]
pub(crate) fn entry<'a>(report: &'a Report, id: &str) -> &'a Entry {
    let found =
        report.entries().find(|entry| entry.finding.is_some_and(|finding| finding.row.id == id));
    found.unwrap_or_else(|| panic!("no {id} in:\n{}", report.to_text()))
}

#[track_caller]
pub(crate) fn outcome(report: &Report, id: &str) -> (Verdict, Option<Ratio>) {
    let entry = entry(report, id);
    (entry.verdict, entry.finding.unwrap().measured)
}

pub(crate) fn number(text: &str) -> Option<Ratio> {
    Some(text.parse().unwrap())
}

pub(crate) fn fact<'a>(report: &'a Report, name: &str) -> &'a str {
    &report.facts.iter().find(|fact| fact.name == name).unwrap().text
}

#[track_caller]
pub(crate) fn assert_has(text: &str, part: &str) {
    let unwrapped = Vec::from_iter(text.lines().map(str::trim)).join(" ");
    assert!(text.contains(part) || unwrapped.contains(part), "no {part:?} in:\n{text}");
}

/// The typical voltage of a supply, else 3.3 V or the end of its range that is nearest to that.
fn usual_volts(row: &Row) -> Ratio {
    if let Some(typ) = row.typ() {
        return typ.value;
    }
    let usual = Ratio::new(33, 10).unwrap();
    let enough = row.min().map_or(usual, |min| min.value.max(usual));
    row.max().map_or(enough, |max| max.value.min(enough))
}

/// A board that is right: the net on each pin, as a designer might name it.
pub(crate) fn good_board(panel: &Panel, connector: &Connector) -> Vec<(u16, String)> {
    let net = |pin: &panelspec::tables::Pin| match (pin.io, pin.supply.and_then(|id| panel.row(id)))
    {
        (Io::Ground, _) => "GND".to_owned(),
        (Io::Nc | Io::Unknown, _) => String::new(),
        (Io::Power, Some(row)) => format!("+{}V", usual_volts(row)).replace("+-", "-"),
        _ => format!("LCD_{}", pin.name),
    };
    connector.pins.iter().map(|pin| (pin.number, net(pin))).collect()
}

pub(crate) fn pin_list(board: &[(u16, String)]) -> String {
    board.iter().fold("pin,net\n".to_owned(), |text, (pin, net)| format!("{text}{pin},{net}\n"))
}

pub(crate) fn try_wiring(
    panel: &'static Panel,
    input: impl AsRef<[u8]>,
) -> Result<Report, InputError> {
    wiring::check(panel, input.as_ref(), &wiring::Options::default())
}

/// The report on a good board with some nets changed.
pub(crate) fn rewired(panel: &'static Panel, changes: &[(u16, &str)]) -> Report {
    let mut board = good_board(panel, panel.connectors[0]);
    for &(pin, net) in changes {
        board.iter_mut().find(|wire| wire.0 == pin).unwrap().1 = net.to_owned();
    }
    try_wiring(panel, pin_list(&board)).unwrap()
}

/// The entries of one verdict, each as `subject: message`.
pub(crate) fn with(report: &Report, verdict: Verdict) -> Vec<String> {
    let entries = report.entries().filter(|entry| entry.verdict == verdict);
    entries.map(|entry| format!("{}: {}", entry.subject, entry.message)).collect()
}

pub(crate) fn snapshot(name: &str, text: &str) {
    insta::with_settings!({snapshot_path => "../../../snapshots/lab", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}
