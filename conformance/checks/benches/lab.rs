//! Times `check lab` on 100,000 rows, from the bytes to the text of the report, beside the time
//! that the `csv` crate needs to split the same bytes. Ten times the rows shows that it is linear.

use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

use panelspec::a050ftt04::PANEL;
use panelspec::tables::{Row, Section, Table};
use panelspec::{Panel, Unit};
use panelspec_conformance::lab;

const ROWS: usize = 100_000;

/// A name, a unit and a value that passes.
const PARAMETERS: [(&str, &str, f64); 10] = [
    ("VDD", "V", 3.3),
    ("VDDIO", "mV", 1800.0),
    ("VIH", "V", 1.5),
    ("IL", "mA", 20.0),
    ("white", "nit", 420.0),
    ("black", "nit", 0.85),
    ("YL", "cd/m2", 400.0),
    ("uniformity", "%", 80.0),
    ("Wx", "", 0.31),
    ("Wy", "", 0.33),
];

/// Within 2 % of `typical`, times `scale`.
fn value(typical: f64, row: usize, scale: f64) -> f64 {
    typical * scale * (0.98 + (row * 7919 % 1000) as f64 * 0.00004)
}

fn plain(rows: usize, rows_per_sample: usize, scale: f64) -> String {
    let mut text = "sample,parameter,value,unit,condition\n".to_owned();
    for (row, (name, unit, typical)) in PARAMETERS.iter().cycle().take(rows).enumerate() {
        let _ = writeln!(
            text,
            "S{},{name},{:.4},{unit},",
            row / rows_per_sample,
            value(*typical, row, scale)
        );
    }
    text
}

fn wide(rows: usize, scale: f64) -> String {
    let mut text = format!(
        "sample,{}\n",
        PARAMETERS.map(|(name, unit, _)| format!("{name} [{unit}]")).join(",")
    );
    for row in 0..rows {
        let _ = writeln!(
            text,
            "S{row},{}",
            PARAMETERS.map(|(.., typical)| format!("{:.4}", value(typical, row, scale))).join(",")
        );
    }
    text
}

/// A panel whose rows all share one symbol, and differ in their condition.
fn twins(count: usize) -> &'static Panel {
    let mut rows = Vec::new();
    for number in 0..count {
        let id = format!("electrical.IDD_{number}").leak();
        let when = format!("mode {number}").leak();
        let row = Row { id, symbol: "IDD", when, unit: Unit::Ampere, ..Row::BLANK };
        rows.push(&*Box::leak(Box::new(row)));
    }
    let table = Table { section: Section::Electrical, rows: rows.leak(), ..Table::BLANK };
    Box::leak(Box::new(Panel { tables: vec![table].leak(), ..Panel::BLANK }))
}

fn best_of_five(work: impl Fn() -> usize) -> Duration {
    let once = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed()
    };
    (0..5).map(once).min().unwrap_or_default()
}

fn main() {
    let cases = [
        ("100,000 rows, 10,000 samples", plain(ROWS, 10, 1.0)),
        ("100,000 rows, every sample failing", plain(ROWS, 10, 0.7)),
        ("100,000 rows, one sample", plain(ROWS, ROWS, 1.0)),
        ("100,000 rows, one row per sample", plain(ROWS, 1, 1.0)),
        ("100,000 rows of ten columns", wide(ROWS, 1.0)),
        ("1,000,000 rows, 100,000 samples", plain(10 * ROWS, 10, 1.0)),
        ("1,000,000 failing rows of ten columns", wide(10 * ROWS, 0.7)),
    ];
    println!("{:<38} {:>10} {:>10} {:>7}", "input", "check", "csv alone", "ratio");
    for (name, text) in cases {
        let check = best_of_five(|| {
            let report = lab::check(&PANEL, text.as_bytes(), &lab::Options::default());
            report.expect("the input is well formed").to_text().len()
        });
        let split = best_of_five(|| csv::Reader::from_reader(text.as_bytes()).records().count());
        println!("{name:<38} {check:>10.0?} {split:>10.0?} {:>7.1}", check.div_duration_f64(split));
    }
    let [few, many] =
        [2_000, 20_000].map(twins).map(|panel| best_of_five(|| lab::template(panel).len()));
    let ratio = many.div_duration_f64(few);
    println!(
        "a template of 20,000 rows of one symbol takes {ratio:.1} times as long as one of 2,000"
    );
}
