//! A datasheet and its spec, as `transcribe` and `verify` read them.

use std::panic;
use std::path::Path;

use panelspec::PANELS;
use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::InputError;
use panelspec_datasheet::Document;

use crate::error::Result;
use crate::files::Source;

/// The stem of each file of specs/, with its bytes.
const BUILT_IN: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));

/// The PDF library may panic on a damaged file. The reader makes that an error, so the panic's own
/// message would only be noise.
pub(crate) fn read_datasheet(source: &Source, bytes: &[u8]) -> Result<Document> {
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let document = panelspec_datasheet::read(bytes);
    panic::set_hook(hook);
    Ok(document.map_err(|error| source.blame(error))?)
}

/// The built-in spec of this name, or else the spec at this path, before its errata.
pub(crate) fn as_printed(argument: &Path) -> Result<AsPrinted> {
    let name = argument.to_string_lossy();
    let is_bare_name = argument.extension().is_none() && argument.components().count() <= 1;
    let spec = match BUILT_IN.iter().find(|(stem, _)| stem.eq_ignore_ascii_case(&name)) {
        Some((stem, bytes)) => AsPrinted::parse(&format!("{stem}.yaml"), bytes),
        None if is_bare_name && !argument.is_file() => {
            let models = PANELS.iter().map(|panel| panel.model);
            return Err(InputError::unknown("panel", &name, models).into());
        }
        None => AsPrinted::read(argument),
    };
    Ok(spec?)
}
