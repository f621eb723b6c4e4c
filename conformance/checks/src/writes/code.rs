//! A file of writes less its comments, in which a `#` may start a comment or a directive.

use crate::c::{self, Hash};
use crate::input::InputError;

/// `text` with spaces for its comments.
pub(super) fn without_comments(text: &str) -> String {
    let code = c::without_script_comments(text);
    // C may indent a directive after its `#`, but in a list `# if needed` is a comment.
    let is_c = code.contains(';') && code.contains('{');
    if !is_c {
        return code;
    }
    c::without_comments(text, |Hash { starts_line, after }| {
        !starts_line || c::directive_name(after.trim_start_matches([' ', '\t'])).is_none()
    })
}

/// Refuses what a plain list cannot have, since no compiler has read it.
pub(super) fn ensure_plain(code: &str) -> Result<(), InputError> {
    if let Some(offset) = code.find("/*") {
        return Err(InputError::new("this comment has no end").at_offset(code, offset));
    }
    for (line, content) in (1..).zip(code.lines()) {
        if content.trim_start().starts_with('#') {
            let cause = "the words depend on the preprocessor; paste only those that are sent";
            return Err(InputError::new(cause).at_line(line));
        }
    }
    Ok(())
}
