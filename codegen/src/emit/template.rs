//! Fills a template.

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Error, UndefinedBehavior, Value};

/// Values go in as they are: each emitter escapes users' text for its own language first.
pub(crate) fn fill(template: &str, context: Value) -> String {
    let render = || -> Result<String, Error> {
        let (mut environment, mut syntax) = (Environment::new(), SyntaxConfig::builder());
        syntax.trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true);
        environment.set_syntax(syntax.build()?);
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.render_str(template, context)
    };
    render().expect("the templates are part of the program")
}
