//! One reading of a spec, with the look-ups that the rules share.

use std::collections::{HashMap, HashSet};

use panelspec_core::tables::{
    Command, Field, Follower, Measure, Parameter, Parity, Register, ResetKind, Row, Section,
};
use panelspec_core::{Interval, Panel, Quantity, Timing};

use super::fault::Faults;
use crate::math::Rows;
use crate::resolve::{Item, Resolved};

/// What a rule does.
pub(super) type Check = fn(&Subject, &mut Faults);

pub(super) struct Subject<'a> {
    pub(super) resolved: &'a Resolved,
    pub(super) panel: &'static Panel,
    pub(super) rows: Rows,
    ac_rows: HashSet<&'static str>,
    /// The first absolute rating of each measure.
    ratings: HashMap<Measure, &'static Row>,
}

impl<'a> Subject<'a> {
    pub(super) fn of(resolved: &'a Resolved) -> Self {
        let panel = resolved.panel;
        let mut ratings = HashMap::new();
        for row in panel.rows_in(Section::Absolute) {
            if let Some(measure) = row.measures {
                ratings.entry(measure).or_insert(row);
            }
        }
        let ac_rows = panel.rows_in(Section::Ac).map(|row| row.id).collect();
        Self { resolved, panel, rows: Rows::of(panel), ac_rows, ratings }
    }

    /// Whether the row is of an AC table, and so for all timings.
    pub(super) fn is_ac(&self, row: &Row) -> bool {
        self.ac_rows.contains(row.id)
    }

    pub(super) fn rating(&self, measure: Measure) -> Option<&'static Row> {
        self.ratings.get(&measure).copied()
    }

    /// The rows of the datasheet that judge the modes of `timing`.
    pub(super) fn binding(&self, timing: &Timing) -> impl Iterator<Item = &'static Row> {
        timing.rule_rows().filter(|row| self.rows.get(row.id).is_some())
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = PlacedField> + use<> {
        self.fields_by_holder().flatten()
    }

    /// The fields of each register, and of each parameter of a command.
    pub(super) fn fields_by_holder(&self) -> impl Iterator<Item = Vec<PlacedField>> + use<> {
        let registers = self.panel.serial.map_or(&[][..], |serial| serial.registers);
        let commands = self.panel.commands.map_or(&[][..], |commands| commands.rows);
        let parameters = commands.iter().flat_map(|&command| {
            let all = command.all_sent().chain(command.returns);
            all.map(move |parameter| (&parameter.register, Some((command, parameter))))
        });
        let holders = registers.iter().map(|&register| (register, None)).chain(parameters);
        holders.map(|(register, in_command)| {
            register
                .fields
                .iter()
                .map(|field| PlacedField { register, field, in_command })
                .collect()
        })
    }

    /// Each field that follows a mode, with the values of the measure that its codes can serve.
    pub(super) fn followers(&self) -> Vec<Following> {
        if self.panel.timings.iter().all(|timing| timing.followers.is_empty()) {
            return Vec::new();
        }
        let mut fields = HashMap::new();
        for placed in self.fields() {
            let key = (placed.register.address, placed.field.name);
            fields.entry(key).or_insert_with(|| (placed, placed.extremes()));
        }
        let mut all = Vec::new();
        for &timing in self.panel.timings {
            for follower in timing.followers {
                let field = fields.get(&(follower.address, follower.field));
                let Some(&(field, Some(extremes))) = field else { continue };
                all.extend(Following::new(timing, follower, field, extremes));
            }
        }
        all
    }
}

/// A field, and the register that it is in.
#[derive(Clone, Copy)]
pub(super) struct PlacedField {
    pub(super) register: &'static Register,
    pub(super) field: &'static Field,
    /// The command and the parameter that the register stands for.
    pub(super) in_command: Option<(&'static Command, &'static Parameter)>,
}

impl PlacedField {
    pub(super) fn item(self) -> Item {
        format!("{}.{}", self.holder(), self.field.name).into()
    }

    fn holder(self) -> Item {
        self.in_command.map_or_else(|| register_item(self.register), |(it, _)| command_item(it))
    }

    /// Where an erratum about the field may stand: on the field, or on what holds it.
    pub(super) fn items(self) -> Vec<Item> {
        let of_parameter = self.in_command.and(self.register.errata.first());
        let of_parameter = of_parameter.map(|erratum| erratum.item.into());
        [self.item()].into_iter().chain(of_parameter).chain([self.holder()]).collect()
    }

    /// Whether the datasheet gives its code at power on.
    pub(super) fn has_reset(self) -> bool {
        let known = self.in_command.map_or(u32::MAX, |(_, it)| it.reset(ResetKind::Power).known);
        self.field.mask() & !known == 0 && self.register.knows_reset_of(self.field)
    }

    /// Its lowest and highest physical value.
    pub(super) fn extremes(self) -> Option<[Quantity; 2]> {
        let field = self.field;
        let ends = [0, field.max_code()].map(|code| Some(field.value(code)?.value));
        let values = field.codes.iter().map(|line| line.value).chain(ends).flatten();
        let unit = field.unit?;
        Some([values.clone().min()?, values.max()?].map(|value| Quantity::new(value, unit)))
    }
}

pub(super) fn command_item(command: &Command) -> Item {
    format!("commands.{}", command.name).into()
}

pub(super) fn register_item(register: &Register) -> Item {
    format!("registers.{}", register.name).into()
}

pub(super) struct Following {
    pub(super) timing: &'static Timing,
    pub(super) measures: Measure,
    pub(super) field: PlacedField,
    pub(super) low: Quantity,
    pub(super) high: Quantity,
}

impl Following {
    fn new(
        timing: &'static Timing,
        follower: &Follower,
        field: PlacedField,
        extremes: [Quantity; 2],
    ) -> Option<Self> {
        let [low, high] = extremes
            .map(|end| Some(Quantity::new(end.value.checked_add(follower.base)?, end.unit)));
        Some(Self { timing, measures: follower.measures, field, low: low?, high: high? })
    }

    /// The rows of the timing that the field is held against.
    pub(super) fn rows(&self) -> impl Iterator<Item = &'static Row> + use<> {
        let measure = self.measures;
        let rows = self.timing.rows.iter().copied();
        rows.filter(move |row| row.is(measure) && row.field != Some(Parity::Even))
    }

    pub(super) fn in_unit_of(&self, row: &Row) -> Option<Interval> {
        Some(Interval::between(self.low.in_unit(row.unit)?, self.high.in_unit(row.unit)?))
    }
}
