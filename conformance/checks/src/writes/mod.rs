//! Register writes.

#![allow(dead_code)]

mod checker;

#[allow(unused_imports)]
pub(crate) use checker::Checker;

/// The low `count` bits of `value`, in the order that they are sent.
fn bits_of(value: u32, count: u32) -> impl Iterator<Item = bool> {
    (0..count).rev().map(move |place| value.unbounded_shr(place) & 1 == 1)
}
