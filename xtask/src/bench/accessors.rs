//! Compiles generated accessors beside hand-written ones, and compares their instructions.

use std::fs;

use super::Result;
use super::process::{self, cargo};

/// What each does, its signature, and its body as generated and as written by hand.
const PAIRS: [(&str, &str, &str, &str); 7] = [
    ("read a flag", "(r: Reg0) -> bool", "r.enable()", "r.bits() & 1 != 0"),
    (
        "write a flag",
        "(r: Reg0, v: bool) -> u8",
        "r.with_enable(v).bits()",
        "r.bits() & !1 | v as u8",
    ),
    ("read an enum", "(r: Reg0) -> u8", "r.mode() as u8", "r.bits() >> 1 & 3"),
    (
        "write an enum",
        "(r: Reg0, v: Reg0Mode) -> u8",
        "r.with_mode(v).bits()",
        "r.bits() & !6 | (v as u8) << 1",
    ),
    ("read a number", "(r: Reg0) -> u8", "r.level()", "r.bits() >> 3"),
    (
        "write a number, checked",
        "(r: Reg0, v: u8) -> Option<u8>",
        "r.with_level(v).map(Reg0::bits)",
        "if v < 32 { Some(r.bits() & 7 | v << 3) } else { None }",
    ),
    ("encode a word", "(r: Reg1) -> u32", "r.to_word()", "0x100 | r.bits() as u32"),
];

/// The instructions of a function. The compiler makes one of two equal functions an alias.
fn instructions<'a>(assembly: &'a str, name: &str) -> Vec<&'a str> {
    let alias = assembly.lines().find_map(|line| {
        let line = line.trim().trim_start_matches(".set").trim_start().strip_prefix(name)?;
        line.trim_start().strip_prefix([',', '=']).map(str::trim)
    });
    let label = format!("{}:", alias.unwrap_or(name));
    let body = assembly.lines().skip_while(|line| *line != label).skip(1);
    let body = body.take_while(|line| !line.contains(".cfi_endproc")).map(str::trim);
    body.filter(|line| !line.starts_with('.')).collect()
}

pub(super) fn run() -> Result<()> {
    let folder = process::scratch("accessors")?;
    fs::write(folder.join("map.yaml"), super::maps::spec(2))?;
    panelspec_codegen::generate([folder.join("map.yaml")])?.write(folder.join("map"))?;
    process::manifest(
        &folder.join("map"),
        &process::own_crate("panelspec-core", "conformance/core")?,
    )?;
    // As an example, the functions are in another crate than the accessors, as a user's are.
    let mut source = String::from("use measured::map::*;\nfn main() {}\n");
    for (index, (_, signature, generated, by_hand)) in PAIRS.iter().enumerate() {
        source += &format!("#[no_mangle] pub fn generated_{index}{signature} {{ {generated} }}\n");
        source += &format!("#[no_mangle] pub fn by_hand_{index}{signature} {{ {by_hand} }}\n");
    }
    fs::create_dir_all(folder.join("map/examples"))?;
    fs::write(folder.join("map/examples/pairs.rs"), source)?;
    let build = "rustc --quiet --release --target-dir target --example pairs --crate-type lib -- --emit asm=pairs.s -C codegen-units=1";
    let manifest = fs::read_to_string(folder.join("map/Cargo.toml"))?;
    fs::write(
        folder.join("map/Cargo.toml"),
        manifest + "[[example]]\nname = 'pairs'\ncrate-type = ['lib']\n",
    )?;
    process::run(&cargo(build), &folder.join("map"))?;
    let assembly = fs::read_to_string(folder.join("map/pairs.s"))?;
    println!("| Accessor | Instructions | By hand | The same |\n|---|---|---|---|");
    let mut are_all_the_same = true;
    for (index, (what, ..)) in PAIRS.iter().enumerate() {
        let [generated, by_hand] = ["generated", "by_hand"]
            .map(|kind| instructions(&assembly, &format!("{kind}_{index}")));
        if generated.is_empty() || by_hand.is_empty() {
            return Err(format!(
                "no instructions for `{what}` in {}",
                folder.join("map/pairs.s").display()
            )
            .into());
        }
        are_all_the_same &= generated == by_hand;
        println!(
            "| {what} | {} | {} | {} |",
            generated.len(),
            by_hand.len(),
            if generated == by_hand { "yes" } else { "no" }
        );
    }
    println!();
    are_all_the_same.then_some(()).ok_or("an accessor differs from its shift and mask".into())
}
