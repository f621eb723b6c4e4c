//! Finds the place of a table of limits: a timing, or a section of the spec.

use panelspec_core::Dimension;
use panelspec_core::tables::{Measure, Section};

use super::rows::{self, Loose, is_count};
use super::sheet::{Entry, Group, Home, Sheet};
use super::{OWN_TITLES, caption, measures, response, source, timings, titles};
use crate::printed::words::Words;
use crate::printed::{LimitRow, PrintedTable, cells};

/// The first that fits a title counts.
const TITLES: [(&str, Section); 10] = [
    ("absolute|maximum rating*", Section::Absolute),
    ("touch*", Section::Touch),
    ("optic*|electrooptical|viewing angle*|contrast ratio", Section::Optical),
    ("inverter", Section::Inverter),
    ("backlight*|back light|led|lamp|blu|ccfl", Section::Backlight),
    ("sequence*|power on|power off", Section::PowerSequence),
    ("mechanic*|physical|dimension*", Section::Physical),
    ("serial|spi|i2c|8080*|6800*|mcu|mpu|3 wire|4 wire|3 line|4 line", Section::SerialAc),
    ("ac|timing*|interface characteristics", Section::Ac),
    ("electri*|dc|operati*|consumption|supply|voltage", Section::Electrical),
];

/// Each set of min, typ and max is a table or a timing of its own.
pub(super) fn add(sheet: &mut Sheet, table: &PrintedTable, rows: &[LimitRow]) {
    let count = rows.iter().map(|row| row.set + 1).max().unwrap_or(1);
    for set in 0..count {
        let own = Vec::from_iter(rows.iter().filter(|row| row.set == set).cloned());
        let heading = own.first().map(|row| cells::plain(&row.heading)).filter(|it| !it.is_empty());
        let heading = heading.unwrap_or_else(|| format!("the set of columns numbered {}", set + 1));
        let first_new = sheet.groups.len();
        add_set(sheet, table, &own, set);
        for group in sheet.groups[first_new..].iter_mut().filter(|_| count > 1) {
            let key = if group.home == Home::Timing { "about" } else { "when" };
            let shared = group.head.get(key).map(|text| format!(", {text}")).unwrap_or_default();
            group.head.set(key, format!("{heading}{shared}"));
            if set == 1 && key == "when" && group.home != Home::Table(Section::Absolute) {
                let doubt = "it has several sets of limits, and only the first has `measures`";
                group.head.doubts.push(doubt.to_owned());
            }
        }
    }
}

fn add_set(sheet: &mut Sheet, table: &PrintedTable, rows: &[LimitRow], set: usize) {
    let mut rows = rows::loose(rows, sheet.has_decimal_commas);
    let counts = rows.iter().filter_map(Loose::mode_measure).filter(|measure| is_count(*measure));
    // Headings that are printed again may cut a timing into parts.
    let follows_timing = sheet.groups.last().is_some_and(|last| {
        last.home == Home::Timing && last.head.get("source") == Some(&source(table))
    });
    let fewest = if follows_timing { 2 } else { 3 };
    let is_timing = counts.count() >= fewest || rows.iter().any(is_active_size);
    let mut section = Section::Ac;
    let mut group = Group::new(Home::Table(section), &source(table), table.place);
    if is_timing {
        rows = add_timing(sheet, table, rows);
    } else {
        section = section_of(table, &rows, &mut group.head);
        group.home = Home::Table(section);
        group.head.set("when", condition(table));
        // One section may have a table for each bus, with the same symbols.
        if section == Section::SerialAc && condition(table).is_empty() {
            group.head.set("when", &table.title);
        }
    }

    let mut ratings = Group::new(Home::Table(Section::Absolute), &source(table), table.place);
    // The data of a table of another bus has a setup time too.
    let is_measured = section != Section::Ac
        || is_timing
        || rows.iter().any(|row| measures::is_of_video(&row.name));
    for row in &mut rows {
        let own = if row.is_absolute { Section::Absolute } else { section };
        finish(row, own, is_measured);
    }
    if section == Section::Optical {
        response::settle(&mut rows);
    }
    for mut row in rows {
        let is_rating = row.is_absolute && section != Section::Absolute;
        if set > 0 && !is_timing && section != Section::Absolute {
            // Checks would hold a value against every set at once.
            row.entry.take("measures");
        }
        if is_rating { ratings.push(row.entry) } else { group.push(row.entry) }
    }
    // A row with one cell is a title within the table.
    for row in table.unplaced.iter().filter(|row| set == 0 && row.cells.len() > 1) {
        group.entries.push(Entry::unplaced(row, "it has nothing under min, typ or max"));
    }
    sheet.groups.extend([ratings, group].into_iter().filter(|group| !group.entries.is_empty()));
}

fn is_active_size(row: &Loose) -> bool {
    matches!(row.mode_measure(), Some(Measure::HActive | Measure::VActive))
}

/// Returns the rows that measure no mode. A table goes on with the timing before it, if it is in
/// the same section and repeats none of its counts.
fn add_timing(sheet: &mut Sheet, table: &PrintedTable, rows: Vec<Loose>) -> Vec<Loose> {
    let source = source(table);
    let goes_on = |timing: &Group| {
        let mut counts = rows.iter().filter_map(Loose::mode_measure).filter(|it| is_count(*it));
        timing.head.get("source") == Some(source.as_str())
            && !counts.any(|it| timings::has(timing, it))
    };
    let last = sheet.groups.iter().rposition(|group| group.home == Home::Timing);
    let index = last.filter(|&last| goes_on(&sheet.groups[last])).unwrap_or(sheet.groups.len());
    if index == sheet.groups.len() {
        let mut timing = Group::new(Home::Timing, &source, table.place);
        timing.head.remark = caption(table).to_owned();
        if !caption(table).ends_with(&table.section.title) {
            timing.head.set("about", caption(table));
        }
        sheet.groups.push(timing);
    }
    let timing = &mut sheet.groups[index];
    let mut others = Vec::new();
    for mut row in rows {
        let Some(mut measure) = row.mode_measure() else {
            let is_edge =
                row.unit.is_some() && row.name.has("setup|set up|hold|high time|low time");
            if is_edge || matches!(row.dimension(), Some(Dimension::Time | Dimension::Percentage)) {
                others.push(row);
            } else {
                row.entry.leave_out("its name and unit do not show what it measures");
                timing.push(row.entry);
            }
            continue;
        };
        // Some call both the total and the active size a period.
        if timings::has(timing, measure) {
            let other = row.measure_by_symbol().filter(|it| it.dimension() == measure.dimension());
            measure = other.unwrap_or(measure);
        }
        if row.name.has("active") {
            measure = timings::sync_or_active(timing, measure, &row.entry);
        }
        if timings::has(timing, measure) {
            row.entry.leave_out(&format!("an earlier row already measures {}", measure.name()));
        }
        let is_lone = row.entry.get("typ").or(row.entry.get("max")).is_none();
        if matches!(measure, Measure::HActive | Measure::VActive)
            && is_lone
            && let Some(size) = row.entry.take("min")
        {
            // Text puts a merged cell in its first column.
            row.entry.set("fixed", size);
            row.entry.set("inferred", "An active size with one value is fixed.");
        }
        row.measure(measure);
        timing.push(row.entry);
    }
    others
}

/// By its titles, unless its units say otherwise.
fn section_of(table: &PrintedTable, rows: &[Loose], head: &mut Entry) -> Section {
    let titles = titles(table);
    let mostly = |wanted: &[Dimension]| {
        let dimensions = Vec::from_iter(rows.iter().filter_map(Loose::dimension));
        dimensions.iter().filter(|it| wanted.contains(it)).count() * 2 > dimensions.len()
    };
    let is_dc = mostly(&[Dimension::Voltage, Dimension::Current, Dimension::Power]);
    let is_ac = mostly(&[Dimension::Time, Dimension::Frequency, Dimension::Clocks]);
    // These hold for all the sections within them.
    let outer = titles.iter().find_map(|title| title.pick(&TITLES[..2]));
    let is_within =
        |section: Section| section != Section::Absolute || rows.iter().all(has_no_typical);
    let nearest = titles.iter().find_map(|title| title.pick(&TITLES));
    match outer.filter(|section| is_within(*section)).or(nearest_fitting(nearest, &titles)) {
        _ if rows.iter().any(|row| row.name.has("contrast ratio|chromaticity")) => Section::Optical,
        Some(Section::Ac | Section::SerialAc) if is_dc => Section::Electrical,
        Some(Section::Electrical) if is_ac => Section::Ac,
        Some(section) => section,
        None => {
            let section = if is_ac {
                Section::Ac
            } else if mostly(&[Dimension::Angle, Dimension::Luminance]) {
                Section::Optical
            } else if mostly(&[Dimension::Length, Dimension::Mass]) {
                Section::Physical
            } else {
                Section::Electrical
            };
            head.doubts.push(format!("no title says what it is; its units suggest {section}"));
            section
        }
    }
}

/// A table of typical values that is only numbered within the ratings holds none.
fn nearest_fitting(nearest: Option<Section>, titles: &[Words]) -> Option<Section> {
    let is_own = titles.iter().take(OWN_TITLES).any(|title| title.pick(&TITLES[..1]).is_some());
    nearest.filter(|section| *section != Section::Absolute || is_own)
}

fn has_no_typical(row: &Loose) -> bool {
    row.is_one_value || row.entry.get("typ").is_none()
}

/// What a caption such as `Table 4 Ta = 25 °C` says of all the rows.
fn condition(table: &PrintedTable) -> &str {
    let caption = caption(table);
    let Some((before, _)) = caption.split_once('=') else { return "" };
    let start = before.trim_end().rfind([' ', '(']).map_or(0, |gap| gap + 1);
    let condition = &caption[start..];
    if condition.contains('(') { condition } else { condition.trim_end_matches(')') }
}

fn finish(row: &mut Loose, section: Section, is_measured: bool) {
    let dimension = row.dimension().unwrap_or(Dimension::Number);
    let is_above_rail = |text: &str| text.starts_with('V') && text.contains('+');
    let is_upper = row.entry.number("typ").is_some_and(|value| value > 0.0)
        || row.entry.get("typ").is_some_and(is_above_rail);
    if section == Section::Absolute && row.is_one_value && is_upper {
        let value = row.entry.take("typ").unwrap_or_default();
        row.entry.set("max", value);
        row.entry.set("inferred", "A rating of one value is a maximum.");
    }
    let measure = |name: &Words| measures::in_section(section, name, &row.symbol, dimension);
    let by_condition = || {
        measure(&row.in_full).filter(|_| [Section::Optical, Section::Absolute].contains(&section))
    };
    let found = measure(&row.name).or_else(by_condition).filter(|_| is_measured);
    match found {
        Some(measure) => row.measure(measure),
        None if row.unit.is_none() => row.entry.leave_out("it prints no unit"),
        None => {}
    }
}
