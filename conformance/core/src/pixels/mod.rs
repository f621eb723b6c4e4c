//! What a panel makes of the bytes on its video bus. All of it is exact integer arithmetic.

mod adjustment;
mod bt656;
mod byte_order;
mod ycbcr;

pub use adjustment::Adjustment;
pub use bt656::TimingCode;
pub use byte_order::ByteOrder;
pub use ycbcr::{Converter, Pair};

/// Red, green and blue.
pub type Rgb = [u8; 3];

const fn clip(level: i64) -> u8 {
    match level {
        ..0 => 0,
        0..=255 => level as u8,
        _ => 255,
    }
}
