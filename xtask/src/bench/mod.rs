//! `cargo xtask bench`: the figures of docs/performance.md. Scratch files go under target/bench/.

mod accessors;
mod first_run;
mod flash;
mod generators;
mod latency;
mod maps;
mod process;

use std::process::ExitCode;

use crate::Outcome;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Suite {
    /// `cargo xtask regenerate` and `cargo test` in fresh clones of HEAD and of the last release
    FirstRun,
    /// Generate maps of 20, 2,000 and 20,000 registers, beside the peers that are installed
    Generate,
    /// `cargo check` of the code for 2,000 registers, beside the peers'
    Check,
    /// Regenerating, checking a mode as a process, and checking one in a program
    Latency,
    /// Whether accessors compile to the instructions of a hand-written shift and mask
    Accessors,
    /// The flash and the stack that firmware pays on a Cortex-M0
    Flash,
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// What to measure; the default is everything
    suites: Vec<Suite>,
}

pub(crate) fn run(arguments: Arguments) -> Outcome {
    let wants = |suite| arguments.suites.is_empty() || arguments.suites.contains(&suite);
    if wants(Suite::FirstRun) {
        first_run::run()?;
    }
    if wants(Suite::Generate) {
        generators::generate()?;
    }
    if wants(Suite::Check) {
        generators::check()?;
    }
    if wants(Suite::Latency) {
        latency::run()?;
    }
    if wants(Suite::Accessors) {
        accessors::run()?;
    }
    if wants(Suite::Flash) {
        flash::run()?;
    }
    Ok(ExitCode::SUCCESS)
}
