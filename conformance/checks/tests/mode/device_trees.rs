use panelspec::{Hertz, Verdict, a050ftt04, a201sn01};
use panelspec_conformance::mode;

use crate::support::{GOOD, PROPERTIES, assert_has, checked, file, modes, refusal};

pub(crate) const BOARD: &str = r#"// A board.
/dts-v1/;
#include <dt-bindings/gpio/gpio.h>
#include "soc.dtsi"
#define KHZ(n) ((n) * 1000)
#define WIDTH \
    480
/memreserve/ 0x1000 0x100;

/ {
    #address-cells = <1>;
    model = "a; board } /* not a comment";
    panel: panel@0 {
        enable-gpios = <&gpio1 3 GPIO_ACTIVE_LOW>, <&{/soc/gpio} 1 0>;
        mac = [00 1a 2b];
        display-timings {
            native-mode = <&timing0>;
            timing0: 480x272 {
                clock-frequency = <KHZ(9200)>;
                hactive = <WIDTH>;
                vactive = <0x110>;
                hfront-porch = <(1 << 3)>; /* hfront-porch = <99>; */
                hsync-len = <(45 - 2 * 2)>;
                hback-porch = <99>;
                vfront-porch = <2 4 6>;
                vsync-len = <012>;
                vback-porch = <(3 > 2 ? 2 : 5)>;
                hsync-active = <0>;
                vsync-active = <1>;
                de-active = <1>;
                interlaced;
            };
        };
    };
};

&iomuxc { pins = <PAD_A__B 0x10 MUX(1, 2)>; PIN_GROUP(lcd, 3) };
&timing0 { hback-porch = <4>; /delete-property/ interlaced; };
"#;

fn node(properties: &str) -> String {
    format!("panel-timing {{\n{properties}\n}};")
}

#[test]
fn a_board_file_is_read_as_it_sits_in_its_tree() {
    assert_eq!(modes(BOARD), [format!("{GOOD}, -hsync, +vsync, +de")]);
    let text = checked(&a050ftt04::PANEL, BOARD).to_text();
    assert_has(&text, "/panel@0/display-timings/480x272 (native)");
    assert_has(&text, "includes not found: dt-bindings/gpio/gpio.h, soc.dtsi");
}

#[test]
fn overlays_and_fragments_are_read() {
    let timing = node(PROPERTIES);
    let overrides =
        "__overrides__ { hactive = <&t>,\"hactive:0\"; hsync-len = <&t>,\"hsync-len:0\"; };";
    for text in [
        PROPERTIES.to_owned(),
        timing.clone(),
        format!("/dts-v1/; /plugin/; &{{/}} {{ panel {{ {timing} }}; }};"),
        format!(
            "/ {{ fragment@0 {{ target = <&p>; __overlay__ {{ {timing} }}; }}; {overrides} }};"
        ),
        format!("/ {{ a: a {{ panel-timing {{}}; }}; b {{ {timing} }}; }}; /delete-node/ &a;"),
    ] {
        assert_eq!(modes(&text), [GOOD], "{text}");
    }
}

#[test]
fn zephyr_keeps_the_size_in_the_parent_and_may_leave_out_the_clock() {
    let text = "&lcdif { width = <480>; height = <272>; display-timings {
        compatible = \"zephyr,panel-timing\"; clock-frequency = <DT_FREQ_K(9200)>;
        hfront-porch = <8>; hsync-len = <41>; hback-porch = <4>;
        vfront-porch = <4>; vsync-len = <10>; vback-porch = <2>; }; };";
    assert_eq!(modes(text), [GOOD]);

    let no_clock = file(text.replace("clock-frequency = <DT_FREQ_K(9200)>;", ""));
    let report = mode::check(&a050ftt04::PANEL, &no_clock, None);
    assert_eq!((report.verdict(), report.count(Verdict::Unknown)), (Verdict::Unknown, 2));
    let given = no_clock.with_clock(Hertz::from_mhz(9));
    assert_eq!(mode::check(&a050ftt04::PANEL, &given, None).verdict(), Verdict::Pass);
}

#[test]
fn the_ends_of_a_triplet_warn_only_where_their_own_row_forbids_them() {
    let verdict =
        |clocks| checked(&a050ftt04::PANEL, node(&PROPERTIES.replace("9200000", clocks))).verdict();
    assert_eq!(verdict("5000000 9200000 12000000"), Verdict::Pass);
    assert_eq!(verdict("5000000 9200000 12000001"), Verdict::Warn);
    assert_eq!(verdict("12000000 9200000 5000000"), Verdict::Warn);
    assert_eq!(verdict("5000000 6000000 12000000"), Verdict::Fail);
}

#[test]
fn a_bad_timing_is_refused_with_its_place_and_cause() {
    let cases = [
        ("<41>", "<HSYNC_LEN>", "line 3, column 55: unknown macro `HSYNC_LEN`"),
        ("<41>", "<(2 * SYNC(1))>", "unknown macro `SYNC`"),
        ("hsync-len = <41>;", "MORE_TIMINGS", "unknown macro `MORE_TIMINGS`"),
        ("<41>", "<40 41>", "has 2 values"),
        ("<41>", "<(-1)>", "`hsync-len` is -1"),
        ("<41>", "<40 + 1>", "arithmetic in brackets"),
        ("<41>", "<(1 / 0)>", "division by zero"),
        ("<41>", "<09>", "not a whole number"),
        ("<41>", "\"41\"", "expected `<`"),
        ("<41>;", "<41>", "expected `;`"),
        ("hsync-len", "hsync_len", "has no `hsync-len` (is `hsync_len` a slip for it?)"),
    ];
    for (right, wrong, cause) in cases {
        assert_has(&refusal(node(&PROPERTIES.replace(right, wrong))), cause);
    }
    assert_has(&refusal(format!("/ {{\n{}", node(PROPERTIES))), "line 1, column 1: the input ends");
    assert_has(&refusal("/dts-v1/; / { };"), "has no `panel-timing` or `display-timings`");
    assert_has(&refusal("#include \"a.dtsi\"\n&t0 { hback-porch = <4>; };"), "not found: a.dtsi");
}

#[test]
fn the_wrong_clock_edge_warns_where_no_register_can_change_it() {
    let svga = "clock-frequency = <40000000>;
        hactive = <800>; hfront-porch = <40>; hsync-len = <128>; hback-porch = <88>;
        vactive = <600>; vfront-porch = <1>; vsync-len = <4>; vback-porch = <23>;";
    // The panel latches on the falling edge, so the host must drive on the rising one.
    let report =
        |edge| checked(&a201sn01::PANEL, node(&format!("{svga} pixelclk-active = <{edge}>;")));
    assert_eq!([report(1).verdict(), report(0).verdict()], [Verdict::Pass, Verdict::Warn]);
    assert_has(&report(0).to_text(), "drive the data on the rising edge");
}

#[test]
fn a_polarity_that_needs_a_register_names_it() {
    let text = |flags| checked(&a050ftt04::PANEL, node(&format!("{PROPERTIES} {flags}"))).to_text();
    assert_has(&text("de-active = <0>;"), "DEpol must be set");
    assert_has(&text("pixelclk-active = <1>;"), "DCLKpol must be set");
    assert!(!text("de-active = <1>; pixelclk-active = <0>;").contains("must be set"));
}

/// The flattened tree of `/ { panel-timing { ... }; };`.
pub(crate) fn blob() -> Vec<u8> {
    blob_of(PROPERTIES)
}

pub(crate) fn blob_of(properties: &str) -> Vec<u8> {
    let (mut words, mut strings) = (vec![1, 0, 1], Vec::new());
    words
        .extend(b"panel-timing\0\0\0\0".as_chunks().0.iter().map(|&word| u32::from_be_bytes(word)));
    for (name, value) in properties.split(';').filter_map(|property| property.split_once(" = ")) {
        words.extend([3, 4, strings.len() as u32, value.trim_matches(['<', '>']).parse().unwrap()]);
        strings.extend(name.trim().bytes().chain([0]));
    }
    words.extend([4, 2, 2, 9]);
    let (size, names) = (4 * words.len() as u32, strings.len() as u32);
    let header =
        [0xD00D_FEED, 56 + size + names, 56, 56 + size, 40, 17, 16, 0, names, size, 0, 0, 0, 0];
    header.into_iter().chain(words).flat_map(u32::to_be_bytes).chain(strings).collect()
}

#[test]
fn a_compiled_tree_is_read_whole_or_not_at_all() {
    let blob = blob();
    assert_eq!(modes(&blob), [GOOD]);
    for length in 4..blob.len() {
        assert_has(&refusal(&blob[..length]), "cut off");
    }
}
