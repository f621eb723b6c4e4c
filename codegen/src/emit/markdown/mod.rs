//! A panel's reference, as Markdown.

use minijinja::{Value, context};
use panelspec_core::Panel;

use super::template::fill;
use crate::reference::{self, Chapter, Table};

/// `text` as text, in a table or outside one, on GitHub or through a site generator.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (index, char) in text.char_indices() {
        let (before, after) = (&text[..index], &text[index + char.len_utf8()..]);
        let is_between =
            |class: fn(char) -> bool| before.ends_with(class) && after.starts_with(class);
        let is_markup = match char {
            '\\' | '`' | '[' | ']' | '|' | '~' | '#' | '$' | '{' | '}' => true,
            '<' | '&' => !after.starts_with(' '),
            '*' => !is_between(|char| char == ' '),
            '_' => !is_between(char::is_alphanumeric),
            _ => false,
        };
        escaped.extend(is_markup.then_some('\\'));
        escaped.push(char);
    }
    escaped
}

/// The cells of one line of a table.
fn line(cells: &[impl AsRef<str>]) -> Value {
    cells.iter().map(|cell| escape(cell.as_ref())).collect()
}

fn table(table: Table) -> Value {
    let Table { title, notes, columns, rows, .. } = table.compact();
    let notes = notes.iter().map(|(label, text)| line(&[label, text.as_str()]));
    context! {
        title => escape(&title),
        notes => notes.collect::<Value>(),
        columns => line(&columns),
        rows => rows.iter().map(|row| line(row)).collect::<Value>(),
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
