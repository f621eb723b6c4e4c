//! A board of PlatformIO, whose `extra_flags` define ESP-IDF's RGB timing as macros.

use panelspec_core::Ratio;
use serde_json::Value;

use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::c::{self, Cursor, Dialect, Language, Number, ReadOptions, Token};
use crate::input::{InputError, Location};
use crate::mode::convention::Reach;
use crate::mode::convention::tables::{ESP_RGB, PLATFORMIO};
use crate::mode::file::ModeFile;

const MAX_MACROS: usize = 2_000;
const MAX_TIMINGS: usize = 16;

/// What the name of one macro of each timing ends in.
const SIGN: &str = "HSYNC_BACK_PORCH";

struct Definition<'a> {
    name: &'a str,
    /// `NAME` or `NAME=VALUE`.
    text: &'a str,
}

pub(in crate::mode::read) fn is_board(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"extra_flags\"")
}

pub(in crate::mode::read) fn read(
    text: &str,
    options: &ReadOptions,
) -> Result<ModeFile, InputError> {
    let board: Value = serde_json::from_str(text).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.split(" at line ").next().unwrap_or_default();
        let place = Location::Line { line: error.line(), column: Some(error.column().max(1)) };
        InputError::new(format!("this is not JSON: {cause}")).at(place)
    })?;
    let definitions = definitions(&board["build"]["extra_flags"]);
    let prefixes = Vec::from_iter(definitions.iter().filter_map(|it| it.name.strip_suffix(SIGN)));
    if prefixes.is_empty() {
        let cause = format!("this board has no RGB timing: no macro of it ends in `{SIGN}`");
        return Err(InputError::new(cause));
    }
    if definitions.len() > MAX_MACROS || prefixes.len() > MAX_TIMINGS {
        let cause = format!("this board has over {MAX_MACROS} macros or {MAX_TIMINGS} timings");
        return Err(InputError::new(cause));
    }
    let mut options = options.clone();
    options.define.splice(..0, definitions.iter().map(|it| it.text.to_owned()));
    let mut file = ModeFile::new(PLATFORMIO.format);
    for prefix in prefixes {
        let mut found = Vec::new();
        for definition in &definitions {
            found.extend(key(definition.name, prefix).map(|key| (definition.name, key)));
        }
        let names = Vec::from_iter(found.iter().map(|(name, _)| *name));
        let mut all = Vec::new();
        for ((name, key), value) in found.into_iter().zip(values(&names, &options)?) {
            all.push(Setting { key, ..Setting::on_line(name, line_of(text, name), value) });
        }
        let name = format!("{prefix}*");
        let spot = Spot::Line(line_of(text, &format!("{prefix}{SIGN}")));
        Settings { convention: &PLATFORMIO, name, spot, left_out: LeftOut::Unknown, all }
            .add_to(&mut file)?;
    }
    file.account.pass_over("rest of the board", "only the macros of an RGB timing are read");
    Ok(file)
}

/// The flags are a list or one string, in which each may stand in quotes.
fn definitions(flags: &Value) -> Vec<Definition<'_>> {
    let strings = flags.as_array().map_or(std::slice::from_ref(flags), Vec::as_slice);
    let mut definitions = Vec::new();
    for string in strings.iter().filter_map(Value::as_str) {
        let mut starts = Vec::new();
        for (at, _) in string.match_indices('-') {
            let is_flag = string[at + 1..].starts_with(char::is_alphabetic);
            if is_flag && (at == 0 || string[..at].ends_with([' ', '\'', '"'])) {
                starts.push(at);
            }
        }
        starts.push(string.len());
        for &[start, end] in starts.array_windows() {
            let Some(flag) = string[start..end].strip_prefix("-D") else { continue };
            let text = flag.trim_matches([' ', '\'', '"']);
            let name = text.split('=').next().unwrap_or_default();
            definitions.push(Definition { name, text });
        }
    }
    definitions
}

/// The member of ESP-IDF that a macro is for, if it belongs to the timing of `prefix`.
fn key(name: &str, prefix: &str) -> Option<String> {
    let outer = prefix.strip_suffix("TIMINGS_");
    if let Some(rest) = name.strip_prefix(prefix) {
        let key = rest.trim_start_matches("FLAGS_").to_lowercase();
        return Some(key).filter(|key| outer.is_some() || ESP_RGB.key(key).is_some());
    }
    let key = name.strip_prefix(outer?)?.to_lowercase();
    (ESP_RGB.key(&key)?.reach == Reach::Beside).then_some(key)
}

fn values(
    names: &[&str],
    options: &ReadOptions,
) -> Result<Vec<Result<Ratio, InputError>>, InputError> {
    let language = Language { dialect: Dialect::C, known_macros: "" };
    let code = c::preprocess(&names.join("@"), options, language);
    let code = code.map_err(|error| InputError::new(error.cause()).adding("in `extra_flags`"))?;
    let operand = |cursor: &mut Cursor| match ESP_RGB.constant(cursor.peek()?.text()) {
        Some(value) => cursor.next().map(|_| Ok(Number::Whole(value))),
        None => c::fraction(cursor).map(Ok),
    };
    let value = |tokens: &[Token]| c::evaluate_with(tokens, &operand).map(Number::ratio);
    let values = Vec::from_iter(code.tokens.split(|token| token.is("@")).map(value));
    if values.len() != names.len() {
        return Err(InputError::new("a macro of the timing in `extra_flags` is not arithmetic"));
    }
    Ok(values)
}

/// The line that defines `name`. The parser of JSON keeps no places.
fn line_of(text: &str, name: &str) -> usize {
    let defines = |line: &str| {
        line.split("-D").skip(1).any(|flag| {
            let rest = flag.trim_start().strip_prefix(name);
            rest.is_some_and(|rest| rest.starts_with(['=', '\'', '"', ' ']))
        })
    };
    text.lines().position(defines).unwrap_or(0) + 1
}
