//! Gathers bytes and waits into the steps of a sequence.

use panelspec_core::Verdict;
use panelspec_core::tables::Commands;

use super::item::Item;
use crate::input::{Account, quoted};
use crate::report::Entry;
use crate::start_up::sequence::{Action, Byte, Form, Origin, Pace, Sent, Sequence, Step};

pub(super) struct Builder {
    commands: &'static Commands,
    pub(super) sequence: Sequence,
    open: Open,
}

/// What a further parameter would belong to.
#[derive(Clone, Copy)]
enum Open {
    Nothing,
    /// The command at this place among the steps.
    Command(usize),
    Unread,
}

impl Builder {
    pub(super) fn new(commands: &'static Commands, name: &str, form: Form) -> Self {
        Self { commands, sequence: Sequence::new(name, form), open: Open::Nothing }
    }

    pub(super) fn account(&mut self) -> &mut Account {
        &mut self.sequence.account
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        add_new(&mut self.sequence.notes, note.into());
    }

    /// A byte that is sent as a command. Where parameters are sent so too, it may be one.
    pub(super) fn opcode(&mut self, item: &Item) {
        if self.commands.params_as_commands
            && let Some(sent) = self.open_command()
        {
            // How many bytes a command of unknown value takes is unknown too.
            let may_follow = sent.opcode.known().is_none() && item.as_opcode.is_none();
            if may_follow || self.lacks_bytes() == Some(true) {
                return self.push_param(item);
            }
        }
        if item.value.is_none() && item.as_opcode.is_some() {
            add_new(&mut self.sequence.named, item.text.clone());
        }
        let opcode = item.opcode().map_or_else(|| item.to_byte(), Byte::Known);
        self.open = Open::Command(self.sequence.steps.len());
        let sent = Sent { opcode, params: Vec::new(), is_open_ended: false };
        self.push(Action::Send(sent), &item.origin);
    }

    /// A byte that the form gives as a parameter of the last command.
    pub(super) fn param(&mut self, item: &Item) {
        if self.commands.params_as_commands && self.lacks_bytes() == Some(false) {
            return self.opcode(item);
        }
        self.push_param(item);
    }

    /// An opcode, and its parameters.
    pub(super) fn command(&mut self, items: &[Item]) {
        let Some((opcode, params)) = items.split_first() else { return };
        self.opcode(opcode);
        for param in params {
            self.param(param);
        }
    }

    /// A byte that is sent with D/C high.
    pub(super) fn data(&mut self, item: &Item) {
        if self.commands.params_as_commands {
            self.pixels(&item.origin);
        } else {
            self.push_param(item);
        }
    }

    /// Bytes of unknown number that are sent with D/C high.
    pub(super) fn unknown_data(&mut self, origin: &Origin) {
        if self.commands.params_as_commands { self.pixels(origin) } else { self.unknown_params() }
    }

    /// Parameters of unknown number.
    pub(super) fn unknown_params(&mut self) {
        if let Some(sent) = self.open_command() {
            sent.is_open_ended = true;
            self.open = Open::Unread;
        }
    }

    pub(super) fn wait(&mut self, microseconds: Option<u64>, origin: &Origin) {
        if microseconds != Some(0) {
            self.push(Action::Wait(microseconds), origin);
        }
    }

    pub(super) fn reset_pin(&mut self, is_high: bool, origin: &Origin) {
        self.push(Action::ResetPin { is_high }, origin);
    }

    /// Code that is not read, and that may send or wait.
    pub(super) fn unread(&mut self, subject: &str, reason: &str, origin: &Origin) {
        self.account().unjudged(subject, reason).at_line(origin.line());
        // It may be what sends the parameters.
        if self.open_command().is_some_and(|sent| sent.params.is_empty())
            && self.lacks_bytes() == Some(true)
        {
            self.unknown_params();
        }
        self.open = Open::Unread;
        self.push(Action::Unread, origin);
    }

    /// Something that is not as the code itself declares it.
    pub(super) fn fault(&mut self, verdict: Verdict, subject: &str, message: String, at: &Origin) {
        let mut entry = Entry::new(verdict, subject, message).at(at.place()).about_the_input();
        if at.line().is_none() {
            entry.message += &format!(" ({at})");
        }
        self.sequence.faults.push(entry);
    }

    /// What a message calls the command that `item` is the opcode of.
    pub(super) fn label(&self, item: &Item) -> String {
        let Some(opcode) = item.opcode() else { return quoted(&item.text) };
        let mut meanings = self.commands.rows.iter().filter(|row| row.has_opcode(opcode));
        match (meanings.next(), meanings.next()) {
            (Some(only), None) => format!("{} ({opcode:#04X})", only.name),
            _ => format!("command {opcode:#04X}"),
        }
    }

    /// Plays another sequence of the file at this point.
    pub(super) fn play(&mut self, other: &Sequence) {
        for step in &other.steps {
            self.sequence.steps.push(step.clone());
            if other.pace == Pace::Unknown {
                self.push(Action::Wait(None), &step.origin);
            }
        }
        self.open = Open::Nothing;
        add_new(&mut self.sequence.plays, other.name.clone());
        self.adopt_remarks(other);
    }

    /// Takes over all that `other` says beside its steps, once.
    pub(super) fn adopt_remarks(&mut self, other: &Sequence) {
        let mine = &mut self.sequence;
        for fault in &other.faults {
            let is_same = |it: &Entry| it.place == fault.place && it.message == fault.message;
            if !mine.faults.iter().any(is_same) {
                mine.faults.push(fault.clone());
            }
        }
        let lists = [
            (&mut mine.notes, &other.notes),
            (&mut mine.named, &other.named),
            (&mut mine.plays, &other.plays),
        ];
        for (list, theirs) in lists {
            theirs.iter().for_each(|text| add_new(list, text.clone()));
        }
        mine.account.merge_new(&other.account);
    }

    fn pixels(&mut self, origin: &Origin) {
        self.account().pass_over("data", "it goes to the frame memory").at_line(origin.line());
    }

    fn push(&mut self, action: Action, origin: &Origin) {
        self.sequence.steps.push(Step { action, origin: origin.clone() });
    }

    fn push_param(&mut self, item: &Item) {
        if let Some(sent) = self.open_command() {
            sent.params.push(item.to_byte());
        } else if let Open::Nothing = self.open {
            let reason = "no command comes before it";
            self.account().unjudged("data", reason).at_line(item.origin.line());
        }
    }

    fn open_command(&mut self) -> Option<&mut Sent> {
        let Open::Command(place) = self.open else { return None };
        match &mut self.sequence.steps.get_mut(place)?.action {
            Action::Send(sent) => Some(sent),
            _ => None,
        }
    }

    /// Whether the open command takes more bytes; `None` if the datasheet does not list it.
    fn lacks_bytes(&mut self) -> Option<bool> {
        let commands = self.commands;
        let sent = self.open_command()?;
        let command = commands.on_any_page(sent.opcode.known()?)?;
        Some(sent.params.len() < command.most_bytes())
    }
}

/// A message names only the first few of any list, so no list needs to grow without end.
fn add_new(list: &mut Vec<String>, text: String) {
    const MOST: usize = 200;
    if list.len() < MOST && !list.contains(&text) {
        list.push(text);
    }
}
