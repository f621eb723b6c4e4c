//! The rate that a mode needs on each lane, held against the rates of the link.

use panelspec_core::tables::{Link, LinkKind, Measure, Row, Section};
use panelspec_core::{Cause, Panel, Quantity, Timing, Verdict};

use super::format::link_for;
use crate::input::Account;
use crate::mode::fit::Fit;
use crate::mode::link_setting::{LinkSetting, LinkValue};
use crate::report::{Entry, Fact, Group};

const SUBJECT: &str = "lane rate";

/// What a mode asks of a link, with the lanes and bits that it was worked out for.
struct Load {
    link: &'static Link,
    needed: Quantity,
    lanes: u8,
    bits: u8,
}

pub(super) fn judge(
    panel: &Panel,
    fit: Fit,
    settings: &[LinkSetting],
    group: &mut Group,
    account: &mut Account,
) {
    if !fit.has_clock {
        return;
    }
    let link = link_for(panel, fit.timing, settings);
    let Some(load) = link.and_then(|link| Load::of(link, fit, settings)) else {
        // The rows of `ac` may be those of another link.
        if link.is_none_or(|link| link.kind != LinkKind::Rgb) {
            rows(panel, fit.timing).for_each(|row| account.shows(row));
        }
        if link.is_some_and(|link| !link.lane_rates.is_empty()) {
            account.unjudged(SUBJECT, "it takes the number of lanes and of bits to work out");
        }
        return;
    };
    group.facts.push(Fact::new(SUBJECT, load.in_words()));
    group.entries.extend(load.against_fixed_rates());
    group.entries.extend(rows(panel, fit.timing).map(|row| load.against_row(row)));
}

fn rows(panel: &Panel, timing: &Timing) -> impl Iterator<Item = &'static Row> {
    let rows = timing.rows.iter().copied().chain(panel.rows_in(Section::Ac));
    rows.filter(|row| row.is(Measure::LaneRate))
}

/// What the file states, if the link allows it; otherwise the most that the link has.
fn chosen(choices: &[u8], stated: impl Iterator<Item = u32>) -> Option<u8> {
    let stated = stated.filter_map(|number| u8::try_from(number).ok());
    let allowed = stated.filter(|number| choices.is_empty() || choices.contains(number));
    allowed.min().or(choices.last().copied())
}

impl Load {
    fn of(link: &'static Link, fit: Fit, settings: &[LinkSetting]) -> Option<Self> {
        let values = || settings.iter().map(|setting| &setting.value);
        let lanes = chosen(link.lanes, values().filter_map(LinkValue::lanes));
        let bits = chosen(link.bits, values().filter_map(LinkValue::bits));
        let (lanes, bits) = match link.kind {
            LinkKind::Lvds => (lanes.unwrap_or(0), bits.unwrap_or(0)),
            _ => lanes.zip(bits)?,
        };
        let needed = link.lane_rate(fit.timing, fit.mode, lanes, bits)?;
        Some(Self { link, needed, lanes, bits })
    }

    fn in_words(&self) -> String {
        let Self { link, needed, lanes, bits } = *self;
        let title = link.kind.title();
        let ports =
            if link.ports > 1 { format!(" of {} ports", link.ports) } else { String::new() };
        match (link.kind, lanes) {
            (LinkKind::Lvds, _) => format!("{needed:.2} on each {title} pair{ports}"),
            (_, 1) => format!("{needed:.2} on one {title} lane{ports}, at {bits} bits to a colour"),
            _ => format!(
                "{needed:.2} on each of {lanes} {title} lanes{ports}, at {bits} bits to a colour"
            ),
        }
    }

    fn against_fixed_rates(&self) -> Option<Entry> {
        let Self { link, needed, .. } = *self;
        let fastest = link.lane_rates.iter().max_by_key(|rate| rate.in_unit(needed.unit))?;
        let entry = match link.rate_for(needed) {
            Some(rate) => Entry::new(Verdict::Pass, SUBJECT, format!("{needed:.2} fits in {rate}")),
            None => {
                let message = format!("the mode needs {needed:.2}, and the fastest is {fastest}");
                Entry::new(Verdict::Fail, SUBJECT, message).advising(self.way_to_less())
            }
        };
        Some(entry.citing(link.citation()).inferring(link.inferred).resting_on(link.errata))
    }

    fn against_row(&self, row: &'static Row) -> Entry {
        let mut finding = row.judge_at(self.needed, &[], &[]);
        let is_slow = finding.cause == Cause::BelowMin
            || finding.cause == Cause::OffTypical && finding.measured < finding.typ;
        // Only LVDS is locked to the pixel clock.
        if is_slow && self.link.kind != LinkKind::Lvds {
            finding.verdict = finding.verdict.min(Verdict::Warn);
            let advice = "run the link faster than the mode needs, as DSI does in burst mode";
            return Entry::from(finding).advising(advice);
        }
        match finding.cause {
            Cause::AboveMax => Entry::from(finding).advising(self.way_to_less()),
            _ => Entry::from(finding),
        }
    }

    fn way_to_less(&self) -> String {
        let mut advice = String::from("lower the clock");
        if self.link.kind == LinkKind::Lvds {
            return advice;
        }
        if let Some(most) = self.link.lanes.last().filter(|&&most| most > self.lanes) {
            advice += &format!(", or use {most} lanes");
        }
        if let Some(fewest) = self.link.bits.first().filter(|&&fewest| fewest < self.bits) {
            advice += &format!(", or send {fewest} bits to a colour");
        }
        advice
    }
}
