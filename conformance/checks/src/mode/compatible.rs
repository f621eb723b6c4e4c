//! What to say of a device tree that names its panel by a `compatible` string.

use panelspec_core::Panel;

use super::file::{Compatible, ModeFile};
use crate::input::{InputError, quoted};

/// The part that is being checked, and the others that a tree may name.
#[derive(Clone, Copy, Default)]
pub(super) struct Parts<'a> {
    pub(super) checked: Option<&'a Panel>,
    pub(super) others: &'a [&'a Panel],
}

/// Whose a string is. Less tells more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Checked(&'static str),
    Other(&'static str),
    /// A driver that reads the mode from the panel's EDID.
    ReadsEdid,
    /// A driver that reads the mode from the tree.
    ReadsTree,
    Unknown,
}

struct Naming<'a> {
    owner: Owner,
    string: &'a str,
    node: &'a Compatible,
}

fn is_named_by(panel: &Panel, string: &str) -> bool {
    let model = string.split_once(',').map_or(string, |(_, model)| model);
    panel.compatible.contains(&string) || model.eq_ignore_ascii_case(panel.model)
}

impl Parts<'_> {
    fn owner(self, string: &str) -> Owner {
        if let Some(panel) = self.checked.filter(|panel| is_named_by(panel, string)) {
            return Owner::Checked(panel.model);
        }
        match (self.others.iter().find(|panel| is_named_by(panel, string)), string) {
            (Some(panel), _) => Owner::Other(panel.model),
            (None, "edp-panel") => Owner::ReadsEdid,
            (None, "panel-dpi" | "panel-lvds" | "panel-mipi-dbi-spi") => Owner::ReadsTree,
            (None, _) => Owner::Unknown,
        }
    }

    /// The most telling string of the nodes that are panels.
    fn naming<'a>(self, nodes: impl Iterator<Item = &'a Compatible>) -> Option<Naming<'a>> {
        let mut best: Option<Naming> = None;
        for node in nodes {
            for string in &node.strings {
                let owner = self.owner(string);
                let is_better = best.as_ref().is_none_or(|best| owner < best.owner);
                if is_better && (node.is_panel || owner != Owner::Unknown) {
                    best = Some(Naming { owner, string, node });
                }
            }
        }
        best
    }

    /// The error for a tree with no timing, if it names a panel.
    pub(super) fn refusal(self, file: &ModeFile) -> Option<InputError> {
        let Naming { owner, string, node } = self.naming(file.compatibles.iter())?;
        let model = self.checked.map_or("PANEL", |panel| panel.model);
        let in_driver = format!(
            "Linux takes its mode from a driver: find the string in drivers/gpu/drm/panel, mostly \
             in panel-simple.c, and run `panelspec check mode {model} panel-simple.c`"
        );
        let in_tree = format!("`panelspec solve {model} --as dts` writes a `panel-timing`");
        let rest = match owner {
            Owner::Checked(_) => format!("which is the {model}. {in_driver}"),
            Owner::Other(other) => format!(
                "which is the {other}, not the {model}. Check against the {other}, or correct the \
                 tree: {in_tree}"
            ),
            Owner::ReadsEdid => format!(
                "for which Linux reads the panel's EDID: run `panelspec check mode {model} \
                 /sys/class/drm/card0-eDP-1/edid` on the board"
            ),
            Owner::ReadsTree => format!("which needs one: {in_tree}"),
            Owner::Unknown => format!("which is no part known here. {in_driver}"),
        };
        let error = InputError::new(format!(
            "the device tree has no `panel-timing` or `display-timings`, only the compatible {}, \
             {rest}",
            quoted(string)
        ));
        Some(node.line.into_iter().fold(error, InputError::at_line))
    }

    /// Says so if the timings of `file` may not be the ones that the checked part gets.
    pub(super) fn remark(self, file: &mut ModeFile) {
        let Some(checked) = self.checked else { return };
        let Some(Naming { owner, string, node }) = self.naming(file.compatibles.iter()) else {
            return;
        };
        let subject = format!("compatible {}", quoted(string));
        let remark = match (owner, node.has_timing) {
            (Owner::Checked(_), false) => file
                .account
                .unjudged(subject, "this node has no timing, so its mode is its driver's")
                .advising("check the driver, mostly panel-simple.c"),
            (Owner::Other(other), true) => {
                file.account.doubt(subject, format!("is the {other}, not the {}", checked.model))
            }
            _ => return,
        };
        remark.at_line(node.line);
    }
}
