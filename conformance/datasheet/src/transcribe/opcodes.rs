//! The bytes that a printed opcode stands for.

use crate::printed::cells;

/// More bytes than this are one command only if they differ in a run of bits.
const MOST_SEPARATE: usize = 4;

/// One byte, whose bits from `high` down to `low` may carry data.
pub(super) struct Opcode {
    pub(super) byte: u8,
    pub(super) field: Option<(u32, u32)>,
}

/// The opcodes of `2Ah`, `(2Ah)`, `0x2A`, `A4/A5` or `40h~7Fh`. It is empty for anything else.
pub(super) fn of(text: &str) -> Vec<Opcode> {
    let bytes = bytes(text).unwrap_or_default();
    let Some(&first) = bytes.first() else { return Vec::new() };
    let mask = bytes.iter().fold(0, |mask, byte| mask | (byte ^ first));
    let is_run = mask.leading_zeros() + mask.count_ones() + mask.trailing_zeros() == u8::BITS;
    if is_run && bytes.len() == 1 << mask.count_ones() {
        let field = Some((mask.ilog2(), mask.trailing_zeros()));
        return vec![Opcode { byte: first & !mask, field }];
    }
    let separate = bytes.iter().filter(|_| bytes.len() <= MOST_SEPARATE);
    separate.map(|&byte| Opcode { byte, field: None }).collect()
}

fn bytes(text: &str) -> Option<Vec<u8>> {
    let text = cells::plain(text).replace(['(', ')'], "");
    if let Some((first, last)) = text.split_once(['~', '-']) {
        return Some((byte(first)?..=byte(last)?).collect());
    }
    if let Some(byte) = byte(&text.replace(' ', "")) {
        return Some(vec![byte]);
    }
    let parts = text.split(['/', ',', ' ']).filter(|part| !part.is_empty());
    let mut bytes = parts.map(byte).collect::<Option<Vec<u8>>>()?;
    bytes.sort_unstable();
    bytes.dedup();
    Some(bytes)
}

fn byte(text: &str) -> Option<u8> {
    let text = text.trim().to_ascii_lowercase();
    let digits = text.strip_prefix("0x").unwrap_or(&text).trim_end_matches('h');
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 2 && !digits.starts_with('+'))
}
