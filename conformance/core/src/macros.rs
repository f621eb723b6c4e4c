//! Macros that keep the table definitions and the `const fn` code short.

/// An enum whose variants go by the same names in specs, in JSON and on the command line.
pub trait Named: Copy + 'static {
    /// Every variant, in declaration order.
    const ALL: &'static [Self];

    /// The name of this variant, in snake case.
    fn name(self) -> &'static str;

    /// The variant of this name.
    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|item| item.name() == name)
    }
}

/// `?` on an `Option`, for a `const fn`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

/// `for item in slice`, for a `const fn`.
macro_rules! each {
    ($item:ident in $slice:expr => $body:block) => {{
        let mut rest = $slice;
        while let [$item, tail @ ..] = rest {
            rest = tail;
            $body
        }
    }};
}

/// Defines an enum that implements [`Named`] and displays as its name.
macro_rules! named {
    ($(#[$meta:meta])* pub enum $enum:ident {
        $($(#[$doc:meta])* $variant:ident = $name:expr,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $enum {
            $($(#[$doc])* $variant,)*
        }

        impl $enum {
            /// The name used in specs, in JSON and on the command line.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        impl $crate::Named for $enum {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn name(self) -> &'static str {
                self.name()
            }
        }

        impl core::fmt::Display for $enum {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.name())
            }
        }
    };
}

/// Defines a table that generated code can write as a literal and that can still gain fields:
/// the hidden field makes every literal end in `..Self::BLANK`.
macro_rules! table {
    ($(#[$meta:meta])* pub struct $table:ident {
        $($(#[$doc:meta])* pub $field:ident: $type:ty = $blank:expr,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct $table {
            $($(#[$doc])* pub $field: $type,)*
            #[doc(hidden)]
            pub non_exhaustive: (),
        }

        impl $table {
            /// Every field empty. End a literal with `..BLANK`, since fields may be added.
            pub const BLANK: Self = Self { $($field: $blank,)* non_exhaustive: () };
        }
    };
}
