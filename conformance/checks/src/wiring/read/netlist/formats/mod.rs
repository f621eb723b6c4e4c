//! The files that hold a board's parts and nets. Each is read into one [`Graph`].

mod eagle;
mod footprint;
mod kicad_board;
mod kicad_netlist;

use super::graph::Graph;
use crate::input::{Account, InputError};
use crate::wiring::read::sexpr::Document;

#[derive(Clone, Copy)]
pub(in crate::wiring::read) enum Format {
    KicadNetlist,
    KicadBoard,
    EagleBoard,
}

impl Format {
    /// The format of a file that was decoded as `text`, or `None` if it may be a table.
    pub(in crate::wiring::read) fn of(
        bytes: &[u8],
        text: &str,
    ) -> Result<Option<Self>, InputError> {
        let text = text.trim_start();
        let list = text.strip_prefix('(').unwrap_or_default().trim_start();
        let refusal = if list.starts_with("export") {
            return Ok(Some(Self::KicadNetlist));
        } else if list.starts_with("kicad_pcb") {
            return Ok(Some(Self::KicadBoard));
        } else if ["<?xml", "<!DOCTYPE", "<eagle"].iter().any(|start| text.starts_with(start)) {
            return Ok(Some(Self::EagleBoard));
        } else if list.starts_with("kicad_") || text.starts_with("EESchema") {
            "this KiCad file does not hold the nets; give the .kicad_pcb, or export a netlist with \
             `kicad-cli sch export netlist`"
        } else if text.starts_with("PCBNEW-BOARD") {
            "this board is from before KiCad 4; open it in KiCad and save it as .kicad_pcb"
        } else if matches!(bytes, [0x10, 0x00 | 0x80, ..]) {
            "this looks like a binary board from before Eagle 6; open it in Eagle or KiCad and save \
             it again"
        } else {
            return Ok(None);
        };
        Err(InputError::new(refusal))
    }

    pub(super) fn read<'a>(
        self,
        text: &'a str,
        account: &mut Account,
    ) -> Result<Graph<'a>, InputError> {
        let mut graph = Graph::default();
        match self {
            Self::KicadNetlist => {
                kicad_netlist::read(Document::parse(text)?.root(), &mut graph, account)?
            }
            Self::KicadBoard => {
                kicad_board::read(Document::parse(text)?.root(), &mut graph, account)?
            }
            Self::EagleBoard => eagle::read(text, &mut graph, account)?,
        }
        if graph.nets.iter().all(|net| net.nodes.is_empty() || net.name.is_empty()) {
            return Err(InputError::new("the file has no nets"));
        }
        Ok(graph)
    }
}

fn pass_over_variants(account: &mut Account) {
    account.pass_over("assembly variants", "only the default design is judged");
}

fn pass_over_copper(account: &mut Account) {
    account.pass_over("tracks and zones", "each pad is taken to be joined to its net");
}
