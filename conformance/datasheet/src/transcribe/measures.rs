//! What a row measures, where its name and its unit leave no doubt.

use crate::printed::words::Words;
use panelspec_core::Dimension;
use panelspec_core::tables::{Measure, Section};

const ACROSS: &str = "horizontal|hsync|hs|hsd|h|1h|line|hbp|hfp";
pub(super) const DOWN: &str = "vertical|vsync|vs|vsd|v|frame|field|refresh|vbp|vfp";
const PIXEL_CLOCK: &str = "dclk|dotclk|pclk|clkin|dot clock|pixel clock";
const EDGES: &str = "setup|set up|hold|hole|rise|rising|fall|falling|delay|skew|jitter|phase";

/// The parts of a line or a frame, across and down. The first that fits counts.
const PARTS: [(&str, [Measure; 2]); 9] = [
    (
        "start point|hs hbp|vs vbp|width back porch|sync back porch",
        [Measure::HStart, Measure::VStart],
    ),
    ("front*|frontporch|hfp|vfp", [Measure::HFrontPorch, Measure::VFrontPorch]),
    ("back*|hbp|vbp", [Measure::HBackPorch, Measure::VBackPorch]),
    ("blank*|non display", [Measure::HBlanking, Measure::VBlanking]),
    ("width active|sync active|hsa|vsa", [Measure::HSync, Measure::VSync]),
    ("display*|active|valid|addressable|address|resolution", [Measure::HActive, Measure::VActive]),
    ("pulse*|width|low period|hsw|vsw|hpw|vpw", [Measure::HSync, Measure::VSync]),
    (
        "total|cycle|period|one horizontal line|1 horizontal line|line scanning|line time",
        [Measure::HTotal, Measure::VTotal],
    ),
    ("synchronization", [Measure::HSync, Measure::VSync]),
];

/// What follows the `th` or `tv` of a symbol. `thp` is a period or a pulse. `thb` is the blanking or
/// a back porch, which the sums settle.
const SYMBOLS: [(&[&str], [Measure; 2]); 6] = [
    (&["b"], [Measure::HBlanking, Measure::VBlanking]),
    (&["", "total"], [Measure::HTotal, Measure::VTotal]),
    (&["d", "disp", "act", "active"], [Measure::HActive, Measure::VActive]),
    (&["f", "fp"], [Measure::HFrontPorch, Measure::VFrontPorch]),
    (&["bp"], [Measure::HBackPorch, Measure::VBackPorch]),
    (&["w", "pw", "sw", "spw"], [Measure::HSync, Measure::VSync]),
];

/// For a row of a timing whose name does not tell.
pub(super) fn of_symbol(symbol: &str) -> Option<Measure> {
    let symbol = symbol.to_ascii_lowercase().replace('_', "");
    if ["fclk", "fdclk", "1/tc", "1/tclk", "1/tdclk"].contains(&symbol.as_str()) {
        return Some(Measure::Clock);
    }
    if ["tclk", "tdclk", "tcph"].contains(&symbol.as_str()) {
        return Some(Measure::ClockPeriod);
    }
    // A longer symbol, such as `HFP`, is plain without its `t`.
    let rest = symbol.strip_prefix('t').or(Some(&symbol[..]).filter(|it| it.len() > 2))?;
    let (direction, part) = rest.split_at_checked(1)?;
    let (_, [across, down]) = SYMBOLS.into_iter().find(|(parts, _)| parts.contains(&part))?;
    [("h", across), ("v", down)].into_iter().find(|it| it.0 == direction).map(|it| it.1)
}

/// Not so an edge, or a row of one field.
pub(super) fn may_be_of_mode(name: &Words) -> bool {
    let is_other_start = name.has("start") && !name.has("start point");
    !name.has(EDGES) && !name.has("odd|even|high|spread|modulation") && !is_other_start
}

/// For a row of a table that may be a timing.
pub(super) fn of_mode(name: &Words, dimension: Dimension) -> Option<Measure> {
    if !may_be_of_mode(name) {
        return None;
    }
    let is_clock = name.has(PIXEL_CLOCK) || name.has("clock|clk");
    match dimension {
        Dimension::Clocks | Dimension::Number if name.has(ACROSS) && !name.has("vertical") => {
            Some(name.pick(&PARTS)?[0])
        }
        Dimension::Clocks if !name.has(DOWN) => Some(name.pick(&PARTS)?[0]),
        Dimension::Lines => Some(name.pick(&PARTS)?[1]),
        Dimension::Frequency if is_clock => Some(Measure::Clock),
        Dimension::Frequency if name.has(DOWN) => Some(Measure::FrameRate),
        Dimension::Frequency if name.has(ACROSS) => Some(Measure::LineRate),
        Dimension::Time if name.has("low|pulse|width|display|active|blank*|porch") => None,
        Dimension::Time if !name.has("period|cycle|1h") => None,
        Dimension::Time if is_clock => Some(Measure::ClockPeriod),
        Dimension::Time if name.has(ACROSS) => Some(Measure::LinePeriod),
        Dimension::BitRate if name.has("lane|dsi") => Some(Measure::LaneRate),
        _ => None,
    }
}

/// Whether a row names a signal that only video has.
pub(super) fn is_of_video(name: &Words) -> bool {
    name.has(PIXEL_CLOCK) || name.has("hs|hsync|hsd|vs|vsync|vsd|de|den") && name.has(EDGES)
}

/// For a row of a table of limits.
pub(super) fn in_section(
    section: Section,
    name: &Words,
    symbol: &Words,
    dimension: Dimension,
) -> Option<Measure> {
    let measure = match section {
        Section::Absolute => climate(name),
        Section::Ac => video_edge(name, dimension),
        Section::SerialAc => serial_edge(name),
        Section::Optical => optical(name, symbol, dimension),
        _ => None,
    };
    measure.filter(|measure| measure.dimension() == dimension)
}

fn climate(name: &Words) -> Option<Measure> {
    let [temperature, humidity] = name.pick(&[
        ("storage", [Measure::StorageTemperature, Measure::StorageHumidity]),
        ("operat*", [Measure::OperatingTemperature, Measure::OperatingHumidity]),
    ])?;
    name.pick(&[("humidity", humidity), ("temp*", temperature)])
}

/// The first of a pair for a setup time, and the second for a hold time.
fn setup_or_hold(name: &Words, signals: &[(&str, [Measure; 2])]) -> Option<Measure> {
    let [setup, hold] = name.pick(signals)?;
    match (name.has("setup|set up"), name.has("hold|hole")) {
        (true, false) => Some(setup),
        (false, true) => Some(hold),
        _ => None,
    }
}

fn video_edge(name: &Words, dimension: Dimension) -> Option<Measure> {
    if name.has("read|write|output|serial") {
        return None;
    }
    if name.has(PIXEL_CLOCK) && dimension == Dimension::Percentage {
        return name.has("duty").then_some(Measure::ClockDuty);
    }
    let signals = [
        ("hs|hsync|hsd", [Measure::HsyncSetup, Measure::HsyncHold]),
        ("vs|vsync|vsd", [Measure::VsyncSetup, Measure::VsyncHold]),
        ("de|den|enable", [Measure::DeSetup, Measure::DeHold]),
        ("data", [Measure::DataSetup, Measure::DataHold]),
    ];
    let of_clock = of_mode(name, dimension).filter(|_| name.has(PIXEL_CLOCK));
    setup_or_hold(name, &signals).or(of_clock)
}

fn serial_edge(name: &Words) -> Option<Measure> {
    if name.has("read|output|address") {
        return None;
    }
    let signals = [
        ("cs|csb|csx|chip select", [Measure::CsSetup, Measure::CsHold]),
        ("sda|sdi", [Measure::SdaSetup, Measure::SdaHold]),
    ];
    let of_clock = name.pick(&[
        ("cycle", Measure::SclPeriod),
        ("low|l", Measure::SclLow),
        ("high|h", Measure::SclHigh),
    ]);
    let is_clock = name.has("scl|sck|sclk|serial clock") && !name.has(EDGES);
    setup_or_hold(name, &signals).or(of_clock.filter(|_| is_clock))
}

/// Only if one colour and one axis fit. The `(x, y)` of a group's name says nothing.
fn chromaticity(name: &Words, symbol: &Words) -> Option<Measure> {
    let colours = [
        ("red", 'r', [Measure::RedX, Measure::RedY]),
        ("green", 'g', [Measure::GreenX, Measure::GreenY]),
        ("blue", 'b', [Measure::BlueX, Measure::BlueY]),
        ("white", 'w', [Measure::WhiteX, Measure::WhiteY]),
    ];
    let name = name.without("x y");
    let has = |phrases: &str| name.has(phrases) || symbol.has(phrases);
    let mut found = Vec::new();
    for (colour, letter, measures) in colours {
        for (axis, measure) in ["x", "y"].into_iter().zip(measures) {
            let joined = format!("{colour}{axis}|{letter}{axis}|{axis}{letter}|{letter} {axis}");
            if has(&joined) || has(colour) && has(axis) {
                found.push(measure);
            }
        }
    }
    found.pop().filter(|_| found.is_empty())
}

fn optical(name: &Words, symbol: &Words, dimension: Dimension) -> Option<Measure> {
    if let Some(measure) = chromaticity(name, symbol).filter(|_| dimension == Dimension::Number) {
        return Some(measure);
    }
    if name.has("response") || dimension == Dimension::Time {
        // One name may stand over both rows.
        let by_symbol = (symbol.has("tr|ton"), symbol.has("tf|toff"));
        let by_name = (name.has("rise|rising"), name.has("fall|falling|decay"));
        return match if by_symbol == (false, false) { by_name } else { by_symbol } {
            (true, true) => Some(Measure::ResponseTime),
            (true, false) => Some(Measure::RiseTime),
            (false, true) => Some(Measure::FallTime),
            (false, false) => None,
        };
    }
    if name.has("viewing|angle|variation") || dimension == Dimension::Luminance && name.has("black")
    {
        return None;
    }
    name.pick(&[
        ("uniform*", Measure::Uniformity),
        ("contrast|c r", Measure::Contrast),
        ("average luminance", Measure::MeanLuminance),
        ("luminance|brightness", Measure::Luminance),
        ("ntsc", Measure::Gamut),
        ("cross talk|crosstalk", Measure::CrossTalk),
    ])
}
