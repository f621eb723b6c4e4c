//! Every signal that a name may stand for, and how sure that is.

use panelspec_core::tables::Signal;

use super::pair::Port;
use super::vocabulary::{Purpose, TERMS, Term, is_among, is_known};
use super::words::{Qualifier, SignalName, Word, decimal, is_number, without_number};

/// The highest number that a bit of a bus can have.
const HIGHEST_BIT: u8 = 63;

/// How sure it is that a signal of this name goes to the panel. Less is surer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Tier {
    /// It says so: `lcd_clk`.
    Addressed,
    /// `hsync`.
    Plain,
    /// It may be something else in the design: `clk`.
    Vague,
    /// It is something else, unless it is seen on the panel's connector: `rst`, `sys_clk`.
    OnlyOnConnector,
}

/// How well a name fits. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    pub(crate) tier: Tier,
    /// How many words had to be left out, not counting those that name the panel.
    pub(crate) left_out: usize,
}

/// One thing that a name may stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub(crate) purpose: Purpose,
    /// The number of the bit, if it is one bit of a bus.
    pub(crate) bit: Option<u8>,
    /// The name of that bus as it is spelt here, which tells `r0, r1` from `red0, red1`.
    pub(crate) stem: String,
    /// The odd or the even pixels, if it says.
    pub(crate) port: Option<Port>,
    pub(crate) rank: Rank,
    /// Whether the name may as well be that of another signal: `lcd_en`, `clk`.
    pub(crate) is_ambiguous: bool,
    /// Whether an `n` was left out, as in `de_n`.
    pub(crate) is_negated: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Clarity {
    Sure,
    Ambiguous,
    Generic,
}

/// A name with some qualifiers left out at its ends: `o_lcd_cs_n` is also `LCDCSN`, `CSN` and `CS`.
struct Shortened {
    text: String,
    left_out: Vec<Qualifier>,
}

impl SignalName {
    /// All that this may stand for, with the best fit first.
    pub(crate) fn readings(&self) -> Vec<Reading> {
        let mut readings = Vec::new();
        for short in self.shortened().into_iter().filter(Shortened::may_be_known) {
            for term in TERMS {
                readings.extend(short.read_as(term));
            }
        }
        readings.sort_by_key(|reading| reading.rank);
        readings
    }

    /// How well this fits a pin by the pin's own name, which the vocabulary need not know.
    pub(crate) fn rank_as(&self, pin_name: &str) -> Option<Rank> {
        let wanted = joined(&Self::new(pin_name).words);
        if !joined(&self.words).contains(&wanted) {
            return None;
        }
        let is_ambiguous = TERMS.iter().any(|term| is_among(&wanted, term.ambiguous));
        let clarity = if is_ambiguous { Clarity::Ambiguous } else { Clarity::Sure };
        let mut fitting = self.shortened();
        fitting
            .retain(|short| short.text == wanted && !(is_ambiguous && short.has(Qualifier::Spi)));
        fitting.iter().map(|short| short.rank(clarity)).min()
    }

    fn shortened(&self) -> Vec<Shortened> {
        // The index of a bit comes after the qualifiers: `r_out[3]`.
        let (words, index) = match &self.words[..] {
            [rest @ .., last] if !rest.is_empty() && is_number(&last.text) => (rest, &*last.text),
            all => (all, ""),
        };
        let is_qualifier = |word: &&Word| word.qualifier.is_some();
        let leading = words.iter().take_while(is_qualifier).count();
        let trailing = words.iter().rev().take_while(is_qualifier).count();
        let mut all = Vec::new();
        for start in 0..=leading {
            for end in (start + 1).max(words.len() - trailing)..=words.len() {
                // Of qualifiers alone, the last place is the subject: `DISP_PWR` is not `DISP`.
                if leading == words.len() && words[end..].iter().any(Word::is_place) {
                    continue;
                }
                let outside = words[..start].iter().chain(&words[end..]);
                all.push(Shortened {
                    text: joined(&words[start..end]) + index,
                    left_out: outside.filter_map(|word| word.qualifier).collect(),
                });
            }
        }
        all
    }
}

fn joined(words: &[Word]) -> String {
    words.iter().map(|word| word.text.as_str()).collect()
}

fn clarity(term: &Term, text: &str) -> Option<Clarity> {
    if is_among(text, term.sure) {
        Some(Clarity::Sure)
    } else if is_among(text, term.ambiguous) {
        Some(Clarity::Ambiguous)
    } else {
        is_among(text, term.generic).then_some(Clarity::Generic)
    }
}

/// `ODDRED`, `REDODD` and `RO`, as the bus and its port.
fn split_port(stem: &str) -> (&str, Option<Port>) {
    for (word, letter, port) in [("ODD", 'O', Port::Odd), ("EVEN", 'E', Port::Even)] {
        let by_letter = stem.strip_suffix(letter).filter(|bus| is_among(bus, "R G B"));
        if let Some(bus) = stem.strip_prefix(word).or(stem.strip_suffix(word)).or(by_letter) {
            return (bus, Some(port));
        }
    }
    (stem, None)
}

impl Shortened {
    fn has(&self, qualifier: Qualifier) -> bool {
        self.left_out.contains(&qualifier)
    }

    /// Spares the search of every term for nearly all of a simulation's many thousand names.
    fn may_be_known(&self) -> bool {
        is_known(&self.text) || is_known(split_port(without_number(&self.text)).0)
    }

    fn rank(&self, clarity: Clarity) -> Rank {
        let tier = match clarity {
            _ if self.has(Qualifier::Panel) => Tier::Addressed,
            _ if self.has(Qualifier::System) => Tier::OnlyOnConnector,
            Clarity::Sure => Tier::Plain,
            Clarity::Ambiguous if !self.has(Qualifier::Source) => Tier::Vague,
            Clarity::Ambiguous | Clarity::Generic => Tier::OnlyOnConnector,
        };
        let left_out = self.left_out.iter().filter(|word| **word != Qualifier::Panel).count();
        Rank { tier, left_out }
    }

    fn read_as(&self, term: &Term) -> Option<Reading> {
        let mut purpose = term.purpose;
        let stem = if purpose.is_bus() { without_number(&self.text) } else { &self.text };
        let (name, port) = if purpose.is_bus() { split_port(stem) } else { (stem, None) };
        let mut clarity = clarity(term, name)?;
        let bit = match &self.text[stem.len()..] {
            "" => None,
            digits => Some(decimal(digits).filter(|bit| *bit <= HIGHEST_BIT)?),
        };
        if self.has(Qualifier::Spi) {
            match purpose {
                Purpose::Pin(Signal::Clock) if clarity == Clarity::Ambiguous => {
                    purpose = Purpose::Pin(Signal::Scl);
                    clarity = Clarity::Sure;
                }
                Purpose::Pin(Signal::Clock) => return None,
                _ if purpose.is_bus() => return None,
                _ => {}
            }
        }
        Some(Reading {
            purpose,
            bit,
            stem: stem.to_owned(),
            port,
            rank: self.rank(clarity),
            is_ambiguous: clarity == Clarity::Ambiguous && !self.has(Qualifier::Panel),
            is_negated: self.has(Qualifier::Negation),
        })
    }
}
