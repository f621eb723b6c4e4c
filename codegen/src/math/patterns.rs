//! Sets of demands on bits, and which of them can be met at once.

use std::collections::{BTreeMap, HashMap};

/// The bits of one register that must be 0, and those that must be 1.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    address: u32,
    zeros: u32,
    ones: u32,
}

impl Demand {
    /// The bits of `mask` must be those of `bits`.
    pub(crate) fn new(address: u32, mask: u32, bits: u32) -> Self {
        Self { address, zeros: mask & !bits, ones: mask & bits }
    }

    /// One demand for each register, by address.
    pub(crate) fn merged(demands: impl Iterator<Item = Self>) -> Vec<Self> {
        let mut by_address = BTreeMap::new();
        for demand in demands {
            let merged = by_address.entry(demand.address).or_insert(demand);
            merged.zeros |= demand.zeros;
            merged.ones |= demand.ones;
        }
        by_address.into_values().collect()
    }
}

/// A demand on one bit.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Branch {
    address: u32,
    mask: u32,
    is_one: bool,
}

struct Node {
    branch: Branch,
    /// The earliest pattern that goes through here.
    earliest: usize,
    /// The earliest that ends here.
    ending: Option<usize>,
    /// In the order of their earliest patterns.
    children: Vec<usize>,
}

/// Patterns as a tree of their bits, so that one bit rules out all that share it. Comparing every
/// pair would take quadratic time.
pub(crate) struct Patterns<T> {
    /// The first is the root.
    nodes: Vec<Node>,
    child_by_branch: HashMap<(usize, Branch), usize>,
    values: Vec<T>,
}

impl<T> Default for Patterns<T> {
    fn default() -> Self {
        Self { nodes: Vec::new(), child_by_branch: HashMap::new(), values: Vec::new() }
    }
}

impl<T: Copy> Patterns<T> {
    pub(crate) fn add(&mut self, demands: &[Demand], value: T) {
        let earliest = self.values.len();
        self.values.push(value);
        let new_node = |branch| Node { branch, earliest, ending: None, children: Vec::new() };
        if self.nodes.is_empty() {
            self.nodes.push(new_node(Branch { address: 0, mask: 0, is_one: false }));
        }
        let mut at = 0;
        for branch in branches(demands) {
            let next = *self.child_by_branch.entry((at, branch)).or_insert(self.nodes.len());
            if next == self.nodes.len() {
                self.nodes.push(new_node(branch));
                self.nodes[at].children.push(next);
            }
            at = next;
        }
        self.nodes[at].ending.get_or_insert(earliest);
    }

    /// The earliest pattern that can be met together with `demands`, which are in order of address.
    pub(crate) fn first_met_with(&self, demands: &[Demand]) -> Option<T> {
        let mut best = self.nodes.first()?.ending.unwrap_or(usize::MAX);
        let mut path = vec![self.nodes[0].children.iter()];
        while let Some(children) = path.last_mut() {
            let next = children.next().map(|&index| &self.nodes[index]);
            let Some(node) = next.filter(|node| node.earliest < best) else {
                path.pop();
                continue;
            };
            if !rules_out(demands, node.branch) {
                best = best.min(node.ending.unwrap_or(usize::MAX));
                path.push(node.children.iter());
            }
        }
        self.values.get(best).copied()
    }
}

fn branches(demands: &[Demand]) -> Vec<Branch> {
    let mut branches = Vec::new();
    for &Demand { address, zeros, ones } in demands {
        for mask in (0..u32::BITS).rev().map(|bit| 1 << bit) {
            if zeros & mask != 0 {
                branches.push(Branch { address, mask, is_one: false });
            }
            if ones & mask != 0 {
                branches.push(Branch { address, mask, is_one: true });
            }
        }
    }
    branches
}

fn rules_out(demands: &[Demand], branch: Branch) -> bool {
    let Ok(index) = demands.binary_search_by_key(&branch.address, |demand| demand.address) else {
        return false;
    };
    let opposite = if branch.is_one { demands[index].zeros } else { demands[index].ones };
    opposite & branch.mask != 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tree_finds_what_comparing_every_pair_finds() {
        // Every pattern of four bits, in an order that mixes narrow and wide ones.
        let all: Vec<(u32, u32)> =
            (0..256).map(|n| (255 - n * 37 % 256) as u32).map(|n| (n >> 4, n & 15)).collect();
        let mut patterns = Patterns::default();
        for (index, &(mask, bits)) in all.iter().enumerate() {
            let demands = [Demand::new(1, mask & 3, bits), Demand::new(2, mask & 12, bits)];
            let meets = |other: &(u32, u32)| (bits ^ other.1) & mask & other.0 == 0;
            assert_eq!(patterns.first_met_with(&demands), all[..index].iter().position(meets));
            patterns.add(&demands, index);
        }
    }
}
