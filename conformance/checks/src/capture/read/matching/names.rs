//! The pins of a panel that a capture can hold, and the names that people give them.

use panelspec_core::tables::{Measure, Pixels, Signal, Sync};
use panelspec_core::{Panel, Ratio};

use crate::capture::read::pins::{self, Pins};

/// A pin, or a bus of pins.
#[derive(Clone, Debug)]
pub(crate) struct Port {
    /// As the datasheet prints it, if it is on the connector.
    pub name: String,
    pub pins: Pins,
    pub shape: PortShape,
    /// Names that mean this, separated by spaces.
    aliases: String,
    /// Names that may also mean something else in the design.
    vague: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PortShape {
    Single,
    /// One byte of pixel data, whose bit 0 is this bit of [`Pins`].
    Byte(u32),
    /// Red, green and blue in one vector.
    Packed,
}

/// How well a name fits a port: less is better.
pub(super) type Rank = (Tier, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tier {
    /// It says that it goes to the panel: `lcd_clk`.
    Prefixed,
    Plain,
    Vague,
}

const PANEL_WORDS: &str = "lcd tft panel disp display dpi ltdc lvds";
const OTHER_PREFIXES: &str = "o i out in io vga video vid rgb";
const SUFFIXES: &str = "o i out in n pin pad";

fn has(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// `CS#` is `cs`.
pub(super) fn plain(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|char| char.to_ascii_lowercase()).collect()
}

/// A name with some of its prefixes and suffixes left out.
pub(super) struct Form {
    pub text: String,
    is_prefixed: bool,
    left_out: usize,
}

/// Every way to read `name`: `o_lcd_cs_n` is also `lcdcsn`, `csn`, `cs` and so on.
pub(super) fn forms(name: &str) -> Vec<Form> {
    let name = name.to_ascii_lowercase();
    let words: Vec<&str> = name
        .split(|char: char| !char.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let is_prefix = |word: &&&str| has(PANEL_WORDS, word) || has(OTHER_PREFIXES, word);
    let leading = words.iter().take(3).take_while(is_prefix).count();
    // The index of a bit comes after the suffixes: `r_out[3]`.
    let (words, index) = match &words[..] {
        [rest @ .., last] if !rest.is_empty() && last.bytes().all(|byte| byte.is_ascii_digit()) => {
            (rest, *last)
        }
        all => (all, ""),
    };
    let trailing = words.iter().rev().take(2).take_while(|word| has(SUFFIXES, word)).count();
    let cuts = (0..=leading).flat_map(|front| (0..=trailing).map(move |back| (front, back)));
    cuts.filter(|(front, back)| front + back < words.len())
        .map(|(front, back)| {
            let panel_words = words[..front].iter().filter(|word| has(PANEL_WORDS, word)).count();
            let text = words[front..words.len() - back].concat() + index;
            Form { text, is_prefixed: panel_words > 0, left_out: front + back - panel_words }
        })
        .collect()
}

impl Port {
    fn new(name: &str, pins: Pins, shape: PortShape, aliases: &str, vague: &'static str) -> Self {
        Self {
            name: name.to_owned(),
            pins,
            shape,
            aliases: format!("{} {aliases}", plain(name)),
            vague,
        }
    }

    /// How well `form` names this port, with `text` as what is left of it.
    pub(super) fn rank(&self, text: &str, form: &Form) -> Option<Rank> {
        let tier = if has(self.vague, text) { Tier::Vague } else { Tier::Plain };
        self.is_called(text)
            .then_some((if form.is_prefixed { Tier::Prefixed } else { tier }, form.left_out))
    }

    pub(super) fn is_called(&self, text: &str) -> bool {
        !text.is_empty() && (has(&self.aliases, text) || has(self.vague, text))
    }
}

/// What a capture of this panel can hold.
pub(super) fn ports(panel: &Panel) -> Vec<Port> {
    let on_connector = |signal| {
        let pins = panel.connectors.iter().flat_map(|connector| connector.pins);
        pins.filter(move |pin| pin.signal == Some(signal))
    };
    // Of a differential link it is the parallel side that is checked, which no connector names.
    let is_link = on_connector(Signal::PairPlus).next().is_some();
    let has_hv = panel.timings.iter().any(|timing| timing.sync == Sync::Hv);
    let mut ports = Vec::new();
    let mut single = |signal, or_else: Option<&str>, pin, aliases: &str, vague| {
        if let Some(name) = on_connector(signal).next().map(|pin| pin.name).or(or_else) {
            ports.push(Port::new(name, pin, PortShape::Single, aliases, vague));
        }
    };
    let clocks = "dclk pclk pck dck dotclk dotclock pixclk pixclock pixelclk pixelclock clkpix clkpixel vclk";
    single(Signal::Clock, Some("CLK"), pins::CLOCK, clocks, "clk clock");
    // Where the panel has no such pin, the design's own data enable still marks the picture.
    single(Signal::De, Some("DE"), pins::DE, "de den enab dataen dataenable", "");
    let [hsync, vsync] = ["HSYNC", "VSYNC"].map(|name| (is_link && has_hv).then_some(name));
    single(Signal::Hsync, hsync, pins::HSYNC, "hsync hs hsy hsyn hsd nhsync", "hd");
    single(Signal::Vsync, vsync, pins::VSYNC, "vsync vs vsy vsyn vsd nvsync", "vd");
    let on_spi = |names: &str| format!("{names} spi{}", names.replace(' ', " spi"));
    single(
        Signal::Cs,
        None,
        pins::CS,
        &on_spi("cs csb csn csx ncs ss ssn nss scen chipselect"),
        "",
    );
    single(Signal::Scl, None, pins::SCL, &(on_spi("scl sck sclk") + " spiclk spiclock"), "");
    single(Signal::Sda, None, pins::SDA, &on_spi("sda mosi sdi sdio sdat copi"), "");
    single(Signal::Reset, None, pins::RESET, "resx lcdrst lcdreset tftrst panelrst panelreset", "");
    single(Signal::Display, None, pins::DISPLAY, "disp", "");
    let waits = [Measure::PowerToData, Measure::WakeTime, Measure::SleepTime];
    if waits.into_iter().any(|wait| panel.row_measuring(wait).is_some()) {
        let supplies = "vdd vcc vdden vccen pwr pwren poweren poweron lcdvdd lcdpwr";
        ports.push(Port::new("POWER", pins::POWER, PortShape::Single, supplies, ""));
        ports.push(Port::new(
            "BACKLIGHT",
            pins::BACKLIGHT,
            PortShape::Single,
            "blen blon blonoff backlighten bklen",
            "",
        ));
    }
    let byte = |signal, lowest: u32| match is_link {
        true => 0xFF << lowest,
        false => on_connector(signal)
            .filter_map(|pin| pin.bit.filter(|&bit| bit < 8))
            .fold(0, |pins, bit| pins | 1 << (lowest + u32::from(bit))),
    };
    if panel.timings.iter().any(|timing| timing.pixels != Pixels::Parallel) {
        let pins = byte(Signal::Data, pins::BLUE);
        ports.push(Port::new(
            "D",
            pins,
            PortShape::Byte(pins::BLUE),
            "db pd pixel pixeldata",
            "data din dout",
        ));
    }
    let colours = [
        ("R", "red", Signal::Red, pins::RED),
        ("G", "green", Signal::Green, pins::GREEN),
        ("B", "blue", Signal::Blue, pins::BLUE),
    ];
    let mut all = 0;
    let is_dual = panel.timings.iter().any(|timing| timing.clocks_per_pixel < Ratio::ONE);
    for (letter, word, signal, lowest) in colours {
        let (pins, short) = (byte(signal, lowest), plain(letter));
        let of_port = |port: &str| {
            format!("{short}{port} {word}{port} {port}{short} {port}{word} {short}{}", &port[..1])
        };
        let first = if is_dual { format!("{word} {}", of_port("odd")) } else { word.to_owned() };
        ports.push(Port::new(letter, pins, PortShape::Byte(lowest), &first, ""));
        if is_dual {
            let shape = PortShape::Byte(lowest + pins::SECOND_PORT);
            ports.push(Port::new(
                &format!("{letter}_EVEN"),
                pins << pins::SECOND_PORT,
                shape,
                &of_port("even"),
                "",
            ));
        }
        all |= pins;
    }
    ports.push(Port::new(
        "RGB",
        all,
        PortShape::Packed,
        "pixel pixeldata rgbdata rgbodd oddrgb",
        "data",
    ));
    if is_dual {
        ports.push(Port::new(
            "RGB_EVEN",
            all << pins::SECOND_PORT,
            PortShape::Packed,
            "evenrgb",
            "",
        ));
    }
    ports.retain(|port| port.pins != 0);
    ports
}

/// Splits `r7` into its bus and its bit.
pub(super) fn split_index(text: &str) -> Option<(&str, u32)> {
    let stem = text.trim_end_matches(|char: char| char.is_ascii_digit());
    Some((stem, text[stem.len()..].parse().ok().filter(|&index| index < 64)?))
}
