//! Takes the comments out of text that is only partly like C.

use super::lexer::{gap_length, token};
use super::preprocess::directive_name;

/// A `#` outside strings and comments, which in some formats starts a comment.
pub(crate) struct Hash<'a> {
    /// Whether only white space stands before it on its line.
    pub(crate) starts_line: bool,
    /// What follows it, to the end of the text.
    pub(crate) after: &'a str,
}

/// `text` with spaces for its comments, so that all else stays at its line and column. These are
/// the comments of C, and the rest of the line from each `#` that `is_comment` accepts. A comment
/// that is never closed stays.
pub(crate) fn without_comments(text: &str, is_comment: impl Fn(Hash) -> bool) -> String {
    let mut code = String::with_capacity(text.len());
    let mut rest = text;
    let mut starts_line = true;
    while let Some(first) = rest.chars().next() {
        let comment_length = match first {
            '/' => gap_length(rest, first),
            '#' if is_comment(Hash { starts_line, after: &rest[1..] }) => {
                Some(rest.find('\n').unwrap_or(rest.len()))
            }
            _ => Some(0),
        };
        let Some(mut length) = comment_length else { break };
        if length > 0 {
            code.extend(rest[..length].chars().map(|char| if char == '\n' { char } else { ' ' }));
        } else {
            (_, length) = token(rest, first);
            code.push_str(&rest[..length]);
            starts_line = first == '\n' || starts_line && first.is_whitespace();
        }
        rest = &rest[length..];
    }
    code + rest
}

/// [`without_comments`] for a list or a script, where any `#` but a directive's starts a comment.
pub(crate) fn without_script_comments(text: &str) -> String {
    without_comments(text, |hash| directive_name(hash.after).is_none())
}

#[cfg(test)]
mod tests {
    use super::without_comments;

    #[test]
    fn only_comments_go_and_all_else_stays_in_place() {
        let text = "a \"spi/*\" #b /* c\nd */ e // f\n # see /*\ng /* open\nh";
        let code = without_comments(text, |hash| hash.starts_line);
        assert_eq!(code, "a \"spi/*\" #b     \n     e     \n         \ng /* open\nh");
    }
}
