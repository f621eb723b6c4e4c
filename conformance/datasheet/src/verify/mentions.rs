//! The passages that have numbers, with the words and symbols that may name them.

use std::collections::BTreeSet;

use super::amounts::{Amount, amounts};
use super::binding::{Agreement, Found};
use super::passages::Passage;
use super::words::{Words, symbol_key, symbol_keys};

/// The most characters of a passage that a report quotes.
const QUOTED: usize = 160;

/// A passage with numbers.
pub(super) struct Mention {
    pub(super) passage: Passage,
    pub(super) amounts: Vec<Amount>,
    pub(super) is_item: bool,
    pub(super) words: Words,
    pub(super) with_lead: Words,
    pub(super) keys: Vec<String>,
    pub(super) symbol: String,
}

/// The amounts that the spec has, by the index of their mention and their own.
pub(super) type Used = BTreeSet<(usize, usize)>;

impl Mention {
    pub(super) fn of(passage: &Passage) -> Option<Self> {
        let text = passage.text();
        let amounts = amounts(passage);
        if amounts.is_empty() {
            return None;
        }
        let has_letters = text.contains(char::is_alphabetic);
        Some(Self {
            passage: passage.clone(),
            amounts,
            is_item: passage.is_item(),
            words: Words::of(&text).with_synonyms(),
            with_lead: Words::of(&format!("{} {text}", passage.lead)).with_synonyms(),
            keys: symbol_keys(if has_letters { &text } else { &passage.lead }),
            symbol: symbol_key(&passage.symbol),
        })
    }

    pub(super) fn quote(&self) -> String {
        self.passage.text().chars().take(QUOTED).collect()
    }

    pub(super) fn found(&self, agreement: Agreement) -> Found {
        let Passage { place, table, .. } = self.passage;
        Found { place, table, text: self.quote(), agreement, is_sure: false }
    }
}
