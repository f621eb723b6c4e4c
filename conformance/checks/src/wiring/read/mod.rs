//! Tells a netlist from a table, and reads either.

mod netlist;
mod sexpr;
mod table;

use panelspec_core::tables::Connector;

use super::MAX_BYTES;
use super::board::Board;
use crate::input::{self, InputError};

pub(super) fn board(
    bytes: &[u8],
    connector: &Connector,
    reference: Option<&str>,
) -> Result<Board, InputError> {
    const EXPORT: &str =
        "export a netlist in KiCad's own format, with `kicad-cli sch export netlist`";
    let text = input::text(bytes, MAX_BYTES).unwrap_or_default();
    match text.trim_start().strip_prefix('(').map(str::trim_start) {
        Some(rest) if rest.starts_with("export") => netlist::read(&text, connector, reference),
        Some(rest) if rest.starts_with("kicad_") => {
            Err(InputError::new(format!("this is a KiCad design file; {EXPORT}")))
        }
        _ if text.trim_start().starts_with("<?xml") => {
            Err(InputError::new(format!("this is XML; {EXPORT}")))
        }
        _ => table::read(bytes, connector, reference),
    }
}

/// The reference that was asked for, or else the only one of `likely`. With none of those, an
/// error offers the `possible` ones.
fn choose<'a>(
    wanted: Option<&str>,
    all: &[&'a str],
    likely: &[&'a str],
    possible: &[&'a str],
) -> Result<&'a str, InputError> {
    let listed = if likely.is_empty() { possible } else { likely };
    match (wanted, likely) {
        (Some(wanted), _) => all
            .iter()
            .copied()
            .find(|each| each.eq_ignore_ascii_case(wanted))
            .ok_or_else(|| InputError::unknown("reference", wanted, listed)),
        (None, [only]) => Ok(only),
        (None, _) if listed.is_empty() => Err(InputError::new(
            "no part looks like a connector; say which it is with `--reference`",
        )),
        (None, _) => {
            let some = listed.iter().take(12).copied().collect::<Vec<_>>().join(", ");
            Err(InputError::new(format!(
                "say which part is the connector with `--reference`; the file has {some}"
            )))
        }
    }
}
