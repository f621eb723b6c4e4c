//! What `sigrok-cli -P spi` prints.

use panelspec_core::tables::Serial;

use super::number::Number;
use super::{Frame, Layout, Writes};
use crate::input::{InputError, quoted};

const SOURCE: &str = "sigrok's output";
const REMEDY: &str = "run sigrok-cli with `-A spi=mosi-transfer`";

/// One line: a bit, a word of the decoder's size, or all the words of a transfer.
enum Annotation {
    Bit(bool),
    Words(Vec<Number>),
}

/// The decoder and the text of a line such as `9849-10920 spi-1: 09 FF`.
fn split(line: &str) -> Option<(&str, &str)> {
    let (head, text) = line.split_once(':')?;
    let decoder = head.split_whitespace().next_back()?;
    decoder.starts_with("spi").then_some((decoder, text))
}

pub(super) fn is_its_output(text: &str) -> bool {
    let first = text.lines().find(|line| !line.trim().is_empty() && !line.starts_with(['#', '$']));
    first.and_then(split).is_some_and(|(_, text)| !text.contains(['{', '[']))
}

pub(super) fn read(
    serial: &Serial,
    text: &str,
    layout: Option<Layout>,
) -> Result<Writes, InputError> {
    let rows = without_repeats(annotations(serial, text)?)?;
    let numbers = rows.concat();
    // The decoder prints at least two digits, so only a longer number shows its word size.
    let has_words = numbers.iter().any(|number| number.is_wide);
    let layout = layout.unwrap_or(if has_words { Layout::Words } else { Layout::Bytes });
    if layout == Layout::Pairs || rows.iter().all(|row| row.len() == 1) {
        let mut writes = layout.read(serial, &numbers, SOURCE)?;
        if layout == Layout::Bytes {
            let note = "The bytes are joined in order: this output does not show chip select.";
            writes.notes.push(note.to_owned());
        }
        return Ok(writes);
    }
    let frame = |row: &Vec<Number>| {
        Ok(Frame { bits: layout.bits(serial, row)?, line: row[0].line, wait: 0 })
    };
    let frames = rows.iter().map(frame).collect::<Result<_, InputError>>()?;
    Ok(Writes { frames, reading: Some(format!("{SOURCE} of transfers")), ..Writes::default() })
}

fn annotations(serial: &Serial, text: &str) -> Result<Vec<Annotation>, InputError> {
    let (mut annotations, mut first_decoder) = (Vec::new(), None);
    for (line, content) in (1..).zip(text.lines()) {
        if content.trim().is_empty() || content.starts_with(['#', '$']) {
            continue;
        }
        let Some((_, text)) =
            split(content).filter(|it| *first_decoder.get_or_insert(it.0) == it.0)
        else {
            let cause = format!("{} is not from the same SPI decoder; {REMEDY}", quoted(content));
            return Err(InputError::new(cause).at_line(line));
        };
        match text.trim().trim_matches('"') {
            "" => {}
            bit @ ("0" | "1") => annotations.push(Annotation::Bit(bit == "1")),
            words => {
                let number = |token| Number::hexadecimal(serial, token, Some(line));
                let numbers = words.split_whitespace().map(number).collect::<Result<_, _>>()?;
                annotations.push(Annotation::Words(numbers));
            }
        }
    }
    Ok(annotations)
}

/// The bits of one word, lowest first, and the lines that follow them.
#[derive(Default)]
struct Block {
    bits: Vec<bool>,
    rows: Vec<Vec<Number>>,
}

impl Block {
    /// Whether its first lines are the words of this many data lines.
    fn has_lanes(&self, lanes: usize) -> bool {
        let value = |bits: &[bool]| bits.iter().rfold(0, |sum, &bit| sum << 1 | u32::from(bit));
        let words = self.bits.chunks((self.bits.len() / lanes).max(1)).map(value);
        [lanes, 2 * lanes].contains(&self.rows.len())
            && words.zip(&self.rows).all(|(word, row)| matches!(row[..], [it] if it.value == word))
    }
}

/// Without `-A`, each word comes as bits, as a word and again in its transfer, and for MISO before
/// MOSI. This keeps the transfers of MOSI, or its words if there is no chip select.
fn without_repeats(annotations: Vec<Annotation>) -> Result<Vec<Vec<Number>>, InputError> {
    let mut blocks = vec![Block::default()];
    for annotation in annotations {
        let last = blocks.len() - 1;
        match annotation {
            Annotation::Bit(bit) if blocks[last].rows.is_empty() => blocks[last].bits.push(bit),
            Annotation::Bit(bit) => blocks.push(Block { bits: vec![bit], rows: Vec::new() }),
            Annotation::Words(row) => blocks[last].rows.push(row),
        }
    }
    if blocks.iter().all(|block| block.bits.is_empty()) {
        return Ok(blocks.into_iter().flat_map(|block| block.rows).collect());
    }
    let fits = |&lanes: &usize| blocks.iter().all(|block| block.has_lanes(lanes));
    let Some(lanes) = [1, 2].into_iter().find(fits) else {
        return Err(InputError::new(format!("the annotations cannot be told apart; {REMEDY}")));
    };
    let has_transfers = blocks.iter().any(|block| block.rows.len() > lanes);
    let wanted = if has_transfers { 2 * lanes - 1 } else { lanes - 1 };
    Ok(blocks.into_iter().filter_map(|block| block.rows.into_iter().nth(wanted)).collect())
}
