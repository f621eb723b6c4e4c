use panelspec::{Axis, Hertz, Mode, Panel, Timing, Verdict};
use panelspec_conformance::mode::{self, ModeFile};
use panelspec_conformance::report::Report;
use proptest::test_runner::{Config, RngSeed};

/// The mode that most of the files here hold.
pub(crate) const GOOD: &str = "9.2 MHz, H 480/8/41/4, V 272/4/10/2";

/// Its properties in a device tree.
pub(crate) const PROPERTIES: &str = "clock-frequency = <9200000>;
    hactive = <480>; hfront-porch = <8>; hsync-len = <41>; hback-porch = <4>;
    vactive = <272>; vfront-porch = <4>; vsync-len = <10>; vback-porch = <2>;";

pub(crate) fn axis([active, front_porch, sync, back_porch]: [u32; 4]) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

pub(crate) fn mode(kilohertz: u32, across: [u32; 4], down: [u32; 4]) -> Mode {
    Mode::progressive(Hertz::from_khz(kilohertz), axis(across), axis(down))
}

#[track_caller]
pub(crate) fn file(input: impl AsRef<[u8]>) -> ModeFile {
    mode::read(input.as_ref()).unwrap_or_else(|error| panic!("{error}"))
}

pub(crate) fn shown(file: &ModeFile) -> Vec<String> {
    file.modes().iter().map(|named| named.mode().expect("a clock").to_string()).collect()
}

/// The modes of `input`, as they display.
#[track_caller]
pub(crate) fn modes(input: impl AsRef<[u8]>) -> Vec<String> {
    shown(&file(input))
}

#[track_caller]
pub(crate) fn refusal(input: impl AsRef<[u8]>) -> String {
    mode::read(input.as_ref()).map(|file| shown(&file)).expect_err("an error").to_string()
}

#[track_caller]
pub(crate) fn checked(panel: &'static Panel, input: impl AsRef<[u8]>) -> Report {
    mode::check(panel, &file(input), None)
}

pub(crate) fn judged(timing: &'static Timing, mode: Mode) -> Report {
    mode::check(panelspec::panel(timing.panel).expect("a built-in"), &mode.into(), Some(timing))
}

pub(crate) fn fact<'a>(report: &'a Report, name: &str) -> Option<&'a str> {
    let mut facts = report.groups.iter().flat_map(|group| &group.facts);
    facts.find(|fact| fact.name == name).map(|fact| fact.text.as_str())
}

/// The modes of `input` as the report gives them, which it does for those with no clock too.
#[track_caller]
pub(crate) fn summaries(input: impl AsRef<[u8]>) -> Vec<String> {
    let report = checked(&panelspec::a050ftt04::PANEL, input);
    let facts = report.groups.iter().flat_map(|group| &group.facts);
    facts.filter(|fact| fact.name == "mode").map(|fact| fact.text.clone()).collect()
}

#[track_caller]
pub(crate) fn advice<'a>(report: &'a Report, subject: &str) -> &'a str {
    let entry = report.entries().find(|entry| entry.subject == subject);
    let advice = entry.and_then(|entry| entry.advice.as_deref());
    advice.unwrap_or_else(|| panic!("no advice on {subject} in:\n{}", report.to_text()))
}

/// The subjects of the entries with this verdict.
pub(crate) fn subjects(report: &Report, verdict: Verdict) -> Vec<&str> {
    let entries = report.entries().filter(|entry| entry.verdict == verdict);
    entries.map(|entry| entry.subject.as_str()).collect()
}

/// The verdict on `input` for the panel that [`GOOD`] suits. Its report must say `part`.
#[track_caller]
pub(crate) fn verdict_saying(input: impl AsRef<[u8]>, part: &str) -> Verdict {
    let report = checked(&panelspec::a050ftt04::PANEL, input);
    let words: Vec<_> = report.to_text().split_whitespace().map(str::to_owned).collect();
    assert_has(&words.join(" "), part);
    report.verdict()
}

#[track_caller]
pub(crate) fn assert_has(text: &str, part: &str) {
    let unwrapped = Vec::from_iter(text.lines().map(str::trim)).join(" ");
    assert!(text.contains(part) || unwrapped.contains(part), "no {part:?} in:\n{text}");
}

pub(crate) fn all_timings() -> Vec<&'static Timing> {
    panelspec::PANELS.iter().flat_map(|panel| panel.timings).copied().collect()
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}
