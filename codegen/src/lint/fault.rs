//! What a rule reports. Each kind of fault is a type, whose fields give its message and its numbers.

use std::fmt;

use super::numbers::Cite;
use crate::resolve::Item;
use crate::rule::Rule;

/// What a rule finds in one reading of a spec.
pub(super) trait Fault: Cite + fmt::Display {
    fn rule(&self) -> Rule;

    /// Whether code generated from this reading would be wrong, so that words are no answer.
    fn is_fatal(&self) -> bool;
}

/// Takes each fault as it is found, since a large spec can have more than memory holds.
pub(super) struct Faults<'a>(pub(super) &'a mut dyn FnMut(&[Item], &dyn Fault));

impl Faults<'_> {
    /// `items` are those that an erratum may stand on. The fault is shown at the first.
    pub(super) fn add(&mut self, items: impl IntoIterator<Item: Into<Item>>, fault: impl Fault) {
        let items: Vec<_> = items.into_iter().map(Into::into).collect();
        (self.0)(&items, &fault);
    }
}

/// Defines a part of a message. Its numbers are those of its fields, however it is worded.
///
/// Stored errata cite those numbers, so a field that has any must stay.
macro_rules! phrase {
    (
        #[message($message:literal)]
        $visibility:vis struct $name:ident { $($field:ident: $type:ty),* $(,)? }
    ) => {
        $visibility struct $name {
            $($visibility $field: $type,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let Self { $($field),* } = self;
                write!(f, $message)
            }
        }

        impl $crate::lint::numbers::Cite for $name {
            fn cite(&self, numbers: &mut $crate::lint::numbers::Numbers) {
                $($crate::lint::numbers::Cite::cite(&self.$field, numbers);)*
            }
        }
    };
}

/// Defines a [`Fault`]: a whole message, with its rule.
macro_rules! fault {
    (#[rule($rule:ident)] $($rest:tt)*) => { fault! { @define $rule, false, $($rest)* } };
    (#[rule($rule:ident, fatal)] $($rest:tt)*) => { fault! { @define $rule, true, $($rest)* } };
    (@define $rule:ident, $fatal:literal, #[message($message:literal)] struct $name:ident $fields:tt) => {
        phrase! { #[message($message)] struct $name $fields }

        impl $crate::lint::fault::Fault for $name {
            fn rule(&self) -> $crate::rule::Rule {
                $crate::rule::Rule::$rule
            }

            fn is_fatal(&self) -> bool {
                $fatal
            }
        }
    };
}
