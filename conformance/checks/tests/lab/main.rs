//! Lab results, wiring, and the HTML page of every check.

mod derived;
mod html;
mod lots;
mod measurements;
mod netlists;
mod reliability;
mod robustness;
mod spreadsheets;
mod support;
mod text_stays_text;
mod wiring;
mod workbook;
