//! The link and the EDID.

use panelspec_core::edid::{BLOCK_LENGTH, HEADER};
use panelspec_core::tables::{Edid, Link, LinkKind, Measure};
use panelspec_core::{Quantity, Ratio};

use super::{Resolver, keep, keep_all, optional, prose};
use crate::diagnostics::Diagnostic;
use crate::written::{self, At, Text};

const MAX_PORTS: u32 = 16;
const MAX_LANES: u32 = 8;
const MAX_BITS: u32 = 16;
const MAX_RATES: usize = 16;
const MAX_BLOCKS: usize = 256;

impl Resolver<'_> {
    pub(super) fn links(&mut self) -> &'static [Link] {
        keep_all(self.document.link.iter().filter_map(|link| self.link(link)))
    }

    fn link(&mut self, link: &At<written::Link>) -> Option<Link> {
        let kind = self.word(&link.kind)?;
        let id = self.place_once(format!("link.{kind}"), link.span, "give each kind one link");
        self.refuse_foreign_keys(link, kind);
        if let Some(rate) = link.lane_rates.get(MAX_RATES) {
            return self.fail(rate.span, format!("a link has at most {MAX_RATES} rates"));
        }
        let ports = link.ports.as_ref().and_then(|ports| self.integer_in(ports, 1, MAX_PORTS));
        let mappings = link.mapping.iter().filter_map(|mapping| self.word(mapping)).collect();
        Some(Link {
            id,
            kind,
            about: optional(&link.about),
            source: prose(&link.source),
            page: self.page(&link.page),
            ports: ports.unwrap_or(1),
            lanes: self.choices(&link.lanes, MAX_LANES),
            lane_rates: keep_all(link.lane_rates.iter().filter_map(|rate| self.lane_rate(rate))),
            bits: self.choices(&link.bits, MAX_BITS),
            mappings: in_order(mappings),
            timings: self.timing_names(&link.timings),
            inferred: optional(&link.inferred),
            errata: self.errata(id, &link.errata),
            ..Link::BLANK
        })
    }

    /// Nothing would judge a key that its kind of link does not have.
    fn refuse_foreign_keys(&mut self, link: &written::Link, kind: LinkKind) {
        if let Some(mapping) = link.mapping.first().filter(|_| kind != LinkKind::Lvds) {
            self.fail::<()>(mapping.text.span, "only an LVDS link has a `mapping`");
        }
        let of_lanes = link.lanes.first().or(link.lane_rates.first());
        if let Some(text) = of_lanes.filter(|_| kind == LinkKind::Rgb) {
            self.fail::<()>(text.span, "an RGB link has no lanes");
        }
    }

    fn choices(&mut self, texts: &[Text], most: u32) -> &'static [u8] {
        in_order(texts.iter().filter_map(|text| self.integer_in(text, 1, most)).collect())
    }

    fn lane_rate(&mut self, text: &Text) -> Option<Quantity> {
        let rate = self.quantity_of(text, &[Measure::LaneRate.dimension()])?;
        if rate.value <= Ratio::ZERO {
            return self.fail(text.span, "the rate of a lane must be above zero");
        }
        Some(rate)
    }

    pub(super) fn edid(&mut self) -> Option<&'static Edid> {
        let edid = self.document.edid.as_ref()?;
        let id = self.place("edid", edid.span);
        Some(keep(Edid {
            source: prose(&edid.source),
            page: self.page(&edid.page),
            errata: self.errata(id, &edid.errata),
            bytes: self.edid_bytes(&edid.bytes)?,
            ..Edid::BLANK
        }))
    }

    fn edid_bytes(&mut self, text: &Text) -> Option<&'static [u8]> {
        let mut bytes = Vec::new();
        for word in text.as_str().split_whitespace() {
            let is_hex = word.len() == 2 && word.bytes().all(|digit| digit.is_ascii_hexdigit());
            let Some(byte) = u8::from_str_radix(word, 16).ok().filter(|_| is_hex) else {
                let message = format!("byte {} of the EDID is `{word:.20}`", bytes.len());
                let help = "write two hex digits for each byte, with spaces between";
                return self.report(Diagnostic::at(text.span, message).help(help));
            };
            bytes.push(byte);
        }
        let length = bytes.len();
        if length % BLOCK_LENGTH != 0 || !(1..=MAX_BLOCKS).contains(&(length / BLOCK_LENGTH)) {
            let message = format!(
                "the EDID has {length} bytes, which are not 1 to {MAX_BLOCKS} blocks of {BLOCK_LENGTH}"
            );
            return self.fail(text.span, message);
        }
        if !bytes.starts_with(&HEADER) {
            return self.fail(text.span, "an EDID starts with 00 FF FF FF FF FF FF 00");
        }
        Some(bytes.leak())
    }
}

fn in_order<T: Ord>(mut choices: Vec<T>) -> &'static [T] {
    choices.sort();
    choices.dedup();
    choices.leak()
}
