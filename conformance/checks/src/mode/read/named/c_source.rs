//! The structures of microcontroller libraries, and `fb_videomode`, in C.

use std::collections::{BTreeMap, BTreeSet};

use panelspec_core::Mode;

use super::libraries::{self, Library};
use super::structures::Source;
use super::{project, strays};
use crate::c::{Dialect, PathId, ReadOptions, Relevance, Token, Writes};
use crate::input::{InputError, Location, quoted};
use crate::mode::file::{ModeFile, check_mode_count};
use crate::mode::read::preprocessed::{Preprocessed, preprocess_for};

const HOW_TO_DEFINE: &str = "give its header with -I, or its value with -D";

/// How many unknown macros are tried as the guard of a file's modes.
const MOST_GUARDS: usize = 4;

struct Reader<'a> {
    text: &'a str,
    libraries: Vec<&'static Library>,
}

struct Reading {
    file: ModeFile,
    /// An error for each mode that is worked out at run time.
    computed: Vec<InputError>,
}

pub(in crate::mode::read) fn is_used(text: &str) -> bool {
    !libraries::used_by(text).is_empty()
}

pub(in crate::mode::read) fn read(
    text: &str,
    options: &ReadOptions,
) -> Result<ModeFile, InputError> {
    let reader = Reader { text, libraries: libraries::used_by(text) };
    let Reading { mut file, computed } = reader.in_project(options)?;
    for error in &computed {
        note(&mut file, "a mode is worked out at run time, and is not judged", error);
    }
    match computed.into_iter().next() {
        Some(error) if file.count() == 0 => Err(error),
        _ => Ok(file),
    }
}

/// Adds the modes of `text` to those of DRM in `file`. A driver converts between the structures
/// at run time, which makes no further mode.
pub(in crate::mode::read) fn add_modes(
    text: &str,
    options: &ReadOptions,
    file: &mut ModeFile,
) -> Result<(), InputError> {
    let reader = Reader { text, libraries: libraries::used_by(text) };
    if reader.libraries.is_empty() {
        return Ok(());
    }
    match reader.in_project(options) {
        Ok(reading) => file.take_over(reading.file),
        Err(error) if file.count() == 0 => Err(error),
        Err(error) => {
            note(file, "modes of another kind are not read", &error);
            Ok(())
        }
    }
}

fn note(file: &mut ModeFile, what: &str, error: &InputError) {
    let remark = file.account.unjudged("other code", format!("{what}: {}", error.cause()));
    if let (None, Some(Location::Line { line, .. })) = (error.file(), error.location()) {
        remark.at_line(line);
    }
}

impl Reading {
    fn is_empty(&self) -> bool {
        self.file.count() == 0 && self.computed.is_empty()
    }

    fn modes(&self) -> Vec<Mode> {
        self.file.modes.iter().map(|named| named.mode).collect()
    }
}

impl Reader<'_> {
    fn in_project(&self, options: &ReadOptions) -> Result<Reading, InputError> {
        let mut options = options.clone();
        project::add_header_folders(&mut options);
        let has_sdkconfig = self.libraries.iter().any(|library| library.has_sdkconfig);
        let sdkconfig = if has_sdkconfig { project::add_sdkconfig(&mut options)? } else { None };
        let code = self.preprocess(&options)?;
        let plain = self.modes(&code);
        let guarded = match &plain {
            Ok(reading) if reading.is_empty() => self.behind_guard(&code, &options),
            _ => None,
        };
        let mut reading = guarded.map_or_else(|| annotated(&code, plain), Ok)?;
        if let Some(name) = sdkconfig {
            let note = format!("the `CONFIG_` macros are those of the project's {name}");
            reading.file.notes.push(note);
        }
        Ok(reading)
    }

    fn relevance(&self, line: &[Token]) -> Relevance {
        let of_each = self.libraries.iter().map(|library| library.relevance(line));
        of_each.max().unwrap_or(Relevance::None)
    }

    fn preprocess(&self, options: &ReadOptions) -> Result<Preprocessed, InputError> {
        preprocess_for(self.text, options, Dialect::C, |line| self.relevance(line))
    }

    /// The modes that appear once a macro such as `CONFIG_VIDEO` is defined, in a file that has
    /// none otherwise. That is no guess if only one macro does so, and its value changes nothing.
    fn behind_guard(&self, code: &Preprocessed, options: &ReadOptions) -> Option<Reading> {
        let guards = BTreeSet::from_iter(code.source.unknown_macros(|line| self.relevance(line)));
        if guards.len() > MOST_GUARDS {
            return None;
        }
        let mut found = None;
        for guard in guards {
            let defined_as = |value: u8| {
                let mut options = options.clone();
                options.define.push(format!("{guard}={value}"));
                let code = self.preprocess(&options).ok()?;
                annotated(&code, self.modes(&code)).ok()
            };
            let mut reading = defined_as(1)?;
            if reading.is_empty() {
                continue;
            }
            if found.is_some() || defined_as(2)?.modes() != reading.modes() {
                return None;
            }
            let note = format!("{} is taken as defined, or there would be no mode", quoted(guard));
            reading.file.notes.push(note);
            found = Some(reading);
        }
        found
    }

    fn modes(&self, code: &Preprocessed) -> Result<Reading, InputError> {
        let macros = code.source.unused_initialisers()?;
        let types = self.libraries.iter().flat_map(|library| library.types);
        let mut writes = Writes::new(types.copied().collect());
        writes.read(&code.tokens)?;
        for (name, body) in &macros {
            writes.read_macro(name, body)?;
        }
        let sources = Vec::from_iter(self.libraries.iter().map(|it| Source::new(&writes, it)));
        let mut file = ModeFile::new("C");
        let mut computed = Vec::new();
        let holders = holders(&sources)?;
        for (&holder, source) in &holders {
            for found in source.modes(holder, &mut file)? {
                let settings = found.settings;
                file.format = settings.convention.format;
                let mut read = settings.mode();
                if found.lacks_value && !found.is_computed {
                    read = read.map_err(|error| error.adding(HOW_TO_DEFINE));
                }
                match read {
                    Err(error) if found.is_computed => computed.push(error),
                    read => file.add(&settings.name, settings.size(), read)?,
                }
                check_mode_count(computed.len())?;
            }
        }
        for library in &self.libraries {
            let is_holder = |path| holders.contains_key(&path);
            strays::note_members(&writes, library, is_holder, &mut file.account);
        }
        for error in self.libraries.iter().flat_map(|it| strays::unknown_macros(&writes, it)) {
            if file.count() == 0 {
                return Err(error.adding(HOW_TO_DEFINE));
            }
            note(&mut file, "a timing is not read", &error);
        }
        file.account.pass_over("other code", "only initialisers and constants are read");
        Ok(Reading { file, computed })
    }
}

fn annotated(
    code: &Preprocessed,
    read: Result<Reading, InputError>,
) -> Result<Reading, InputError> {
    code.ensure_decided().map_err(|error| error.adding("give it with -D or -U"))?;
    let Reading { file, computed } = read.map_err(|error| code.source.explain(error))?;
    Ok(Reading { file: code.annotate(Ok(file))?, computed })
}

/// Libraries share some names, so a structure is that of the one that knows most of them.
fn holders<'a>(sources: &'a [Source]) -> Result<BTreeMap<PathId, &'a Source<'a>>, InputError> {
    let mut holders: BTreeMap<PathId, (usize, &Source)> = BTreeMap::new();
    for source in sources {
        for (holder, counts) in source.holders() {
            if holders.get(&holder).is_none_or(|&(most, _)| counts > most) {
                holders.insert(holder, (counts, source));
            }
        }
    }
    check_mode_count(holders.len())?;
    Ok(holders.into_iter().map(|(holder, (_, source))| (holder, source)).collect())
}
