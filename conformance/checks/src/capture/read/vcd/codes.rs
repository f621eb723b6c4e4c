//! The identifier codes of a dump.

use std::collections::HashMap;

/// Finds the route of a code. Codes of up to three characters, which is nearly all, take no hashing.
pub(super) struct Codes {
    short: Vec<u8>,
    long: HashMap<Box<[u8]>, u8>,
}

impl Codes {
    pub(super) const UNDECLARED: u8 = 0;
    /// A signal that is not one of the panel's pins.
    pub(super) const UNUSED: u8 = 1;

    pub(super) fn new(codes: impl Iterator<Item = (Box<[u8]>, u8)>) -> Self {
        // The pages of the table that no code falls in are never touched.
        let mut table = Self { short: vec![Self::UNDECLARED; 1 << 24], long: HashMap::new() };
        for (code, route) in codes {
            match Self::index(&code) {
                Some(index) => table.short[index] = route,
                None => drop(table.long.insert(code, route)),
            }
        }
        table
    }

    #[inline(always)]
    fn index(code: &[u8]) -> Option<usize> {
        match *code {
            [a] => Some(a.into()),
            [a, b] => Some(u16::from_le_bytes([a, b]).into()),
            [a, b, c] => Some(u32::from_le_bytes([a, b, c, 0]) as usize),
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn route(&self, code: &[u8]) -> u8 {
        match Self::index(code) {
            Some(index) => self.short[index],
            None => self.long_route(code),
        }
    }

    #[inline(never)]
    fn long_route(&self, code: &[u8]) -> u8 {
        self.long.get(code).copied().unwrap_or(Self::UNDECLARED)
    }
}
