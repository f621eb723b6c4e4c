//! A panel's registers, commands and timing limits, as a C header of macros that needs no other header.

mod commands;
mod limits;
mod registers;
mod sequences;

use std::collections::HashSet;

use minijinja::{Value, context};
use panelspec_core::Panel;
use panelspec_core::layout::wrap;
use panelspec_core::tables::Erratum;

use super::rust::names;
use super::template::fill;

/// How long the text of a comment's line may be.
const WIDTH: usize = 93;

/// Macros under one comment.
struct Group {
    comments: Vec<String>,
    /// Each a name with its parameters, and a value.
    macros: Vec<(String, String)>,
}

struct Header {
    prefix: String,
    groups: Vec<Group>,
    taken: HashSet<String>,
}

/// A name of the datasheet as a part of a macro's name, spelt as in Rust.
fn part(name: &str) -> String {
    names::test_suffix(name).to_ascii_uppercase()
}

/// `text` with nothing that ends a comment, opens one, or is a trigraph.
fn commented(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for char in text.chars() {
        if matches!(
            (safe.chars().next_back(), char),
            (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')
        ) {
            safe.push(' ');
        }
        safe.push(char);
    }
    safe
}

impl Header {
    /// Starts a group.
    fn comment(&mut self, title: &str, about: &str, errata: &[Erratum]) {
        let title = if about.is_empty() { title.into() } else { format!("{title}: {about}") };
        let paragraphs = [title].into_iter().chain(errata.iter().map(Erratum::to_string));
        let comments =
            paragraphs.flat_map(|text| wrap(commented(&text).split_whitespace(), WIDTH)).collect();
        self.groups.push(Group { comments, macros: Vec::new() });
    }

    fn define(&mut self, name: impl AsRef<str>, value: impl ToString) {
        self.function(name.as_ref(), "", value.to_string());
    }

    /// C has one namespace, so `R1` `A_B` and `R1_A` `B` would meet. The later one is numbered.
    fn function(&mut self, name: &str, parameters: &str, value: String) {
        let wanted = format!("{}_{name}", self.prefix);
        let (mut name, mut number) = (wanted.clone(), 1);
        while !self.taken.insert(name.clone()) {
            number += 1;
            name = format!("{wanted}_{number}");
        }
        if !parameters.is_empty() {
            name.extend(["(", parameters, ")"]);
        }
        if let Some(group) = self.groups.last_mut() {
            group.macros.push((name, value));
        }
    }
}

fn group(Group { comments, macros }: Group) -> Value {
    let width = macros.iter().map(|(name, _)| name.len()).max().unwrap_or_default();
    let mut lines = String::new();
    for (name, value) in macros {
        lines += &format!("#define {name:width$} {value}\n");
    }
    context! { comments, macros => lines }
}

pub(crate) fn render(panel: &Panel) -> String {
    let Panel {
        vendor,
        model,
        revision,
        serial,
        timings,
        tables,
        buses,
        commands,
        memory,
        controller,
        waits,
        command_sequences,
        // A header has no use for these.
        date: _,
        about: _,
        compatible: _,
        chosen: _,
        revisions: _,
        connectors: _,
        links: _,
        edid: _,
        ycbcr: _,
        grids: _,
        reliability: _,
        unknown: _,
        renamed: _,
        errata: _,
        non_exhaustive: (),
    } = *panel;
    let prefix = names::module(model).to_string().trim_end_matches('_').to_ascii_uppercase();
    let guard = format!("PANELSPEC_{prefix}_H");
    let mut header = Header { prefix, groups: Vec::new(), taken: HashSet::from([guard.clone()]) };
    if let Some(serial) = serial {
        registers::define(serial, &mut header);
    }
    if let Some(controller) = controller {
        commands::define_module(controller, &mut header);
    }
    if let Some(memory) = memory {
        commands::define_memory(memory, &mut header);
    }
    if let Some(set) = commands {
        commands::define(set, &mut header);
    }
    for sequence in command_sequences {
        sequences::define(sequence, &mut header);
    }
    for bus in buses {
        limits::define_bus(bus, &mut header);
    }
    for wait in waits {
        limits::define_wait(wait, &mut header);
    }
    for timing in timings {
        limits::define_timing(timing, &mut header);
    }
    for table in tables.iter().filter(|table| table.section.is_in_c_header()) {
        limits::define_table(table, &mut header);
    }
    let title = format!("{vendor} {model}, from version {revision} of its datasheet.");
    let groups: Value = header.groups.into_iter().map(group).collect();
    fill(include_str!("header.h.jinja"), context! { title => commented(&title), guard, groups })
}
