//! Which nodes of a tree are timings, and which of them Linux would use.

use std::collections::{HashMap, HashSet};

use panelspec_core::Verdict;

use super::compatible;
use super::link::{self, Links};
use super::timing::{self, CLOCK, LIST, SINGLE, STRUCTURAL};
use super::tree::{Node, NodeId, Tree};
use super::value::NamedProperty;
use crate::input::{Account, Fate, InputError, Parts, quoted};
use crate::mode::file::{ListId, ModeFile, Standing, Unread, check_mode_count};
use crate::mode::read::stray;
use crate::report::Entry;

const NATIVE: &str = "native-mode";

/// Nodes whose properties only point to others, and may have their names.
const BOOKKEEPING: [&str; 5] =
    ["__overrides__", "__symbols__", "__fixups__", "__local_fixups__", "aliases"];

/// A node whose children are timings, of which a driver takes one.
struct List {
    native: Option<(NodeId, Standing)>,
    /// Why Linux would use none of them.
    obstacle: Option<Entry>,
    account: Account,
}

pub(super) fn modes(tree: &Tree, format: &'static str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new(format);
    let is_bookkeeping = |node: &Node| BOOKKEEPING.contains(&node.name.as_str());
    let ids = tree.ids().filter(|&id| !tree.lineage(id).any(is_bookkeeping));
    let (timings, others): (Vec<_>, Vec<_>) = ids.partition(|&id| is_timing(tree, id));
    check_mode_count(timings.len())?;
    let disabled = disabled_nodes(tree);
    let mut lists = HashMap::new();
    let mut links = Links::default();
    let mut panels = HashSet::new();
    for id in timings {
        let list_id = tree[id].parent.filter(|&parent| is_list(&tree[parent]));
        let list = list_id.map(|at| &*lists.entry(at).or_insert_with(|| List::read(tree, at)));
        let standing = match list.and_then(|list| list.native) {
            _ if disabled.contains(&id) => Standing::Disabled,
            Some((native, standing)) if native == id => standing,
            _ => Standing::Listed,
        };
        let panel = panel_of(tree, id, list_id);
        panels.insert(panel);
        // Some vendors' trees repeat `native-mode` in the timing that is native anyway.
        let is_read_elsewhere = |name: &str| {
            panel == id && link::is_known(name)
                || name == NATIVE && (standing.is_native() || list.is_none())
        };
        let link = links.of_panel(tree, panel);
        match timing::mode(tree, id, is_read_elsewhere) {
            Ok(mut named) => {
                named.standing = standing;
                named.known_as = other_names(tree, id, panel);
                named.list = list_id.map(ListId);
                named.link.clone_from(&link.settings);
                named.account.merge(&link.account);
                if let Some(list) = list {
                    named.obstacles.extend(list.obstacle.clone());
                    named.account.merge(&list.account);
                }
                doubt_name(tree, id, &mut named.account);
                file.push(named)?;
            }
            Err(error) => {
                let name = tree.path(id);
                let size = timing::size(&tree[id]);
                file.push_unread(Unread {
                    name,
                    size,
                    standing,
                    list: list_id.map(ListId),
                    error,
                })?;
            }
        }
    }
    for id in others.into_iter().filter(|&id| !lists.contains_key(&id) && !links.has_read(id)) {
        doubt_amendments(tree, id, &mut file.account);
    }
    file.compatibles = compatible::of(tree, &disabled, &panels);
    file.account.pass_over("rest of the tree", "only timings and the link to their panel are read");
    Ok(file)
}

/// The labels of a timing and of its panel, and the panel's `compatible` strings.
fn other_names(tree: &Tree, timing: NodeId, panel: NodeId) -> Vec<String> {
    let compatible = tree[panel].properties.get("compatible");
    let mut names = compatible.map(|property| property.strings()).unwrap_or_default();
    let labels = tree.labels.iter().filter(|(_, node)| [timing, panel].contains(node));
    names.extend(labels.map(|(label, _)| label.clone()));
    names.sort();
    names
}

fn is_list(node: &Node) -> bool {
    let amends_one = node.name.contains("timing") && node.properties.contains_key(NATIVE);
    node.base_name() == LIST || amends_one && !timing::has_blanking(node)
}

fn is_timing(tree: &Tree, id: NodeId) -> bool {
    let node = &tree[id];
    let is_in_list = node.parent.is_some_and(|parent| tree[parent].base_name() == LIST);
    // An overlay that changes only the clock or a flag of a timing elsewhere must not go unseen.
    let amends_one = node.name.starts_with('&')
        && node.name.contains("timing")
        && node.properties.keys().any(|key| timing::is_known(key));
    timing::has_blanking(node) || node.base_name() == SINGLE || is_in_list || amends_one
}

/// The node that says how the pixels of a timing travel. A panel may hold its numbers itself.
fn panel_of(tree: &Tree, id: NodeId, list: Option<NodeId>) -> NodeId {
    let holder = list.unwrap_or(id);
    let is_panel = list.is_none() && !tree[id].name.contains("timing");
    tree[holder].parent.filter(|_| !is_panel).unwrap_or(holder)
}

/// As in Linux, any `status` but "okay" turns a device off, and a timing or a list has none.
fn disabled_nodes(tree: &Tree) -> HashSet<NodeId> {
    let mut disabled = HashSet::new();
    for id in tree.ids() {
        let node = &tree[id];
        let is_in_list = node.parent.is_some_and(|parent| is_list(&tree[parent]));
        let is_device = !is_in_list && !is_list(node) && node.base_name() != SINGLE;
        let status = node.properties.get("status").and_then(|status| status.text());
        let is_off = is_device && status.is_some_and(|status| status != "okay" && status != "ok");
        if is_off
            || node.name == "__dormant__"
            || node.parent.is_some_and(|it| disabled.contains(&it))
        {
            disabled.insert(id);
        }
    }
    disabled
}

/// A driver looks for a timing by the name of its node.
fn doubt_name(tree: &Tree, id: NodeId, account: &mut Account) {
    for node in tree.lineage(id).take(2) {
        let name = node.base_name();
        if let Some(meant) = stray::slip(name, [SINGLE, LIST]).filter(|&meant| meant != name) {
            let reason = format!("Linux looks for a node called `{meant}`");
            account.doubt(quoted(name), reason).at_line(node.origin.line());
        }
    }
}

/// A node of another file, whatever its label, may be a timing, a list or a panel.
fn doubt_amendments(tree: &Tree, id: NodeId, account: &mut Account) {
    if !tree[id].name.starts_with('&') {
        return;
    }
    for property in tree[id].named_properties() {
        let name = property.name;
        let is_of_panel = timing::is_known(name) || name == NATIVE || name == "data-mapping";
        // Buses have clocks too, and cameras sync pulses.
        if is_of_panel && ![CLOCK, "hsync-active", "vsync-active"].contains(&name) {
            let reason = format!("amends {} of another file: check the merged tree", tree[id].name);
            account.record(&property, Fate::Unjudged(reason));
        }
    }
}

impl List {
    fn read(tree: &Tree, id: NodeId) -> Self {
        let children = tree.children(id);
        let first = children.first().map(|&first| (first, Standing::First));
        let read = |parts: &mut Parts<NamedProperty>| {
            parts.take_all(|it| STRUCTURAL.contains(&it.name) || timing::is_boot_mark(it.name));
            let Some(native) = parts.take(|it| it.name == NATIVE) else { return first };
            match tree.referred_to(native.property) {
                Some(own) if tree[own].parent == Some(id) => Some((own, Standing::Native)),
                _ => {
                    let reason = "points to none of the timings here, so Linux may take the first";
                    parts.account().doubt(NATIVE, reason).at_line(native.property.origin.line());
                    first
                }
            }
        };
        let mut account = Account::default();
        let why_left = |it: &NamedProperty| stray::not_read(it.name, [NATIVE]);
        let native = account.read(tree[id].named_properties(), read, why_left);
        let obstacle = children.iter().find_map(|&child| discarded_for(tree, child));
        Self { native, obstacle, account }
    }
}

/// Linux discards a whole list for one incomplete timing.
fn discarded_for(tree: &Tree, id: NodeId) -> Option<Entry> {
    let missing = timing::missing_for_linux(&tree[id])?;
    let path = tree.path(id);
    let message = format!("{path} has no usable `{missing}`, so Linux discards the whole list");
    Some(match timing::may_be_amendment(tree, id) {
        true => Entry::new(Verdict::Unknown, LIST, message + ", unless another file completes it"),
        false => {
            Entry::new(Verdict::Fail, LIST, message).advising("complete or delete that timing")
        }
    })
}
