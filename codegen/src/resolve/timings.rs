//! Video timings.

use panelspec_core::literal::Ranged;
use panelspec_core::tables::{
    Connector, Follower, LineRange, Measure, Pixels, Row, Section, StartShift, Sync, Table,
};
use panelspec_core::{Ratio, Rule, Timing, Unit};

use super::budget::Cost;
use super::straps::PinKinds;
use super::{Resolver, alternatives, keep, keep_all, optional, prose};
use crate::diagnostics::Diagnostic;
use crate::written::{self, At, Text};

/// The rows that judge a mode: the timing's own, and those of the AC tables.
fn rules(own: &[&'static Row], sync: Sync, tables: &[Table]) -> &'static [Rule] {
    let ac =
        tables.iter().filter(|table| table.section == Section::Ac).flat_map(|table| table.rows);
    let shared =
        ac.filter(|row| sync == Sync::Hv || !row.measures.is_some_and(Measure::needs_sync_pulses));
    let shared: Vec<_> = shared.copied().collect();
    let ranged = Ranged::of(own, &shared);
    keep_all(own.iter().chain(&shared).copied().filter(|row| ranged.binds(row)).map(Rule::new))
}

impl Resolver<'_> {
    pub(super) fn timings(
        &mut self,
        tables: &[Table],
        connectors: &[&'static Connector],
    ) -> &'static [&'static Timing] {
        let pins = self.pin_kinds(connectors);
        let mut ac = tables.to_vec();
        ac.retain(|table| table.section == Section::Ac && !table.rows.is_empty());
        let timings = self.document.timings.iter();
        keep_all(
            timings.filter_map(|(name, timing)| self.timing(name, timing, &ac, &pins).map(keep)),
        )
    }

    fn timing(
        &mut self,
        name: &Text,
        written: &written::Timing,
        tables: &[Table],
        pins: &PinKinds,
    ) -> Option<Timing> {
        let errors_before = self.errors.len();
        let id = self.place(format!("timings.{name}"), name.span);
        let citation = self.citation(&written.source, &written.page);
        let shared: usize = tables.iter().map(|table| table.rows.len()).sum();
        if !self.budget.allows(Cost::Rules, written.rows.len() + shared, name.span) {
            return None;
        }
        let rows = alternatives::in_timing(self.rows(&written.rows, citation));
        let sync = self.word(&written.sync).unwrap_or(Sync::Hv);
        let mut timing = Timing {
            panel: prose(&self.document.panel.model),
            name: self.name(name),
            about: optional(&written.about),
            source: citation.source,
            page: citation.page,
            sync,
            pixels: self.optional_word(&written.pixels).unwrap_or(Pixels::Parallel),
            clocks_per_pixel: written
                .clocks_per_pixel
                .as_ref()
                .and_then(|text| self.clocks_per_pixel(text))
                .unwrap_or(Ratio::ONE),
            edge: self.optional_word(&written.edge),
            rows,
            rules: rules(rows, sync, tables),
            lines: keep_all(
                (1..)
                    .zip(&written.lines)
                    .filter_map(|(number, range)| self.line_range(id, number, range)),
            ),
            followers: keep_all(
                written.followers.iter().filter_map(|follower| self.follower(follower)),
            ),
            shifts: keep_all(written.shifts.iter().filter_map(|shift| self.start_shift(shift))),
            advised: self.settings(&written.advised),
            conflicts: self.settings(&written.conflicts),
            straps: self.strap_settings(&written.straps, pins),
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            ..Timing::BLANK
        };
        // A typical mode made from rows with errors would only repeat them.
        let has_every_row =
            rows.len() == written.rows.len() && rows.iter().all(|row| row.measures.is_some());
        if self.errors.len() == errors_before && has_every_row && self.document.unread.is_empty() {
            self.complete(&mut timing, name.span, written.typical.as_ref());
        }
        Some(timing)
    }

    fn clocks_per_pixel(&mut self, text: &Text) -> Option<Ratio> {
        let ratio = self.amount(text, Unit::One)?.reduced();
        let is_sound =
            [ratio.numerator(), ratio.denominator()].iter().all(|part| (1..=64).contains(part));
        is_sound.then_some(ratio).or_else(|| {
            self.fail(text.span, "expected a ratio of numbers from 1 to 64, such as 4 or 1/2")
        })
    }

    fn line_range(
        &mut self,
        timing: &str,
        number: u32,
        range: &At<written::LineRange>,
    ) -> Option<LineRange> {
        let id = self.place(format!("{timing}.lines.{number}"), range.span);
        let (f, v): (Option<u8>, Option<u8>) =
            (self.integer_in(&range.f, 0, 1), self.integer_in(&range.v, 0, 1));
        let errata = self.errata(id, &range.errata);
        let (first, last) = self.run(&range.lines, 1, u16::MAX.into())?;
        if first > last {
            return self
                .fail(range.lines.span, format!("write the first line first: `{last}..{first}`"));
        }
        Some(LineRange {
            first,
            last,
            second_field: f? == 1,
            blanking: v? == 1,
            errata,
            ..LineRange::BLANK
        })
    }

    fn follower(&mut self, follower: &At<written::Follower>) -> Option<Follower> {
        let (measures, when) = (self.word(&follower.measures), self.settings(&follower.when));
        let ((address, field), measures) = (self.find_field(&follower.field)?, measures?);
        let Some(unit) = field
            .unit
            .filter(|unit| measures.is_of_mode() && unit.dimension() == measures.dimension())
        else {
            let message = format!("`{}` cannot follow `{measures}`", follower.field);
            let help = "a field follows a measure of the mode, and needs `values` or a `scale` of its dimension";
            return self.report(Diagnostic::at(follower.span, message).help(help));
        };
        Some(Follower {
            field: field.name,
            address,
            measures,
            base: follower
                .base
                .as_ref()
                .map_or(Some(Ratio::ZERO), |base| self.amount(base, unit))?,
            when,
            otherwise: follower
                .otherwise
                .as_ref()
                .and_then(|otherwise| self.amount(otherwise, unit)),
            inferred: optional(&follower.inferred),
            ..Follower::BLANK
        })
    }

    fn start_shift(&mut self, shift: &At<written::StartShift>) -> Option<StartShift> {
        if shift.when.is_empty() {
            return self.fail(shift.span, "a shift needs the settings `when` it acts");
        }
        let when = self.settings(&shift.when);
        let mut lines = |text: &Option<Text>| match text {
            Some(text) => self.amount(text, Unit::Line),
            None => Some(Ratio::ZERO),
        };
        let odd = lines(&shift.odd);
        let even = lines(&shift.even);
        let inferred = optional(&shift.inferred);
        Some(StartShift { when, odd: odd?, even: even?, inferred, ..StartShift::BLANK })
    }

    pub(super) fn timing_names(&mut self, names: &[Text]) -> &'static [&'static str] {
        for name in names.iter().filter(|name| !self.timings.contains(name.as_str())) {
            let known = self.document.timings.iter().map(|(name, _)| name.as_str());
            let error = self.unknown("timing", name.as_str(), name.span, known);
            self.errors.extend(error);
        }
        keep_all(names.iter().map(prose))
    }
}
