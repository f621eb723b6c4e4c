//! A device tree after its pieces have been merged.

use std::collections::{BTreeMap, HashMap};

use super::value::{Origin, Property};
use crate::input::InputError;
use crate::mode::read::c::Token;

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
}

pub(super) struct Tree<'a> {
    nodes: Vec<Node<'a>>,
    children: HashMap<(NodeId, String), NodeId>,
    pub(super) labels: HashMap<String, NodeId>,
}

impl<'a> Node<'a> {
    fn new(name: &str, parent: Option<NodeId>, origin: Origin<'a>) -> Self {
        let (name, properties) = (name.to_owned(), BTreeMap::new());
        Self { name, parent, origin, properties, unknown_macro: None, is_deleted: false }
    }

    /// The name less its unit address.
    pub(super) fn base_name(&self) -> &str {
        self.name.split('@').next().unwrap_or_default()
    }
}

impl<'a> Tree<'a> {
    pub(super) fn new(origin: Origin<'a>) -> Self {
        let nodes = vec![Node::new("", None, origin)];
        Self { nodes, children: HashMap::new(), labels: HashMap::new() }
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
