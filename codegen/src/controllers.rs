//! Finds the controller that a module names: in a spec beside the module's, or built in.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use panelspec_core::Panel;

use crate::diagnostics::{Diagnostic, Diagnostics};
use crate::written::Text;

/// A file of specs/ that has commands.
struct BuiltIn {
    stem: &'static str,
    bytes: &'static [u8],
    /// The file, which is read in place of `bytes` while it is there. See `build.rs`.
    live: Option<&'static str>,
}

const BUILT_IN: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/controllers.rs"));

/// Where the spec of a controller is.
pub(crate) enum Origin<'a> {
    File(&'a Path),
    BuiltIn { name: &'a str, bytes: &'a [u8] },
}

/// Reads the spec of a controller.
pub(crate) type ReadController = fn(Origin) -> Result<&'static Panel, Diagnostics>;

/// The search for the controller of one spec. Each of its readings asks again.
pub(crate) struct Controllers {
    /// `None` for a spec that is itself read as a controller, so that no chain of them can form.
    read: Option<ReadController>,
    /// The file of the spec.
    module: Option<PathBuf>,
    found: HashMap<String, Result<&'static Panel, Diagnostic>>,
    /// The files that were read.
    pub(crate) files: Vec<PathBuf>,
    /// What is wrong in them.
    pub(crate) errors: Vec<Diagnostics>,
}

/// `ST-7789V` and `st_7789v` are one name.
fn plain(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|char| char.to_ascii_lowercase()).collect()
}

impl Controllers {
    pub(crate) fn new(read: Option<ReadController>, module: Option<&Path>) -> Self {
        let module = module.map(Path::to_owned);
        Self { read, module, found: HashMap::new(), files: Vec::new(), errors: Vec::new() }
    }

    pub(crate) fn find(&mut self, name: &Text) -> Result<&'static Panel, Diagnostic> {
        if let Some(found) = self.found.get(name.as_str()) {
            return found.clone();
        }
        let found = self.search(name);
        self.found.insert(name.to_string(), found.clone());
        found
    }

    fn search(&mut self, name: &Text) -> Result<&'static Panel, Diagnostic> {
        let error = |message: String| Diagnostic::at(name.span, message);
        let Some(read) = self.read else {
            return Err(error("a controller cannot have a `controller` of its own".into()));
        };
        let wanted = plain(name.as_str());
        let found = if let Some(file) = self.beside(&wanted) {
            let found = read(Origin::File(&file));
            self.files.push(file);
            found
        } else if let Some(place) = BUILT_IN.iter().position(|it| plain(it.stem) == wanted) {
            built_in(place, read)
        } else {
            return Err(error(format!("no controller is named `{name}`")).help(where_to_find()));
        };
        match found {
            Ok(panel) if plain(panel.model) == wanted => Ok(panel),
            Ok(panel) => Err(error(format!("the file of `{name}` is a spec of `{}`", panel.model))),
            Err(errors) => {
                self.errors.push(errors);
                Err(error(format!("the spec of the controller `{name}` has errors")))
            }
        }
    }

    /// The YAML file in the module's folder that is named after the controller.
    fn beside(&self, wanted: &str) -> Option<PathBuf> {
        let module = self.module.as_ref()?;
        let folder = module.parent().filter(|folder| !folder.as_os_str().is_empty());
        let mut paths = Vec::new();
        for entry in std::fs::read_dir(folder.unwrap_or(Path::new("."))).ok()?.flatten() {
            let name = entry.file_name().to_string_lossy().to_lowercase();
            let stem = name.strip_suffix(".yaml").or(name.strip_suffix(".yml"));
            let is_own = module.file_name() == Some(&entry.file_name());
            let is_named = stem.is_some_and(|stem| plain(stem) == wanted) && !name.starts_with('.');
            if is_named && !is_own && entry.path().is_file() {
                paths.push(module.with_file_name(entry.file_name()));
            }
        }
        paths.into_iter().min()
    }
}

/// Each is read once, however many modules name it.
fn built_in(place: usize, read: ReadController) -> Result<&'static Panel, Diagnostics> {
    static READ: OnceLock<Vec<OnceLock<&Panel>>> = OnceLock::new();
    let cell = &READ.get_or_init(|| vec![OnceLock::new(); BUILT_IN.len()])[place];
    if let Some(panel) = cell.get() {
        return Ok(panel);
    }
    let BuiltIn { stem, bytes, live } = BUILT_IN[place];
    let edited = live.and_then(|path| std::fs::read(path).ok());
    let panel = read(Origin::BuiltIn { name: stem, bytes: edited.as_deref().unwrap_or(bytes) })?;
    Ok(cell.get_or_init(|| panel))
}

fn where_to_find() -> String {
    let names: Vec<_> = BUILT_IN.iter().map(|it| it.stem.to_ascii_uppercase()).collect();
    let own = "put its spec beside this one, in a file that is named after it";
    if names.is_empty() {
        own.into()
    } else {
        format!("built in are {}; or {own}", names.join(", "))
    }
}
