//! What the two commands of the README cost in a fresh clone, beside the last release.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::Result;
use super::process::{self, GNU_TIME, Line, cargo, line};

const RELEASE: &str = "f953a8a";

/// What this process may have been given, and a newcomer's shell does not have.
const UNSET: [&str; 5] =
    ["CARGO_INCREMENTAL", "CARGO_TARGET_DIR", "PANELSPEC_LIVE_SPECS", "RUSTC_WRAPPER", "RUSTFLAGS"];

/// `cargo test` is taken in two steps, to tell building from running.
const STEPS: [&str; 3] = ["xtask regenerate", "test --no-run", "test"];

/// In seconds.
#[derive(Clone, Copy, Default)]
struct Cost {
    cpu: f64,
    wall: f64,
}

/// It lies outside this repository, whose Cargo configuration would otherwise apply to it.
struct Checkout(PathBuf);

impl Checkout {
    /// With the sources of its dependencies downloaded.
    fn of(revision: &str) -> Result<Self> {
        let name = format!("panelspec-first-run-{}", std::process::id());
        let folder = env::temp_dir().join(name);
        fs::create_dir(&folder)?;
        let checkout = Self(folder);
        let here = Path::new(".");
        let commit = process::run(&line("git", &format!("rev-parse {revision}")), here)?.1;
        let mut clone = line("git", "clone --quiet --no-checkout .");
        clone.push(checkout.0.display().to_string());
        process::run(&clone, here)?;
        process::run(&line("git", &format!("checkout --quiet {commit}")), &checkout.0)?;
        process::run(&cargo("fetch --locked"), &checkout.0)?;
        Ok(checkout)
    }

    fn cost(&self, step: &str) -> Result<Cost> {
        let mut command: Line = line(GNU_TIME, "--output .git/cpu.txt --format %U+%S env");
        for name in UNSET {
            command.extend(line("-u", name));
        }
        command.extend(cargo(step));
        let wall = process::run(&command, &self.0)?.0.as_secs_f64();
        let mut cpu = 0.0;
        for seconds in fs::read_to_string(self.0.join(".git/cpu.txt"))?.trim().split('+') {
            cpu += seconds.parse::<f64>()?;
        }
        Ok(Cost { cpu, wall })
    }
}

impl Drop for Checkout {
    fn drop(&mut self) {
        if let Err(error) = fs::remove_dir_all(&self.0) {
            eprintln!("{} is left behind: {error}", self.0.display());
        }
    }
}

/// The cost of each step, then of all.
fn costs(revision: &str) -> Result<Vec<Cost>> {
    let checkout = Checkout::of(revision)?;
    let mut costs = Vec::new();
    let mut total = Cost::default();
    for step in STEPS {
        eprintln!("{revision}: cargo {step}");
        let cost = checkout.cost(step)?;
        total.cpu += cost.cpu;
        total.wall += cost.wall;
        costs.push(cost);
    }
    costs.push(total);
    Ok(costs)
}

pub(super) fn run() -> Result<()> {
    if !process::is_installed(GNU_TIME) {
        eprintln!("the first run is left out; it needs GNU time at {GNU_TIME}");
        return Ok(());
    }
    let head = costs("HEAD")?;
    let release = costs(RELEASE)?;
    println!("| In a fresh clone | CPU | At {RELEASE} | Ratio | Wall | At {RELEASE} | Ratio |");
    println!("|---|---|---|---|---|---|---|");
    let names = STEPS.map(|step| format!("`cargo {step}`")).into_iter().chain(["All".into()]);
    for (name, (head, release)) in names.zip(head.iter().zip(&release)) {
        let cpu = compared(head.cpu, release.cpu);
        let wall = compared(head.wall, release.wall);
        println!("| {name} | {cpu} | {wall} |");
    }
    println!();
    Ok(())
}

fn compared(head: f64, release: f64) -> String {
    format!("{head:.0} s | {release:.0} s | {:.2}", head / release)
}
