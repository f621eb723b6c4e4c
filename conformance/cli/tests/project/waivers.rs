//! Deviations that a team accepts.

use crate::{GOOD_MODE, Product, SLOW_MODE, assert_says, entries, example, on_row, parts};

const PERIOD: &str = "buses.spi4.twc";

/// The example's project, on a bus that sends one command for each period, in units of 100 ps.
fn bus(periods: &[u32]) -> Product {
    let example_dump = example("fast-spi/bus.vcd");
    let mut dump = example_dump[..example_dump.find("#1000").unwrap()].to_owned();
    let mut time = 1000;
    for period in periods {
        dump += &format!("#{time} 0c\n");
        time += 1000;
        for bit in 0..16 {
            let level = 0x3A55 >> (15 - bit) & 1;
            dump += &format!("#{time} 0k {level}d {}a\n#{} 1k\n", bit / 8, time + period / 2);
            time += period;
        }
        dump += &format!("#{time} 0k\n#{} 1c\n", time + 1000);
        time += 2000;
    }
    let project = example("fast-spi/panelspec.yaml");
    Product::new("", "")
        .with("panelspec.yaml", project)
        .with("bus.vcd", dump + &format!("#{time}\n"))
}

#[test]
fn a_waived_finding_stays_visible_and_does_not_fail() {
    let product = bus(&[250]);
    let report = product.strict(0);
    let period = on_row(&report, PERIOD);
    assert_eq!([&period["verdict"], &report["verdict"]], ["fail", "pass"]);
    assert_eq!([&report["counts"]["fail"], &report["counts"]["waived"]], [0, 5]);
    for format in ["text", "json", "junit", "html", "github"] {
        product.run(&format!("check --strict --format {format}")).exits(0).prints("Qualified on");
    }
    product.run("check --strict --format junit").prints(r#"failures="0""#);
    product.run("check capture ILI9341 bus.vcd --project . --strict").exits(0);
    product.run("check capture ILI9341 bus.vcd").exits(1);
}

#[test]
fn beyond_its_bound_it_fails_again_even_if_the_first_value_is_within() {
    for periods in [&[248][..], &[250, 248]] {
        let report = bus(periods).strict(1);
        assert_says(on_row(&report, PERIOD), "24.8 ns is beyond the waiver's minimum of 25 ns");
        assert_eq!(report["counts"]["fail"], 1);
    }
}

#[test]
fn a_waiver_that_is_not_needed_is_reported() {
    let product = bus(&[1000]);
    let report = product.run("check --format json").exits(0).json();
    let stale = &report["groups"][0]["entries"][0];
    assert_eq!([&stale["verdict"], &stale["message"]], ["warn", "the row passes"]);
    assert_eq!(stale["place"]["file_line"], 7);
    product.strict(1);
    product.run("check capture ILI9341 bus.vcd --project . --strict").exits(0);
}

#[test]
fn a_bound_holds_for_the_samples_that_a_report_does_not_show() {
    let waiver = "lab: a.csv\nwaivers: [{row: electrical.VDD, min: 2.7 V, reason: a weak bench}]";
    let low = String::from_iter((1..=12).map(|number| format!("S{number},2.8\n")));
    for (last, status) in [("3.6", 0), ("2.7", 0), ("2.69", 1), ("3.61", 1)] {
        let sheet = format!("sample,VDD [V]\n{low}S13,{last}\n");
        Product::new("A050FTT04", waiver).with("a.csv", sheet).strict(status);
    }
}

#[test]
fn a_waiver_may_be_for_some_files() {
    let waiver = "mode: '*.mode'\n\
        waivers: [{row: timings.de.frame_rate, reason: the old board, files: old*}]";
    let product = Product::new("A050FTT04", waiver).with("old.mode", SLOW_MODE);
    let product = product.with("new.mode", SLOW_MODE).with("good.mode", GOOD_MODE);
    let report = product.strict(1);
    assert_eq!(parts(&report), ["mode good.mode pass", "mode new.mode fail", "mode old.mode pass"]);
    assert_eq!(entries(&report).iter().filter(|entry| entry["waiver"].is_string()).count(), 1);
    product.run("check mode A050FTT04 ./old.mode --project .").exits(0);
    product.run("check mode A050FTT04 new.mode --project .").exits(1);
}

/// An analyser at 500 MHz sees a period of 25 ns as 24 ns or 26 ns.
#[test]
fn the_steps_of_an_analyser_do_not_break_a_bound() {
    for (period, status) in [(250, 0), (200, 1)] {
        let mut sheet = "Time [s],CSX,SCL,SDA,DCX\n0.000000000,1,0,0,0\n".to_owned();
        sheet += "0.000000100,0,0,0,0\n";
        for half in 0..=32 {
            let time = (2000 + half * period / 2) / 20 * 2;
            let bit = (half / 2).min(15);
            let level = 0x3A55 >> (15 - bit) & 1;
            sheet += &format!("0.{time:09},0,{},{level},{}\n", half % 2, bit / 8);
        }
        sheet += "0.000000900,1,0,0,1\n0.000001000,1,0,0,1\n";
        let project = example("fast-spi/panelspec.yaml")
            .replace("bus.vcd", "{files: bus.csv, sample-rate: 500MHz}");
        let product = Product::new("", "").with("panelspec.yaml", project).with("bus.csv", sheet);
        let report = product.run("check --format json").exits(status).json();
        assert_eq!(on_row(&report, PERIOD)["waiver"].is_string(), status == 0);
    }
}
