//! A mode and the start-up code that serves it.

use crate::{Product, entries, example, parts};

fn product(rest: &str) -> Product {
    Product::new("A025BN02", rest)
        .with("a.mode", example("product/board/panel.modeline"))
        .with("good.c", example("product/board/init.c"))
        .with("bad.c", example("a025bn02-init.c"))
}

#[test]
fn a_mode_that_needs_writes_passes_beside_them() {
    assert_eq!(parts(&product("mode: a.mode").strict(1)), ["mode a.mode warn"]);
    for rest in ["mode: a.mode\nwrites: good.c", "writes: {files: good.c, mode: a.mode}"] {
        assert_eq!(parts(&product(rest).strict(0)), ["mode a.mode pass", "writes good.c pass"]);
    }
}

#[test]
fn writes_that_disagree_with_the_mode_fail_at_their_line() {
    let report = product("mode: a.mode\nwrites: bad.c").strict(1);
    assert_eq!(parts(&report), ["mode a.mode pass", "writes bad.c fail"]);
    let failure = entries(&report).into_iter().find(|entry| entry["verdict"] == "fail").unwrap();
    assert_eq!(failure["place"]["file_line"], 4);
}

#[test]
fn writes_serve_every_mode_unless_they_name_theirs() {
    let early = example("product/board/panel.modeline").replace("798 802", "802 806");
    for (writes, verdicts) in [
        ("good.c", ["pass", "pass", "fail"]),
        ("{files: good.c, mode: ./a.mode}", ["pass", "warn", "pass"]),
        ("{files: good.c, mode: none}", ["warn", "warn", "pass"]),
    ] {
        let product = product(&format!("mode: '*.mode'\nwrites: {writes}")).with("b.mode", &early);
        let report = product.strict(1);
        assert_eq!([0, 1, 2].map(|index| report["parts"][index]["verdict"].clone()), verdicts);
    }
}

#[test]
fn either_is_judged_alone_if_the_other_cannot_be_used() {
    let both = "mode: a.mode\nwrites: good.c";
    let report = product(both).with("good.c", "?").strict(2);
    assert_eq!(parts(&report), ["mode a.mode warn", "writes good.c unknown"]);
    let report = product(both).with("a.mode", "?").strict(2);
    assert_eq!(parts(&report), ["mode a.mode unknown", "writes good.c pass"]);
}

#[test]
fn the_commands_of_a_controller_are_held_against_the_mode() {
    let product = Product::new("ST7789V", "mode: a.mode\nwrites: start.c")
        .with("start.c", example("st7789v-start.c"))
        .with("a.mode", "Modeline \"fast\" 60 240 250 260 280 320 324 328 336");
    let report = product.run("check --format json").exits(1).json();
    assert!(entries(&report).iter().any(|it| it["verdict"] == "fail" && it["row"].is_string()));
}

#[test]
fn a_mode_of_another_size_is_a_failure_and_no_error() {
    let report = product("mode: a.mode\nwrites: good.c").with("a.mode", crate::GOOD_MODE).strict(1);
    assert_eq!(parts(&report), ["mode a.mode fail", "writes good.c pass"]);
}

#[test]
fn a_doubt_about_the_mode_is_said_once_and_in_its_file() {
    let skewed = example("product/board/panel.modeline").replace("interlace", "interlace hskew 2");
    let product = product("mode: a.mode\nwrites: good.c").with("a.mode", skewed);
    assert_eq!(parts(&product.strict(1)), ["mode a.mode unknown", "writes good.c pass"]);
    let single = product.run("check writes A025BN02 good.c --mode a.mode --format github");
    single.prints("::warning file=a.mode,line=1,");
}
