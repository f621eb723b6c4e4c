//! The voltage on logic inputs, held against the input high level: of a rail that they are tied or
//! pulled to, or that their name gives.

use panelspec_core::tables::{Input, Io, Row, Section, Signal};
use panelspec_core::{Panel, Ratio, Verdict};

use super::contact::Contact;
use super::mark::Mark;
use super::supplies;
use crate::signal_names::SignalName;
use crate::wiring::board::Label;
use crate::wiring::names::Meaning;

pub(super) fn judge(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    // No measure stands for this row, but every maker gives it the symbol of the JEDEC standards.
    let rows = panel.rows_in(Section::Electrical);
    let rows: Vec<_> = rows.filter(|row| row.symbol.eq_ignore_ascii_case("VIH")).collect();
    let levels = HighLevels { panel, rows, contacts };
    for (contact, mark) in contacts.iter().zip(marks) {
        let is_logic = matches!(contact.pin.io, Io::Input | Io::Bidirectional)
            && contact
                .pin
                .signal
                .map_or(contact.pin.strap.is_some(), |signal| signal != Signal::Touch);
        if is_logic {
            levels.judge_input(contact, mark);
        }
    }
}

struct HighLevels<'a> {
    panel: &'a Panel,
    /// One for each condition or group of pins.
    rows: Vec<&'static Row>,
    contacts: &'a [Contact<'a>],
}

impl HighLevels<'_> {
    fn judge_input(&self, contact: &Contact, mark: &mut Mark) {
        let pulls = contact.net.feed().map_or(&[][..], |feed| &feed.pulls);
        let is_pulled_down = pulls.iter().any(|pull| pull.to.meaning == Meaning::Ground);
        match contact.meaning {
            Meaning::Open | Meaning::Ground => {}
            // A divider lowers the level by an amount that is not worked out.
            Meaning::Rail(_) if contact.meaning != contact.label.meaning => {}
            Meaning::Rail(_) => mark.worsen(self.of_rail(contact.label)),
            _ => {
                let marked = SignalName::new(&contact.label.name).domain_volts();
                let mut levels = Vec::new();
                if let Some(volts) = marked.filter(|_| contact.meaning.is_known()) {
                    levels.push(self.at_voltage(volts, &contact.name()));
                }
                let pull_ups = pulls.iter().filter(|pull| pull.to.meaning != Meaning::Ground);
                levels.extend(pull_ups.map(|pull| self.of_rail(&pull.to)));
                // With no limit to hold it against, a driven input is as good as any other.
                for mut level in levels.into_iter().filter(|_| !self.rows.is_empty()) {
                    if is_pulled_down {
                        level.verdict = level.verdict.min(Verdict::Unknown);
                    }
                    mark.worsen(level);
                }
            }
        }
    }

    fn of_rail(&self, rail: &Label) -> Mark {
        match rail.meaning {
            Meaning::Rail(Some(volts)) => self.at_voltage(volts, &rail.in_words()),
            _ if self.is_logic_supply(rail) => Mark::pass("on the supply of the panel's logic"),
            _ => Mark::unknown_voltage(&rail.in_words()),
        }
    }

    /// Whether the high level is relative to this very rail, whatever its voltage.
    fn is_logic_supply(&self, rail: &Label) -> bool {
        let rests_on = |id| {
            let mut inputs = self.rows.iter().flat_map(|row| row.inputs());
            inputs.any(|input| matches!(input, Input::Row(supply) if supply == id))
        };
        let mut on_rail = self.contacts.iter().filter(|other| other.label.name == rail.name);
        on_rail.any(|other| other.pin.supply.is_some_and(rests_on))
    }

    fn at_voltage(&self, volts: Ratio, net: &str) -> Mark {
        let judge =
            |row: &&'static Row| supplies::at_voltage(self.panel, row, volts, net, self.contacts);
        let mut marks = self.rows.iter().map(judge);
        let Some(first) = marks.next() else {
            return Mark::unknown(format!(
                "tied to {net}, and the datasheet gives no input high level"
            ));
        };
        if marks.any(|other| other.verdict != first.verdict) {
            return Mark::unknown(format!("{net} meets only some of the input high levels"));
        }
        first
    }
}
