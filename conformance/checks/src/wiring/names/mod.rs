//! What the name of a net says about it. A name with any word that is not known here means
//! nothing, since `TOUCH_CS` is not the panel's chip select and `3V3_EN` is not a supply.

mod pair;
mod rail;

use panelspec_core::Ratio;
use panelspec_core::tables::{Connector, Io, Signal};

pub(super) use pair::{Lane, PairHalf, Port};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Open,
    Ground,
    /// A supply, with its voltage if the name gives one.
    Rail(Option<Ratio>),
    Signal(Signal),
    Bit(Signal, u8),
    Pair(PairHalf),
    /// An electrode of the touch screen, on the axis `X` or `Y`.
    Touch(char),
    Unknown,
}

/// Words that say where a net comes from or goes to, and not what it carries.
const QUALIFIERS: &[&str] = &[
    "LCD", "LCDC", "LCDIF", "LCM", "TFT", "PANEL", "PNL", "DISP", "DISPLAY", "DPI", "DSS", "LTDC",
    "RGB", "VID", "VIDEO", "VOUT", "FPGA", "MCU", "CPU", "SOC", "HOST", "CONN", "FPC", "BUF",
    "SPI", "SYS", "MAIN", "IO", "SW", "FILT", "PWR", "INV",
];

#[rustfmt::skip]
const SIGNALS: &[(Signal, &[&str])] = &[
    (Signal::Clock, &["CLK", "CLOCK", "DCLK", "PCLK", "PIXCLK", "PXCLK", "PIXELCLK", "DOTCLK", "DOTCK"]),
    (Signal::De, &["DE", "DEN", "DATAEN", "DATAENABLE", "DRDY"]),
    (Signal::Hsync, &["HS", "HSYNC", "HSYNCN", "HSD"]),
    (Signal::Vsync, &["VS", "VSYNC", "VSYNCN", "VSD"]),
    (Signal::Cs, &["CS", "CSB", "CSN", "CSX", "NCS", "CS0", "CS1", "SS", "SSN", "NSS"]),
    (Signal::Scl, &["SCL", "SCK", "SCLK"]),
    (Signal::Sda, &["SDA", "SDI", "SDIO", "MOSI", "COPI"]),
    (Signal::Reset, &["RST", "RSTN", "RSTB", "NRST", "RESET", "RESETN", "NRESET", "RESX"]),
    (Signal::Display, &["DISP", "STBY", "STBYB", "STANDBY"]),
    (Signal::LedAnode, &["LED+", "VLED+", "VLED", "BL+", "LEDA", "VLEDA", "BLA", "LEDP", "VLEDP", "LEDANODE"]),
    (Signal::LedCathode, &["LED-", "VLED-", "BL-", "LEDK", "VLEDK", "BLK", "LEDN", "VLEDN", "LEDCATHODE"]),
];

const BUSES: &[(Signal, &[&str])] = &[
    (Signal::Red, &["R", "RED"]),
    (Signal::Green, &["G", "GRN", "GREEN"]),
    (Signal::Blue, &["B", "BLU", "BLUE"]),
    (Signal::Data, &["D", "DB", "DAT", "DATA"]),
];

/// A name less its sheet and the markup of an overbar.
pub(super) fn local(name: &str) -> String {
    let path = name.strip_prefix('/');
    let name = path.map_or(name, |path| path.rsplit('/').next().unwrap_or(path));
    name.replace("{slash}", "/").replace("~{", "").replace('}', "")
}

/// Whether a schematic editor made the name up. `Net-(R1-Pad2)` has nothing to do with red.
pub(super) fn is_automatic(name: &str) -> bool {
    name.starts_with("Net-(") || name.starts_with("N$")
}

/// The words of a name in capitals. A sign at the end is a word of its own.
fn words(name: &str) -> Vec<String> {
    let name = local(name).to_uppercase().replace(',', ".");
    let split = name.split(|char: char| !char.is_alphanumeric() && char != '.');
    let sign = name.chars().last().filter(|char| matches!(char, '+' | '-'));
    split.filter(|word| !word.is_empty()).map(str::to_owned).chain(sign.map(String::from)).collect()
}

fn without_number(word: &str) -> &str {
    word.trim_end_matches(|char: char| char.is_ascii_digit())
}

/// The words that say what the net carries.
fn core(words: &[String]) -> Vec<&str> {
    let telling = words.iter().filter(|word| !QUALIFIERS.contains(&without_number(word)));
    let core: Vec<_> = telling
        .map(|word| word.strip_prefix("LCD").or(word.strip_prefix("TFT")).unwrap_or(word))
        .collect();
    if core.is_empty() { words.last().map(String::as_str).into_iter().collect() } else { core }
}

/// Whether a net is named after a pin, as `LCD_C1P` is after `C1P`.
pub(super) fn is_named_after(net: &str, pin: &str) -> bool {
    core(&words(net)).concat() == core(&words(pin)).concat()
}

/// Whether the name is one that any board may have for its main supply.
pub(super) fn is_common_rail(name: &str) -> bool {
    ["VCC", "VDD"].iter().any(|rail| is_named_after(name, rail))
}

/// Whether the name is a clock that does not say which.
pub(super) fn is_any_clock(name: &str) -> bool {
    ["CLK", "CLOCK"].iter().any(|clock| is_named_after(name, clock))
}

pub(super) fn meaning(name: &str, connector: &Connector) -> Meaning {
    if is_automatic(name) {
        return Meaning::Unknown;
    }
    let has_pairs = connector.pins.iter().any(|pin| pin.signal == Some(Signal::PairPlus));
    let by_pin = || {
        let pin = connector.pins.iter().find(|pin| is_named_after(name, pin.name))?;
        Some(match (pin.io, pin.signal, pin.bit) {
            (Io::Ground, ..) => Meaning::Ground,
            (Io::Power, None, _) if pin.supply.is_some() => Meaning::Rail(None),
            (_, Some(signal), Some(bit)) => Meaning::Bit(signal, bit),
            (_, signal, _) => Meaning::Signal(signal?),
        })
    };
    by_convention(name, has_pairs).or_else(by_pin).unwrap_or(Meaning::Unknown)
}

fn by_convention(name: &str, has_pairs: bool) -> Option<Meaning> {
    const OPEN: &[&str] = &[
        "NC",
        "N.C.",
        "N.C",
        "NA",
        "DNC",
        "NOCONNECT",
        "NOTCONNECTED",
        "OPEN",
        "FLOATING",
        "NONE",
        "-",
    ];
    let words = words(name);
    let core = core(&words);
    if name.is_empty()
        || OPEN.contains(&without_number(&core.concat()))
        || core.first() == Some(&"UNCONNECTED")
    {
        return Some(Meaning::Open);
    }
    if let Some(meaning) = rail::meaning(&core, local(name).starts_with('-')) {
        return Some(meaning);
    }
    // A signal may be marked with its voltage domain.
    let joined: String = core.iter().copied().filter(|word| rail::volts(word).is_none()).collect();
    let is_serial = words.iter().any(|word| without_number(word) == "SPI");
    let signal = SIGNALS.iter().find(|(_, names)| names.contains(&joined.as_str()));
    let signal = signal.map(|&(signal, _)| {
        Meaning::Signal(if signal == Signal::Clock && is_serial { Signal::Scl } else { signal })
    });
    let bit = || {
        let stem = without_number(&joined);
        let (bus, _) = BUSES.iter().find(|(_, names)| names.contains(&stem) && !is_serial)?;
        Some(Meaning::Bit(*bus, joined[stem.len()..].parse().ok()?))
    };
    let pair =
        || PairHalf::of(&core).filter(|_| has_pairs || joined.contains("LVDS")).map(Meaning::Pair);
    signal.or_else(bit).or_else(|| touch(&joined)).or_else(pair)
}

fn touch(joined: &str) -> Option<Meaning> {
    let name = ["TOUCH", "TSC", "TP", "TS"]
        .iter()
        .find_map(|word| joined.strip_prefix(word))
        .unwrap_or(joined);
    match name.as_bytes() {
        [axis @ (b'X' | b'Y'), end] if b"12PMN+-LRUDTB".contains(end) => {
            Some(Meaning::Touch(char::from(*axis)))
        }
        _ => None,
    }
}

impl Meaning {
    /// Whether the net is held at one level.
    pub(super) fn is_tied(self) -> bool {
        matches!(self, Self::Ground | Self::Rail(_))
    }

    /// What the net is taken for, to follow "is".
    pub(super) fn in_words(self) -> String {
        match self {
            Self::Open => "open".to_owned(),
            Self::Ground => "ground".to_owned(),
            Self::Rail(_) => "a supply".to_owned(),
            Self::Signal(signal) => signal_in_words(signal).to_owned(),
            Self::Bit(bus, _) => signal_in_words(bus).to_owned(),
            Self::Pair(_) => signal_in_words(Signal::PairPlus).to_owned(),
            Self::Touch(_) => signal_in_words(Signal::Touch).to_owned(),
            Self::Unknown => "not recognised".to_owned(),
        }
    }
}

pub(super) fn signal_in_words(signal: Signal) -> &'static str {
    match signal {
        Signal::Clock => "the video clock",
        Signal::De => "data enable",
        Signal::Hsync => "horizontal sync",
        Signal::Vsync => "vertical sync",
        Signal::Data => "pixel data",
        Signal::Red => "red data",
        Signal::Green => "green data",
        Signal::Blue => "blue data",
        Signal::Cs => "chip select",
        Signal::Scl => "the serial clock",
        Signal::Sda => "serial data",
        Signal::Display => "standby control",
        Signal::PairPlus | Signal::PairMinus => "half of a differential pair",
        Signal::LedAnode => "the backlight anode",
        Signal::LedCathode => "the backlight cathode",
        Signal::Touch => "a touch electrode",
        other => other.name(),
    }
}

#[cfg(test)]
mod tests;
