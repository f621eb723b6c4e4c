//! The Markdown, HTML and TeX that converters leave in a text.

const HTML: [(&str, &str); 19] = [
    (" <sub>", ""),
    ("<sub>", ""),
    ("</sub>", ""),
    ("<sup>", "^"),
    ("</sup>", ""),
    ("<br>", "\n"),
    ("<br/>", "\n"),
    ("<br />", "\n"),
    ("<b>", ""),
    ("</b>", ""),
    ("<i>", ""),
    ("</i>", ""),
    ("**", ""),
    ("`", ""),
    ("\\*", "*"),
    ("&nbsp;", " "),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&amp;", "&"),
];

const TEX: [(&str, &str); 14] = [
    ("^{\\circ}", "°"),
    ("^\\circ", "°"),
    ("\\mu ", "µ"),
    ("\\mu", "µ"),
    ("\\pm", "±"),
    ("\\times", "×"),
    ("\\Omega", "Ω"),
    ("\\theta", "θ"),
    ("\\sim", "~"),
    ("\\text", ""),
    ("\\mathrm", ""),
    ("\\mathbb", ""),
    ("\\!", ""),
    ("$", ""),
];

/// Text as a PDF's would be: without emphasis, with a subscript joined to its word, and with `^`
/// before a superscript.
pub(super) fn plain(text: &str) -> String {
    let mut plain = text.to_owned();
    if text.contains(['<', '*', '`', '&']) {
        plain = replaced(plain, &HTML);
    }
    if text.matches('$').count() >= 2 || text.contains("_{") {
        plain = replaced(plain, &TEX).replace(" _{", "").replace("_{", "").replace(['{', '}'], "");
    }
    plain.trim().to_owned()
}

fn replaced(mut text: String, marks: &[(&str, &str)]) -> String {
    for (mark, meaning) in marks {
        if text.contains(mark) {
            text = text.replace(mark, meaning);
        }
    }
    text
}
