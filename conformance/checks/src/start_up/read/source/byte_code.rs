//! The byte code that Arduino_GFX plays with `batchOperation`.

use panelspec_core::Verdict;

use super::outline::Span;
use super::values::{Source, Variables};
use crate::start_up::read::builder::Builder;
use crate::start_up::sequence::{Form, Sequence};

/// What follows an operation.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operand {
    Opcode,
    Data,
    /// A count, and that many bytes with D/C low.
    Opcodes,
    /// A count, and that many bytes with D/C high.
    Bytes,
    Milliseconds,
}

/// The operations are told by name, since their numbers differ between releases.
fn operands(name: &str) -> Option<&'static [Operand]> {
    use Operand::{Bytes, Data, Milliseconds, Opcode, Opcodes};
    Some(match name {
        "BEGIN_WRITE" | "END_WRITE" => &[],
        "WRITE_COMMAND_8" => &[Opcode],
        "WRITE_COMMAND_16" => &[Opcode, Opcode],
        "WRITE_COMMAND_BYTES" => &[Opcodes],
        "WRITE_DATA_8" => &[Data],
        "WRITE_DATA_16" => &[Data, Data],
        "WRITE_BYTES" => &[Bytes],
        "WRITE_C8_D8" => &[Opcode, Data],
        "WRITE_C8_D16" => &[Opcode, Data, Data],
        "WRITE_C8_BYTES" => &[Opcode, Bytes],
        "WRITE_C16_D16" => &[Opcode, Opcode, Data, Data],
        "DELAY" => &[Milliseconds],
        _ => return None,
    })
}

/// The sequence in `elements`; `None` if they are no byte code.
pub(super) fn read(source: &Source, name: &str, elements: &[Span]) -> Option<Sequence> {
    let operation =
        |span: &Span| operands(source.outline.text(span.start)).filter(|_| span.len() == 1);
    let writes = |span: &Span| source.outline.text(span.start).starts_with("WRITE_");
    if !elements.iter().any(|span| operation(span).is_some() && writes(span)) {
        return None;
    }
    let mut builder = Builder::new(source.commands, name, Form::ByteCode);
    for statement in elements.chunk_by(|_, next| operation(next).is_none()) {
        let origin = source.origin(&statement[0]);
        let Some(operands) = operation(&statement[0]) else {
            builder.unread("start of the array", "it is no operation", &origin);
            continue;
        };
        let items = statement[1..].iter().map(|span| source.item(span, &Variables::new()));
        let items: Vec<_> = items.collect();
        let mut rest = items.iter();
        let mut wanted = operands.len();
        for operand in operands {
            let Some(item) = rest.next() else { break };
            match operand {
                Operand::Opcode => builder.opcode(item),
                Operand::Data => builder.data(item),
                Operand::Milliseconds => {
                    builder.wait(item.byte().and(item.milliseconds()), &item.origin);
                }
                Operand::Opcodes | Operand::Bytes => {
                    wanted += item.byte().map_or(rest.len(), usize::from);
                    let send =
                        if *operand == Operand::Bytes { Builder::data } else { Builder::opcode };
                    rest.by_ref().for_each(|item| send(&mut builder, item));
                }
            }
        }
        if wanted != items.len() {
            let mut what = source.outline.text(statement[0].start).to_owned();
            if let (Some(Operand::Opcode), Some(opcode)) = (operands.first(), items.first()) {
                what += &format!(" of {}", builder.label(opcode));
            }
            let is_counted = matches!(operands.last(), Some(Operand::Opcodes | Operand::Bytes));
            let message = match items.len().checked_sub(operands.len()) {
                Some(has) if is_counted => {
                    format!("{what} declares {} bytes and has {has}", wanted - operands.len())
                }
                _ => format!("{what} takes {wanted} bytes and has {}", items.len()),
            };
            builder.fault(Verdict::Fail, "count", message, &origin);
        }
    }
    Some(builder.sequence)
}
