//! What a component is, by its reference, its value and its fields.

use std::borrow::Cow;
use std::rc::Rc;

use panelspec_core::Ratio;

use crate::sheet::folded;

pub(super) struct Part<'a> {
    pub(super) reference: Rc<str>,
    pub(super) role: Role,
    pub(super) fitting: Fitting,
    /// The name of its symbol in the library, or on a board that of its footprint, in lower case.
    pub(super) symbol: String,
    pub(super) terminals: Vec<Terminal<'a>>,
    /// Whether its symbol has outputs, so that a pin typed as an input is one.
    pub(super) has_outputs: bool,
}

/// A pin of a part.
pub(super) struct Terminal<'a> {
    pub(super) number: Cow<'a, str>,
    /// Its name in the symbol.
    pub(super) function: Cow<'a, str>,
    pub(super) pin_type: PinType,
    pub(super) net: usize,
    /// Where its pad is in the footprint, if the file is a board.
    pub(super) position: Option<Point>,
    /// Where it stands in the file.
    pub(super) offset: usize,
}

/// In hundredths of a millimetre.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Point {
    pub(super) x: i32,
    pub(super) y: i32,
}

impl Point {
    /// From two numbers of millimetres.
    pub(super) fn parse(x: &str, y: &str) -> Option<Self> {
        let rounded = |text: &str| text.parse::<f64>().ok().map(|mm| (mm * 100.0).round() as i32);
        Some(Self { x: rounded(x)?, y: rounded(y)? })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PinType {
    PowerIn,
    Input,
    /// Passive or not stated.
    Untyped,
    /// Bidirectional, or an open collector.
    MayDrive,
    Output,
    PowerOut,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// It conducts as a wire does: 0 ohms, a bead, a fuse or a net tie.
    Link,
    /// A link that may be part of a converter.
    Coil,
    /// With its ohms, if its value says.
    Resistor(Option<Ratio>),
    /// The netlist does not say whether it will be closed, unless its symbol is of an open one.
    Jumper {
        is_open: bool,
    },
    Capacitor,
    Diode,
    /// A test point or a mounting hole.
    Bare,
    Connector,
    Active,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fitting {
    Fitted,
    /// A field such as `DNP` holds something else than a yes or a no.
    Unclear,
    NotFitted,
}

/// Folded, as a value or as the name of a field.
const NOT_FITTED: &[&str] = &[
    "dnp",
    "dnf",
    "dni",
    "dnm",
    "nofit",
    "nopop",
    "notfitted",
    "donotpopulate",
    "donotfit",
    "donotplace",
];

/// In the value or the symbol of a diode array, which often has the reference of a chip.
const PROTECTORS: &[&str] = &["esd", "tvs", "usblc", "rclamp", "prtr", "srv05"];

impl Part<'_> {
    /// A part that is known by its reference alone.
    pub(super) fn new(reference: &str) -> Self {
        let letters = reference.split(|char: char| !char.is_ascii_alphabetic()).next();
        let role = match letters.unwrap_or_default() {
            "R" | "RN" | "RA" | "RP" | "RV" => Role::Resistor(None),
            "FB" | "FL" | "F" | "NT" => Role::Link,
            "L" => Role::Coil,
            "JP" | "SB" | "SJ" => Role::Jumper { is_open: false },
            "C" => Role::Capacitor,
            "D" | "LED" | "TVS" | "ESD" => Role::Diode,
            "TP" | "H" | "MH" => Role::Bare,
            "J" | "P" | "X" | "CN" | "CON" | "CONN" | "FPC" | "LCD" | "DS" | "DISP" => {
                Role::Connector
            }
            _ => Role::Active,
        };
        Self {
            reference: reference.into(),
            role,
            fitting: Fitting::Fitted,
            symbol: String::new(),
            terminals: Vec::new(),
            has_outputs: false,
        }
    }

    pub(super) fn is_passive(&self) -> bool {
        !matches!(self.role, Role::Connector | Role::Active)
    }

    pub(super) fn takes_a_flat_cable(&self) -> bool {
        ["fpc", "ffc", "zif"].iter().any(|word| self.symbol.contains(word))
    }

    pub(super) fn read_value(&mut self, value: &str, symbol: &str) {
        self.symbol = symbol.to_lowercase();
        let lowered = value.to_lowercase();
        // TVSOP is a package, and no suppressor.
        let symbol = self.symbol.replace("tvsop", "");
        let says = |word: &str| lowered.contains(word) || symbol.contains(word);
        self.role = match self.role {
            Role::Resistor(_) => match ohms(&lowered) {
                Some(ohms) if ohms == Ratio::ZERO => Role::Link,
                ohms => Role::Resistor(ohms),
            },
            Role::Jumper { .. } if says("bridged") || says("closed") => Role::Link,
            Role::Jumper { .. } => Role::Jumper { is_open: says("open") },
            Role::Active if PROTECTORS.iter().any(|word| says(word)) => Role::Diode,
            other => other,
        };
        // Of a switch or a relay, NC is a contact that is normally closed.
        let is_absent =
            |word: &str| NOT_FITTED.contains(&word) || (word == "nc" && self.is_passive());
        let whole = folded(value);
        let mut words = lowered.split(|char: char| !char.is_alphanumeric());
        // Beside a number, these are nanofarads or a capacitor with no polarity.
        let is_short_form = self.is_passive() && matches!(&*whole, "nf" | "np" | "nm");
        if is_short_form || is_absent(&whole) || words.any(is_absent) {
            self.fitting = Fitting::NotFitted;
        }
    }

    /// A footprint tells what a reference may not: Eagle calls headers `JP`, and anything `U$1`.
    pub(super) fn read_footprint(&mut self, pads: usize) {
        const MOST_PADS_OF_A_JUMPER: usize = 3;
        match self.role {
            Role::Jumper { .. } | Role::Active if self.takes_a_flat_cable() => {
                self.role = Role::Connector
            }
            Role::Jumper { .. } if pads > MOST_PADS_OF_A_JUMPER => self.role = Role::Active,
            _ => {}
        }
    }

    /// KiCad's own flags are properties with no value. A user's field always has one, if empty.
    pub(super) fn read_field(&mut self, name: &str, value: Option<&str>) {
        let name = folded(name);
        let text = value.map(folded);
        let answer = match text.as_deref() {
            None | Some("yes" | "y" | "true" | "1" | "x") => Some(true),
            Some("no" | "n" | "false" | "0") => Some(false),
            Some(_) => None,
        };
        let says_absent = text.as_deref().is_some_and(|text| NOT_FITTED.contains(&text));
        let is_negative = NOT_FITTED.contains(&&*name) || name == "excludefromboard";
        let is_positive = matches!(&*name, "fitted" | "populate" | "populated");
        let fitting = match answer {
            _ if says_absent => Fitting::NotFitted,
            Some(true) if is_negative => Fitting::NotFitted,
            Some(false) if is_positive => Fitting::NotFitted,
            None if is_negative && !matches!(text.as_deref(), Some("" | "fitted" | "populate")) => {
                Fitting::Unclear
            }
            _ => Fitting::Fitted,
        };
        self.fitting = self.fitting.max(fitting);
    }
}

impl PinType {
    pub(super) fn of(text: &str) -> Self {
        // A pin with a no-connect flag is `input+no_connect`.
        match text.split('+').next().unwrap_or_default() {
            "power_in" => Self::PowerIn,
            "input" => Self::Input,
            "bidirectional" | "open_collector" | "open_emitter" => Self::MayDrive,
            "output" | "tri_state" => Self::Output,
            "power_out" => Self::PowerOut,
            _ => Self::Untyped,
        }
    }

    pub(super) fn is_output(self) -> bool {
        matches!(self, Self::Output | Self::PowerOut)
    }
}

/// `33`, `0R`, `4k7`, `0.1 ohm`, `10 k` or `0R/0402`, in lower case. `0402 10k` is not read.
fn ohms(value: &str) -> Option<Ratio> {
    let is_digit = |char: char| char.is_ascii_digit() || char == '.' || char == ',';
    let after_number = value.trim_start_matches(is_digit);
    let whole = value[..value.len() - after_number.len()].replace(',', ".");
    let rest = after_number.trim_start();
    let (factor, rest) = match rest.split_at_checked(1) {
        Some(("r" | "e", rest)) => (1, rest),
        Some(("k", rest)) => (1_000, rest),
        // Milliohms and megohms are spelt alike too often.
        Some(("m", _)) => return None,
        _ => (1, ""),
    };
    let is_package =
        whole.len() == 4 && matches!(&*whole, "0201" | "0402" | "0603" | "0805" | "1206");
    let fraction = rest.split(|char: char| !char.is_ascii_digit()).next().unwrap_or_default();
    if is_package || (whole.is_empty() && fraction.is_empty()) {
        return None;
    }
    let number = if fraction.is_empty() { whole } else { format!("0{whole}.{fraction}") };
    number.parse::<Ratio>().ok()?.checked_mul(Ratio::whole(factor))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_of_resistors() {
        let values = [
            ("0", "0"),
            ("0r0", "0"),
            ("0.0 ohm", "0"),
            ("0r/0402", "0"),
            ("0r5", "0.5"),
            ("r10", "0.1"),
            ("33 1%", "33"),
            ("4k7", "4700"),
            ("2,2 k", "2200"),
        ];
        for (value, expected) in values {
            assert_eq!(ohms(value), Some(expected.parse().unwrap()), "{value}");
        }
        assert_eq!(["0402 10k", "r", "1m", "rc0402", ""].map(ohms), [None; 5]);
    }
}
