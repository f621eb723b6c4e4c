//! The keys of a project file, other than the options of its checks. The reader and the schema
//! both go by these tables.

use panelspec_codegen::YamlValue;

use crate::checks::{capture, lab, mode, wiring, writes};

/// The newest `format` that this release reads.
pub(super) const FORMAT: u32 = 1;

pub(super) struct Key {
    pub(super) name: &'static str,
    pub(super) shape: Shape,
    pub(super) is_required: bool,
    pub(super) about: &'static str,
}

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Format,
    Text,
    /// One value, or a list of them.
    Texts,
    /// A map of names to values, or the same as `NAME=VALUE`.
    Settings,
    /// A list of maps with these keys.
    Records(&'static [Key]),
    /// Files, with the options of the check that this gives.
    Files(fn() -> clap::Command),
}

const fn required(name: &'static str, shape: Shape, about: &'static str) -> Key {
    Key { name, shape, is_required: true, about }
}

const fn optional(name: &'static str, shape: Shape, about: &'static str) -> Key {
    Key { name, shape, is_required: false, about }
}

/// The options of one check, as a command line with nothing else.
pub(super) fn options_of<O: clap::Args>() -> clap::Command {
    O::augment_args(clap::Command::new("check").no_binary_name(true).disable_help_flag(true))
}

/// The keys by which `option` goes.
pub(super) fn names_of(option: &clap::Arg) -> Vec<&str> {
    option.get_long_and_visible_aliases().unwrap_or_default()
}

pub(super) const PROJECT: &[Key] = &[
    required("format", Shape::Format, "The version of this file's format"),
    required("part", Shape::Text, "A built-in model, or the path of a spec"),
    optional("timing", Shape::Text, "The datasheet's timing, for checks that name none"),
    optional("conditions", Shape::Settings, "What decides which rows hold, such as VDDI: 3.3 V"),
    optional("mode", Shape::Files(options_of::<mode::Options>), "Files with a video mode"),
    optional(
        "writes",
        Shape::Files(options_of::<writes::Options>),
        "Start-up code or register writes. They serve every mode, unless `mode` names one or is `none`",
    ),
    optional("capture", Shape::Files(options_of::<capture::Options>), "Simulations and captures"),
    optional("lab", Shape::Files(options_of::<lab::Options>), "Sheets of measurements"),
    optional("wiring", Shape::Files(options_of::<wiring::Options>), "Boards and pin tables"),
    optional("waivers", Shape::Records(WAIVER), "Deviations that are known and accepted"),
    optional("limits", Shape::Records(LIMIT), "The team's own limits"),
];

pub(super) const FILES: Key =
    required("files", Shape::Texts, "Paths or patterns, relative to this file");

pub(super) const WAIVER: &[Key] = &[
    required("row", Shape::Texts, "The id, symbol or name of a row, or a list of them"),
    required("reason", Shape::Text, "Why the deviation is accepted"),
    optional("min", Shape::Text, "The lowest value that is accepted, with its unit"),
    optional("max", Shape::Text, "The highest value that is accepted, with its unit"),
    optional("files", Shape::Texts, "The files that it is for [default: all]"),
];

pub(super) const LIMIT: &[Key] = &[
    required("row", Shape::Texts, "The id, symbol or name of a row, or a list of them"),
    optional("min", Shape::Text, "The lowest value that passes, with its unit"),
    optional("max", Shape::Text, "The highest value that passes, with its unit"),
    optional("reason", Shape::Text, "Where the limit comes from"),
];

/// The values of a map, by key.
pub(super) struct Fields<'a>(Vec<(&'a str, YamlValue<'a>)>);

impl<'a> Fields<'a> {
    /// Refuses each key that is not among `keys` or `others`, and each required one that is missing.
    pub(super) fn of(map: YamlValue<'a>, keys: &[Key], others: &[&str]) -> Option<Self> {
        let known = || keys.iter().map(|key| key.name).chain(others.iter().copied());
        let mut fields = Self(Vec::new());
        let mut has_unknown = false;
        for (key, value) in map.entries()? {
            match key.text() {
                Some(name) if known().any(|own| own == name) => fields.0.push((name, value)),
                _ => {
                    key.refuse_unknown("key", known());
                    has_unknown = true;
                }
            }
        }
        // A key that is missing beside an unknown one is the same mistake.
        for key in keys.iter().filter(|key| key.is_required && !has_unknown) {
            if fields.get(key.name).is_none() {
                map.refuse(format!("the key `{}` is missing here", key.name));
            }
        }
        Some(fields)
    }

    pub(super) fn get(&self, name: &str) -> Option<YamlValue<'a>> {
        self.0.iter().find(|(key, _)| *key == name).map(|(_, value)| *value)
    }

    /// The items of a list that may be left out or left empty.
    pub(super) fn items(&self, name: &str) -> Vec<YamlValue<'a>> {
        self.get(name).filter(|value| !value.is_empty()).map_or(Vec::new(), YamlValue::items)
    }

    /// The items of a list that must have one, if it is there.
    pub(super) fn at_least_one(&self, name: &str) -> Vec<YamlValue<'a>> {
        let Some(value) = self.get(name) else { return Vec::new() };
        if value.items().is_empty() {
            value.refuse(format!("the list of `{name}` is empty"));
        }
        value.items()
    }
}

/// Each of [`Shape::Settings`] as the command line has it, with the value to blame for it.
pub(super) fn settings(written: YamlValue<'_>) -> Vec<(YamlValue<'_>, String)> {
    let mut all = Vec::new();
    for item in written.items() {
        if !item.is_map() {
            all.extend(item.text().map(|text| (item, text.to_owned())));
            continue;
        }
        for (key, value) in item.entries().unwrap_or_default() {
            if let (Some(name), Some(text)) = (key.text(), value.text()) {
                all.push((key, format!("{name}={text}")));
            }
        }
    }
    all
}
