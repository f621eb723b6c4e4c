//! `capture::check`, on waveforms whose faults are known.

mod bt656;
mod buses;
mod commands;
mod content;
mod csv;
mod dead_signals;
mod files;
mod gaps;
mod host;
mod icarus;
#[path = "../invented/mod.rs"]
mod invented;
mod names;
mod nothing_dropped;
mod picture;
mod power;
mod registers;
mod resolution;
mod sequence;
mod serial;
mod source;
mod stalls;
mod untimed;
mod video;
mod wave;

use std::io::Cursor;

use panelspec::tables::Measure;
use panelspec::{Panel, Verdict};
use panelspec_conformance::capture::{self, Checked, Options};
use panelspec_conformance::report::{Entry, Report};
use proptest::test_runner::{Config, RngSeed};
use zip::write::SimpleFileOptions;

static A025BN02: &Panel = &panelspec::a025bn02::PANEL;
static A025CN05: &Panel = &panelspec::a025cn05::PANEL;
static A050FTT04: &Panel = &panelspec::a050ftt04::PANEL;
static A201SN01: &Panel = &panelspec::a201sn01::PANEL;
static M255UW02: &Panel = &panelspec::m255uw02::PANEL;
static SSD1306: &Panel = &panelspec::ssd1306::PANEL;
static ST7701S: &Panel = &panelspec::st7701s::PANEL;
static ST7789V: &Panel = &panelspec::st7789v::PANEL;

fn check_with(panel: &'static Panel, file: &[u8], set: impl FnOnce(&mut Options)) -> Checked {
    let mut options = Options::default();
    set(&mut options);
    capture::check(panel, Cursor::new(file), &options).unwrap()
}

fn check(panel: &'static Panel, file: &[u8]) -> Report {
    check_with(panel, file, |_| ()).report
}

/// The edges of made-up words fit a much slower rate, which a Saleae export would be taken for.
fn check_at_50_mhz(panel: &'static Panel, file: &[u8]) -> Report {
    let rate = panelspec::Hertz::from_mhz(50);
    check_with(panel, file, |options| options.sample_rate = Some(rate)).report
}

fn refusal(panel: &'static Panel, file: &[u8]) -> String {
    capture::check(panel, Cursor::new(file), &Options::default()).unwrap_err().to_string()
}

/// Not compressed, which is quicker in an unoptimised test.
fn stored() -> SimpleFileOptions {
    SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(656), failure_persistence: None, ..Config::default() }
}

/// The names in the list of commands or words.
fn listed(report: &Report) -> Vec<&str> {
    report.tables.iter().flat_map(|table| &table.rows).map(|row| row[1].as_str()).collect()
}

/// What the entry measures, or else its subject.
fn topic(entry: &Entry) -> &str {
    entry
        .finding
        .and_then(|finding| finding.row.measures)
        .map_or(&entry.subject, |measure| measure.name())
}

trait Findings {
    /// Asserts exactly which topics fail or warn, as `fail h_total`.
    fn has_faults(&self, expected: &[&str]) -> &Self;
    fn about(&self, topic: &str) -> &Entry;
    fn verdict_on(&self, measure: Measure) -> Verdict;
    /// The value of a row that passed, in its unit.
    fn passed(&self, measure: Measure) -> String;
    fn fact(&self, name: &str) -> &str;
}

impl Findings for Report {
    #[track_caller]
    fn has_faults(&self, expected: &[&str]) -> &Self {
        let faults =
            self.entries().filter(|entry| matches!(entry.verdict, Verdict::Fail | Verdict::Warn));
        let faults: Vec<String> =
            faults.map(|entry| format!("{} {}", entry.verdict, topic(entry))).collect();
        assert_eq!(faults, expected, "\n{}", self.to_text());
        self
    }

    #[track_caller]
    fn about(&self, wanted: &str) -> &Entry {
        let Some(entry) = self.entries().find(|entry| topic(entry) == wanted) else {
            panic!("no {wanted} in\n{}", self.to_text())
        };
        entry
    }

    #[track_caller]
    fn verdict_on(&self, measure: Measure) -> Verdict {
        self.about(measure.name()).verdict
    }

    #[track_caller]
    fn passed(&self, measure: Measure) -> String {
        let entry = self.about(measure.name());
        assert_eq!(entry.verdict, Verdict::Pass, "{measure} in\n{}", self.to_text());
        entry.finding.unwrap().measured.unwrap().to_string()
    }

    #[track_caller]
    fn fact(&self, name: &str) -> &str {
        let mut facts = self.facts.iter().chain(self.groups.iter().flat_map(|group| &group.facts));
        &facts.find(|fact| fact.name == name).expect("the report has this fact").text
    }
}
