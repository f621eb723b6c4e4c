//! A page of the description as the text of a snapshot, to be read against the datasheet.
//!
//! Every value of a spec shows on some page. A test of the generator proves that by mutation.

use alloc::format;
use alloc::string::String;

use crate::describe::{Description, Page, Printed, View};
use crate::tables::Erratum;
use crate::{Panel, layout};

impl Page {
    /// The name of the page's snapshot.
    pub fn name(self, panel: &Panel) -> String {
        format!("{}__{}", plain(panel.model), plain(&self.stem()))
    }

    /// What the spec says on this page.
    pub fn listing(self, panel: &Panel) -> String {
        let mut text = format!("# {} {}: {}\n\n", panel.vendor, panel.model, self.title());
        Description::of(panel).tables(self, &mut |table| {
            if let Some(printed) = table.print(View::Listing) {
                write_table(printed, &mut text);
            }
        });
        text
    }
}

fn plain(name: &str) -> String {
    let spelt = name.replace('+', "_plus");
    spelt.replace(|char: char| !char.is_ascii_alphanumeric(), "_").to_lowercase()
}

fn write_table(table: Printed, text: &mut String) {
    let Printed { name: _, title, notes, mut columns, mut rows, errata, row_errata } = table;
    if !title.is_empty() {
        text.push_str(&format!("## {title}\n"));
    }
    for (label, note) in notes {
        text.push_str(&format!("{label}: {note}\n"));
    }
    end_paragraph(text);
    layout::drop_empty_columns(&mut columns, &mut rows);
    text.push_str(&layout::table(&columns, &rows, ""));
    end_paragraph(text);
    for erratum in errata.iter().chain(row_errata.into_iter().flatten()) {
        let Erratum { item, printed, used, why, status, answers: _, non_exhaustive: () } = erratum;
        text.push_str(&format!("erratum on {item} ({status})\n"));
        text.push_str(&format!("  printed: {printed}\n  used: {used}\n  why: {why}\n\n"));
    }
}

fn end_paragraph(text: &mut String) {
    if !text.ends_with("\n\n") {
        text.push('\n');
    }
}
