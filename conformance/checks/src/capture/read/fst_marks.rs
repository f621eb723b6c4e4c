//! How an FST file starts, which is known even to a build without its reader.

/// The first byte of a plain file.
pub(super) const HEADER: u8 = 0;
/// The first byte of a file that is compressed as a whole.
pub(super) const WRAPPER: u8 = 254;
