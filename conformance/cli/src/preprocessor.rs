//! The flags of the C preprocessor.

use std::path::PathBuf;

use panelspec_conformance::mode::ReadOptions;

use crate::files::Source;

/// `-I`, `-D` and `-U`.
#[derive(Clone, Default, clap::Args)]
pub(crate) struct PreprocessorArgs {
    /// Look for included files in this folder too
    #[arg(short = 'I', long, value_name = "DIR")]
    include: Vec<PathBuf>,

    /// Define a macro
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]")]
    define: Vec<String>,

    /// Say that a macro is not defined
    #[arg(short = 'U', long, value_name = "NAME")]
    undefine: Vec<String>,
}

impl PreprocessorArgs {
    /// The options for reading `source`, whose includes may stand beside it.
    pub(crate) fn options(&self, source: &Source) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.path = source.path().map(PathBuf::from);
        options.include_dirs.clone_from(&self.include);
        options.define.clone_from(&self.define);
        options.undefine.clone_from(&self.undefine);
        options
    }
}
