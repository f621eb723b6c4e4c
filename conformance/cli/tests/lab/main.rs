//! `check lab` and `check wiring`, as a user runs them.

#[path = "../support/mod.rs"]
mod support;

use support::{panelspec, panelspec_with_input};

const NETLIST: &str = "docs/examples/wiring-board.net";

#[test]
fn the_exit_status_follows_the_verdict() {
    let check = |extra: &[&str], csv: &str| {
        panelspec_with_input(&[&["check", "lab", "a050ftt04", "-"], extra].concat(), csv)
    };
    check(&[], "sample,VDD [V]\nS1,3.3\n").exits(0);
    check(&[], "sample,VDD [V]\nS1,3.7\n").exits(1);
    check(&[], "sample,VDD [V],CR\nS1,3.3,\n").exits(0);
    check(&["--strict"], "sample,VDD [V],CR\nS1,3.3,\n").exits(1);
    check(&[], "sample,VDD [V]\nS1,\n").refuses("nothing in the input could be judged");
    check(&[], "sample,VDD [V]\nS1,high\n")
        .refuses("standard input: row 2, column 2: `high` is not a number");
    check(&["--decimal", "point"], "sample\tCR\nS1\t1,200\n").exits(0);
    check(&["--decimal", "comma"], "sample\tCR\nS1\t1,200\n").exits(1);
}

#[test]
fn templates_need_no_file() {
    let template = |extra: &[&str]| panelspec(&[&["check", "lab", "M255UW02"], extra].concat());
    template(&["--template"])
        .exits(0)
        .prints("sample,parameter,value,unit,condition\n")
        .prints(",IDD,,A,SPD on\n");
    template(&["--template", "--reliability"]).exits(0).prints(",Thermal shock,");
    template(&["--template", "lot.csv"]).refuses("cannot be used with");
    template(&[]).refuses("<FILE>");
}

#[test]
fn both_connectors_can_be_chosen() {
    let check =
        |extra: &[&str]| panelspec(&[&["check", "wiring", "M255UW02", NETLIST], extra].concat());
    check(&["--connector", "inverter", "--ref", "J4"]).exits(1).prints("the connector is mirrored");
    check(&["--connector", "invertor"]).refuses("did you mean `inverter`?");
    check(&["--reference", "J5"]).refuses("unknown reference `J5`");
}

#[test]
fn every_format_names_the_sample_that_failed() {
    for format in ["text", "json", "junit", "html"] {
        panelspec(&["check", "lab", "A050FTT04", "docs/examples/lab-lot.csv", "--format", format])
            .exits(1)
            .prints("S3");
    }
}
