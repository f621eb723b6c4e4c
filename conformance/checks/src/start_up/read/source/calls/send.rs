//! The steps that a call makes.

use super::names::{self, Meaning, Params};
use super::run::{Buffer, Run};
use crate::c::TokenKind;
use crate::input::quoted;
use crate::start_up::read::item::Item;
use crate::start_up::read::source::outline::Span;
use crate::start_up::read::source::rows;
use crate::start_up::sequence::{Form, Origin, Sequence};

impl<'a> Run<'a, '_> {
    /// Plays the table that an argument names, unless the call sends it as plain bytes.
    pub(super) fn play_table(
        &mut self,
        meaning: Option<Meaning>,
        is_local: bool,
        name: &str,
        arguments: &[Span],
    ) -> bool {
        let mut named = arguments.iter().filter(|span| span.len() == 1);
        let Some(table) = named.find_map(|span| self.table_at(span.start)) else {
            return false;
        };
        let is_sent_plainly = match meaning {
            Some(Meaning::Packet) => table.form == Form::Flat || names::published(name).is_some(),
            Some(Meaning::Command(_)) => {
                table.form == Form::Flat || self.values(arguments).len() > 2
            }
            Some(_) => true,
            None => {
                name.contains("SIZE")
                    || name.starts_with("mem")
                    || is_local && table.steps.len() < 2
            }
        };
        if !is_sent_plainly {
            self.builder.play(table);
        }
        !is_sent_plainly
    }

    /// Plays the table that a loop walks over, if the loop sends commands and names one.
    pub(super) fn play_walked_table(&mut self, span: &Span) -> bool {
        let outline = self.outline;
        let named = || span.clone().filter(|&at| outline.is_name(at));
        let sends = named().filter(|at| outline.text(at + 1) == "(").any(|at| {
            matches!(names::meaning(outline.text(at)), Some(Meaning::Command(_) | Meaning::Packet))
        });
        let table = named().find_map(|at| self.table_at(at)).filter(|_| sends);
        if let Some(table) = table {
            self.builder.play(table);
        }
        table.is_some()
    }

    /// The table that the name at `at` stands for.
    fn table_at(&self, at: usize) -> Option<&'a Sequence> {
        let name = self.outline.text(at);
        let start = match self.frame.buffers.get(name) {
            Some(local) => local.as_ref()?.start,
            None => self.program.arrays.get(name)?.start,
        };
        self.program.tables.get(&start)
    }

    /// Makes the steps of the call at `at`. `false` if its arguments are not those of `meaning`.
    pub(super) fn send(&mut self, meaning: Meaning, at: usize, arguments: &[Span]) -> bool {
        let origin = self.program.source.origin(&(at..at));
        let name = self.outline.text(at);
        let values = self.values(arguments);
        let is_guessed = names::published(name).is_none();
        match (meaning, values) {
            (Meaning::Command(_) | Meaning::Packet, [first, ..])
                if meaning == Meaning::Packet || self.buffer(first).is_some() =>
            {
                let opcode = self.buffer(first).and_then(|it| it.items.into_iter().next());
                let opcode = opcode.unwrap_or_else(|| self.item(first));
                match self.buffered(&opcode, values) {
                    Some(items) => self.builder.command(&items),
                    None => {
                        self.builder.unread(&quoted(name), "what it sends is not known", &origin)
                    }
                }
            }
            (Meaning::Command(params), [opcode, rest @ ..]) => {
                let opcode = Item { origin, ..self.item(opcode) };
                self.builder.opcode(&opcode);
                self.add_params(&opcode, params, rest);
            }
            (Meaning::Named(opcode, params), _) => {
                let opcode = Item::number(opcode, origin);
                self.builder.opcode(&opcode);
                self.add_params(&opcode, params, arguments.get(1..).unwrap_or_default());
            }
            (Meaning::Data(_), [first, ..])
                if is_guessed
                    && !names::has_verb(name)
                    && self.is_handle(first)
                    && self.buffer(first).is_none() =>
            {
                return false;
            }
            (Meaning::Data(params), [first, ..]) => {
                match self.bytes(&self.item(first), params, values) {
                    Some(items) => items.iter().for_each(|item| self.builder.data(item)),
                    None => self.builder.unknown_data(&origin),
                }
            }
            (Meaning::Wait(unit), _) => {
                // The first of a range's two ends is the shortest wait.
                let time = match arguments {
                    [.., shortest, _] if name.ends_with("range") => Some(shortest),
                    _ => arguments.last(),
                };
                let microseconds = time.and_then(|time| self.microseconds(time, unit));
                self.builder.wait(microseconds, &origin);
            }
            (Meaning::Pin | Meaning::LogicalPin, _) => self.set_pin(meaning, arguments, &origin),
            (Meaning::PowerOn, _) => {
                for is_high in [false, true] {
                    self.builder.reset_pin(is_high, &origin);
                    // What Linux's helpers wait at the least.
                    self.builder.wait(Some(if is_high { 120_000 } else { 20 }), &origin);
                }
            }
            _ => return false,
        }
        if is_guessed && matches!(meaning, Meaning::Command(_) | Meaning::Packet) {
            self.builder.note(format!("By its name, {} is taken to send commands.", quoted(name)));
        }
        true
    }

    /// The bytes of an array that `span` names or spells out.
    pub(super) fn buffer(&self, span: &Span) -> Option<Buffer> {
        let outline = self.outline;
        let source = self.program.source;
        let spelt = |content: Span| {
            self.program.spent.set(self.program.spent.get() + content.len());
            Buffer { start: content.start, items: source.items(&content, &self.frame.variables) }
        };
        if let Some(content) = outline.braces(span) {
            return Some(spelt(content));
        }
        // A cast changes nothing.
        let start =
            if outline.text(span.start) == "(" { outline.after(span.start) } else { span.start };
        let name = outline.text(start);
        if name == "&"
            && start + 2 == span.end
            && !self.frame.buffers.contains_key(outline.text(start + 1))
        {
            return Some(spelt(start + 1..span.end)).filter(|it| it.items[0].value.is_some());
        }
        if start + 1 != span.end {
            return None;
        }
        match self.frame.buffers.get(name) {
            Some(local) => local.clone(),
            None => self.program.arrays.get(name).cloned().map(spelt),
        }
    }

    /// The value of `sizeof(bytes)` or `ARRAY_SIZE(bytes)`.
    pub(super) fn length_of(&self, span: &Span) -> Option<usize> {
        let is_length =
            matches!(self.outline.text(span.start), "sizeof" | "ARRAY_SIZE") && span.len() == 4;
        let name = is_length.then_some(span.start + 2..span.start + 3)?;
        Some(self.buffer(&name)?.items.len())
    }

    /// The arguments less the device that may come first.
    fn values<'s>(&self, arguments: &'s [Span]) -> &'s [Span] {
        match arguments {
            [first, rest @ ..]
                if !rest.is_empty() && self.is_handle(first) && self.buffer(first).is_none() =>
            {
                rest
            }
            _ => arguments,
        }
    }

    /// Whether it could be `dev`, `&ctx` or `panel->bus`.
    fn is_handle(&self, span: &Span) -> bool {
        let item = self.item(span);
        let text = item.text.as_str();
        let is_opcode = ["cmd", "command", "reg"].iter().any(|word| text.ends_with(word));
        item.value.is_none()
            && item.as_opcode.is_none()
            && text.contains(char::is_lowercase)
            && !is_opcode
    }

    fn add_params(&mut self, opcode: &Item, params: Params, arguments: &[Span]) {
        match self.bytes(opcode, params, arguments) {
            Some(items) => items.iter().for_each(|item| self.builder.param(item)),
            None => self.builder.unknown_params(),
        }
    }

    /// What `arguments` send; `None` if not even the number of bytes is known.
    fn bytes(
        &mut self,
        opcode: &Item,
        params: Params,
        mut arguments: &[Span],
    ) -> Option<Vec<Item>> {
        if let [rest @ .., flag] = arguments
            && matches!(self.outline.text(flag.start), "true" | "false")
        {
            arguments = rest;
        }
        let is_buffer = match (params, arguments) {
            (Params::Buffer, _) => true,
            (Params::Either, [first, ..]) if self.buffer(first).is_some() => true,
            (Params::Either, [first, _]) => {
                self.value(first).is_none() && self.is_handle(first)
                    || matches!(self.outline.text(first.start), "NULL" | "nullptr")
            }
            _ => false,
        };
        if is_buffer {
            return self.buffered(opcode, arguments);
        }
        let mut items = Vec::new();
        for span in arguments {
            let item = self.item(span);
            if params == Params::Wide {
                items.push(Item { value: item.value.map(|it| it >> 8 & 0xFF), ..item.clone() });
            }
            // C cuts a value to the byte that a function takes; a plain number that needs it is a slip.
            let is_cut =
                params == Params::Wide || span.len() > 1 || self.outline.is_name(span.start);
            items.push(Item {
                value: item.value.map(|it| if is_cut { it & 0xFF } else { it }),
                ..item
            });
        }
        Some(items)
    }

    /// What a pointer and a length send.
    fn buffered(&mut self, opcode: &Item, arguments: &[Span]) -> Option<Vec<Item>> {
        let [pointer, rest @ ..] = arguments else { return Some(Vec::new()) };
        let length = rest.first().and_then(|span| usize::try_from(self.value(span)?).ok());
        if length == Some(0) {
            return Some(Vec::new());
        }
        let Some(Buffer { start, mut items }) = self.buffer(pointer) else {
            return self.text_bytes(pointer).filter(|items| Some(items.len()) == length);
        };

        let is_whole = |span: &Span| {
            matches!(self.outline.text(span.start), "sizeof" | "ARRAY_SIZE" | "countof")
                && self.outline.find(span, &["-", "+", "*"]) == span.end
        };
        let whole = items.len();
        match length {
            // One buffer may serve commands of several lengths.
            Some(length) if length < items.len() && self.outline.braces(pointer).is_none() => {
                items.truncate(length);
            }
            Some(length) => rows::fit(&mut self.builder, opcode, &mut items, length, false),
            None if rest.first().is_none_or(is_whole) => {}
            None => return None,
        }
        if length.is_none_or(|length| length == whole) || !self.program.tables.contains_key(&start)
        {
            self.sent_arrays.insert(start);
        }
        Some(items)
    }

    /// The bytes of a string such as `"\x0C\x33"`.
    fn text_bytes(&self, span: &Span) -> Option<Vec<Item>> {
        let token = self.outline.slice(span).last().filter(|it| it.kind == TokenKind::Text)?;
        let escapes = token.text().trim_matches('"').strip_prefix("\\x")?.split("\\x");
        let byte =
            |digits| Some(Item::number(u8::from_str_radix(digits, 16).ok()?, Origin::of(token)));
        escapes.map(byte).collect()
    }

    fn microseconds(&self, time: &Span, unit: Option<u64>) -> Option<u64> {
        // FreeRTOS counts ticks, which code works out from milliseconds.
        let is_tick = |name: &str| matches!(name, "portTICK_PERIOD_MS" | "portTICK_RATE_MS");
        let ticks = self.outline.slice(time).iter().find(|token| is_tick(token.text()));
        let mut variables = self.frame.variables.clone();
        variables.extend(ticks.map(|token| (token.text(), Some(1))));
        let count = u64::try_from(self.program.source.value(time, &variables)?).ok()?;
        count.checked_mul(if ticks.is_some() { 1_000 } else { unit? })
    }

    fn set_pin(&mut self, meaning: Meaning, arguments: &[Span], origin: &Origin) {
        let Some((level, pin)) = arguments.split_last() else { return };
        let is_reset = |span: &Span| {
            let text = self.outline.spelling(span).to_lowercase();
            let words = || text.split(|char: char| !char.is_alphanumeric());
            let is_reset = |word: &str| {
                word.contains("reset")
                    || word.starts_with("rst")
                    || matches!(word, "res" | "resx" | "nrst")
            };
            words().any(is_reset)
                && !words().any(|word| matches!(word, "touch" | "tp" | "ts" | "ctp"))
        };
        match self.value(level) {
            Some(level) if pin.iter().any(is_reset) => {
                if meaning == Meaning::LogicalPin {
                    self.logical_resets.push(self.builder.sequence.steps.len());
                }
                self.builder.reset_pin(level != 0, origin);
            }
            _ => {
                let reason =
                    "only a pin that is named as a reset, and set to a known level, is followed";
                self.builder.account().pass_over("other pins", reason).at_line(origin.line());
            }
        }
    }
}
