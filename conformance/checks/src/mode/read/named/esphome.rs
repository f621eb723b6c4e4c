//! The RGB and DSI displays of a configuration of ESPHome.

use std::collections::HashMap;

use panelspec_core::{Polarity, Ratio};
use serde_yaml::{Mapping, Value};

use super::plain_value;
use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::c::ReadOptions;
use crate::input::{InputError, Location, quoted};
use crate::mode::convention::tables::ESPHOME;
use crate::mode::file::{ModeFile, check_mode_count};
use crate::mode::read::stray;

/// The platforms whose defaults are those of the table. Those of the others depend on a model.
const WITH_DEFAULTS: [&str; 2] = ["rpi_dpi_rgb", "st7701s"];
const MIPI_RGB: &str = "mipi_rgb";
const MIPI_DSI: &str = "mipi_dsi";

/// Keys that say something of the signal, and are not judged. `<<` brings keys from elsewhere.
const UNJUDGED: [&str; 2] = ["lane_bit_rate", "<<"];

const MAX_SUBSTITUTIONS: usize = 16;

/// The values of `${name}`.
struct Substitutions(HashMap<String, Value>);

/// One item of `display`, with its lines of the file.
struct Display<'a> {
    keys: &'a Mapping,
    lines: &'a [(usize, &'a str)],
    first_line: usize,
    substitutions: &'a Substitutions,
}

pub(in crate::mode::read) fn is_configuration(text: &str) -> bool {
    let has_section = |name: &str| text.lines().any(|line| line.starts_with(name));
    // A device tree may have a label `display:` too.
    has_section("esphome:") || has_section("display:") && text.contains("platform:")
}

pub(in crate::mode::read) fn read(
    text: &str,
    options: &ReadOptions,
) -> Result<ModeFile, InputError> {
    let root: Value = serde_yaml::from_str(text).map_err(not_yaml)?;
    let substitutions = Substitutions::of(&root, options);
    let items = match &root["display"] {
        Value::Sequence(items) => items.as_slice(),
        item => std::slice::from_ref(item),
    };
    check_mode_count(items.len())?;
    let lines = lines_of_items(text);
    let mut file = ModeFile::new(ESPHOME.format);
    for (index, item) in items.iter().enumerate() {
        let lines = lines.get(index).or(lines.last()).map_or(&[][..], Vec::as_slice);
        let first_line = lines.first().map_or(1, |&(number, _)| number);
        match item {
            Value::Mapping(keys) => {
                let keys = &merged(keys);
                Display { keys, lines, first_line, substitutions: &substitutions }
                    .add_to(&mut file)?;
            }
            Value::Null => {}
            _ => {
                let reason = "is in another file, which is not followed: check that one";
                file.account.unjudged("display", reason).at_line(first_line);
            }
        }
    }
    if file.count() == 0 {
        let error = InputError::new(
            "this configuration of ESPHome has no RGB or DSI display; if a package has one, check that",
        );
        return Err(stray::with_doubts(error, &file.account));
    }
    file.account.pass_over("other settings", "only the timing and the bus of a display are read");
    Ok(file)
}

fn not_yaml(error: serde_yaml::Error) -> InputError {
    let cause = error.to_string();
    let cause =
        format!("this is not YAML: {}", cause.split(" at line ").next().unwrap_or_default());
    match error.location() {
        Some(at) => {
            InputError::new(cause).at(Location::Line { line: at.line(), column: Some(at.column()) })
        }
        None => InputError::new(cause),
    }
}

/// `keys` with those that `<<: *anchor` brings. A `<<` that names another file stays.
fn merged(keys: &Mapping) -> Mapping {
    let mut merged = Value::Mapping(keys.clone());
    loop {
        let before = merged.clone();
        if merged.apply_merge().is_err() || merged == before {
            return before.as_mapping().cloned().unwrap_or_default();
        }
    }
}

/// The numbered lines of each item of `display`. The parser of YAML keeps no places.
fn lines_of_items(text: &str) -> Vec<Vec<(usize, &str)>> {
    let mut lines = (1..).zip(text.lines()).skip_while(|(_, line)| !line.starts_with("display:"));
    let mut items = vec![Vec::from_iter(lines.next())];
    let mut dash_column = None;
    for (number, line) in lines {
        let code = line.trim_start();
        let column = line.len() - code.len();
        if column == 0 && code.starts_with(char::is_alphabetic) {
            break;
        }
        if code.is_empty() || code.starts_with('#') {
            continue;
        }
        if dash_column.is_none() && code.starts_with('-') {
            items.clear();
        }
        if *dash_column.get_or_insert(column) == column && code.starts_with('-') {
            items.push(Vec::new());
        }
        if let Some(item) = items.last_mut() {
            item.push((number, code.trim_start_matches(['-', ' '])));
        }
    }
    items
}

impl Display<'_> {
    fn add_to(&self, file: &mut ModeFile) -> Result<(), InputError> {
        let platform = self.text("platform").unwrap_or_default();
        let name = match self.text("id") {
            Some(id) => format!("{id}, line {}", self.first_line),
            None => format!("line {}", self.first_line),
        };
        let has_defaults = WITH_DEFAULTS.contains(&platform.as_str());
        let is_rgb = has_defaults || platform == MIPI_RGB;
        let is_porch = |key: &Value| key.as_str().is_some_and(|key| key.ends_with("_porch"));
        let has_porch = self.keys.keys().any(is_porch);
        if !is_rgb && platform != MIPI_DSI && !has_porch {
            let remark = match platform.is_empty() {
                true => file.account.unjudged(name, "amends a display of another file"),
                false => file.account.pass_over(name, "its platform takes no video timing"),
            };
            remark.at_line(self.first_line);
            return Ok(());
        }
        let is_whole = has_defaults && !self.keys.contains_key("<<");
        let settings = Settings {
            convention: &ESPHOME,
            name,
            spot: Spot::Line(self.first_line),
            left_out: if is_whole { LeftOut::Default } else { LeftOut::Unknown },
            all: self.settings(&platform),
        };
        let mut read = settings.mode();
        match (&mut read, self.text("model")) {
            // ESPHome leaves ESP-IDF's flags for the idle levels clear.
            (Ok(named), _) if is_rgb => {
                let syncs = named.mode.with_sync(Polarity::Negative, Polarity::Negative);
                named.mode = syncs.with_de(Polarity::Positive);
            }
            (Err(error), Some(model)) => {
                let hint = format!("what the model {} sets is not known here", quoted(&model));
                *error = error.clone().adding(&hint);
            }
            _ => {}
        }
        file.add(&settings.name, settings.size(), read)
    }

    fn text(&self, key: &str) -> Option<String> {
        self.substitutions.text(self.keys.get(key)?).ok()
    }

    fn line_of(&self, key: &str) -> Option<usize> {
        let has_key = |line: &str| line.strip_prefix(key).is_some_and(|it| it.starts_with(':'));
        self.lines.iter().find(|(_, line)| has_key(line)).map(|&(number, _)| number)
    }

    fn settings(&self, platform: &str) -> Vec<Setting> {
        let mut all = Vec::new();
        for (key, value) in self.keys {
            let Some(key) = key.as_str() else { continue };
            let line = self.line_of(key).unwrap_or(self.first_line);
            let text = self.substitutions.text(value);
            let value = match key {
                "dimensions" => {
                    all.extend(self.dimensions(value, line));
                    continue;
                }
                // On a parallel bus it sets the panel's controller, not the pins.
                "pixel_mode" if platform != MIPI_DSI => continue,
                "data_pins" => pin_count(value),
                "pclk_frequency" => text.and_then(|text| frequency(&text)),
                _ if UNJUDGED.contains(&key) || stray::slip(key, ESPHOME.names()).is_some() => {
                    text.and_then(|text| plain_value(&text, &ESPHOME))
                }
                _ => continue,
            };
            all.push(Setting::on_line(key, line, value));
        }
        all
    }

    /// `480x272`, a list of the two, or a map.
    fn dimensions(&self, value: &Value, line: usize) -> Vec<Setting> {
        let mut settings = Vec::new();
        for (index, key) in ["width", "height"].into_iter().enumerate() {
            let text = match value {
                Value::Mapping(keys) if !keys.contains_key(key) => continue,
                Value::Mapping(_) => self.substitutions.text(&value[key]),
                Value::Sequence(_) => self.substitutions.text(&value[index]),
                _ => self.substitutions.text(value).map(|both| {
                    both.splitn(2, ['x', 'X']).nth(index).unwrap_or_default().to_owned()
                }),
            };
            let count = text.and_then(|text| plain_value(&text, &ESPHOME));
            settings.push(Setting::on_line(key, self.line_of(key).unwrap_or(line), count));
        }
        settings
    }
}

/// The pins are one list, or a list for each colour.
fn pin_count(pins: &Value) -> Result<Ratio, InputError> {
    let length = |list: &Value| Some(list.as_sequence()?.len() as i64);
    let count = match pins {
        Value::Mapping(colours) => colours.values().map(length).sum(),
        list => length(list),
    };
    count.map(Ratio::whole).ok_or_else(|| InputError::new("the pins are not listed here"))
}

/// `9MHz`, `9000 kHz` or a number of hertz.
fn frequency(text: &str) -> Result<Ratio, InputError> {
    let error = || InputError::new(format!("{} is not a frequency such as 9MHz", quoted(text)));
    let (number, unit) = Ratio::parse_prefix(text.trim()).map_err(|_| error())?;
    let unit = unit.trim_start();
    let prefix = ["Hz", "HZ", "hz"].iter().find_map(|hertz| unit.strip_suffix(hertz));
    let factor = match prefix.unwrap_or(unit) {
        "" => 1,
        "k" => 1_000,
        "M" => 1_000_000,
        _ => return Err(error()),
    };
    number.checked_mul(Ratio::whole(factor)).ok_or_else(error)
}

impl Substitutions {
    /// `-D` takes the place of the file's own, as `esphome -s` does.
    fn of(root: &Value, options: &ReadOptions) -> Self {
        let mut values = HashMap::new();
        for section in ["defaults", "substitutions"] {
            for (name, value) in root[section].as_mapping().into_iter().flatten() {
                values.extend(name.as_str().map(|name| (name.to_owned(), value.clone())));
            }
        }
        for (name, value) in options.define.iter().filter_map(|it| it.split_once('=')) {
            values.insert(name.to_owned(), Value::from(value));
        }
        Self(values)
    }

    /// A scalar with its substitutions made.
    fn text(&self, value: &Value) -> Result<String, InputError> {
        let mut text = scalar(value)?;
        for _ in 0..MAX_SUBSTITUTIONS {
            let Some((before, rest)) = text.split_once('$') else { return Ok(text) };
            let is_end = |char: char| !char.is_alphanumeric() && char != '_';
            let (name, after) = match rest.strip_prefix('{').and_then(|it| it.split_once('}')) {
                Some((name, after)) => (name.trim(), after),
                None => rest.split_at(rest.find(is_end).unwrap_or(rest.len())),
            };
            let Some(value) = self.0.get(name) else {
                let cause = format!("the substitution {} is not in this file", quoted(name));
                return Err(InputError::new(cause).adding("give it with -D"));
            };
            text = format!("{before}{}{after}", scalar(value)?);
        }
        Err(InputError::new(format!("a value takes over {MAX_SUBSTITUTIONS} substitutions")))
    }
}

fn scalar(value: &Value) -> Result<String, InputError> {
    const LONGEST: usize = 1_000;
    match value {
        Value::String(text) if text.len() <= LONGEST => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        Value::Bool(flag) => Ok(flag.to_string()),
        Value::Tagged(tagged) => {
            Err(InputError::new(format!("{} is not followed", quoted(&tagged.tag.to_string()))))
        }
        _ => Err(InputError::new("expected one value")),
    }
}
