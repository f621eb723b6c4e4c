//! The serial interface as a whole: its registers, input formats, sequences and variants.

use std::collections::BTreeMap;

use panelspec_core::tables::{
    Bits, Field, Firmness, Format, Frame, Register, Requirement, Sequence, Serial, Step, Variant,
};
use panelspec_core::{Dimension, Quantity};

use super::settings::FieldIndex;
use super::{Resolver, keep, keep_all, optional, prose};
use crate::written::{self, At, Text, TextOr};

/// The name and the values of a step that is a map with one key.
pub(super) fn only_pair(step: &written::Step) -> Option<(&Text, &[Text])> {
    match step {
        TextOr::Long(pairs) if pairs.len() == 1 => Some((&pairs[0].0, &pairs[0].1)),
        _ => None,
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn serial(&mut self) -> Option<&'static Serial> {
        let document = self.document;
        let (written, table) = match (&document.serial, &document.registers) {
            (Some(serial), Some(registers)) => (serial, registers),
            (Some(serial), None) => return self.fail(serial.span, "`serial` needs `registers`"),
            (None, Some(registers)) => {
                return self.fail(registers.span, "`registers` needs `serial`");
            }
            (None, None) => {
                let first = document
                    .sequences
                    .first()
                    .filter(|_| !document.takes_commands())
                    .map(|(name, _)| name)
                    .or(document.variants.first().map(|(name, _)| name));
                return self
                    .fail(first?.span, "sequences and variants need `serial` and `registers`");
            }
        };
        let id = self.place("serial", written.span);
        let frame = self
            .frame(&written.frame, written.frame.first().map_or(written.span, |first| first.span));
        if written.readable && frame.is_some_and(|frame| frame.read_flag.is_none()) {
            self.fail::<()>(written.span, "a readable interface needs R/W or W/R in its frame");
        }
        let registers = self.registers(&table.rows);
        let addresses =
            registers.iter().map(|register| (register.name, register.address)).collect();
        let (edge, long_frame, latch) =
            (self.word(&written.edge), self.word(&written.long_frame), self.word(&written.latch));
        Some(keep(Serial {
            source: prose(&written.source),
            page: self.page(&written.page),
            frame: frame.unwrap_or(Frame::BLANK),
            edge: edge.unwrap_or(Serial::BLANK.edge),
            long_frame: long_frame.unwrap_or(Serial::BLANK.long_frame),
            latch: latch.unwrap_or(Serial::BLANK.latch),
            readable: written.readable,
            registers_source: prose(&table.source),
            registers_page: self.page(&table.page),
            reserved_fixed: table.reserved_fixed,
            registers,
            required: keep_all(table.required.iter().map(|required| self.requirement(required))),
            formats: keep_all(table.formats.iter().map(|format| self.format(format))),
            sequences: keep_all(document.sequences.iter().filter_map(|(name, sequence)| {
                self.sequence(name, sequence, &addresses, frame).map(keep)
            })),
            variants: keep_all(
                document
                    .variants
                    .iter()
                    .map(|(name, variant)| keep(self.variant_settings(name, variant))),
            ),
            errata: self.errata(id, &written.errata),
            ..Serial::BLANK
        }))
    }

    /// A field's `when` can name any field, so those are filled in once all are known.
    fn registers(&mut self, rows: &'a [At<written::Register>]) -> &'static [&'static Register] {
        let drafts: Vec<_> = rows.iter().filter_map(|register| self.register(register)).collect();
        self.fields = FieldIndex::new(
            drafts
                .iter()
                .flat_map(|draft| draft.fields.iter().map(|(field, _)| (&draft.register, *field))),
        );
        keep_all(drafts.into_iter().map(|draft| {
            let fields = draft
                .fields
                .into_iter()
                .map(|(field, written)| Field { when: self.settings(&written.when), ..field });
            keep(Register { fields: keep_all(fields), ..draft.register })
        }))
    }

    fn requirement(&mut self, required: &written::Requirement) -> Requirement {
        Requirement {
            settings: self.settings(&required.settings),
            about: prose(&required.about),
            firmness: self.optional_word(&required.firmness).unwrap_or(Firmness::Firm),
            inferred: optional(&required.inferred),
            ..Requirement::BLANK
        }
    }

    fn format(&mut self, format: &At<written::Format>) -> Format {
        let name = prose(&format.name);
        let id = self.place_once(
            format!("formats.{name}"),
            format.span,
            "give each format a name of its own",
        );
        let when = self.settings(&format.when);
        let other = self.other_formats.get(name).copied().filter(|other| other.when != when);
        Format {
            name,
            when,
            other_reading: other.map_or(&[], |other| other.when),
            timings: self.timing_names(&format.timings),
            bytes: keep_all(format.bytes.iter().filter_map(|byte| self.word(byte))),
            errata: self.errata(id, &format.errata),
            ..Format::BLANK
        }
    }

    fn sequence(
        &mut self,
        name: &Text,
        sequence: &written::Sequence,
        addresses: &BTreeMap<&str, u32>,
        frame: Option<Frame>,
    ) -> Option<Sequence> {
        let id = self.place(format!("sequences.{name}"), name.span);
        if let Some(about) = &sequence.about {
            self.fail::<()>(about.span, "only a sequence of commands has `about`");
        }
        Some(Sequence {
            name: self.name(name),
            source: prose(&sequence.source),
            page: self.page(&sequence.page),
            timings: self.timing_names(&sequence.timings),
            steps: keep_all(
                sequence.steps.iter().filter_map(|step| self.step(step, addresses, frame)),
            ),
            inferred: optional(&sequence.inferred),
            errata: self.errata(id, &sequence.errata),
            purpose: self.word(&sequence.purpose)?,
            ..Sequence::BLANK
        })
    }

    fn step(
        &mut self,
        step: &At<written::Step>,
        addresses: &BTreeMap<&str, u32>,
        frame: Option<Frame>,
    ) -> Option<Step> {
        let Some((name, [text])) = only_pair(step) else {
            return self.fail(
                step.span,
                "a step is one write such as `{R5: 57h}`, or one wait such as `{wait: 5 frames}`",
            );
        };
        if name.as_str() == "wait" {
            return self.pause(text).map(Step::Wait);
        }
        let Some(&address) = addresses.get(name.as_str()) else {
            let error =
                self.unknown("register", name.as_str(), name.span, addresses.keys().copied())?;
            return self.report(error);
        };
        let (value, frame) = (self.integer(text)?, frame?);
        if frame.write_word(0, value).is_none() {
            return self.fail(
                text.span,
                format!(
                    "`{text}` does not fit the {} data bits of the frame",
                    Bits::width(frame.data)
                ),
            );
        }
        Some(Step::Write { address, value })
    }

    /// The length of a step that waits.
    pub(super) fn pause(&mut self, text: &Text) -> Option<Quantity> {
        let wait = self.quantity_of(text, &[Dimension::Time, Dimension::Frames])?;
        if wait.value.ceil() > 0 {
            return Some(wait);
        }
        self.fail(text.span, "a wait must be longer than 0")
    }

    fn variant_settings(&mut self, name: &Text, variant: &written::Variant) -> Variant {
        self.place(format!("variants.{name}"), name.span);
        Variant {
            name: self.name(name),
            about: prose(&variant.about),
            source: prose(&variant.source),
            page: self.page(&variant.page),
            settings: self.settings(&variant.settings),
            ..Variant::BLANK
        }
    }
}
