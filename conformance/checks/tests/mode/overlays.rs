//! Fragments that amend a timing.

use crate::support::{GOOD, PROPERTIES, assert_has, modes, refusal};

pub(crate) const SLOW: &str = "6 MHz, H 480/8/41/4, V 272/4/10/2";
const CLOCK: &str = "clock-frequency = <6000000>;";

fn fragment(number: u32, target: &str, content: &str) -> String {
    format!("/ {{ fragment@{number} {{ {target}; __overlay__ {{ {content} }}; }}; }};\n")
}

fn overlay(parts: &[&str]) -> String {
    format!("/dts-v1/;\n/plugin/;\n{}", parts.concat())
}

/// Each defines a good timing, and then slows its clock.
pub(crate) fn amended() -> Vec<String> {
    let panel = format!("panel {{ t: panel-timing {{ {PROPERTIES} }}; }};");
    let at_root = fragment(0, "target-path = \"/\"", &panel);
    let elsewhere = fragment(0, "target = <&lcd>", &panel);
    let by_label = fragment(1, "target = <&t>", CLOCK);
    let nested = format!("panel {{ panel-timing {{ {CLOCK} }}; }};");
    vec![
        overlay(&[&at_root, &by_label]),
        overlay(&[&elsewhere, &by_label]),
        overlay(&[&by_label, &at_root]),
        overlay(&[&at_root, &fragment(1, "target-path = \"/panel/panel-timing\"", CLOCK)]),
        overlay(&[&elsewhere, &fragment(1, "target = <&lcd>", &nested)]),
        overlay(&[&format!("&lcd {{ {panel} }};"), &format!("&lcd {{ {nested} }};")]),
        overlay(&[&format!("&{{/}} {{ {panel} }}; &{{/panel/panel-timing}} {{ {CLOCK} }};")]),
        format!("/dts-v1/; / {{ {panel} }}; {by_label}"),
    ]
}

/// Each amends a timing that it does not have.
pub(crate) fn incomplete() -> [String; 4] {
    let own = fragment(0, "target-path = \"/\"", &format!("panel-timing {{ {PROPERTIES} }};"));
    [
        ("target = <&timing0>", CLOCK),
        ("target = <&timing0>", "de-active = <0>;"),
        ("target = <&mode>", "hback-porch = <3>;"),
        ("target-path = \"/lcd/panel-timing\"", CLOCK),
    ]
    .map(|(target, content)| overlay(&[&own, &fragment(1, target, content)]))
}

#[track_caller]
pub(crate) fn assert_not_at_hand(input: impl AsRef<[u8]>) {
    let error = crate::support::file(input).ensure_read(&panelspec::a050ftt04::PANEL, None);
    assert_has(&error.unwrap_err().to_string(), "if it amends a node of another file");
}

#[test]
fn a_fragment_is_applied_to_its_target() {
    for text in amended() {
        assert_eq!(modes(&text), [SLOW], "{text}");
    }
}

#[test]
fn a_reference_takes_its_turn_after_a_fragment() {
    let first = fragment(0, "target = <&lcd>", &format!("panel-timing {{ {PROPERTIES} }};"));
    assert_eq!(
        modes(overlay(&[&first, &format!("&lcd {{ panel-timing {{ {CLOCK} }}; }};")])),
        [SLOW]
    );
}

#[test]
fn a_dormant_fragment_and_one_for_another_node_change_nothing() {
    let own = fragment(0, "target-path = \"/\"", &format!("t: panel-timing {{ {PROPERTIES} }};"));
    let dormant = fragment(1, "target = <&t>", CLOCK).replace("__overlay__", "__dormant__");
    assert_eq!(modes(overlay(&[&own, &dormant, &fragment(2, "target = <&i2c1>", CLOCK)])), [GOOD]);
}

#[test]
fn a_target_that_is_not_at_hand_is_refused() {
    incomplete().iter().for_each(assert_not_at_hand);
    let inside = overlay(&[&fragment(0, "target = <&a>", "a: a {};")]);
    assert_has(&refusal(inside), "the target of this fragment is inside the fragment");
}
