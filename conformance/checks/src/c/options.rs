//! What the preprocessor is told.

use std::path::PathBuf;

/// What the preprocessor of a device tree or of C is told. By default it opens no file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Where the input came from. Included files are looked for beside it, and for a device tree
    /// also in the `include` and `dts` folders of the source tree around it.
    pub path: Option<PathBuf>,
    /// More folders to look for included files in.
    pub include_dirs: Vec<PathBuf>,
    /// Macros to define, as `NAME` or `NAME=VALUE`.
    pub define: Vec<String>,
    /// Macros that are known not to be defined. A name that ends in `*` stands for all that start
    /// so and that nothing defines.
    pub undefine: Vec<String>,
}

impl ReadOptions {
    pub(super) fn is_undefined(&self, name: &str) -> bool {
        self.undefine.iter().any(|known| match known.strip_suffix('*') {
            Some(start) => name.starts_with(start),
            None => name == known,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    C,
    DeviceTree,
}

/// What a reader knows of its files beforehand.
#[derive(Clone, Copy)]
pub(crate) struct Language {
    pub(crate) dialect: Dialect,
    /// A header with the macros that such files take from headers that are seldom at hand.
    pub(crate) known_macros: &'static str,
}
