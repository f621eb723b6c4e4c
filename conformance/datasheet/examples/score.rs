//! Scores `transcribe` against labelled rows: `cargo run --example score -- FOLDER`.
//!
//! The folder holds datasheets and `rows.tsv`, which has a line of headings and then a line for each
//! row: its file, page, section, measure or symbol, min, typ, max and unit. A row of the section
//! `timing` is found by its measure, and any other by its symbol or the words of its name.

use std::collections::HashMap;
use std::error::Error;
use std::path::PathBuf;

use panelspec_core::Unit;
use panelspec_datasheet::printed::cells;

/// The keys of a row of a draft.
type Keys = HashMap<String, String>;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("name a folder with rows.tsv")?);
    let labels = std::fs::read_to_string(folder.join("rows.tsv"))?;
    let mut drafts: HashMap<&str, Vec<Keys>> = HashMap::new();
    let mut right = 0;
    let mut missing = 0;
    let mut different = 0;
    for label in labels.lines().skip(1) {
        let fields = Vec::from_iter(label.split('\t'));
        let [file, page, section, name, min, typ, max, unit, ..] = fields[..] else {
            return Err(format!("too few columns in `{label}`").into());
        };
        if !drafts.contains_key(file) {
            let document = panelspec_datasheet::read(&std::fs::read(folder.join(file))?)?;
            drafts.insert(file, rows(&panelspec_datasheet::transcribe(&document, file, &[])?.yaml));
        }
        let is_labelled = |row: &&Keys| value(row, "page") == page && is_named(row, section, name);
        let found = Vec::from_iter(drafts[file].iter().filter(is_labelled));
        if found.iter().any(|row| agrees(row, [min, typ, max], unit)) {
            right += 1;
        } else if found.is_empty() {
            missing += 1;
            println!("missing: {label}");
        } else {
            different += 1;
            println!("different: {label}\n  {found:?}");
        }
    }
    println!("{right} right, {missing} missing, {different} different");
    Ok(())
}

fn value<'a>(row: &'a Keys, key: &str) -> &'a str {
    row.get(key).map_or("", String::as_str)
}

fn is_named(row: &Keys, section: &str, name: &str) -> bool {
    if section == "timing" {
        return value(row, "measures") == name;
    }
    let own = cells::likeness(value(row, "name"));
    cells::likeness(value(row, "symbol")) == cells::likeness(name)
        || name.split(' ').all(|word| word.len() > 2 && own.contains(&cells::likeness(word)))
}

/// Spaces, note marks, the sign of a product and the spelling of a unit do not count.
fn agrees(row: &Keys, limits: [&str; 3], unit: &str) -> bool {
    let bare = |text: &str| cells::cell(text).replace([' ', '*'], "").to_lowercase();
    let typ = format!("{}{}", value(row, "typ"), value(row, "fixed"));
    let own = [value(row, "min"), &typ, value(row, "max")];
    let known = |text: &str| cells::unit(text).parse::<Unit>().ok();
    own.map(bare) == limits.map(bare) && known(value(row, "unit")) == known(unit)
}

/// The rows that are no comments, each with the page of its table unless it has its own.
fn rows(yaml: &str) -> Vec<Keys> {
    let mut rows = Vec::new();
    let mut page = "";
    for line in yaml.lines().map(str::trim) {
        page = line.strip_prefix("page: ").unwrap_or(page);
        let Some(pairs) = line.strip_prefix("- {") else { continue };
        let mut keys = Keys::from([("page".to_owned(), page.to_owned())]);
        let mut is_quoted = false;
        let ends_pair = |char| {
            is_quoted ^= char == '"';
            !is_quoted && ",}".contains(char)
        };
        for (key, value) in pairs.split(ends_pair).filter_map(|pair| pair.split_once(": ")) {
            keys.insert(key.trim().to_owned(), value.trim_matches('"').to_owned());
        }
        rows.push(keys);
    }
    rows
}
