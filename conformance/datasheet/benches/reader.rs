//! Times the reader beside pdfplumber, on PDFs that it is given or else on one that it builds:
//! `cargo bench -p panelspec-datasheet [-- FILE...]`. Python needs `pip install pdfplumber`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/datasheet/pdf.rs"]
mod pdf;

use std::error::Error;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use panelspec_datasheet::document::Block;

const RUNS: usize = 3;

/// The same work: the tables and the text of each page. Starting Python is not counted.
const PDFPLUMBER: &str = "
import io, sys, time, pdfplumber
data = io.BytesIO(sys.stdin.buffer.read())
start, rows = time.perf_counter(), 0
for page in pdfplumber.open(data).pages:
    rows += sum(map(len, page.extract_tables()))
    page.extract_text()
    page.close()
print(time.perf_counter() - start, rows)
";

struct Run {
    seconds: f64,
    rows: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut files = Vec::new();
    for path in std::env::args().skip(1).filter(|word| !word.starts_with("--")) {
        files.push((std::fs::read(&path)?, path));
    }
    if files.is_empty() {
        files.push((module(), "30 pages of tables".to_owned()));
    }
    for (bytes, name) in files {
        let ours = best_of_ours(&bytes)?;
        print!("{name}: {:.3} s for {} rows; ", ours.seconds, ours.rows);
        match pdfplumber(&bytes) {
            Some(Run { seconds, rows }) => {
                let ratio = seconds / ours.seconds;
                println!("pdfplumber {seconds:.3} s for {rows} rows, {ratio:.1} times as long");
            }
            None => println!("python3 could not run pdfplumber"),
        }
    }
    Ok(())
}

fn module() -> Vec<u8> {
    let mut pages = Vec::new();
    for (number, letter) in (1..=30).zip(('A'..='Z').cycle()) {
        let mut rows = vec!["Item | Symbol | Min | Typ | Max | Unit".to_owned()];
        rows.extend((0..30).map(|row| format!("Supply | V{letter}{row} | 3.0 | 3.3 | 3.6 | V")));
        let page = pdf::Page::new().line(&format!("{number} Supplies {letter}"));
        pages.push(page.table(&Vec::from_iter(rows.iter().map(String::as_str))));
    }
    pdf::pdf(&pages)
}

fn best_of_ours(bytes: &[u8]) -> Result<Run, Box<dyn Error>> {
    let mut best = Run { seconds: f64::INFINITY, rows: 0 };
    for _ in 0..RUNS {
        let start = Instant::now();
        let document = panelspec_datasheet::read(bytes)?;
        best.seconds = best.seconds.min(start.elapsed().as_secs_f64());
        best.rows = 0;
        for block in &document.blocks {
            if let Block::Table(table) = block {
                best.rows += table.rows.len();
            }
        }
    }
    Ok(best)
}

fn pdfplumber(bytes: &[u8]) -> Option<Run> {
    let mut command = Command::new("python3");
    command.args(["-c", PDFPLUMBER]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut python = command.spawn().ok()?;
    let sent = python.stdin.take()?.write_all(bytes);
    let output = String::from_utf8(python.wait_with_output().ok()?.stdout).ok()?;
    sent.ok()?;
    let (seconds, rows) = output.trim().split_once(' ')?;
    Some(Run { seconds: seconds.parse().ok()?, rows: rows.parse().ok()? })
}
