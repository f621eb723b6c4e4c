//! The parts of a board and the nets between them, whatever file they came from.

use std::collections::HashMap;
use std::rc::Rc;

use super::part::{Part, PinType, Terminal};
use crate::input::InputError;
use crate::wiring::limits;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub(super) parts: Vec<Part<'a>>,
    pub(super) nets: Vec<Wire>,
    /// Whether any pin is typed as the output of a supply.
    pub(super) has_power_outputs: bool,
    part_index: HashMap<Rc<str>, usize>,
    net_index: HashMap<Rc<str>, usize>,
}

/// A net of the file. A pad that is on none has one of its own, with no name.
pub(super) struct Wire {
    pub(super) name: Rc<str>,
    pub(super) nodes: Vec<Node>,
}

/// A terminal of a part, by their indexes.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) part: usize,
    pub(super) terminal: usize,
}

impl<'a> Graph<'a> {
    /// The index of a new part. On a board, logos and holes often share a reference.
    pub(super) fn add_part(&mut self, part: Part<'a>) -> Result<usize, InputError> {
        limits::check_name(&part.reference)?;
        limits::check_count(self.parts.len() + 1, "parts")?;
        self.parts.push(part);
        Ok(self.parts.len() - 1)
    }

    /// The index of the part with this reference, which is added if it is new.
    pub(super) fn part_named(&mut self, reference: &str) -> Result<usize, InputError> {
        if let Some(&index) = self.part_index.get(reference) {
            return Ok(index);
        }
        let index = self.add_part(Part::new(reference))?;
        self.part_index.insert(self.parts[index].reference.clone(), index);
        Ok(index)
    }

    /// The index of a new net.
    pub(super) fn add_net(&mut self, name: &str) -> Result<usize, InputError> {
        limits::check_name(name)?;
        limits::check_count(self.nets.len() + 1, "nets")?;
        self.nets.push(Wire { name: name.into(), nodes: Vec::new() });
        Ok(self.nets.len() - 1)
    }

    /// The index of the net with this name, which is added if it is new.
    pub(super) fn net_named(&mut self, name: &str) -> Result<usize, InputError> {
        if let Some(&index) = self.net_index.get(name) {
            return Ok(index);
        }
        let index = self.add_net(name)?;
        self.net_index.insert(self.nets[index].name.clone(), index);
        Ok(index)
    }

    pub(super) fn connect(&mut self, index: usize, terminal: Terminal<'a>) {
        let part = &mut self.parts[index];
        part.has_outputs |= matches!(terminal.pin_type, PinType::MayDrive | PinType::Output);
        self.has_power_outputs |= terminal.pin_type == PinType::PowerOut;
        self.nets[terminal.net].nodes.push(Node { part: index, terminal: part.terminals.len() });
        part.terminals.push(terminal);
    }
}
