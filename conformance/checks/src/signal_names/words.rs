//! Splits a name into words, and knows those that do not say what it carries.

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Radix};

use super::vocabulary::is_among;
use super::voltage::volts;

/// A name of more words than this means nothing.
const MOST_WORDS: usize = 12;

/// A word that says where a signal comes from or goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Qualifier {
    /// It goes to the panel: `LCD`.
    Panel,
    /// It is part of some video port: `VGA`.
    Video,
    /// It is part of a serial port: `SPI1`.
    Spi,
    /// The part or the place that it comes from: `FPGA`.
    Source,
    /// A part of the design that has little to do with a panel: `SYS`.
    System,
    /// `OUT`.
    Direction,
    /// It is active low: `N`.
    Negation,
    /// The pin of a processor: `PE5`.
    Gpio,
    /// Its voltage domain: `3V3`.
    Domain,
}

/// These may have a number, as `LCD0` has.
const PLACES: &[(Qualifier, &str)] = &[
    (Qualifier::Panel, "LCD LCDC LCDIF LCM TFT PANEL PNL DISP DISPLAY DPI DSS LTDC LVDS"),
    (Qualifier::Video, "RGB VGA VID VIDEO VOUT"),
    (Qualifier::Spi, "SPI"),
    (Qualifier::Source, "FPGA MCU SOC HOST CONN FPC BUF"),
    (Qualifier::System, "CPU SYS MAIN SW FILT PWR INV"),
];

/// Words that are often written in one with the next, as in `LCDR5`.
const GLUED: [&str; 4] = ["LCD", "TFT", "PANEL", "SPI"];

#[derive(Clone, Debug)]
pub(super) struct Word {
    /// In capitals.
    pub(super) text: String,
    pub(super) qualifier: Option<Qualifier>,
}

/// The name of a net or of a signal, in words. Letter case, punctuation, the sheet of a schematic
/// and overbars make no difference.
#[derive(Clone, Debug)]
pub(crate) struct SignalName {
    /// A sign at the end is a word of its own.
    pub(super) words: Vec<Word>,
    /// Whether it starts with a minus, as `-12V` does.
    pub(super) is_negative: bool,
}

/// A name less its sheet and the markup of an overbar.
pub(crate) fn without_sheet(name: &str) -> String {
    let local = match name.strip_prefix('/') {
        Some(path) => path.rsplit('/').next().unwrap_or(path),
        None => name,
    };
    local.replace("{slash}", "/").replace("~{", "").replace('}', "")
}

pub(super) fn without_number(word: &str) -> &str {
    word.trim_end_matches(|char: char| char.is_ascii_digit())
}

pub(super) fn decimal(digits: &str) -> Option<u8> {
    Digits::new(digits, Radix::Decimal).value().ok()
}

pub(super) fn is_number(word: &str) -> bool {
    !word.is_empty() && without_number(word).is_empty()
}

/// `PE5`, `PTB3`, `GPIO17`, `IO4` or `P0.13`.
fn is_gpio(word: &str) -> bool {
    let stem = without_number(word);
    let is_port = match stem.as_bytes() {
        [b'P', port] | [b'P', b'T', port] => (b'A'..=b'K').contains(port),
        [b'P', port, b'.'] => port.is_ascii_digit(),
        _ => is_among(stem, "GPIO GP IO"),
    };
    is_port && stem.len() < word.len()
}

fn qualifier(word: &str) -> Option<Qualifier> {
    for (qualifier, list) in PLACES {
        if is_among(without_number(word), list) {
            return Some(*qualifier);
        }
    }
    match word {
        "N" => Some(Qualifier::Negation),
        "I" | "O" | "IN" | "OUT" | "IO" | "PIN" | "PAD" => Some(Qualifier::Direction),
        _ if is_gpio(word) => Some(Qualifier::Gpio),
        _ => volts(word).map(|_| Qualifier::Domain),
    }
}

impl Word {
    fn new(text: &str) -> Self {
        Self { text: text.to_owned(), qualifier: qualifier(text) }
    }

    /// Whether it names a place, and so can be left out wherever it stands.
    pub(super) fn is_place(&self) -> bool {
        self.text == "IO" || PLACES.iter().any(|(place, _)| self.qualifier == Some(*place))
    }
}

impl SignalName {
    pub(crate) fn new(name: &str) -> Self {
        let local = without_sheet(name).to_uppercase().replace(',', ".");
        let mut parsed = Self { words: Vec::new(), is_negative: local.starts_with('-') };
        let pieces = local.split(|char: char| !char.is_alphanumeric() && char != '.');
        for piece in pieces.filter(|piece| !piece.is_empty()) {
            if parsed.words.len() > MOST_WORDS {
                parsed.words = vec![Word { text: local.clone(), qualifier: None }];
                return parsed;
            }
            // A point joins the digits of `3.3V`, and parts the words of `lcd.de`.
            if piece.contains(|char: char| char.is_ascii_digit()) && !piece.starts_with("LCD") {
                parsed.push(piece);
            } else {
                let parts = piece.splitn(MOST_WORDS, '.').filter(|part| !part.is_empty());
                parts.for_each(|part| parsed.push(part));
            }
        }
        if local.ends_with(['+', '-']) {
            parsed.words.push(Word::new(&local[local.len() - 1..]));
        }
        parsed
    }

    fn push(&mut self, text: &str) {
        if let Some(last) = self.words.last_mut()
            && last.text == "GPIO"
            && is_number(text)
        {
            *last = Word::new(&format!("GPIO{text}"));
            return;
        }
        let word = Word::new(text);
        match GLUED.iter().find(|start| word.qualifier.is_none() && text.starts_with(**start)) {
            Some(start) => {
                let rest =
                    text[start.len()..].trim_start_matches(|char: char| char.is_ascii_digit());
                self.words.push(Word::new(&text[..text.len() - rest.len()]));
                self.words.push(Word::new(rest));
            }
            None => self.words.push(word),
        }
    }

    /// The words that name no place; or the last word, if all do.
    pub(super) fn telling_words(&self) -> Vec<&str> {
        let mut telling: Vec<&Word> = self.words.iter().filter(|word| !word.is_place()).collect();
        if telling.is_empty() {
            telling.extend(self.words.last());
        }
        telling.into_iter().map(|word| word.text.as_str()).collect()
    }

    /// What it names, less where that comes from: `GRB` of `LCD_GRB` and of `PA3_GRB`.
    pub(crate) fn subject(&self) -> String {
        let mut telling = self.telling_words();
        if !self.is_gpio() {
            telling.retain(|word| !is_gpio(word));
        }
        telling.concat()
    }

    /// The voltage that a signal is marked with: 5 of `HSYNC_5V`.
    pub(crate) fn domain_volts(&self) -> Option<Ratio> {
        self.words.iter().find_map(|word| volts(&word.text))
    }

    /// Whether it may be the switch node of a converter, which is named after its output: `5V_SW`.
    pub(crate) fn may_be_switch_node(&self) -> bool {
        self.words.iter().any(|word| without_number(&word.text) == "SW")
    }

    /// Whether it names nothing but the pin of a processor, as `PD5` and `MCU_GPIO4` do.
    pub(crate) fn is_gpio(&self) -> bool {
        self.telling_words().into_iter().all(is_gpio)
    }

    /// Whether it says that it goes to the panel.
    pub(crate) fn mentions_panel(&self) -> bool {
        self.words.iter().any(|word| word.qualifier == Some(Qualifier::Panel))
    }

    /// Whether it says that it is part of an LVDS link.
    pub(crate) fn mentions_lvds(&self) -> bool {
        self.words.iter().any(|word| word.text.contains("LVDS"))
    }

    /// Whether it says that nothing is connected: `NC`.
    pub(crate) fn is_open(&self) -> bool {
        const OPEN: &str = "NC NA DNC NOCONNECT NOTCONNECTED OPEN FLOATING NONE -";
        let telling = self.telling_words();
        is_among(without_number(&telling.concat()), OPEN) || telling.first() == Some(&"UNCONNECTED")
    }

    /// `X` or `Y`, if it is an electrode of a resistive touch screen: `XP`, `TP_YD`.
    pub(crate) fn touch_axis(&self) -> Option<char> {
        let joined = self.subject();
        let starts = ["TOUCH", "TSC", "TP", "TS"];
        let name = starts.iter().find_map(|start| joined.strip_prefix(start)).unwrap_or(&joined);
        match name.as_bytes() {
            [axis @ (b'X' | b'Y'), end] if b"12PMN+-LRUDTB".contains(end) => {
                Some(char::from(*axis))
            }
            _ => None,
        }
    }
}
