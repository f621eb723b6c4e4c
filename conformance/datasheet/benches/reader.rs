//! Times `transcribe` beside pdfplumber, on 30 pages that it builds or on the PDFs that it is given:
//! `cargo bench -p panelspec-datasheet [-- FILE_OR_FOLDER...]`. Give whole paths. Python needs
//! `pip install pdfplumber`. Each runs in a process of its own, whose peak memory Linux tells.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/datasheet/pdf.rs"]
mod pdf;

use std::error::Error;
use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

const RUNS: usize = 3;
/// Makes this program time the PDF on its standard input.
const CHILD: &str = "--child";

/// The tables and the text of each page, once. Starting Python is not counted.
const PDFPLUMBER: &str = "
import io, os, sys, time, pdfplumber
data = io.BytesIO(sys.stdin.buffer.read())
start = time.perf_counter()
for page in pdfplumber.open(data).pages:
    page.extract_tables()
    page.extract_text()
    page.close()
print(time.perf_counter() - start)
if os.path.exists('/proc/self/status'):
    print(open('/proc/self/status').read())
";

struct Run {
    seconds: f64,
    /// In MiB.
    peak: Option<u64>,
}

fn main() -> Result<(), Box<dyn Error>> {
    if std::env::args().any(|word| word == CHILD) {
        return time_input();
    }
    let mut paths = Vec::new();
    for path in std::env::args().skip(1).filter(|word| !word.starts_with("--")) {
        paths.extend(pdfs(PathBuf::from(path))?);
    }
    println!("{:28} {:>19} {:>19} {:>6}", "", "transcribe", "pdfplumber", "ratio");
    if paths.is_empty() {
        compare("30 pages of tables", &module())?;
    }
    for path in paths {
        compare(&path.file_name().unwrap_or_default().to_string_lossy(), &std::fs::read(&path)?)?;
    }
    Ok(())
}

fn pdfs(path: PathBuf) -> Result<Vec<PathBuf>, Box<dyn Error>> {
    if !path.is_dir() {
        return Ok(vec![path]);
    }
    let mut paths = Vec::new();
    for entry in std::fs::read_dir(&path)? {
        paths.push(entry?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("pdf")));
    paths.sort();
    if paths.is_empty() {
        return Err(format!("{} has no PDF", path.display()).into());
    }
    Ok(paths)
}

fn compare(name: &str, bytes: &[u8]) -> Result<(), Box<dyn Error>> {
    let Some(ours) = run(Command::new(std::env::current_exe()?).arg(CHILD), bytes) else {
        println!("{name:28} cannot be transcribed");
        return Ok(());
    };
    print!("{name:28} {} ", ours.columns());
    match run(Command::new("python3").args(["-c", PDFPLUMBER]), bytes) {
        Some(theirs) => println!("{} {:6.0}", theirs.columns(), theirs.seconds / ours.seconds),
        None => println!("python3 could not run pdfplumber"),
    }
    Ok(())
}

/// Prints the best time from the bytes to the spec, and then the status of this process.
fn time_input() -> Result<(), Box<dyn Error>> {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes)?;
    let mut best = f64::INFINITY;
    for _ in 0..RUNS {
        let start = Instant::now();
        panelspec_datasheet::transcribe(&panelspec_datasheet::read(&bytes)?, "bench", &[])?;
        best = best.min(start.elapsed().as_secs_f64());
    }
    println!("{best}\n{}", std::fs::read_to_string("/proc/self/status").unwrap_or_default());
    Ok(())
}

fn run(command: &mut Command, bytes: &[u8]) -> Option<Run> {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    let sent = child.stdin.take()?.write_all(bytes);
    let output = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    sent.ok()?;
    let peak = output.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    let kibibytes = peak.and_then(|digits| digits.trim().parse::<u64>().ok());
    Some(Run { seconds: output.lines().next()?.parse().ok()?, peak: kibibytes.map(|it| it >> 10) })
}

impl Run {
    fn columns(&self) -> String {
        let peak = self.peak.map_or("?".to_owned(), |peak| peak.to_string());
        format!("{:7.3} s {peak:>5} MiB", self.seconds)
    }
}

fn module() -> Vec<u8> {
    let mut pages = Vec::new();
    for (number, letter) in (1..=30).zip(('A'..='Z').cycle()) {
        let mut rows = vec!["Item | Symbol | Min | Typ | Max | Unit".to_owned()];
        rows.extend((0..30).map(|row| format!("Supply | V{number}N{row} | 3.0 | 3.3 | 3.6 | V")));
        let page = pdf::Page::new().line(&format!("{number} Supply voltages {letter}"));
        pages.push(page.table(&Vec::from_iter(rows.iter().map(String::as_str))));
    }
    pdf::pdf(&pages)
}
