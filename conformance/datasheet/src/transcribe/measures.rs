//! What a row measures, where its name and its unit leave no doubt.

use panelspec_core::Dimension;
use panelspec_core::tables::{Measure, Section};

use super::words::Words;

const ACROSS: &str = "horizontal|hsync|hs|hsd|h|1h|line|hbp|hfp";
const DOWN: &str = "vertical|vsync|vs|vsd|v|frame|field|refresh|vbp|vfp";
const PIXEL_CLOCK: &str = "dclk|dotclk|pclk|clkin|dot clock|pixel clock";
const EDGES: &str = "setup|set up|hold|hole|rise|rising|fall|falling|delay|skew|jitter|phase";

/// The parts of a line or a frame, across and down. The first that fits counts.
const PARTS: [(&str, [Measure; 2]); 8] = [
    (
        "start point|hs hbp|vs vbp|width back porch|sync back porch",
        [Measure::HStart, Measure::VStart],
    ),
    ("front*|frontporch|hfp|vfp", [Measure::HFrontPorch, Measure::VFrontPorch]),
    ("back*|hbp|vbp", [Measure::HBackPorch, Measure::VBackPorch]),
    ("blank*", [Measure::HBlanking, Measure::VBlanking]),
    ("display*|active|valid|addressable|address|resolution", [Measure::HActive, Measure::VActive]),
    ("pulse*|width|low period|hsw|vsw|hpw|vpw", [Measure::HSync, Measure::VSync]),
    (
        "total|cycle|period|one horizontal line|1 horizontal line",
        [Measure::HTotal, Measure::VTotal],
    ),
    ("synchronization", [Measure::HSync, Measure::VSync]),
];

/// For a row of a table that may be a timing.
pub(super) fn of_mode(name: &Words, dimension: Dimension) -> Option<Measure> {
    if name.has(EDGES) || name.has("odd|even|high|spread|modulation") {
        return None;
    }
    if name.has("start") && !name.has("start point") {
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
        Section::Optical => optical(name, symbol),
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

fn optical(name: &Words, symbol: &Words) -> Option<Measure> {
    let colours = [
        ("red", "rx|xr", "ry|yr", [Measure::RedX, Measure::RedY]),
        ("green", "gx|xg", "gy|yg", [Measure::GreenX, Measure::GreenY]),
        ("blue", "bx|xb", "by|yb", [Measure::BlueX, Measure::BlueY]),
        ("white", "wx|xw", "wy|yw", [Measure::WhiteX, Measure::WhiteY]),
    ];
    for (colour, symbols_x, symbols_y, [x, y]) in colours {
        for (axis, symbols, measure) in [("x", symbols_x, x), ("y", symbols_y, y)] {
            if symbol.is(symbols) || name.has(colour) && (symbol.is(axis) || name.has(axis)) {
                return Some(measure);
            }
        }
    }
    if name.has("response") {
        let rises = name.has("rise|rising") || symbol.has("tr|ton");
        let falls = name.has("fall|falling") || symbol.has("tf|toff");
        return match (rises, falls) {
            (true, true) => Some(Measure::ResponseTime),
            (true, false) => Some(Measure::RiseTime),
            (false, true) => Some(Measure::FallTime),
            (false, false) => None,
        };
    }
    if name.has("viewing|angle|variation") {
        return None;
    }
    name.pick(&[
        ("uniformity", Measure::Uniformity),
        ("contrast", Measure::Contrast),
        ("average luminance", Measure::MeanLuminance),
        ("luminance|brightness", Measure::Luminance),
        ("ntsc", Measure::Gamut),
        ("cross talk|crosstalk", Measure::CrossTalk),
    ])
}
