//! Lab results, wiring, and the HTML page of every check.

mod derived;
mod html;
#[path = "../invented/mod.rs"]
mod invented;
mod lots;
mod measurements;
mod missing_supplies;
mod netlists;
mod nothing_dropped;
mod planted;
mod reliability;
mod robustness;
mod sizes;
mod spreadsheets;
mod suppliers;
mod support;
mod text_stays_text;
mod wiring;
mod workbook;
