//! What can be measured on a panel, and the names that it goes by.

use std::collections::HashMap;

use panelspec_core::tables::{Input, Measure, Row, Section};
use panelspec_core::{Panel, Unit};

use super::condition;
use super::part::{self, Part};
use crate::input::{InputError, quoted};
use crate::report::label;
use crate::sheet::folded;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Parameter {
    /// An index into [`Catalog::items`].
    Item(usize),
    Part(Part),
}

/// A row of the datasheet that a bench can measure.
pub(super) struct Item {
    pub(super) row: &'static Row,
    pub(super) section: Section,
    /// The item that is the absolute rating of the same quantity.
    pub(super) rating: Option<usize>,
    /// The items that its limits depend on.
    pub(super) supplies: Vec<usize>,
    /// Whether it is the rating of another item, and so is measured along with that.
    pub(super) rates_another: bool,
}

pub(super) struct Catalog {
    pub(super) panel: &'static Panel,
    pub(super) items: Vec<Item>,
    pub(super) parts: Vec<Parameter>,
    names: HashMap<String, Vec<Parameter>>,
}

/// What labs call a measure, for a datasheet that prints no such symbol.
fn usual_names(measure: Measure) -> &'static [&'static str] {
    match measure {
        Measure::Luminance | Measure::MeanLuminance => &["luminance", "brightness"],
        Measure::Contrast => &["CR", "contrast ratio"],
        Measure::RiseTime => &["Tr", "rise"],
        Measure::FallTime => &["Tf", "fall"],
        Measure::ResponseTime => &["Tr+Tf"],
        Measure::Gamut => &["NTSC", "colour gamut", "color gamut"],
        Measure::RedX => &["Rx"],
        Measure::RedY => &["Ry"],
        Measure::GreenX => &["Gx"],
        Measure::GreenY => &["Gy"],
        Measure::BlueX => &["Bx"],
        Measure::BlueY => &["By"],
        Measure::WhiteX => &["Wx"],
        Measure::WhiteY => &["Wy"],
        _ => &[],
    }
}

impl Catalog {
    pub(super) fn of(panel: &'static Panel) -> Self {
        let tables = panel.tables.iter().filter(|table| table.section != Section::Packing);
        let rows: Vec<_> =
            tables.flat_map(|table| table.rows.iter().map(|&row| (row, table.section))).collect();
        // The overview at the front of a datasheet repeats typical values of the later tables.
        let original = |&(row, section): &(&'static Row, Section)| {
            let repeats =
                section == Section::Physical && !row.limits.has_range() && !row.limits.fixed;
            let same = rows.iter().filter(|(other, _)| {
                repeats && row.measures.is_some() && other.measures == row.measures
            });
            same.min_by_key(|(_, section)| *section == Section::Physical)
                .map_or(row, |(other, _)| *other)
        };
        let kept: Vec<_> = rows.iter().filter(|entry| original(entry).id == entry.0.id).collect();
        let index = |id: &str| kept.iter().position(|(row, _)| row.id == id);
        let supply = |input| if let Input::Row(id) = input { index(id) } else { None };
        let items = kept.iter().map(|&&(row, section)| Item {
            row,
            section,
            rating: row.rating.and_then(index),
            supplies: row.inputs().filter_map(supply).collect(),
            rates_another: kept.iter().any(|(other, _)| other.rating == Some(row.id)),
        });
        let mut catalog =
            Self { panel, items: items.collect(), parts: Vec::new(), names: HashMap::new() };
        for entry @ (row, _) in &rows {
            let Some(item) = index(original(entry).id) else { continue };
            let both = [format!("{} {}", row.name, row.symbol), label(row)];
            let qualified = [row.symbol, row.name].map(|name| format!("{name} {}", row.when));
            let names = [row.id, row.key(), row.symbol, row.name].into_iter();
            for name in names.chain(both.iter().chain(&qualified).map(String::as_str)) {
                let known = catalog.names.entry(folded(name)).or_default();
                if !known.contains(&Parameter::Item(item)) {
                    known.push(Parameter::Item(item));
                }
            }
        }
        catalog.add_other_names();
        catalog.names.remove("");
        catalog
    }

    /// These never hide a name that the datasheet prints.
    fn add_other_names(&mut self) {
        let mut others = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            let names =
                item.row.measures.iter().flat_map(|&measure| {
                    usual_names(measure).iter().copied().chain([measure.name()])
                });
            others.extend(names.map(|name| (name.to_owned(), Parameter::Item(index))));
        }
        for part in Part::all_of(self.panel) {
            let parameter = if part == Part::White { self.white() } else { Parameter::Part(part) };
            self.parts.extend(
                Some(parameter).filter(|parameter| matches!(parameter, Parameter::Part(_))),
            );
            others.extend(part.names().into_iter().map(|name| (name, parameter)));
        }
        for (edge, (start, end)) in (1..).zip(part::edges(self.panel)) {
            let names = ["", "to"].map(|joint| format!("BET L{start} {joint} L{end}"));
            others.extend(names.map(|name| (name, Parameter::Part(Part::Edge(edge)))));
        }
        let mut names = HashMap::<_, Vec<_>>::new();
        for (name, parameter) in others {
            let known = names.entry(folded(&name)).or_default();
            known.extend(Some(parameter).filter(|parameter| !known.contains(parameter)));
        }
        names.extend(self.names.drain());
        self.names = names;
    }

    pub(super) fn measuring(&self, measure: Measure) -> Option<usize> {
        self.items.iter().position(|item| item.row.is(measure))
    }

    /// White luminance at the centre: a row if the datasheet limits it, else only a part.
    pub(super) fn white(&self) -> Parameter {
        self.measuring(Measure::Luminance).map_or(Parameter::Part(Part::White), Parameter::Item)
    }

    pub(super) fn unit(&self, parameter: Parameter) -> Option<Unit> {
        match parameter {
            Parameter::Item(item) => Some(self.items[item].row.unit),
            Parameter::Part(part) => part.unit(),
        }
    }

    /// The symbol, with the condition if that is needed to tell it from another.
    pub(super) fn short_name(&self, parameter: Parameter) -> String {
        let row = match parameter {
            Parameter::Item(item) => self.items[item].row,
            Parameter::Part(part) => return part.name(),
        };
        let is_twin = |other: &Item| {
            other.row.symbol == row.symbol
                && other.row.when != row.when
                && other.section != Section::Absolute
        };
        let needs_condition = !row.when.is_empty() && self.items.iter().any(is_twin);
        if needs_condition {
            format!("{} ({})", row.symbol, row.when)
        } else {
            row.symbol.to_owned()
        }
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.names.contains_key(&folded(name))
    }

    /// The one parameter that a name means under a condition.
    pub(super) fn find(&self, name: &str, condition: &str) -> Result<Parameter, InputError> {
        let named = |name: &str| self.names.get(&folded(name));
        let found = named(name).or_else(|| named(&format!("{name} {condition}")));
        let found = found.ok_or_else(|| self.unknown(name))?;
        // `luminance` under the condition `black` or `point 3` is that part.
        if let Some([Parameter::Part(part)]) = named(condition).map(Vec::as_slice)
            && let [Parameter::Item(item)] = found[..]
            && part.unit() == Some(self.items[item].row.unit)
        {
            return Ok(Parameter::Part(*part));
        }
        if let [only] = found[..] {
            return Ok(only);
        }
        let items = found.iter().filter_map(|parameter| match parameter {
            Parameter::Item(item) => Some(*item),
            Parameter::Part(_) => None,
        });
        let is_rating =
            |item: &usize| items.clone().any(|other| self.items[other].rating == Some(*item));
        let candidates: Vec<_> = items.clone().filter(|item| !is_rating(item)).collect();
        let tests: [fn(&str, &str) -> bool; 3] = [
            |_, _| true,
            |given, when| !given.is_empty() && condition::same(given, when),
            condition::overlap,
        ];
        let sole = tests.into_iter().find_map(|test| {
            let mut passing =
                candidates.iter().filter(|&&item| test(condition, self.items[item].row.when));
            passing.next().filter(|_| passing.next().is_none())
        });
        sole.map(|&item| Parameter::Item(item)).ok_or_else(|| self.ambiguous(name, &candidates))
    }

    fn unknown(&self, name: &str) -> InputError {
        let mut timings = self.panel.timings.iter().flat_map(|timing| timing.rows);
        if timings
            .any(|row| [row.symbol, row.name].iter().any(|known| folded(known) == folded(name)))
        {
            let help = "`check mode` and `check capture` judge those";
            return InputError::new(format!("{} is a row of a video timing; {help}", quoted(name)));
        }
        let overview_last =
            |item: &&Item| matches!(item.section, Section::Physical | Section::Absolute);
        let (overview, tables): (Vec<_>, Vec<_>) = self.items.iter().partition(overview_last);
        let rows = || tables.iter().chain(&overview).map(|item| item.row);
        let printed =
            rows().map(|row| row.symbol).chain(rows().map(|row| row.name)).map(str::to_owned);
        let mut known = Vec::new();
        for name in printed.chain(self.parts.iter().map(|&part| self.short_name(part))) {
            known.extend(Some(name).filter(|name| !known.contains(name)));
        }
        InputError::unknown("parameter", name, known)
    }

    fn ambiguous(&self, name: &str, candidates: &[usize]) -> InputError {
        let describe = |&item: &usize| match self.items[item].row {
            Row { id, name, when: "", .. } => format!("`{id}` ({name})"),
            Row { id, when, .. } => format!("`{id}` (condition `{when}`)"),
        };
        let choice = candidates.iter().map(describe).collect::<Vec<_>>().join(" or ");
        InputError::new(format!("ambiguous parameter {}: it could be {choice}", quoted(name)))
    }
}
