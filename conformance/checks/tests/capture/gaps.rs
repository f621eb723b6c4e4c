//! Simulations whose dump is turned off for a while.

use crate::source::{Source, WIDE};
use crate::wave::{MS, US};
use crate::*;

const GAP: &str = "warn gap in the dump";

#[test]
fn a_gap_is_reported_and_no_register_is_blamed_that_it_may_have_set() {
    let video = Source { signals: "de", inverted: "de", ..WIDE }.frames(4);
    let wave = video.with_words(US, &[0x0650]).with_words(5 * MS, &[0x1808, 0x0A5F]);
    let report = check(A050FTT04, &wave.vcd_with_gap(4 * MS, 7 * MS));
    let entry = report.has_faults(&["warn DE polarity", GAP]).about("gap in the dump");
    assert_eq!(
        entry.description(),
        "the dump is turned off for 3 ms in all, which is not shown and was not checked; serial writes may have been lost there"
    );
    assert_eq!(entry.place.to_string(), "4 ms");
}

#[test]
fn a_gap_cuts_short_no_wait_of_the_power_sequence() {
    let video = Source { signals: "de", ..WIDE }.frames(14).with("bl_en", &[(0, 0), (200 * MS, 1)]);
    let wave = video.with_words(2 * MS, &[0x0A5F]);
    check(A050FTT04, &wave.vcd_with_gap(50 * MS, 150 * MS)).has_faults(&[GAP]);
}

#[test]
#[ignore = "needs iverilog"]
fn a_gap_in_a_simulation_reads_alike_from_vcd_and_fst() {
    let directory = tempfile::tempdir().unwrap();
    let testbench = r#"`timescale 1ns / 1ns
        module top;
            reg cs = 1;
            initial begin
                $dumpfile("dump.out");
                $dumpvars;
                repeat (4) #1000 cs = ~cs;
                #1000 $dumpoff;
                repeat (4) #1000 cs = ~cs;
                #1000 $dumpon;
                repeat (4) #1000 cs = ~cs;
                #1000 $finish;
            end
        endmodule"#;
    std::fs::write(directory.path().join("top.v"), testbench).unwrap();
    icarus::run(directory.path(), "iverilog", &["-o", "simulation", "top.v"]);
    for format in ["-vcd", "-fst"] {
        icarus::run(directory.path(), "vvp", &["-n", "simulation", format]);
        let report = check(A025BN02, &std::fs::read(directory.path().join("dump.out")).unwrap());
        let entry = report.has_faults(&[GAP]).about("gap in the dump");
        assert_eq!(entry.place.to_string(), "5 us", "{format}");
        assert!(entry.message.contains("turned off for 5 us"), "{format}: {}", entry.message);
    }
}
