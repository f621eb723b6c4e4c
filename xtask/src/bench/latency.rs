//! How long the everyday commands take.

use std::path::Path;

use super::Result;
use super::process::{self, cargo, line};

const MODELINE: &str = "9 480 482 523 525 272 274 284 286";

pub(super) fn run() -> Result<()> {
    let (here, panelspec) = (Path::new("."), process::panelspec()?);
    let mut check = line(&panelspec, "check mode a050ftt04 --modeline");
    check.push(MODELINE.into());
    let commands = [
        (
            "xtask regenerate --check",
            line(std::env::current_exe()?, "regenerate --check --root ."),
            11,
        ),
        ("panelspec check mode", check, 101),
        ("panelspec --version, for comparison", line(&panelspec, "--version"), 101),
    ];
    println!("| Process | Median time |\n|---|---|");
    for (name, command, runs) in commands {
        let time = process::median(runs, |_| Ok(process::run(&command, here)?.0))?;
        println!("| {name} | {:.1} ms |", time.as_secs_f64() * 1e3);
    }
    let (_, table) =
        process::run(&cargo("bench --quiet --package panelspec-conformance --bench timing"), here)?;
    println!("\n{table}");
    Ok(())
}
