//! Tells a netlist from a table, and reads either.

mod choice;
mod netlist;
mod pads;
mod sexpr;
mod table;

use panelspec_core::tables::Connector;

use super::board::Board;
use super::limits::MAX_BYTES;
use crate::input::{self, Account, InputError};

pub(super) fn board(
    bytes: &[u8],
    connector: &Connector,
    reference: Option<&str>,
    account: &mut Account,
) -> Result<Board, InputError> {
    const EXPORT: &str =
        "export a netlist in KiCad's own format, with `kicad-cli sch export netlist`";
    let text = input::text(bytes, MAX_BYTES).unwrap_or_default();
    match text.trim_start().strip_prefix('(').map(str::trim_start) {
        Some(rest) if rest.starts_with("export") && !connector.numbered => {
            Err(InputError::new(format!(
                "the pads of `{}` have names and no numbers, so a netlist cannot be matched to \
                 them; give a table of `pad,net` with their names",
                connector.name
            )))
        }
        Some(rest) if rest.starts_with("export") => {
            netlist::read(&text, connector, reference, account)
        }
        Some(rest) if rest.starts_with("kicad_") => {
            Err(InputError::new(format!("this is a KiCad design file; {EXPORT}")))
        }
        _ if text.trim_start().starts_with("<?xml") => {
            Err(InputError::new(format!("this is XML; {EXPORT}")))
        }
        _ => {
            drop(text);
            table::read(bytes, connector, reference, account)
        }
    }
}
