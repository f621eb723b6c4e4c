//! The readers and writers, held against the programs that own the formats.

use std::fs;
use std::process::Command;

use panelspec_conformance::solve::{Request, Syntax, solve};

use crate::support::{GOOD, all_timings, assert_has, file, modes, refusal};
use crate::{device_trees, edid, overlays};

/// The output of a program run in a folder with one file in it. It must have nothing to complain of.
fn run(command: &str, name: &str, content: impl AsRef<[u8]>) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), content).unwrap();
    let mut words = command.split(' ');
    let mut program = Command::new(words.next().unwrap());
    let output = program.args(words).current_dir(folder.path()).output().expect(command);
    assert!(output.status.success() && output.stderr.is_empty(), "{command}: {output:?}");
    output.stdout
}

fn written(syntax: Syntax) -> impl Iterator<Item = String> {
    all_timings()
        .into_iter()
        .map(move |timing| solve(timing, &Request::default()).unwrap().write(syntax).unwrap())
}

#[test]
#[ignore = "needs dtc"]
fn what_solve_writes_compiles_with_dtc_to_the_same_mode() {
    for source in written(Syntax::Dts) {
        assert_eq!(modes(run("dtc -O dtb a.dts", "a.dts", &source)), modes(&source));
    }
}

#[test]
#[ignore = "needs dtc and cpp"]
fn a_board_file_reads_the_same_preprocessed_and_compiled() {
    let is_whole =
        |line: &&str| !["#include", "gpios", "&iomuxc"].iter().any(|part| line.contains(part));
    let source = device_trees::BOARD.lines().filter(is_whole).collect::<Vec<_>>().join("\n");
    let preprocessed = run("cpp -nostdinc -undef -x assembler-with-cpp a.dts", "a.dts", source);
    let compiled = run("dtc -q -@ -O dtb a.dts", "a.dts", &preprocessed);
    let decompiled = run("dtc -q -O dts a.dtb", "a.dtb", &compiled);
    for input in [preprocessed, compiled, decompiled] {
        assert_eq!(modes(&input), [format!("{GOOD}, -hsync, +vsync, +de")]);
        let text = crate::support::checked(&panelspec::a050ftt04::PANEL, input).to_text();
        assert!(text.contains("(native)"), "{text}");
    }
}

#[test]
#[ignore = "needs edid-decode"]
fn edid_decode_sees_the_same_timings() {
    let dump =
        |options: &str| run(&format!("edid-decode{options} a.bin"), "a.bin", edid::three_blocks());
    for form in ["", " -L", " -X", " -F", " -V", " -L -X", " -L -F", " -L -V"] {
        for options in [form.to_owned(), format!(" --skip-hex-dump{form}")] {
            assert_eq!(modes(dump(&options)), edid::ALL, "{options}");
        }
    }
    assert_eq!(modes(dump(" -S")), edid::ALL);
    assert_has(&refusal(dump(" -S --skip-hex-dump")), "run edid-decode without `-S`");
}

#[test]
#[ignore = "needs dtc"]
fn an_overlay_reads_the_same_compiled() {
    let forms = |source: &str| {
        let compiled = run("dtc -q -@ -O dtb a.dts", "a.dts", source);
        [run("dtc -q -I dtb -O dts a.dtbo", "a.dtbo", &compiled), compiled]
    };
    for source in overlays::amended() {
        for input in forms(&source) {
            assert_eq!(modes(input), [overlays::SLOW], "{source}");
        }
    }
    overlays::incomplete()
        .iter()
        .flat_map(|source| forms(source))
        .for_each(overlays::assert_not_at_hand);
}

#[test]
#[ignore = "needs iverilog"]
fn the_verilog_compiles() {
    for parameters in written(Syntax::Verilog) {
        run(
            "iverilog -Wall -o a.out a.v",
            "a.v",
            format!("module timing;\n{parameters}endmodule\n"),
        );
    }
}

#[test]
#[ignore = "needs cvt"]
fn the_output_of_cvt_is_read() {
    let file = file(run("cvt -r 1920 1200", "unused", ""));
    assert_eq!(
        crate::support::shown(&file),
        ["154 MHz, H 1920/48/32/80, V 1200/3/6/26, +hsync, -vsync"]
    );
}
