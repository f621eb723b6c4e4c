//! The capture check beside `wellen` and `sigrok-cli`, on the same files in the same run.
//!
//! `cargo bench -p panelspec-conformance --bench capture`. Each contestant runs as a process of
//! its own, so that its peak memory can be read. The files take 1.7 GB under `target/` meanwhile.
//! With `-- commands`, it runs only the part on a command controller.

#[path = "../tests/capture/host.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod host;
#[path = "../tests/capture/wave.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod wave;

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use host::{Bus, Host};
use panelspec::Verdict;
use panelspec_conformance::capture::{self, Options};
use wave::{NS, US, Wave};

const RUNS: usize = 3;
const WORDS: u32 = 20_000;
/// Those of a frame of 240 x 320, and of the commands before it.
const FRAME_BYTES: u32 = 240 * 320 * 2 + 15;

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [job, path] if job == "--wellen" => load(path),
        [job, model, path] if job == "--check" => check(model, path),
        [job, ..] if job == "commands" => return compare_commands(),
        _ => {
            compare();
            return compare_commands();
        }
    }
    // Only Linux says how much memory a process took.
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<u64>().ok()
    });
    println!("{}", peak.map_or("?".to_owned(), |kibibytes| (kibibytes / 1024).to_string()));
}

fn load(path: &str) {
    let wave = wellen::simple::read(path).expect("wellen reads the file");
    assert!(!wave.time_table().is_empty());
}

fn check(model: &str, path: &str) {
    let (panel, file) = (panelspec::panel(model).unwrap(), File::open(path).unwrap());
    let mut options = Options::default();
    options.picture = panel.memory.is_some();
    let report = capture::check(panel, file, &options).unwrap().report;
    assert_eq!(report.verdict(), Verdict::Pass, "{}", report.to_text());
}

fn compare() {
    let directory = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let path = |name: &str| directory.path().join(name).to_str().unwrap().to_owned();
    let (video, fst, serial) = (path("video.vcd"), path("video.fst"), path("serial.sr"));
    let this = std::env::current_exe().unwrap();
    println!("{:<44}{:>9}{:>9}{:>10}", "", "MB", "seconds", "peak MiB");

    write_video(&video, 30);
    let ours =
        race("30 frames, VCD: the whole check", &this, &["--check", "A050FTT04", &video], RUNS);
    let theirs = race("30 frames, VCD: wellen, only loading", &this, &["--wellen", &video], RUNS);
    ratio("of wellen's time", ours, theirs);
    let race_fst = |name| {
        if Command::new("vcd2fst").args([&video, &fst]).output().is_ok() {
            race(name, &this, &["--check", "A050FTT04", &fst], 1);
        }
    };
    race_fst("30 frames, FST: the whole check");
    write_video(&video, 300);
    let long =
        race("300 frames, VCD: the whole check", &this, &["--check", "A050FTT04", &video], 2);
    ratio("times that of 30 frames", long, ours);
    race_fst("300 frames, FST: the whole check");

    fs::write(&serial, words().sr(24_000_000, Default::default())).unwrap();
    let ours = race(
        "20,000 words, sigrok: the whole check",
        &this,
        &["--check", "A025BN02", &serial],
        RUNS,
    );
    let decode =
        ["-P", "spi:clk=scl:mosi=sda:cs=cs:wordsize=16", "-A", "spi=mosi-data", "-i", &serial];
    let theirs =
        race("20,000 words, sigrok: sigrok-cli, decoding", Path::new("sigrok-cli"), &decode, 1);
    ratio("of sigrok-cli's time", ours, theirs);
}

/// A start-up and whole frames on SPI with a D/C pin. The check draws the picture too.
fn compare_commands() {
    let directory = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let path = |name: &str| directory.path().join(name).to_str().unwrap().to_owned();
    let session = path("spi.sr");
    let long = path("spi.vcd");
    let this = std::env::current_exe().unwrap();
    let pixels: Vec<u32> = (0..240 * 320 * 2).map(|count| count * 7 % 251).collect();
    let mut host = Host::new(Bus::Spi);
    host.start().send(0x2A, &[0, 0, 0, 239]).send(0x2B, &[0, 0, 1, 63]).transfer(&[0x2C], &pixels);

    fs::write(&session, host.wave.sr(20_000_000, Default::default())).unwrap();
    let check = ["--check", "ST7789V", &session];
    let ours = race("1 SPI frame, sigrok: the whole check", &this, &check, RUNS);
    let decode = ["-P", "spi:clk=sck:mosi=mosi:cs=cs", "-A", "spi=mosi-data", "-i", &session];
    let theirs =
        race("1 SPI frame, sigrok: sigrok-cli, decoding", Path::new("sigrok-cli"), &decode, 1);
    ratio("of sigrok-cli's time", ours, theirs);

    let mut file = File::create(&long).unwrap();
    let mut text = host.wave.vcd_header().replace("1ps", "1ns").into_bytes();
    for number in 0..20 {
        host.wave.vcd_body(NS, number * (host.now + US), &mut text);
        file.write_all(&text).unwrap();
        text.clear();
    }
    file.sync_all().unwrap();
    race("20 SPI frames, VCD: the whole check", &this, &["--check", "ST7789V", &long], 1);
}

/// The best time of `runs`; `None` if the program is not installed. The file is the last argument.
fn race(name: &str, program: &Path, arguments: &[&str], runs: usize) -> Option<f64> {
    let (mut best, mut peak) = (f64::INFINITY, String::new());
    for _ in 0..runs {
        let start = Instant::now();
        let output = Command::new(program)
            .args(arguments)
            .output()
            .inspect_err(|error| println!("{name}: {error}"))
            .ok()?;
        best = best.min(start.elapsed().as_secs_f64());
        assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
        let printed = String::from_utf8_lossy(&output.stdout);
        peak = match printed.lines().collect::<Vec<_>>()[..] {
            [peak] => peak.to_owned(),
            ref words if [WORDS, FRAME_BYTES].contains(&(words.len() as u32)) => "-".to_owned(),
            _ => panic!("{name}: unexpected output"),
        };
    }
    let megabytes = fs::metadata(arguments.last()?).ok()?.len() as f64 / 1e6;
    println!("{name:<44}{megabytes:>9.1}{best:>9.3}{peak:>10}");
    Some(best)
}

fn ratio(name: &str, one: Option<f64>, other: Option<f64>) {
    if let Some((one, other)) = one.zip(other) {
        println!("  {:.3} {name}", one / other);
    }
}

/// 480 x 272 on 20 single signals: clock, data enable, and 18 bits of a colour gradient.
fn write_video(path: &str, frames: u64) {
    const DATA: &str = "b2 b3 b4 b5 b6 b7 g2 g3 g4 g5 g6 g7 r2 r3 r4 r5 r6 r7";
    let mut frame = Wave::default();
    let (clock, enable) = (frame.signal("clk", 1), frame.signal("de", 1));
    let data: Vec<usize> = DATA.split(' ').map(|name| frame.signal(name, 1)).collect();
    for count in 0..550 * 288_u32 {
        let (x, y, time) = (count % 550, count / 550, u64::from(count) * 104 * NS);
        let is_active = (40..520).contains(&x) && (8..280).contains(&y);
        let pixel = if is_active { (x / 8 % 64) << 12 | (y / 8) << 6 | ((x + y) % 64) } else { 0 };
        frame.set(clock, time, 0);
        frame.set(enable, time, u32::from(is_active));
        (0..).zip(&data).for_each(|(bit, &signal)| frame.set(signal, time, pixel >> bit & 1));
        frame.set(clock, time + 52 * NS, 1);
    }
    let mut file = File::create(path).unwrap();
    let mut text = frame.vcd_header().replace("1ps", "1ns").into_bytes();
    for number in 0..frames {
        frame.vcd_body(NS, number * 550 * 288 * 104 * NS, &mut text);
        file.write_all(&text).unwrap();
        text.clear();
    }
    // Or the disk would still be busy with it during the race.
    file.sync_all().unwrap();
}

/// Leaves standby, then sweeps the brightness.
fn words() -> Wave {
    let words: Vec<_> = (0..WORDS)
        .map(|count| (if count == 0 { 0x0557 } else { 0x0300 + count % 256 }, 16))
        .collect();
    Wave::default().with_frames(US, 20 * US, &words)
}
