//! Lists of words that wait, switch off, or share a file.

use panelspec::{Panel, Verdict, a050ftt04};
use panelspec_conformance::report::Report;
use panelspec_conformance::writes::{self, Writes};

const FTT04: &Panel = &a050ftt04::PANEL;

fn read(text: &str) -> Writes {
    writes::read(FTT04, text.as_bytes(), None).unwrap()
}

fn check(writes: &Writes) -> Report {
    writes::check(FTT04, writes).unwrap()
}

#[test]
fn the_wait_after_the_start_is_held_against_its_row() {
    // Ten frames are 167 ms at 60 Hz.
    for form in [
        "0A1E\ndelay 20\n0A5F\ndelay MS",
        "05 1E\n05 5F\nwait MS ms",
        "address,value\n05,1E\n05,5F\ndelay,MS",
        "struct reg_sequence a[] = {{5, 0x1E}, {5, 0x5F, MS * 1000}};",
        "struct reg_sequence a[] = {REG_SEQ0(5, 0x1E), REG_SEQ(5, 0x5F, MS000)};",
        "struct w a[] = {{.reg = 5, .val = 0x1E}, {.delay_ms = MS, .reg = 5, .val = 0x5F}};",
    ] {
        for (time, verdict) in [("200", Verdict::Pass), ("100", Verdict::Warn)] {
            let report = check(&read(&form.replace("MS", time)));
            assert_eq!(report.verdict(), verdict, "{}", report.to_text());
            assert!(report.to_text().contains(&format!("waits {time} ms")));
        }
    }
}

#[test]
fn a_list_that_switches_off_starts_running_and_ends_in_standby() {
    assert_eq!(check(&read("0A5E")).verdict(), Verdict::Warn);
    for (text, verdict) in [
        ("0A5E", Verdict::Pass),
        ("0A5E\ndelay 200", Verdict::Pass),
        ("0A5E\ndelay 20", Verdict::Warn),
        ("0A5F", Verdict::Warn),
    ] {
        let report = check(&read(text).powering_off());
        assert_eq!(report.verdict(), verdict, "{}", report.to_text());
    }
}

#[test]
fn each_array_of_a_driver_is_judged_or_chosen() {
    let driver = "static const struct reg_sequence start[] = {{5, 0x1E}, {5, 0x5F}};
        static const struct reg_sequence power_off[] = {{5, 0x5E}};
        static const struct regmap_config config = {.reg_bits = 8, .max_register = 0x40};
        int f(void) { msleep(20); return 0; }";
    assert_eq!(check(&read(driver)).verdict(), Verdict::Pass);
    assert_eq!(read(driver).choose("power_off").unwrap().to_hex(), ["0A5E"]);
    let never_off = read(&driver.replace("0x5E", "0x5F"));
    assert_eq!(check(&never_off).verdict(), Verdict::Warn);
    let more = read(&driver.replace("msleep(20)", "regmap_write(map, 5, 0)"));
    assert_eq!(check(&more).verdict(), Verdict::Unknown);
}
