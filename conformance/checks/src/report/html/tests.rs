//! The pictures that other checks fill in, measured on the page.

use panelspec_core::{Axis, Hertz, Mode, Panel, Seconds, Verdict};

use crate::report::figure::{Figure, Picture, Trace, Waveform};
use crate::report::{Entry, Group, Report};

fn page(picture: Picture) -> String {
    let mut report = Report::new("mode", &Panel::BLANK);
    report.figures.push(Figure { caption: "A picture".to_owned(), picture });
    report.to_html()
}

/// The x of each corner of each path of a class.
fn paths(page: &str, class: &str) -> Vec<Vec<f64>> {
    let start = format!("<path class=\"{class}\" d=\"M");
    let xs = |rest: &str| {
        let corners = rest.split('"').next().unwrap().split('L');
        corners.map(|corner| corner.split(' ').next().unwrap().parse().unwrap()).collect()
    };
    page.split(&start).skip(1).map(xs).collect()
}

fn waveform(bits: u32, changes: impl IntoIterator<Item = (i64, Option<u64>)>) -> String {
    let changes = changes.into_iter().map(|(time, value)| (Seconds::from_nano(time), value));
    let traces = vec![Trace { name: "<D>".to_owned(), bits, changes: changes.collect() }];
    let [start, mark, end] = [0, 25_000, 100_000].map(Seconds::from_nano);
    page(Picture::Waveform(Waveform { start, end, mark, traces }))
}

#[test]
fn a_timing_diagram_is_to_scale() {
    let axis = Axis { active: 400, front_porch: 20, sync: 40, back_porch: 0 };
    let page = page(Picture::Timing(Mode::progressive(Hertz::from_mhz(9), axis, axis)));
    let width = |class| paths(&page, class).last().map(|xs| xs[1] - xs[0]).unwrap();
    assert!((width("active") / width("sync") - 10.0).abs() < 0.05);
    assert!((width("active") / width("porch") - 20.0).abs() < 0.1);
}

#[test]
fn a_mode_of_nothing_can_be_drawn() {
    let nothing = Mode::progressive(Hertz::from_hz(0), Axis::default(), Axis::default());
    assert!(!page(Picture::Timing(nothing)).contains("NaN"));
}

#[test]
fn the_fault_is_marked_on_the_edge_that_has_its_time() {
    let page = waveform(1, [(0, Some(0)), (25_000, Some(1)), (50_000, None)]);
    assert_eq!(paths(&page, "fault")[0][0], paths(&page, "trace")[0][1]);
    assert_eq!(paths(&page, "undefined").len(), 1);
    assert!(page.contains("&lt;D&gt;") && page.contains("+50 µs"));
}

#[test]
fn a_bus_shows_its_values_and_a_fast_clock_is_one_block() {
    assert!(waveform(8, [(0, Some(0x0A)), (50_000, Some(0xFF))]).contains(">0A<"));
    let clock = waveform(1, (0..10_000).map(|edge| (10 * edge, Some(edge as u64 % 2))));
    assert_eq!((paths(&clock, "busy").len(), paths(&clock, "trace").len()), (1, 0));
}

#[test]
fn a_frame_is_embedded() {
    let page = page(Picture::Frame { png: b"\x89PNG".to_vec(), width: 4, height: 3 });
    assert!(page.contains("<img src=\"data:image/png;base64,iVBORw==\""));
}

#[test]
fn a_part_has_its_name_and_a_waiver_its_reason() {
    let mut entry = Entry::new(Verdict::Fail, "SCL period", "too short");
    entry.waiver = Some("tested <hot>".to_owned());
    let mut part = Report::new("capture", &Panel::BLANK);
    part.input = Some("boards/rev-b/bus.vcd".to_owned());
    part.groups.push(Group { entries: vec![entry], ..Group::default() });
    let page = Report::of_parts("project", &Panel::BLANK, vec![part]).to_html();
    assert!(page.contains("<b>bus.vcd</b>") && !page.contains("rev-b"));
    assert!(page.contains("Fail, but waived:</b> tested &lt;hot&gt;"));
    assert!(page.contains("<title>PASS") && page.contains("<b>1</b> waived"));
}

#[test]
fn a_lone_glitch_gets_a_close_up() {
    let page = waveform(1, [(0, Some(0)), (25_000, Some(1)), (60_000, Some(0)), (60_100, Some(1))]);
    let close_up = &paths(&page, "trace")[1];
    assert!(close_up[3] - close_up[2] > 50.0 && page.contains("+200 ns"));
    assert_eq!(paths(&waveform(1, [(0, Some(0)), (25_000, Some(1))]), "trace").len(), 1);
}
