//! `check writes` and `encode`, run as a user would.

#[path = "../support/mod.rs"]
mod support;

mod start_up;

use std::process::Command;

use support::{panelspec, panelspec_with_input};

const INIT: &str = "docs/examples/a025bn02-init.c";
const MODE: &str = "docs/examples/a025bn02-ups051.modeline";

fn check(args: &[&str]) -> support::Run {
    panelspec(&[&["check", "writes"], args].concat())
}

#[test]
fn the_exit_status_follows_the_verdict() {
    check(&["a050ftt04", "0A1E", "0x0A5E,", "0A5F", "--strict"]).exits(0).prints("Verdict: pass");
    check(&["A050FTT04", "0A5E"]).exits(0).prints("left in standby");
    check(&["A050FTT04", "0A5E", "--strict"]).exits(1);
    check(&["A025BN02", "0006", "0557"]).exits(1).prints("4.4");
}

#[test]
fn words_come_from_a_file_or_standard_input() {
    check(&["A025BN02", INIT]).exits(0).prints("Word 2: 0738 writes R7");
    let args = ["check", "writes", "specs/a050ftt04.yaml", "-", "--format", "json"];
    assert_eq!(panelspec_with_input(&args, "05 5F").exits(0).json()["verdict"], "pass");
    panelspec_with_input(&args, "05 5F\n05 5G").refuses("standard input:2: `5G` is not");
}

#[test]
fn a_mode_is_held_against_the_registers() {
    check(&["A025BN02", INIT, "--mode", MODE]).exits(1).prints("0516 040B 073C 0557");
    check(&["A025BN02", "073C", "0557", "--mode", MODE, "--strict"]).exits(0);
    check(&["A025BN02", "073C", "0557", "--mode", MODE, "--timing", "yuv640-ntsc"]).exits(1);
}

#[test]
fn unusable_arguments_are_refused() {
    check(&["A025BN02", "missing.txt"]).refuses("missing.txt: no such file");
    check(&["A025BN02", "missing"])
        .refuses("`missing` is not a hexadecimal number, and no file has that name");
    check(&["A025BN02", INIT, "0557"]).refuses("either one file or words");
    check(&["A025BN02", "0557", "10557"]).refuses("more than the 16 bits");
    check(&["A025BN02", "-", "--mode", "-"]).refuses("cannot both come from standard input");
    check(&["M255UW02", INIT]).refuses("M255UW02 has no registers");
}

#[test]
fn encode_prints_only_the_words() {
    assert_eq!(panelspec(&["encode", "A025CN05", "DDL=-1"]).exits(0).stdout, "8010\n");
    let run = panelspec(&["encode", "A025BN02", "VCOM_AC=4.8V", "STB=run"]).exits(0);
    assert_eq!(run.stdout, "0006\n0557\n");
    assert!(run.stderr.starts_with("warning: "), "{}", run.stderr);
    let json = panelspec(&["encode", "A025CN05", "DDL=-4", "--format", "json"]).json();
    assert_eq!(json["words"][0]["fields"][0]["code"], 0b10011);
    let refused = panelspec(&["encode", "A025CN05", "DDL=1", "VCSL=4.85V"]).refuses("4.9 V");
    assert_eq!(refused.stdout, "");
}

/// One sample per byte, with chip select, clock, MOSI and MISO in bits 0 to 3.
fn samples(words: &[u16]) -> Vec<u8> {
    let frame = |&word: &u16| {
        let bits = (0..16).rev().map(move |place| 0b1000 | ((word >> place & 1) as u8) << 2);
        bits.flat_map(|bit| [bit, bit | 0b10]).chain([0b1000, 0b1001, 0b1001])
    };
    [0b1001; 2].into_iter().chain(words.iter().flat_map(frame)).collect()
}

#[test]
#[ignore = "needs sigrok-cli"]
fn what_sigrok_prints_is_read() {
    let capture = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&capture, samples(&[0x0A1E, 0x0A5E, 0x0600, 0x0A5F])).unwrap();
    let annotations: [&[&str]; 4] = [
        &[],
        &["-A", "spi=mosi-data"],
        &["-A", "spi=mosi-transfer"],
        &["--protocol-decoder-samplenum"],
    ];
    for options in [":cs=0", ":cs=0:miso=3", ":cs=0:wordsize=16", ":cs=0:miso=3:wordsize=16"] {
        for annotation in annotations {
            let output = Command::new("sigrok-cli")
                .args(["-I", "binary:numchannels=4:samplerate=1000000", "-i"])
                .arg(capture.path())
                .args(["-P", &format!("spi:clk=1:mosi=2{options}")])
                .args(annotation)
                .output()
                .expect("sigrok-cli is installed");
            panelspec_with_input(&["check", "writes", "A050FTT04", "-", "--strict"], output.stdout)
                .exits(0)
                .prints("Words:   4")
                .prints("Word 3: 0600 writes R3");
        }
    }
}
