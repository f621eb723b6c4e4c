//! What a pin carries, where its name, its description or its neighbours leave no doubt.

use std::collections::HashSet;

use panelspec_core::tables::Signal;

use super::sheet::Entry;
use crate::printed::words::Words;

/// The names that mean one signal wherever they stand.
const NAMES: [(&str, Signal); 18] = [
    ("dclk|pclk|dotclk|dotck", Signal::Clock),
    ("de|den", Signal::De),
    ("hs|hsync|hsyn|hsd|h sync", Signal::Hsync),
    ("vs|vsync|vsyn|vsd|v sync", Signal::Vsync),
    ("cs|csx|csb|ncs|cs n", Signal::Cs),
    ("scl|sck|sclk", Signal::Scl),
    ("sda|sdi|mosi", Signal::Sda),
    ("sdo|miso", Signal::Sdo),
    ("dcx|d c|d cx", Signal::Dc),
    ("wr|wrx", Signal::Wr),
    ("rd|rdx", Signal::Rd),
    ("te", Signal::Tearing),
    ("reset|resx|rst|rstb|grb|nreset|xres", Signal::Reset),
    ("disp", Signal::Display),
    ("hpd", Signal::HotPlug),
    ("led pwm|bl pwm|ledpwm", Signal::Pwm),
    ("led en|bl en", Signal::Enable),
    ("xl|xr|yu|yd", Signal::Touch),
];

/// The names that mean a signal only beside one of these words.
const DESCRIBED: [(&str, &str, Signal); 9] = [
    ("res|rest|resb|resetb|rstn|rst n|reset n", "reset", Signal::Reset),
    ("dc|rs|a0", "command|register|instruction", Signal::Dc),
    ("enable|enb|enab", "data enable", Signal::De),
    ("clk|ck", "serial|spi", Signal::Scl),
    ("clk|ck|nclk|clkin|dck", "pixel|dot|data|sampl*", Signal::Clock),
    ("hd|hsy", "horizontal sync*", Signal::Hsync),
    ("vd|vsy", "vertical sync*", Signal::Vsync),
    ("pwm|pwmi|pwm in|pwmin|s pwmin|dim", "led|backlight|dimming|brightness", Signal::Pwm),
    ("x1|x2|y1|y2", "electrode", Signal::Touch),
];

const COLOURS: [(&str, Signal); 3] =
    [("red", Signal::Red), ("green", Signal::Green), ("blue", Signal::Blue)];

pub(super) const GROUNDS: &str = "gnd*|vss*|dgnd|agnd|pgnd";

pub(super) fn of(name: &str, about: &Words) -> Option<Signal> {
    let words = Words::of(name);
    if words.is("nc|n c") || words.has("vdd*|vcc*|vci|iovcc|iovdd") || words.is("gnd|vss") {
        return None;
    }
    if about.has("touch*|ctp|tp") || words.has("tp|ctp") {
        return Some(Signal::Touch).filter(|_| !words.has(GROUNDS));
    }
    // The bus of the identity memory is not that of the panel's registers.
    if about.has("edid|ddc") {
        return None;
    }
    let bare = words.without("lcd").without("tft").without("spi");
    if let Some(&(_, signal)) = NAMES.iter().find(|(names, _)| bare.is(names)) {
        return Some(signal);
    }
    let described = DESCRIBED.iter().find(|(names, words, _)| bare.is(names) && about.has(words));
    if let Some(&(_, _, signal)) = described {
        return Some(signal);
    }
    of_bit(name, about).or_else(|| of_pole(name, &words, about))
}

fn of_bit(name: &str, about: &Words) -> Option<Signal> {
    let stem = name.trim_end_matches(|char: char| char.is_ascii_digit());
    let mut colours = COLOURS.iter().filter(|(colour, _)| about.has(colour));
    let colour = colours.next().filter(|_| colours.next().is_none()).map(|it| it.1);
    match stem {
        _ if stem == name => None,
        "R" | "DR" => Some(Signal::Red),
        "G" | "DG" => Some(Signal::Green),
        "B" => Some(Signal::Blue),
        "D" | "DB" | "DATA" | "PD" => colour.or(about.has("data").then_some(Signal::Data)),
        _ => None,
    }
}

/// An end of the backlight, or a half of a pair.
fn of_pole(name: &str, words: &Words, about: &Words) -> Option<Signal> {
    let is_led = words.has("led*|vled*|bl*") || about.has("led|backlight");
    // The supply of a driver on the panel has a ground, where bare LEDs have a cathode.
    let is_bare_led = is_led && !about.has("ground|gnd");
    let is_pair = about.has("differential|lvds|mipi|lane|pair") && !about.has("ground|power");
    let is_plus = name.ends_with('+') || is_pair && name.ends_with(['P', 'p']);
    let is_minus = name.ends_with('-') || is_pair && name.ends_with(['N', 'n']);
    let is_led_end = |sign| words.has("led*") && about.has("power") && about.has(sign);
    if name.to_ascii_lowercase().contains("anode") {
        Some(Signal::LedAnode)
    } else if about.has("anode") && about.has("cathode") {
        None
    } else if about.has("anode") || words.is("leda|led a") || is_bare_led && is_plus {
        Some(Signal::LedAnode)
    } else if about.has("cathode") || words.is("ledk|led k") || is_bare_led && is_minus {
        Some(Signal::LedCathode)
    } else if is_led_end("positive*") {
        Some(Signal::LedAnode)
    } else if is_led_end("negative*") {
        Some(Signal::LedCathode)
    } else if is_pair && is_plus {
        Some(Signal::PairPlus)
    } else if is_pair && is_minus {
        Some(Signal::PairMinus)
    } else {
        None
    }
}

/// Settles what only the other pins of a connector show: the halves of a pair, and a plain clock
/// beside the bits of a colour.
pub(super) fn settle_by_neighbours(pins: &mut [Entry]) {
    let has = |signal: Signal| pins.iter().any(|pin| pin.get("signal") == Some(signal.name()));
    let lacks_clock = has(Signal::Red) && !has(Signal::Clock);
    let names = pins.iter().filter_map(|pin| pin.get("name"));
    let names = HashSet::<String>::from_iter(names.map(str::to_ascii_lowercase));
    for pin in pins.iter_mut().filter(|pin| pin.get("signal").is_none()) {
        let name = pin.get("name").unwrap_or_default().to_ascii_lowercase();
        let signal = match name.as_str() {
            "clk" | "ck" | "clkin" if lacks_clock => Some(Signal::Clock),
            _ => half_of_pair(&name, &names),
        };
        pin.set("signal", signal.map_or("", Signal::name));
    }
}

fn half_of_pair(name: &str, names: &HashSet<String>) -> Option<Signal> {
    let stem = name.strip_suffix(['+', '-', 'p', 'n'])?;
    let is_lane = matches!(stem.trim_end_matches('_').as_bytes(), [b'd', b'0'..=b'9']);
    let is_link =
        ["rx", "rin", "clk", "ck", "lane", "aux", "lv"].iter().any(|it| stem.contains(it));
    let (other, signal) = match &name[stem.len()..] {
        "+" => ('-', Signal::PairPlus),
        "p" => ('n', Signal::PairPlus),
        "-" => ('+', Signal::PairMinus),
        _ => ('p', Signal::PairMinus),
    };
    ((is_lane || is_link) && names.contains(&format!("{stem}{other}"))).then_some(signal)
}
