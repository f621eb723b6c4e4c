use panelspec::{Panel, Verdict, st7789v};
use panelspec_conformance::report::Report;
use panelspec_conformance::start_up::{self, Target};

pub(crate) const ST7789V: &Panel = &st7789v::PANEL;

#[track_caller]
pub(crate) fn check(panel: &'static Panel, text: &str) -> Report {
    start_up::check(panel, &start_up::read(panel, text.as_bytes()).unwrap()).unwrap()
}

/// What `text` sends and waits, as `11, 5 ms, 3A 55`; or else the error.
pub(crate) fn sent(panel: &'static Panel, text: impl AsRef<[u8]>) -> String {
    let code = start_up::read(panel, text.as_ref());
    let text = match code.and_then(|code| start_up::convert(panel, &code, Target::MipiDbi)) {
        Ok(converted) => converted.text,
        Err(error) => return error.to_string(),
    };
    let step = |line: &str| match line.strip_prefix("delay ") {
        Some(time) => format!("{time} ms"),
        None => line["command ".len()..].split("  #").next().unwrap().replace("0x", ""),
    };
    Vec::from_iter(text.lines().map(step)).join(", ")
}

/// Asserts that an entry of this verdict says `text`.
#[track_caller]
pub(crate) fn assert_says(report: &Report, verdict: Verdict, text: &str) {
    let mut entries = report.entries().filter(|entry| entry.verdict == verdict);
    let is_said = entries.any(|it| format!("{}: {}", it.subject, it.message).contains(text));
    assert!(is_said, "no {verdict} says {text:?}:\n{}", report.to_text());
}

#[track_caller]
pub(crate) fn assert_verdict(report: &Report, verdict: Verdict) {
    assert_eq!(report.verdict(), verdict, "{}", report.to_text());
}
