//! How long the everyday commands take.

use std::path::Path;

use super::Result;
use super::process::{self, Line, cargo, line};

/// Checks the mode that `solve` finds for the first built-in panel, against all its timings.
fn check_mode(panelspec: &Path) -> Result<Line> {
    let said = |arguments: &str| process::run(&line(panelspec, arguments), Path::new("."));
    let list = said("list")?.1;
    let model = list.lines().nth(1).and_then(|row| row.split(' ').next()).ok_or("no panel")?;
    let modeline = said(&format!("solve {model} --as modeline"))?.1;
    Ok([line(panelspec, &format!("check mode {model} --modeline")), vec![modeline]].concat())
}

pub(super) fn run() -> Result<()> {
    let (here, panelspec) = (Path::new("."), process::panelspec()?);
    let commands = [
        (
            "xtask regenerate --check",
            line(std::env::current_exe()?, "regenerate --check --root ."),
            11,
        ),
        ("panelspec check mode", check_mode(&panelspec)?, 101),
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
