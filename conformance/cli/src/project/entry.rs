//! Some files with the options of their check. The command line's own parser reads the options.

use std::error::Error;
use std::path::Path;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command};
use panelspec_codegen::YamlValue;
use panelspec_conformance::conditions;
use panelspec_core::{Choice, Panel};

use super::keys::{FILES, Fields, names_of, options_of, settings};
use super::pattern::Pattern;

pub(super) struct Entry<O> {
    pub(super) patterns: Vec<Pattern>,
    pub(super) options: O,
}

impl<O: clap::Args> Entry<O> {
    /// Reads a pattern alone, or a map of `files` and options.
    pub(super) fn read(
        written: YamlValue,
        folder: &Path,
        panel: Option<&'static Panel>,
    ) -> Option<Self> {
        let command = options_of::<O>();
        let mut patterns = vec![written];
        let mut words = Vec::new();
        if written.is_map() {
            let names = Vec::from_iter(command.get_arguments().flat_map(names_of));
            let fields = Fields::of(written, &[FILES], &names)?;
            patterns = fields.at_least_one(FILES.name);
            for option in command.get_arguments() {
                for name in names_of(option) {
                    let Some(value) = fields.get(name) else { continue };
                    words.extend(words_of(&command, option, name, value));
                }
            }
            if let Some(panel) = panel {
                timing_of(fields.get("timing"), panel);
                conditions_of(fields.get("at"), panel);
            }
        }
        let patterns = patterns.into_iter().filter_map(|it| Pattern::read(it, folder)).collect();
        let matches = command.try_get_matches_from(words);
        match matches.and_then(|matches| O::from_arg_matches(&matches)) {
            Ok(options) => Some(Self { patterns, options }),
            Err(error) => {
                written.refuse(conflict(&error).unwrap_or_else(|| error.kind().to_string()));
                None
            }
        }
    }
}

/// The words of a command line for one key, less those that are refused.
fn words_of(command: &Command, option: &Arg, name: &str, value: YamlValue) -> Vec<String> {
    let values = match option.get_action() {
        ArgAction::SetTrue => return Vec::from_iter(is_true(value).then(|| format!("--{name}"))),
        ArgAction::Append => settings(value),
        _ => Vec::from_iter(value.text().map(|text| (value, text.to_owned()))),
    };
    let mut words = Vec::new();
    for (value, text) in values {
        let word = format!("--{name}={text}");
        match command.clone().try_get_matches_from([&word]) {
            Err(error) if error.kind() == ErrorKind::InvalidValue => {
                let choices = option.get_possible_values();
                value.refuse_unknown("value", choices.iter().map(|choice| choice.get_name()));
            }
            Err(error) if error.kind() == ErrorKind::ValueValidation => {
                let cause = error.source().map_or(String::new(), |cause| format!(": {cause}"));
                value.refuse(format!("`{name}` cannot be `{text}`{cause}"));
            }
            _ => words.push(word),
        }
    }
    words
}

fn is_true(value: YamlValue) -> bool {
    let Some(text) = value.text() else { return false };
    text.to_lowercase().parse().unwrap_or_else(|_| {
        value.refuse(format!("expected true or false, found `{text}`"));
        false
    })
}

fn conflict(error: &clap::Error) -> Option<String> {
    let one = error.get(ContextKind::InvalidArg)?;
    let other = error.get(ContextKind::PriorArg)?;
    Some(format!("the options {one} and {other} cannot both be given"))
}

/// The name of a timing that `panel` has.
pub(super) fn timing_of(written: Option<YamlValue>, panel: &Panel) -> Option<String> {
    let written = written?;
    let name = written.text()?;
    if crate::panel::timing(panel, Some(name)).is_err() {
        written.refuse_unknown("timing", panel.timings.iter().map(|timing| timing.name));
    }
    Some(name.to_owned())
}

/// Conditions that each pick some row of `panel`.
pub(super) fn conditions_of(written: Option<YamlValue>, panel: &'static Panel) -> Vec<Choice> {
    let mut choices = Vec::new();
    for (place, text) in written.filter(|it| !it.is_empty()).map_or(Vec::new(), settings) {
        let checked = conditions::read(&text).and_then(|choice| {
            conditions::choose(panel, &[&choices[..], &[choice]].concat())?;
            Ok(choice)
        });
        match checked {
            Ok(choice) => choices.push(choice),
            Err(error) => place.refuse(error.cause()),
        }
    }
    choices
}
