//! What C source writes to its variables and their members, by initialiser or by statement.

mod read;

use std::collections::HashMap;

use super::{Cursor, Token};
use read::steps;

/// A variable or a member. Variables of one name are one, and are told apart by their blocks.
pub(crate) type PathId = usize;
/// A block of statements, or a statement that a condition guards.
pub(crate) type BlockId = usize;
/// What holds all variables, and all blocks.
pub(crate) const TOP: usize = 0;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Name(String),
    Index(String),
    /// A value with no name, by its place in its braces.
    Position(usize),
    /// Braces that belong to no variable.
    Nameless(usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Written<'a> {
    Value(&'a [Token]),
    /// An initialiser, which makes 0 of all that it leaves out.
    Braces,
    /// By an operator such as `|=`, or through its address.
    Changed,
}

pub(crate) struct Write<'a> {
    pub(crate) path: PathId,
    pub(crate) block: BlockId,
    /// The name that is written to, or else the value.
    pub(crate) at: &'a Token,
    pub(crate) value: Written<'a>,
    /// The type of its variable, if that is one of those that were asked for.
    pub(crate) of_type: Option<&'a str>,
}

/// The writes of a file, in its order.
pub(crate) struct Writes<'a> {
    pub(crate) all: Vec<Write<'a>>,
    types: Vec<&'static str>,
    paths: Vec<(PathId, Step)>,
    path_ids: HashMap<(PathId, Step), PathId>,
    /// The block around each block.
    blocks: Vec<BlockId>,
    by_path: HashMap<PathId, Vec<usize>>,
}

impl<'a> Writes<'a> {
    /// The initialisers of `types` are kept with their values that have no name.
    pub(crate) fn new(types: Vec<&'static str>) -> Self {
        Self {
            all: Vec::new(),
            types,
            paths: vec![(TOP, Step::Nameless(0))],
            path_ids: HashMap::new(),
            blocks: vec![TOP],
            by_path: HashMap::new(),
        }
    }

    pub(crate) fn parent(&self, path: PathId) -> PathId {
        self.paths[path].0
    }

    pub(crate) fn step(&self, path: PathId) -> &Step {
        &self.paths[path].1
    }

    /// The last name of a path; empty if it has none.
    pub(crate) fn name(&self, path: PathId) -> &str {
        if let Step::Name(name) = self.step(path) { name } else { "" }
    }

    /// The path itself and those that it is a part of, up to its variable.
    pub(crate) fn lineage(&self, path: PathId) -> impl Iterator<Item = PathId> {
        std::iter::successors(Some(path), |&id| Some(self.parent(id))).take_while(|&id| id != TOP)
    }

    /// Whether `block` is `outer` or lies inside it.
    pub(crate) fn is_within(&self, mut block: BlockId, outer: BlockId) -> bool {
        while block > outer {
            block = self.blocks[block];
        }
        block == outer
    }

    /// The numbers of the writes to `path`.
    pub(crate) fn to(&self, path: PathId) -> &[usize] {
        self.by_path.get(&path).map_or(&[], Vec::as_slice)
    }

    /// Steps over `a.b->c[1]`, and gives that path if anything writes to it or to a part of it.
    pub(crate) fn find(&self, cursor: &mut Cursor) -> Option<PathId> {
        let mut path = Some(TOP);
        for (step, _) in steps(cursor) {
            path = path.and_then(|parent| self.path_ids.get(&(parent, step)).copied());
        }
        path.filter(|&path| path != TOP)
    }

    fn path(&mut self, parent: PathId, step: Step) -> PathId {
        let id = *self.path_ids.entry((parent, step.clone())).or_insert(self.paths.len());
        if id == self.paths.len() {
            self.paths.push((parent, step));
        }
        id
    }

    fn block(&mut self, outer: BlockId) -> BlockId {
        self.blocks.push(outer);
        self.blocks.len() - 1
    }

    fn push(&mut self, write: Write<'a>) {
        self.by_path.entry(write.path).or_default().push(self.all.len());
        self.all.push(write);
    }
}
