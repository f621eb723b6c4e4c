//! The one vocabulary of the names that people give to nets and signals.
//!
//! A name with any word that is not known here means nothing, since `TOUCH_CS` is not the panel's
//! chip select and `3V3_EN` is not a supply. To teach it a signal, add a row to `vocabulary.rs`.

mod pair;
mod rail;
mod reading;
mod vocabulary;
mod voltage;
mod words;

pub(crate) use pair::{Lane, PairHalf, Port};
pub(crate) use rail::Supply;
pub(crate) use reading::{Rank, Reading, Tier};
pub(crate) use vocabulary::Purpose;
pub(crate) use words::{SignalName, without_sheet};

#[cfg(test)]
mod tests;
