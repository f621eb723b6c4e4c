//! What the generated register types have in common.

use core::fmt;

use crate::Panel;

/// A panel with a serial interface, as a type. It ties registers to their panel.
pub trait Device {
    /// The tables of the panel. Its `serial` is not `None`.
    const PANEL: &'static Panel;

    /// An array with one value per register, in the order of the panel's table.
    type Registers: AsRef<[u32]> + AsMut<[u32]> + Copy + fmt::Debug;

    /// An array of zeros.
    const ZEROS: Self::Registers;
}

/// The value of one register of one panel. The generator implements this.
pub trait TypedRegister: Copy {
    /// The panel.
    type Device: Device;

    /// The address.
    const ADDRESS: u32;

    /// The value as a plain number.
    #[doc(hidden)]
    fn into_raw(self) -> u32;

    /// The value from a number that fits the data bits of the frame.
    #[doc(hidden)]
    fn from_raw(raw: u32) -> Self;
}

/// A register with at least one field that the host may write.
pub trait Writable: TypedRegister {}

/// A field holds a code that the datasheet gives no meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UndefinedCode(pub u32);

impl fmt::Display for UndefinedCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the datasheet does not define code {:#b}", self.0)
    }
}

impl core::error::Error for UndefinedCode {}

/// The functions that the register types of one module share. With these, each type has the least
/// code that the compiler must check, which is most of the time that a large map takes to build.
#[doc(hidden)]
#[macro_export]
macro_rules! register_frame {
    ($frame:expr, bits = $bits:ty, word = $word:ty) => {
        #[inline]
        const fn fits_frame(bits: $bits) -> bool {
            $crate::literal::fits($frame, bits as u32)
        }

        #[inline]
        const fn word_of(address: u32, bits: $bits) -> $word {
            $crate::literal::word($frame, address, bits as u32) as $word
        }

        #[inline]
        const fn data_of(word: $word) -> $bits {
            $crate::literal::data($frame, word as u32) as $bits
        }

        #[inline]
        const fn is_write(word: $word, address: u32) -> bool {
            word_of(address, data_of(word)) == word
        }

        #[allow(dead_code, reason = "code that users generated earlier derives `Debug`")]
        #[inline]
        fn show_fields(
            table: &'static $crate::tables::Register,
            bits: $bits,
            f: &mut ::core::fmt::Formatter<'_>,
        ) -> ::core::fmt::Result {
            ::core::fmt::Debug::fmt(&$crate::RegisterView::new(table, bits as u32), f)
        }
    };
}

/// Gives a generated newtype its address, its reset value and its conversions, after
/// `register_frame!`. With its table it also gets `Debug`, and the traits that are slow to derive.
#[doc(hidden)]
#[macro_export]
macro_rules! register {
    (
        device = $device:ty, bits = $bits:ty, word = $word:ty;
        $name:ident, address = $address:literal, reset = $reset:literal
        $(, table = $table:path)? $(; $marker:ident)?
    ) => {
        $(impl $crate::$marker for $name {})?

        $(
            impl ::core::marker::Copy for $name {}

            impl ::core::cmp::Eq for $name {}

            impl ::core::clone::Clone for $name {
                #[inline]
                fn clone(&self) -> $name {
                    *self
                }
            }

            impl ::core::fmt::Debug for $name {
                #[inline]
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    show_fields(&$table, self.0, f)
                }
            }

            $crate::register_defmt!($name, $table);
        )?

        impl $name {
            /// The address.
            pub const ADDRESS: u32 = $address;

            /// The value after a reset. Bits that the datasheet leaves unknown are 0.
            pub const RESET: Self = Self($reset);

            /// The value as a number.
            pub const fn bits(self) -> $bits {
                self.0
            }

            /// The register with this value; `None` if it has more bits than the register.
            #[inline]
            pub const fn from_bits(bits: $bits) -> Option<Self> {
                if fits_frame(bits) { Some(Self(bits)) } else { None }
            }

            /// The serial word that writes this value.
            #[inline]
            pub const fn to_word(self) -> $word {
                word_of($address, self.0)
            }

            /// The value that `word` writes; `None` if it is not a write to this register.
            #[inline]
            pub const fn from_word(word: $word) -> Option<Self> {
                if is_write(word, $address) { Some(Self(data_of(word))) } else { None }
            }
        }

        impl ::core::default::Default for $name {
            fn default() -> Self {
                Self::RESET
            }
        }

        impl $crate::TypedRegister for $name {
            type Device = $device;

            const ADDRESS: u32 = $address;

            fn into_raw(self) -> u32 {
                self.0 as u32
            }

            fn from_raw(raw: u32) -> Self {
                Self(raw as $bits)
            }
        }
    };
    // The form in code that users generated earlier and keep. That code derives its traits.
    ($name:ident, $bits:ty, $word:ty, $device:ty, $frame:expr, $address:literal, $reset:literal $(, $marker:ident)?) => {
        const _: () = {
            $crate::register_frame!($frame, bits = $bits, word = $word);
            $crate::register!(
                device = $device, bits = $bits, word = $word;
                $name, address = $address, reset = $reset $(; $marker)?
            );
        };
    };
}

/// Gives a generated enum that has `ALL` and `value` the conversion back from a value.
#[doc(hidden)]
#[macro_export]
macro_rules! from_value {
    ($name:ident, $value:ty) => {
        impl $name {
            /// The variant with exactly this physical value, if there is one.
            pub const fn from_value(value: $value) -> ::core::option::Option<Self> {
                let mut rest = Self::ALL.as_slice();
                while let [variant, tail @ ..] = rest {
                    if variant.value().ratio().compare(value.ratio()).is_eq() {
                        return ::core::option::Option::Some(*variant);
                    }
                    rest = tail;
                }
                ::core::option::Option::None
            }
        }
    };
}
