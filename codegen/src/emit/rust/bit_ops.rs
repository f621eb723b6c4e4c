//! The shifts and masks of one field, with nothing that a careful person would leave out.

use panelspec_core::tables::{Bits, Field};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::literal::{code, decimal, hex, ident};

/// The smallest unsigned type that holds a number of bits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Width(u32);

impl Width {
    pub(super) fn holding(bits: u32) -> Self {
        Self(bits.next_power_of_two().max(8))
    }

    pub(super) fn name(self) -> Ident {
        ident(&format!("u{}", self.0))
    }

    pub(super) fn bits(self) -> u32 {
        self.0
    }
}

/// Where a type keeps the value that a field is part of.
#[derive(Clone, Copy)]
pub(super) enum Store {
    /// As its one number: a register.
    Number(Width),
    /// As `len` bytes of its array, most significant first: a parameter of a command.
    Bytes { at: u16, len: u16, extent: Extent },
}

/// What setting a parameter does to the number of bytes that its command sends.
#[derive(Clone, Copy)]
pub(super) enum Extent {
    /// The command always sends all of them, and keeps no count.
    All,
    Unchanged,
    AtLeast(u16),
}

impl Extent {
    /// `self` with `bytes` in its array from `at` on.
    pub(super) fn holding(self, at: u16, bytes: &TokenStream) -> TokenStream {
        let at = decimal(at);
        let array = quote!(put(self.0, #at, #bytes));
        match self {
            Self::All => quote!(Self(#array)),
            Self::Unchanged => quote!(Self(#array, self.1)),
            Self::AtLeast(count) => {
                let count = decimal(count);
                quote!(Self(#array, panelspec_core::typed_command::longer(self.1, #count)))
            }
        }
    }
}

impl Store {
    pub(super) fn width(self) -> Width {
        match self {
            Self::Number(width) => width,
            Self::Bytes { len, .. } => Width::holding(8 * u32::from(len)),
        }
    }

    pub(super) fn value(self) -> Expr {
        let Self::Bytes { at, len, .. } = self else {
            return Expr::atom(quote!(self.0));
        };
        let name = self.width().name();
        let bytes = (at..at + len).map(decimal).map(|place| quote!(self.0[#place]));
        Expr::atom(match len {
            1 => quote!(#(#bytes)*),
            3 => quote!(#name::from_be_bytes([0, #(#bytes),*])),
            _ => quote!(#name::from_be_bytes([#(#bytes),*])),
        })
    }

    /// `self` with another value.
    fn holding(self, value: &TokenStream) -> TokenStream {
        let Self::Bytes { at, len, extent } = self else {
            return quote!(Self(#value));
        };
        let name = self.width().name();
        let bytes = match len {
            1 => quote!([#value]),
            3 => quote!(panelspec_core::typed_command::three_bytes(#value)),
            _ => quote!(#name::to_be_bytes(#value)),
        };
        extent.holding(at, &bytes)
    }
}

/// An expression, and whether it needs brackets to be an operand.
#[derive(Clone)]
pub(super) struct Expr {
    pub(super) tokens: TokenStream,
    compound: bool,
}

impl Expr {
    pub(super) fn atom(tokens: TokenStream) -> Self {
        Self { tokens, compound: false }
    }

    pub(super) fn operand(self) -> TokenStream {
        let tokens = self.tokens;
        if self.compound { quote!((#tokens)) } else { tokens }
    }

    fn then(self, operation: TokenStream) -> Self {
        let left = self.operand();
        Self { tokens: quote!(#left #operation), compound: true }
    }

    pub(super) fn cast(self, to: Width) -> Self {
        let name = to.name();
        self.then(quote!(as #name))
    }

    pub(super) fn resized(self, from: Width, to: Width) -> Self {
        if from == to { self } else { self.cast(to) }
    }

    fn shifted(self, operator: TokenStream, by: u32) -> Self {
        let count = decimal(by);
        if by == 0 { self } else { self.then(quote!(#operator #count)) }
    }

    /// Bits `low..low + len` of a value of `width` bits.
    fn slice(self, low: u32, len: u32, width: u32) -> Self {
        let (shifted, mask) = (self.shifted(quote!(>>), low), code(u32::MAX >> (32 - len), len));
        if low + len >= width { shifted } else { shifted.then(quote!(& #mask)) }
    }

    fn or(self, other: Self) -> Self {
        let other = other.operand();
        self.then(quote!(| #other))
    }
}

/// Each run of the field, with its length and the place of its lowest bit in the field's code.
fn runs(field: &Field) -> impl Iterator<Item = (Bits, u32, u32)> {
    (0..field.bits.len()).map(|index| {
        (
            field.bits[index],
            Bits::width(&field.bits[index..=index]),
            Bits::width(&field.bits[index + 1..]),
        )
    })
}

/// The field's code, in the type of the register.
pub(super) fn read(field: &Field, store: Store) -> Expr {
    let part = |(run, len, place): (Bits, u32, u32)| {
        store.value().slice(run.low.into(), len, store.width().0).shifted(quote!(<<), place)
    };
    runs(field).map(part).reduce(Expr::or).unwrap_or(Expr::atom(quote!(0)))
}

/// The register with the field at `code`, which is in the type of the register and fits.
pub(super) fn written(field: &Field, store: Store, code: Expr) -> TokenStream {
    let part = |(run, len, place): (Bits, u32, u32)| {
        code.clone().slice(place, len, field.width()).shifted(quote!(<<), run.low.into())
    };
    let mask = hex(field.mask());
    let kept = (field.width() < store.width().0).then(|| store.value().then(quote!(& !#mask)));
    let value =
        kept.into_iter().chain(runs(field).map(part)).reduce(Expr::or).map(|value| value.tokens);
    store.holding(&quote!(#value))
}
