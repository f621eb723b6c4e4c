//! A panel's reference, as Markdown.

use minijinja::{Value, context};
use panelspec_core::Panel;

use super::template::fill;
use crate::reference::{self, Chapter, Table};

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

/// One line of a table. There are thousands, and the template engine is not optimised in `xtask`.
fn line(cells: &[impl AsRef<str>]) -> String {
    let mut line = String::from("|");
    for cell in cells {
        line.push(' ');
        line += &escape(cell.as_ref());
        line += " |";
    }
    line + "\n"
}

fn table(table: Table) -> Value {
    let Table { title, notes, columns, rows, .. } = table.compact();
    let notes = notes.iter().map(|(label, text)| Value::from(vec![escape(label), escape(text)]));
    context! {
        title => escape(&title),
        notes => notes.collect::<Value>(),
        width => columns.len(),
        headings => line(&columns),
        rows => rows.iter().map(|row| line(row)).collect::<String>(),
    }
}

pub(crate) fn render(panel: &Panel) -> String {
    let chapter = |Chapter { title, tables, .. }| {
        context! { title, tables => tables.into_iter().map(table).collect::<Value>() }
    };
    let page = context! {
        title => escape(&format!("{} {}", panel.vendor, panel.model)),
        chapters => reference::chapters(panel).into_iter().map(chapter).collect::<Value>(),
    };
    fill(include_str!("reference.md.jinja"), page)
}
