//! Runs and measures whole processes.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use super::Result;

/// A program and its arguments.
pub(super) type Line = Vec<String>;

pub(super) fn line(program: impl AsRef<Path>, arguments: &str) -> Line {
    [program.as_ref().display().to_string()]
        .into_iter()
        .chain(arguments.split_whitespace().map(String::from))
        .collect()
}

pub(super) fn cargo(arguments: &str) -> Line {
    line(env::var_os("CARGO").unwrap_or("cargo".into()), arguments)
}

pub(super) fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok_and(|output| output.status.success())
}

pub(super) fn target_folder() -> Result<PathBuf> {
    Ok(std::path::absolute(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))?)
}

/// A folder for scratch files.
pub(super) fn scratch(name: &str) -> Result<PathBuf> {
    let folder = target_folder()?.join("bench").join(name);
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// Builds the command line with optimisation.
pub(super) fn panelspec() -> Result<PathBuf> {
    run(&cargo("build --quiet --release --package panelspec-cli"), Path::new("."))?;
    Ok(target_folder()?.join("release").join(format!("panelspec{}", env::consts::EXE_SUFFIX)))
}

/// Runs to success, and returns how long that took and the standard output.
pub(super) fn run(line: &[String], folder: &Path) -> Result<(Duration, String)> {
    let start = Instant::now();
    let output =
        Command::new(&line[0]).args(&line[1..]).current_dir(folder).stdin(Stdio::null()).output();
    let (time, output) =
        (start.elapsed(), output.map_err(|error| format!("{}: {error}", line[0]))?);
    if !output.status.success() {
        return Err(format!(
            "`{}` failed:\n{}",
            line.join(" "),
            String::from_utf8_lossy(&output.stderr)
        )
        .into());
    }
    Ok((time, String::from_utf8(output.stdout)?))
}

/// The median of `count` measurements.
pub(super) fn median(
    count: usize,
    measure: impl FnMut(usize) -> Result<Duration>,
) -> Result<Duration> {
    let mut times = (0..count).map(measure).collect::<Result<Vec<_>>>()?;
    times.sort();
    Ok(times[count / 2])
}

pub(super) const GNU_TIME: &str = "/usr/bin/time";

/// The peak resident memory in MiB, where GNU time is there to tell.
pub(super) fn peak_memory(line: &[String], folder: &Path) -> Result<Option<u64>> {
    if !is_installed(GNU_TIME) {
        return Ok(None);
    }
    run(&[self::line(GNU_TIME, "--format %M --output peak.txt"), line.to_vec()].concat(), folder)?;
    Ok(Some(fs::read_to_string(folder.join("peak.txt"))?.trim().parse::<u64>()?.div_ceil(1024)))
}

/// Writes the manifest of a crate of its own, outside the workspace.
pub(super) fn manifest(folder: &Path, dependencies: &str) -> Result<()> {
    let package = "[package]\nname = 'measured'\nedition = '2021'\n[workspace]\n[dependencies]";
    Ok(fs::write(folder.join("Cargo.toml"), format!("{package}\n{dependencies}\n"))?)
}

/// A dependency on a crate of this repository.
pub(super) fn own_crate(name: &str, path: &str) -> Result<String> {
    Ok(format!("{name} = {{ path = {:?} }}", std::path::absolute(path)?))
}
