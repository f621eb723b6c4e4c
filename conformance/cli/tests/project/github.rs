//! `--format github`.

use crate::{GOOD_MODE, Product, SLOW_MODE, example};

fn starts(product: &Product, folder: &str, line: &str, start: &str) {
    let run = product.run_in(folder, &format!("{line} --format github"));
    assert!(run.stdout.lines().any(|line| line.starts_with(start)), "no {start} in {run:#?}");
}

#[test]
fn a_finding_is_at_the_line_of_its_number_from_the_root_of_the_repository() {
    let product = Product::new("", "")
        .with(".git/HEAD", "")
        .with("fw/panelspec.yaml", "format: 1\npart: A050FTT04\nmode: dts/top.dts")
        .with("fw/dts/top.dts", "/dts-v1/;\n#include \"panel.dtsi\"\n")
        .with("fw/dts/panel.dtsi", example("board.dts").replace("/dts-v1/;", ""));
    let start = "::error file=fw/dts/panel.dtsi,line=10,title=";
    starts(&product, "fw/dts", "check", start);
    starts(&product, "fw/dts", "check mode A050FTT04 top.dts", start);
}

#[test]
fn each_kind_of_file_has_its_line() {
    let driver = "static const struct drm_display_mode m = {\n\
        .hdisplay = 480, .hsync_start = 488, .hsync_end = 492, .htotal = 535,\n\
        .vdisplay = 272, .vsync_start = 280, .vsync_end = 284, .vtotal = 296,\n\
        .clock = 8000,\n};";
    let product = Product::new("", "")
        .with("a.c", driver)
        .with("a.conf", format!("# ours\n{SLOW_MODE}"))
        .with("lot.csv", example("lab-lot.csv"))
        .with("words.txt", "0A1E\n0A5E\n");
    starts(&product, "", "check mode A050FTT04 a.c", "::error file=a.c,line=4,");
    starts(&product, "", "check mode A050FTT04 a.conf", "::error file=a.conf,line=2,");
    starts(&product, "", "check lab A050FTT04 lot.csv", "::error file=lot.csv,line=5,");
    starts(&product, "", "check lab A050FTT04 lot.csv", "::warning file=lot.csv,line=6,");
    starts(&product, "", "check lab A050FTT04 lot.csv --strict", "::error file=lot.csv,line=6,");
    starts(
        &product,
        "",
        "check writes A050FTT04 words.txt --strict",
        "::error file=words.txt,line=2,",
    );
}

#[test]
fn verify_points_at_the_spec() {
    let pdf = std::fs::read(crate::support::root().join("docs/examples/tiny-b.pdf")).unwrap();
    let product = Product::new("", "").with("a.yaml", example("tiny-a.yaml")).with("b.pdf", pdf);
    starts(&product, "", "verify a.yaml b.pdf", "::error file=a.yaml,line=");
    starts(&product, "", "verify a.yaml c.pdf", "::error title=panelspec::c.pdf: no such file");
}

#[test]
fn the_text_of_users_cannot_end_a_command_or_start_one() {
    let waiver = "mode: '*.mode'\n\
        waivers: [{row: timings.de.frame_rate, reason: \"100% ours\\n::error::x\"}]";
    let product = Product::new("A050FTT04", waiver).with("a,%0A.mode", SLOW_MODE);
    let run = product.run("check --format github").exits(0).prints("%0Awaived: 100%25 ours ::");
    let lines = Vec::from_iter(run.stdout.lines());
    assert!(lines[0].starts_with("::notice file=a%2C%250A.mode,line=1,title="), "{lines:?}");
    assert!(lines[1].starts_with("Verdict: pass") && lines.len() == 2, "{lines:?}");
}

#[test]
fn errors_are_annotations_too() {
    let product = Product::new("A050FTT04", "mode: a.mode\nlabs: a.csv").with("a.mode", GOOD_MODE);
    let start = "::error file=panelspec.yaml,line=4,col=1,title=panelspec::panelspec.yaml:4: \
        unknown key `labs`%0Ahelp: did you mean `lab`?";
    starts(&product, "", "check", start);
    let product = product.with("a.mode", "\nModeline \"x\" 9.2 480 8 41 4 272 4 10 2");
    starts(&product, "", "check mode A050FTT04 a.mode", "::error file=a.mode,line=2,col=");
    starts(&product, "", "check mode", "::error title=panelspec::");
}
