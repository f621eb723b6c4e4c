//! Generates one register map with each generator that is installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::process::{self, Line, cargo, line};
use super::{Result, maps};

struct Generator {
    name: &'static str,
    input: (&'static str, fn(usize) -> String),
    /// The commands that make formatted Rust in src/.
    steps: Vec<Line>,
    /// What that Rust depends on.
    dependencies: String,
    /// The largest map to try.
    most: usize,
}

/// Ours first, then the peers that are installed.
fn generators() -> Result<Vec<Generator>> {
    let mut generators = vec![Generator {
        name: "panelspec",
        input: ("map.yaml", maps::spec),
        steps: vec![line(process::panelspec()?, "generate map.yaml --emit rust --out .")],
        dependencies: process::own_crate("panelspec-core", "conformance/core")?,
        most: 20_000,
    }];
    let peers = [
        (
            "device-driver-cli",
            "ddc",
            Generator {
                name: "device-driver",
                input: ("map.ddsl", maps::ddsl),
                steps: vec![line("ddc", "build --source map.ddsl --output src/lib.rs rust")],
                dependencies: "device-driver = { version = '2', default-features = false }".into(),
                most: 2_000,
            },
        ),
        (
            "svd2rust",
            "svd2rust",
            Generator {
                name: "svd2rust + rustfmt",
                input: ("map.svd", maps::svd),
                steps: vec![
                    line("svd2rust", "-i map.svd --target none -o src"),
                    line("rustfmt", "--edition 2021 src/lib.rs"),
                ],
                dependencies: "vcell = '0.1'".into(),
                most: 2_000,
            },
        ),
    ];
    for (package, program, peer) in peers {
        match process::is_installed(program) {
            true => generators.push(peer),
            false => eprintln!("{} is left out; `cargo install {package}` brings it", peer.name),
        }
    }
    Ok(generators)
}

impl Generator {
    /// A folder with the map in it, and no output yet.
    fn prepare(&self, count: usize) -> Result<PathBuf> {
        let folder = process::scratch(&format!("{}-{count}", self.input.0))?;
        fs::write(folder.join(self.input.0), self.input.1(count))?;
        fs::create_dir_all(folder.join("src"))?;
        fs::remove_dir_all(folder.join("src"))?;
        fs::create_dir(folder.join("src"))?;
        Ok(folder)
    }

    fn run(&self, folder: &Path) -> Result<Duration> {
        self.steps.iter().map(|step| Ok(process::run(step, folder)?.0)).sum()
    }
}

fn count_lines(path: &Path) -> Result<usize> {
    match path.is_dir() {
        true => fs::read_dir(path)?.map(|entry| count_lines(&entry?.path())).sum(),
        false => Ok(fs::read_to_string(path)?.lines().count()),
    }
}

pub(super) fn generate() -> Result<()> {
    let generators = generators()?;
    println!(
        "| Registers | Generator | Time | Against panelspec | Peak memory | Lines | Per register |\n|---|---|---|---|---|---|---|"
    );
    for count in [20, 2_000, 20_000] {
        let mut ours = None;
        for generator in generators.iter().filter(|generator| count <= generator.most) {
            let time =
                process::median(3, |_| generator.run(&generator.prepare(count)?))?.as_secs_f64();
            let folder = generator.prepare(count)?;
            let peaks = generator
                .steps
                .iter()
                .map(|step| process::peak_memory(step, &folder))
                .collect::<Result<Vec<_>>>()?;
            let memory = peaks
                .into_iter()
                .flatten()
                .max()
                .map_or("unknown".into(), |peak| format!("{peak} MiB"));
            let (lines, ratio) =
                (count_lines(&folder.join("src"))?, time / *ours.get_or_insert(time));
            println!(
                "| {count} | {} | {time:.3} s | {ratio:.1} x | {memory} | {lines} | {:.1} |",
                generator.name,
                lines as f64 / count as f64
            );
        }
    }
    println!();
    Ok(())
}

pub(super) fn check() -> Result<()> {
    let (generators, mut ours) = (generators()?, None);
    println!("| `cargo check` of 2000 registers | Time | Against panelspec |\n|---|---|---|");
    for generator in generators {
        // The dependencies are built first, against an empty crate.
        let folder = generator.prepare(2_000)?;
        process::manifest(&folder, &generator.dependencies)?;
        fs::write(folder.join("src/lib.rs"), "")?;
        let check =
            cargo("check --quiet --target-dir target --config profile.dev.incremental=false");
        process::run(&check, &folder)?;
        generator.run(&generator.prepare(2_000)?)?;
        let time = process::run(&check, &folder)?.0.as_secs_f64();
        println!(
            "| {} | {time:.1} s | {:.1} x |",
            generator.name,
            time / *ours.get_or_insert(time)
        );
    }
    println!();
    Ok(())
}
