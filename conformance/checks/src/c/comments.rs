//! Takes the comments out of text that is only partly like C.

use super::lexer::{gap_length, token};

/// `text` with a space for each comment of C, and its lines where they were. A line for which
/// `is_comment` holds goes too, and opens nothing. A comment with no end runs to the end.
pub(crate) fn without_comments(text: &str, is_comment: impl Fn(&str) -> bool) -> String {
    let mut code = String::with_capacity(text.len());
    let mut rest = text;
    let mut starts_line = true;
    while let Some(first) = rest.chars().next() {
        let line_length = || rest.find('\n').unwrap_or(rest.len());
        let gap = gap_length(rest, first).unwrap_or(rest.len());
        let length = if starts_line && first != '\n' && is_comment(&rest[..line_length()]) {
            line_length()
        } else if first == '/' && gap > 0 {
            code.push(' ');
            code.extend(rest[..gap].matches('\n'));
            gap
        } else {
            let (_, length) = token(rest, first);
            code.push_str(&rest[..length]);
            length
        };
        starts_line = first == '\n';
        rest = &rest[length..];
    }
    code
}

#[cfg(test)]
mod tests {
    use super::without_comments;

    #[test]
    fn only_comments_go_and_lines_stay() {
        let text = "a \"spi/*\" b /* c\nd */ e // f\n# see /boot/*\ng /* open\nh";
        let code = without_comments(text, |line| line.starts_with('#'));
        assert_eq!(code, "a \"spi/*\" b  \n e  \n\ng  \n");
    }
}
