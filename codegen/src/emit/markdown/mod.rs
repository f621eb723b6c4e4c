//! A panel's reference, as Markdown.

use panelspec_core::Panel;

use crate::reference::{self, Table};

/// `text` as text, in a table or outside one, on GitHub or through a site generator.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    let mut copied = 0;
    for (index, byte) in text.bytes().enumerate() {
        let is_between = |class: fn(char) -> bool| {
            text[..index].ends_with(class) && text[index + 1..].starts_with(class)
        };
        let is_markup = match byte {
            b'\\' | b'`' | b'[' | b']' | b'|' | b'~' | b'#' | b'$' | b'{' | b'}' => true,
            b'<' | b'&' => !text[index + 1..].starts_with(' '),
            b'*' => !is_between(|char| char == ' '),
            b'_' => !is_between(char::is_alphanumeric),
            _ => false,
        };
        if is_markup {
            escaped += &text[copied..index];
            escaped.push('\\');
            copied = index;
        }
    }
    escaped + &text[copied..]
}

/// One line of a table.
pub(crate) fn row(cells: &[impl AsRef<str>]) -> String {
    let mut line = String::from("|");
    for cell in cells {
        line.push(' ');
        line += &escape(cell.as_ref());
        line += " |";
    }
    line + "\n"
}

/// The first two lines of a table.
pub(crate) fn headings(columns: &[&str]) -> String {
    format!("{}|{}\n", row(columns), "---|".repeat(columns.len()))
}

fn write_table(table: Table, page: &mut String) {
    let Table { title, notes, columns, rows, .. } = table.compact();
    if !title.is_empty() {
        *page += &format!("\n### {}\n", escape(&title));
    }
    if !notes.is_empty() {
        page.push('\n');
    }
    for (label, text) in notes {
        *page += &format!("- **{}:** {}\n", escape(label), escape(&text));
    }
    if !columns.is_empty() {
        page.push('\n');
        *page += &headings(&columns);
        for cells in rows {
            *page += &row(&cells);
        }
    }
}

pub(crate) fn render(panel: &Panel) -> String {
    let chapters = reference::chapters(panel);
    let mut page = format!("# {}\n\n", escape(&format!("{} {}", panel.vendor, panel.model)));
    page += "Values have their errata applied. ";
    page += "A number under \"errata\" is a row of the last table.\n\n";
    for chapter in &chapters {
        let anchor = chapter.title.to_lowercase().replace(' ', "-");
        page += &format!("- [{}](#{anchor})\n", chapter.title);
    }
    for chapter in chapters {
        page += &format!("\n## {}\n", chapter.title);
        for table in chapter.tables {
            write_table(table, &mut page);
        }
    }
    page
}
