//! Text handling for `const fn` code, where `core::fmt` is out of reach.

const CAPACITY: usize = 400;

/// A string built at compile time. What does not fit is dropped, a whole piece at a time.
pub(crate) struct ConstText {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl ConstText {
    pub(crate) const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 0 }
    }

    pub(crate) const fn push(&mut self, text: &str) {
        if self.len.saturating_add(text.len()) <= CAPACITY {
            each!(byte in text.as_bytes() => { self.push_byte(*byte) });
        }
    }

    /// Appends `value`, with leading zeros up to `width` digits.
    pub(crate) const fn push_digits(&mut self, value: u128, width: u32) {
        if value >= 10 || width > 1 {
            self.push_digits(value / 10, width.saturating_sub(1));
        }
        self.push_byte(b'0' + (value % 10) as u8);
    }

    /// Appends `value` as a datasheet prints it: `3Ah`.
    pub(crate) const fn push_hex(&mut self, value: u32) {
        let mut digits = (u32::BITS - (value | 1).leading_zeros()).div_ceil(8) * 2;
        while digits > 0 {
            digits -= 1;
            self.push_byte(b"0123456789ABCDEF"[(value >> (4 * digits) & 0xF) as usize]);
        }
        self.push_byte(b'h');
    }

    const fn push_byte(&mut self, byte: u8) {
        if self.len < CAPACITY {
            self.bytes[self.len] = byte;
            self.len += 1;
        }
    }

    pub(crate) const fn as_str(&self) -> &str {
        match self.bytes.split_at_checked(self.len) {
            Some((used, _)) => match core::str::from_utf8(used) {
                Ok(text) => text,
                Err(_) => "",
            },
            None => "",
        }
    }
}

/// `a == b`.
pub(crate) const fn same_text(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}
