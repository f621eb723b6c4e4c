//! Tells a design from a table, and reads either.

mod choice;
mod netlist;
mod pads;
mod sexpr;
mod table;

use panelspec_core::tables::Connector;

use netlist::Format;

use super::board::Board;
use super::limits::MAX_BYTES;
use crate::input::{self, Account, InputError};

pub(super) fn board(
    bytes: &[u8],
    connector: &Connector,
    reference: Option<&str>,
    account: &mut Account,
) -> Result<Board, InputError> {
    let text = input::text(bytes, MAX_BYTES).unwrap_or_default();
    let Some(format) = Format::of(bytes, &text)? else {
        drop(text);
        return table::read(bytes, connector, reference, account);
    };
    if !connector.numbered {
        return Err(InputError::new(format!(
            "the pads of `{}` have names and no numbers, so a netlist cannot be matched to them; \
             give a table of `pad,net` with their names",
            connector.name
        )));
    }
    netlist::read(&text, format, connector, reference, account)
}
