//! The names of supplies and grounds.

use panelspec_core::Ratio;

use super::vocabulary::is_among;
use super::voltage::volts;
use super::words::{SignalName, without_number};

const GROUNDS: &str =
    "GND AGND DGND PGND SGND GNDA GNDD GNDS GNDPWR GNDREF VSS VSSA VSSD AVSS DVSS 0V GROUND EARTH";

const RAILS: &str = "VCC VDD VCCA VDDA VCCD VDDD AVCC AVDD DVCC DVDD PVCC PVDD VCCIO VDDIO IOVCC IOVDD VIO VCI VIN VBAT VBATT BATT VSYS";

/// A net that is held at one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Supply {
    Ground,
    /// With its voltage, if the name gives one.
    Rail(Option<Ratio>),
}

/// The voltage of `VDD3V3`.
fn volts_after_rail(word: &str) -> Option<Ratio> {
    RAILS.split(' ').find_map(|rail| volts(word.strip_prefix(rail)?))
}

impl SignalName {
    /// The supply that this is, if it is made of nothing but the words of supplies.
    pub(crate) fn supply(&self) -> Option<Supply> {
        let mut words = self.telling_words();
        words.retain(|word| !matches!(*word, "IN" | "OUT"));
        match words[..] {
            [] => return None,
            [word] if is_among(without_number(word), GROUNDS) => return Some(Supply::Ground),
            _ => {}
        }
        let mut found = None;
        for word in words {
            if is_among(without_number(word), RAILS) {
                continue;
            }
            let voltage = volts(word).or_else(|| volts_after_rail(word))?;
            if found.is_some_and(|earlier| earlier != voltage) {
                return None;
            }
            found = Some(voltage);
        }
        if self.is_negative {
            found = found.and_then(|volts| Ratio::ZERO.checked_sub(volts));
        }
        Some(Supply::Rail(found))
    }
}
