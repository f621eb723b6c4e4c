//! The tasks of this repository: `cargo xtask --help`.

mod bench;
mod regenerate;
mod review;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

type Outcome = Result<ExitCode, Box<dyn Error>>;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "The tasks of the panelspec repository")]
struct Arguments {
    /// The repository to work in, if not the one that this task was built from
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    task: Task,
}

#[derive(Subcommand)]
enum Task {
    /// Bring generated/ up to date with specs/
    Regenerate {
        /// Write nothing, and fail if any output is stale
        #[arg(long)]
        check: bool,
    },
    /// Measure the generator and the generated code, beside their peers
    Bench(bench::Arguments),
    /// Print what the changes to specs/ mean, as Markdown
    Review {
        /// The git revision to compare with [default: main]
        base: Option<String>,
    },
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    // Cargo sets the variable at run time too, which stays right if the checkout has been moved.
    let xtask = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    let root = arguments.root.unwrap_or_else(|| Path::new(&xtask).join(".."));
    run(&root, arguments.task).unwrap_or_else(|error| {
        match error.downcast_ref::<panelspec_codegen::Diagnostics>() {
            Some(diagnostics) => eprintln!("{diagnostics}"),
            None => eprintln!("error: {error}"),
        }
        ExitCode::from(2)
    })
}

/// Tasks run in the root, so that every path they show is short and the same on every machine.
fn run(root: &Path, task: Task) -> Outcome {
    std::env::set_current_dir(root).map_err(|error| format!("{}: {error}", root.display()))?;
    match task {
        Task::Regenerate { check } => regenerate::run(check),
        Task::Bench(arguments) => bench::run(arguments),
        Task::Review { base } => review::run(base.as_deref()),
    }
}
