//! What a transcription holds, and what in it needs a person.

use panelspec_core::layout;

use super::sheet::{Doubt, Entry, Group, Home, Sheet, one_line};

/// The comment that opens the file. It has the doubts that no line of the spec shows.
pub(super) fn heading(sheet: &Sheet) -> String {
    let mut text =
        "# A first spec by `panelspec transcribe`. A person must look at each row that is \
                    left out,\n# at each open erratum, and at the identity.\n"
            .to_owned();
    for doubt in &sheet.doubts {
        text += &format!("# - {}\n", line(doubt));
    }
    text
}

pub(super) fn of(sheet: &Sheet) -> String {
    let count = |is_wanted: fn(Home) -> bool| -> usize {
        let groups = sheet.groups.iter().filter(|it| it.is_kept() && is_wanted(it.home));
        groups.map(|group| group.kept().count()).sum()
    };
    let identity = ["vendor", "model", "revision"].map(|key| sheet.identity.get(key).unwrap_or(""));
    let [vendor, model, revision] = identity;
    let mut text = format!(
        "{model} of {vendor}, revision {revision}: limits: {}, rows of timings: {}, pins: {}, \
         commands: {}\n",
        count(|home| matches!(home, Home::Table(_))),
        count(|home| home == Home::Timing),
        count(|home| home == Home::Connector),
        count(|home| home == Home::Commands),
    );
    let mut doubts = sheet.doubts.clone();
    add(&mut doubts, &sheet.identity, "panel");
    for group in &sheet.groups {
        add(&mut doubts, &group.head, &title(group));
        if group.head.left_out.is_none() {
            group.entries.iter().for_each(|entry| add(&mut doubts, entry, &entry.label));
        }
    }
    doubts.sort_by_key(|doubt| doubt.place);
    doubts.dedup();
    if !doubts.is_empty() {
        text += &format!("needs a person ({}):\n", doubts.len());
    }
    for doubt in &doubts {
        text += &format!("  {}\n", line(doubt));
    }
    layout::fitted(&text)
}

fn title(group: &Group) -> String {
    match group.home {
        Home::Table(_) => group.head.label.clone(),
        Home::Timing => format!("timing {}", group.head.label),
        Home::Connector => format!("connector {}", group.head.label),
        Home::Commands => "commands".to_owned(),
    }
}

fn add(doubts: &mut Vec<Doubt>, entry: &Entry, title: &str) {
    let mut texts = entry.doubts.clone();
    texts.extend(entry.errata.iter().map(|open| format!("open erratum: {}", open.why)));
    if let Some(why) = &entry.left_out {
        texts = vec![format!("left out: {why}")];
    }
    for text in texts {
        doubts.push(Doubt { place: entry.place, text: format!("{title}: {text}") });
    }
}

fn line(doubt: &Doubt) -> String {
    let place = doubt.place.map(|place| format!("{place}: ")).unwrap_or_default();
    place + &one_line(&doubt.text)
}
