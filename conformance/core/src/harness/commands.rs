//! Assertions on the generated command types. As functions, they compile faster than macros.

use core::fmt::Debug;

/// A command has these bytes.
#[track_caller]
pub fn sends(bytes: &[u8], expected: &[u8]) {
    assert!(bytes == expected, "the bytes are {bytes:02X?}, and the spec gives {expected:02X?}");
}

/// A getter gives what was set.
#[track_caller]
pub fn gives<V: PartialEq + Debug>(value: V, expected: V) {
    assert_eq!(value, expected);
}
