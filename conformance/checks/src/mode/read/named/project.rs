//! What the build of a microcontroller project would tell the compiler.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::c::ReadOptions;
use crate::input::{self, InputError};
use crate::mode::read::MAX_BYTES;

/// Where ESP-IDF, CubeMX and PlatformIO keep the headers of a folder of sources.
const HEADER_FOLDERS: [&str; 5] = ["include", "../include", "../priv_include", "../Inc", "../inc"];

/// How many folders above a source its project may be.
const MOST_LEVELS: usize = 5;

const COMPLETE: &str = "sdkconfig";
const DEFAULTS: &str = "sdkconfig.defaults";

pub(super) fn add_header_folders(options: &mut ReadOptions) {
    let Some(folder) = options.path.as_deref().and_then(Path::parent) else { return };
    options.include_dirs.extend(HEADER_FOLDERS.map(|name| folder.join(name)));
}

/// Defines the macros of the project's configuration, unless `-D` or `-U` speaks of them. It
/// gives the name of the file that they are from.
pub(super) fn add_sdkconfig(options: &mut ReadOptions) -> Result<Option<&'static str>, InputError> {
    let Some((name, path)) = options.path.as_deref().and_then(find_sdkconfig) else {
        return Ok(None);
    };
    let text = read(&path).map_err(|error| error.in_file(path.display().to_string()))?;
    let mut defined = Vec::new();
    let mut undefined = Vec::new();
    for line in text.lines().map(str::trim) {
        if let Some(unset) = line.strip_prefix("# ").and_then(|it| it.strip_suffix(" is not set")) {
            undefined.push(unset.to_owned());
        }
        let setting = line.split_once('=').filter(|(key, _)| key.starts_with("CONFIG_"));
        match setting {
            Some((key, _)) if options.undefine.iter().any(|own| own == key) => {}
            Some((key, "n")) => undefined.push(key.to_owned()),
            Some((key, "y")) => defined.push(key.to_owned()),
            Some((_, value)) if value.parse::<i64>().is_ok() || value.starts_with("0x") => {
                defined.push(line.to_owned());
            }
            _ => {}
        }
    }
    if name == COMPLETE {
        undefined = vec!["CONFIG_*".to_owned()];
    }
    options.define.splice(..0, defined);
    options.undefine.extend(undefined);
    Ok(Some(name))
}

fn find_sdkconfig(source: &Path) -> Option<(&'static str, PathBuf)> {
    let source = source.canonicalize().ok()?;
    for folder in source.ancestors().skip(1).take(MOST_LEVELS) {
        for name in [COMPLETE, DEFAULTS] {
            if folder.join(name).is_file() {
                return Some((name, folder.join(name)));
            }
        }
        if folder.join(".git").exists() {
            break;
        }
    }
    None
}

fn read(path: &Path) -> Result<String, InputError> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.trim_ascii().is_empty() { Ok(String::new()) } else { input::text(&bytes, MAX_BYTES) }
}
