//! Several files, one mode of a file, and widths, for `check mode`.

use crate::{GOOD_MODE, Product, SLOW_MODE, entries, parts};

fn check(product: &Product, rest: &str) -> crate::Run {
    product.run(&format!("check mode A050FTT04 {rest} --format json"))
}

#[test]
fn several_files_give_one_report() {
    let product = Product::new("", "").with("a", GOOD_MODE).with("b", SLOW_MODE);
    assert_eq!(parts(&check(&product, "a b").exits(1).json()), ["mode a pass", "mode b fail"]);
    let run = check(&product, "c b").refuses("c: no such file");
    assert_eq!(parts(&run.json()), ["mode c unknown", "mode b fail"]);
    assert!(check(&product, "a").exits(0).json().get("parts").is_none());
    check(&product, "- -").refuses("only once");
}

#[test]
fn a_mode_is_chosen_by_name_label_or_compatible() {
    let panel = |name: &str, clock: u32| {
        format!(
            "{name}_label: panel-{name} {{ compatible = \"acme,{name}\"; panel-timing {{
             clock-frequency = <{clock}>; hactive = <480>; hfront-porch = <8>; hsync-len = <41>;
             hback-porch = <4>; vactive = <272>; vfront-porch = <4>; vsync-len = <10>;
             vback-porch = <2>; }}; }};"
        )
    };
    let entry = |name: &str, clock: u32| {
        format!(
            "static const struct drm_display_mode {name}_mode = {{ .clock = {clock},
             .hdisplay = 480, .hsync_start = 488, .hsync_end = 529, .htotal = 533,
             .vdisplay = 272, .vsync_start = 276, .vsync_end = 286, .vtotal = 288 }};
             static const struct panel_desc {name} = {{ .modes = &{name}_mode, .num_modes = 1 }};\n"
        )
    };
    let table = "static const struct of_device_id ids[] = {
        { .compatible = \"acme,good\", .data = &good }, { .compatible = \"acme,slow\", .data = &slow } };";
    let tree =
        format!("/dts-v1/;\n/ {{ {} {} }};", panel("good", 9_200_000), panel("slow", 8_000_000));
    let product = Product::new("", "")
        .with("a.conf", [GOOD_MODE, SLOW_MODE].concat())
        .with("a.dts", tree)
        .with("a.c", entry("good", 9200) + &entry("slow", 8000) + table);
    for choice in [
        "a.conf --name good",
        "a.dts --name panel-good",
        "a.dts --name /panel-good/panel-timing",
        "a.dts --name good_label",
        "a.dts --compatible acme,good",
        "a.c --name good_mode",
        "a.c --compatible acme,good",
    ] {
        check(&product, choice).exits(0);
        check(&product, &choice.replace("good", "slow")).exits(1);
        check(&product, &choice.replace("good", "goood")).refuses("unknown");
    }
}

#[test]
fn widths_are_judged_as_the_same_modeline_is() {
    let product = Product::new("", "");
    let widths = check(&product, "--clock 8MHz --horizontal 480/8/4/43 --vertical 272,8,4,12");
    let modeline = check(&product, "--modeline '8 480 488 492 535 272 280 284 296'");
    let messages = |run: crate::Run| {
        Vec::from_iter(entries(&run.exits(1).json()).iter().map(|it| it["message"].to_string()))
    };
    assert_eq!(messages(widths), messages(modeline));
    for (rest, cause) in [
        ("--horizontal 480/8/4/43 --vertical 272/8/4/12", "--clock"),
        ("--clock 9MHz --horizontal 480/8/4/43", "--vertical"),
        ("--clock 9MHz --horizontal 480/8/4 --vertical 272/8/4/12", "expected active/front"),
        ("--clock 9MHz --horizontal 480/488/492/535 --vertical 272/8/4/12", "positions"),
        ("--clock 9MHz --horizontal 0/8/4/43 --vertical 272/8/4/12", "width is zero"),
    ] {
        check(&product, rest).refuses(cause);
    }
}
