//! The Verilog example, simulated by Icarus Verilog and converted by other people's tools.

use std::path::Path;
use std::process::Command;

use panelspec::tables::Measure;

use crate::*;

pub(crate) fn run(directory: &Path, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program).args(arguments).current_dir(directory).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// Simulates with `fault`, and expects `faults` of each format. At 25 MHz, those that are
/// `too_fine` must be unknown instead.
fn simulate(fault: &str, faults: &[&str], too_fine: Option<Measure>) {
    let directory = tempfile::tempdir().unwrap();
    let (here, example) =
        (directory.path(), concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/examples/verilog/"));
    let sources = ["timing_generator.v", "testbench.v"].map(|name| format!("{example}{name}"));
    run(here, "iverilog", &["-o", "simulation", &sources[0], &sources[1]]);
    run(here, "vvp", &["-n", "simulation", &format!("+fault={fault}")]);
    run(here, "vcd2fst", &["lcd.vcd", "lcd.fst"]);
    run(here, "vcd2fst", &["--compress", "--zlibpack", "lcd.vcd", "packed.fst"]);
    run(here, "sigrok-cli", &["-I", "vcd:downsample=2", "-i", "lcd.vcd", "-o", "500MHz.sr"]);
    run(here, "sigrok-cli", &["-I", "vcd:downsample=40", "-i", "lcd.vcd", "-o", "25MHz.sr"]);
    run(here, "sigrok-cli", &["-i", "25MHz.sr", "-O", "vcd", "-o", "25MHz.vcd"]);
    let checked = |name: &str| {
        check_with(A050FTT04, &std::fs::read(here.join(name)).unwrap(), |options| {
            options.picture = true
        })
    };
    let verdicts = |report: &Report| {
        report
            .entries()
            .map(|entry| (entry.subject.clone(), entry.verdict, entry.count))
            .collect::<Vec<_>>()
    };
    let exact = checked("lcd.vcd");
    assert_eq!(exact.report.has_faults(faults).count(Verdict::Unknown), 0);
    for name in ["lcd.fst", "packed.fst", "500MHz.sr"] {
        let other = checked(name);
        assert_eq!(verdicts(&other.report), verdicts(&exact.report), "{name}");
        assert!(other.picture == exact.picture, "{name}");
    }
    for name in ["25MHz.sr", "25MHz.vcd"] {
        let report = checked(name).report;
        match too_fine {
            Some(measure) => {
                assert_eq!(report.has_faults(&[]).verdict_on(measure), Verdict::Unknown)
            }
            None => assert_eq!(
                report.has_faults(faults).verdict_on(Measure::ClockDuty),
                Verdict::Unknown
            ),
        }
    }
}

macro_rules! faults {
    ($($fault:ident: $faults:expr, $too_fine:expr;)*) => {$(
        #[test]
        #[ignore = "needs iverilog, vcd2fst and sigrok-cli"]
        fn $fault() {
            simulate(stringify!($fault), &$faults, $too_fine);
        }
    )*};
}

faults! {
    none: [], None;
    short_line: ["fail h_total", "fail h_blanking"], None;
    late_data: ["fail data_setup"], Some(Measure::DataSetup);
    wrong_polarity: ["fail DE polarity"], None;
    short_frame: ["fail short frame"], None;
    missing_gap: ["fail cs_gap"], None;
}
