//! What differs in the generated Rust.

use panelspec_core::Panel;

use super::difference::{Difference, Kind};
use crate::emit::rust::api::{self, Scope};

pub(super) fn differences(old: &Panel, new: &Panel) -> Vec<Difference> {
    let mut differences = Vec::new();
    compare("", &api::of(old), &api::of(new), &mut differences);
    differences.sort_by(|a, b| (a.kind, &a.item).cmp(&(b.kind, &b.item)));
    differences
}

/// A type or module that comes or goes stands for all that is in it.
fn compare(prefix: &str, old: &Scope, new: &Scope, differences: &mut Vec<Difference>) {
    for (name, was) in old {
        let path = format!("{prefix}{name}");
        let Some(is) = new.get(name) else {
            differences.push(Difference::whole(Kind::Removed, &path, &was.signature, ""));
            continue;
        };
        if is.signature != was.signature {
            differences.push(Difference::whole(
                Kind::Changed,
                &path,
                &was.signature,
                &is.signature,
            ));
        }
        compare(&format!("{path}::"), &was.members, &is.members, differences);
    }
    for (name, is) in new {
        if !old.contains_key(name) {
            let path = format!("{prefix}{name}");
            differences.push(Difference::whole(Kind::Added, &path, "", &is.signature));
        }
    }
}
