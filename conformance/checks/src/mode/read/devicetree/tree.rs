//! A device tree after its pieces have been merged.

use std::collections::{BTreeMap, HashMap};

use super::value::{NamedProperty, Origin, Property, Replaced};
use crate::c::Token;
use crate::input::InputError;

const MAX_DEPTH: usize = 64;
const MAX_NODES: usize = 100_000;
/// Far above the 31 characters that the specification allows.
pub(super) const MAX_NAME_LENGTH: usize = 256;

pub(super) type NodeId = usize;
pub(super) const ROOT: NodeId = 0;

pub(super) struct Node<'a> {
    /// A node that is amended here but defined elsewhere goes by its reference: `&lcdif`.
    pub(super) name: String,
    pub(super) parent: Option<NodeId>,
    pub(super) origin: Origin<'a>,
    pub(super) properties: BTreeMap<String, Property<'a>>,
    /// A macro that stands where properties would, and that is not defined.
    pub(super) unknown_macro: Option<&'a Token>,
    is_deleted: bool,
    /// The node that it has been merged into, which its labels now stand for.
    moved_to: Option<NodeId>,
}

pub(super) struct Tree<'a> {
    nodes: Vec<Node<'a>>,
    children: BTreeMap<(NodeId, String), NodeId>,
    pub(super) labels: HashMap<String, NodeId>,
    phandles: HashMap<u32, NodeId>,
    /// Whether it is to be laid over another tree.
    pub(super) is_overlay: bool,
}

impl<'a> Node<'a> {
    fn new(name: &str, parent: Option<NodeId>, origin: Origin<'a>) -> Self {
        let (name, properties) = (name.to_owned(), BTreeMap::new());
        Self {
            name,
            parent,
            origin,
            properties,
            unknown_macro: None,
            is_deleted: false,
            moved_to: None,
        }
    }

    pub(super) fn set(&mut self, name: String, mut property: Property<'a>) {
        property.replaces = self.properties.get(&name).map(|earlier| match earlier.block {
            block if block == property.block => Replaced::InSameBlock,
            _ => Replaced::InEarlierBlock { line: earlier.origin.line() },
        });
        self.properties.insert(name, property);
    }

    pub(super) fn named_properties(&self) -> impl Iterator<Item = NamedProperty<'_>> {
        self.properties.iter().map(|(name, property)| NamedProperty { name, property })
    }

    /// The name less its unit address.
    pub(super) fn base_name(&self) -> &str {
        self.name.split('@').next().unwrap_or_default()
    }
}

impl<'a> Tree<'a> {
    pub(super) fn new(origin: Origin<'a>) -> Self {
        let nodes = vec![Node::new("", None, origin)];
        let (labels, phandles) = (HashMap::new(), HashMap::new());
        Self { nodes, children: BTreeMap::new(), labels, phandles, is_overlay: false }
    }

    /// The child of this name, which is made if there is none.
    pub(super) fn child(
        &mut self,
        parent: NodeId,
        name: &str,
        origin: Origin<'a>,
    ) -> Result<NodeId, InputError> {
        let key = (parent, name.to_owned());
        if let Some(&id) = self.children.get(&key) {
            return Ok(id);
        }
        if self.lineage(parent).count() > MAX_DEPTH || self.nodes.len() >= MAX_NODES {
            let cause = format!("the tree is over {MAX_DEPTH} deep or has over {MAX_NODES} nodes");
            return Err(origin.error(cause));
        }
        self.children.insert(key, self.nodes.len());
        self.nodes.push(Node::new(name, Some(parent), origin));
        Ok(self.nodes.len() - 1)
    }

    /// The child of this name. As in a path, the unit address may be left out.
    pub(super) fn find(&self, parent: NodeId, name: &str) -> Option<NodeId> {
        let from = |name: String| self.children.range((parent, name)..).next();
        let nearest = [name.to_owned(), format!("{name}@")].map(from).into_iter().flatten();
        let mut siblings = nearest.filter(|((own, _), _)| *own == parent).map(|(_, &id)| id);
        siblings.find(|&id| self[id].name == name || self[id].base_name() == name)
    }

    /// In the order of their first mention.
    pub(super) fn children(&self, parent: NodeId) -> Vec<NodeId> {
        let children = self.children.range((parent, String::new())..(parent + 1, String::new()));
        let mut children: Vec<_> = children.map(|(_, &id)| id).collect();
        children.sort_unstable();
        children
    }

    /// Moves all that `from` holds into `into`, whose own properties give way.
    pub(super) fn merge(&mut self, from: NodeId, into: NodeId) -> Result<(), InputError> {
        for (name, mut property) in std::mem::take(&mut self[from].properties) {
            if let Some(earlier) = self[into].properties.get(&name) {
                let line = earlier.origin.line();
                property.replaces.get_or_insert(Replaced::InEarlierBlock { line });
            }
            self[into].properties.insert(name, property);
        }
        self[into].unknown_macro = self[into].unknown_macro.or(self[from].unknown_macro);
        let children = self.children(from);
        self.delete(from);
        self[from].moved_to = Some(into);
        for child in children {
            let (name, origin) = (self[child].name.clone(), self[child].origin);
            let twin = self.child(into, &name, origin)?;
            self.merge(child, twin)?;
        }
        Ok(())
    }

    /// To be called before any merge, which leaves a node with only one of its phandles.
    pub(super) fn index_phandles(&mut self) {
        let own = |id: NodeId| {
            let property = ["phandle", "linux,phandle"]
                .iter()
                .find_map(|name| self[id].properties.get(*name))?;
            Some((*property.cells("phandle").ok()?.first()?, id))
        };
        self.phandles = self.ids().filter_map(own).collect();
    }

    fn now_at(&self, id: NodeId) -> NodeId {
        std::iter::successors(Some(id), |&id| self[id].moved_to).last().unwrap_or(id)
    }

    pub(super) fn labelled(&self, label: &str) -> Option<NodeId> {
        self.labels.get(label).map(|&id| self.now_at(id))
    }

    /// The node that a property points to, by label, path or phandle, if it is in the tree.
    pub(super) fn referred_to(&self, property: &Property) -> Option<NodeId> {
        let Some(reference) = property.reference() else {
            let phandle = *property.cells("phandle").ok()?.first()?;
            return self.phandles.get(&phandle).map(|&id| self.now_at(id));
        };
        match reference.strip_prefix('/') {
            Some(path) => path.split_terminator('/').try_fold(ROOT, |id, name| self.find(id, name)),
            None => self.labelled(&reference),
        }
    }

    pub(super) fn is_within(&self, id: NodeId, outer: NodeId) -> bool {
        std::iter::successors(Some(id), |&id| self[id].parent).any(|id| id == outer)
    }

    pub(super) fn delete(&mut self, id: NodeId) {
        let node = &mut self.nodes[id];
        if let Some(parent) = node.parent.filter(|_| !node.is_deleted) {
            node.is_deleted = true;
            self.children.remove(&(parent, node.name.clone()));
        }
    }

    /// The node, its parent, and so on to the root.
    pub(super) fn lineage(&self, id: NodeId) -> impl Iterator<Item = &Node<'a>> {
        std::iter::successors(Some(&self[id]), |node| Some(&self[node.parent?]))
    }

    /// The nodes that are not deleted, in the order of their first mention.
    pub(super) fn ids(&self) -> impl Iterator<Item = NodeId> {
        (0..self.nodes.len()).filter(|&id| self.lineage(id).all(|node| !node.is_deleted))
    }

    pub(super) fn path(&self, id: NodeId) -> String {
        let mut names: Vec<_> = self.lineage(id).map(|node| node.name.as_str()).collect();
        names.reverse();
        match names[..] {
            [_] => "/".to_owned(),
            [_, reference, ..] if reference.starts_with('&') => names[1..].join("/"),
            _ => names.join("/"),
        }
    }
}

impl<'a> std::ops::Index<NodeId> for Tree<'a> {
    type Output = Node<'a>;

    fn index(&self, id: NodeId) -> &Node<'a> {
        &self.nodes[id]
    }
}

impl std::ops::IndexMut<NodeId> for Tree<'_> {
    fn index_mut(&mut self, id: NodeId) -> &mut Self::Output {
        &mut self.nodes[id]
    }
}
