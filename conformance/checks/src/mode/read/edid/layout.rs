//! What every form of an EDID starts with.

pub(super) const HEADER: [u8; 8] = [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];
pub(super) const BLOCK_LENGTH: usize = 128;

/// Even if it is cut off inside its header.
pub(in crate::mode::read) fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(&HEADER[..4])
}
