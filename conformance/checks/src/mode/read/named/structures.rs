//! Finds the structures of C source that hold a mode, and what each block of code makes of them.

use std::collections::{BTreeMap, BTreeSet};

use super::constants;
use super::libraries::Library;
use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::c::{BlockId, PathId, Step, TOP, TokenKind, Writes, Written};
use crate::input::{Account, Fate, InputError, quoted};
use crate::mode::convention::{Meaning, Reach};
use crate::mode::file::{ModeFile, check_mode_count};
use crate::mode::number::ModeNumber;

/// The most writes to one structure.
const MAX_WRITES: usize = 1_024;
/// With fewer of the eight counts, a structure is taken for something else.
const FEWEST_COUNTS: usize = 3;
const ALL_COUNTS: usize = 8;

/// The writes of a file, as one library reads them.
pub(super) struct Source<'a> {
    writes: &'a Writes<'a>,
    library: &'static Library,
    /// The writes to the members of each structure, and to those of its members.
    members: BTreeMap<PathId, Vec<usize>>,
    /// For the name of a variable, the structures that take it as their timing.
    users: BTreeMap<&'a str, Vec<PathId>>,
    anywhere: Vec<usize>,
}

/// What one block of code makes of a structure.
pub(super) struct Found {
    pub(super) settings: Settings,
    /// Whether its porches are all worked out at run time.
    pub(super) is_computed: bool,
    /// Whether one of its counts cannot be worked out.
    pub(super) lacks_value: bool,
}

impl<'a> Source<'a> {
    pub(super) fn new(writes: &'a Writes<'a>, library: &'static Library) -> Self {
        let mut source = Self {
            writes,
            library,
            members: BTreeMap::new(),
            users: BTreeMap::new(),
            anywhere: Vec::new(),
        };
        for (index, write) in writes.all.iter().enumerate() {
            for outer in writes.lineage(write.path).skip(1).take(2) {
                source.members.entry(outer).or_default().push(index);
            }
            if source.reach(index) == Some(Reach::Anywhere) {
                source.anywhere.push(index);
            }
            if let Written::Value([name]) = write.value
                && library.holders.contains(&writes.name(write.path))
            {
                source.users.entry(name.text()).or_default().push(writes.parent(write.path));
            }
        }
        source
    }

    /// The name of the member that a write is to, as the table has it.
    fn key(&self, index: usize) -> &'a str {
        let write = &self.writes.all[index];
        match self.writes.step(write.path) {
            Step::Position(at) if matches!(write.value, Written::Value(_)) => {
                let is_own = write.of_type.is_some_and(|name| self.library.types.contains(&name));
                self.library.order.get(*at).filter(|_| is_own).copied().unwrap_or_default()
            }
            _ => self.library.key(self.writes.name(write.path)),
        }
    }

    fn reach(&self, index: usize) -> Option<Reach> {
        Some(self.library.convention.key(self.key(index))?.reach)
    }

    fn counts(&self, holder: PathId, indices: &[usize]) -> BTreeSet<ModeNumber> {
        let mut counts = BTreeSet::new();
        for &index in indices {
            if self.writes.parent(self.writes.all[index].path) == holder {
                counts.extend(self.library.convention.count_of(self.key(index)));
            }
        }
        counts
    }

    /// The structures with enough of the counts, and how many of them each has.
    pub(super) fn holders(&self) -> Vec<(PathId, usize)> {
        let mut holders = Vec::new();
        for (&holder, members) in &self.members {
            let count = self.counts(holder, members).len();
            if count >= FEWEST_COUNTS {
                holders.push((holder, count));
            }
        }
        holders
    }

    /// A mode for each block that completes the structure or changes it, with what the blocks
    /// around that one write.
    pub(super) fn modes(
        &self,
        holder: PathId,
        file: &mut ModeFile,
    ) -> Result<Vec<Found>, InputError> {
        let own = self.writes_of(holder)?;
        let blocks = BTreeSet::from_iter(own.iter().map(|&index| self.writes.all[index].block));
        let mut complete = Vec::new();
        let mut partial = Vec::new();
        for block in blocks {
            let seen = self.seen_from(block, holder, &own);
            let shapes_it =
                |&index: &usize| self.writes.all[index].block == block && self.shapes(index);
            let Some(first) = seen.iter().copied().find(shapes_it) else { continue };
            match self.counts(holder, &seen).len() {
                ALL_COUNTS => complete.push((block, first, seen)),
                _ => partial.push((block, first, seen)),
            }
            check_mode_count(file.count() + complete.len())?;
        }
        partial
            .retain(|(outer, ..)| !complete.iter().any(|it| self.writes.is_within(it.0, *outer)));
        if complete.is_empty() {
            // The fullest one tells best what is missing.
            partial.sort_by_key(|(.., seen)| self.counts(holder, seen).len());
            let has_size = |it: &mut (_, _, Vec<usize>)| {
                let counts = self.counts(holder, &it.2);
                counts.contains(&ModeNumber::HActive) || counts.contains(&ModeNumber::VActive)
            };
            complete.extend(partial.pop_if(has_size));
        }
        for (_, first, _) in partial {
            let at = self.writes.all[first].at;
            let reason = "is set apart from any whole mode, and is not judged";
            file.account.unjudged(quoted(at.text()), reason).at_line(at.input_line());
        }
        let found = complete
            .into_iter()
            .map(|(block, first, seen)| self.found(holder, block, first, &seen, &mut file.account));
        Ok(found.collect())
    }

    /// Whether a write is to a number or a flag of the mode.
    fn shapes(&self, index: usize) -> bool {
        let key = self.library.convention.key(self.key(index));
        key.is_some_and(|key| {
            matches!(key.meaning, Meaning::Clock(_) | Meaning::Count(_) | Meaning::Bits(_))
        })
    }

    /// The writes inside `holder`, and those beside it that the table knows.
    fn writes_of(&self, holder: PathId) -> Result<Vec<usize>, InputError> {
        let mut own = self.members[&holder].clone();
        let mut around = vec![self.writes.parent(holder)];
        if around == [TOP] {
            around = self.users.get(self.writes.name(holder)).cloned().unwrap_or_default();
            around.dedup();
        }
        for outer in around {
            for &index in self.members.get(&outer).into_iter().flatten() {
                let is_member = self.writes.parent(self.writes.all[index].path) == outer;
                if is_member && self.reach(index) == Some(Reach::Beside) {
                    own.push(index);
                }
            }
            if own.len() > MAX_WRITES {
                break;
            }
        }
        if own.len() > MAX_WRITES {
            let cause = format!("this structure is written to more than {MAX_WRITES} times");
            return Err(self.writes.all[own[0]].at.error(cause));
        }
        own.sort_unstable();
        Ok(own)
    }

    /// The last write to the whole of `holder` that `block` sees.
    fn last_whole_write(&self, block: BlockId, holder: PathId, before: usize) -> Option<usize> {
        let mut last = None;
        for path in self.writes.lineage(holder) {
            for &index in self.writes.to(path).iter().take(MAX_WRITES) {
                let write = &self.writes.all[index];
                let is_seen = index < before && self.writes.is_within(block, write.block);
                if is_seen && !matches!(write.value, Written::Changed) {
                    last = last.max(Some(index));
                }
            }
        }
        last
    }

    fn seen_from(&self, block: BlockId, holder: PathId, own: &[usize]) -> Vec<usize> {
        let mut seen = Vec::new();
        for &index in own {
            let write = &self.writes.all[index];
            // What stands beside a timing may do so in a function that uses it.
            let is_user = self.writes.parent(holder) == TOP
                && self.reach(index) == Some(Reach::Beside)
                && !self.shapes(index)
                && self.writes.is_within(write.block, block);
            if is_user || self.writes.is_within(block, write.block) {
                seen.push(index);
            }
        }
        seen
    }

    fn found(
        &self,
        holder: PathId,
        block: BlockId,
        first: usize,
        seen: &[usize],
        account: &mut Account,
    ) -> Found {
        let convention = self.library.convention;
        let whole = self.last_whole_write(block, holder, seen[seen.len() - 1]);
        let whole = whole.map(|index| &self.writes.all[index]);
        let is_initialised = whole.is_some_and(|write| matches!(write.value, Written::Braces));
        let start = whole.filter(|write| write.block == block && is_initialised);
        let start = start.unwrap_or(&self.writes.all[first]).at;
        let variable = self.writes.lineage(holder).last().map_or("", |id| self.writes.name(id));
        let name = format!("{variable}, {}", start.place());
        let mut settings = Settings {
            convention,
            name: name.trim_start_matches(", ").to_owned(),
            spot: Spot::Token(start.clone()),
            left_out: if is_initialised { LeftOut::Default } else { LeftOut::Unknown },
            all: Vec::new(),
        };
        let mut is_computed = true;
        for &index in seen.iter().chain(self.anywhere.iter().take(MAX_WRITES)) {
            let Some(setting) = self.setting(holder, index) else { continue };
            let key = setting.key.as_str();
            // What is not understood may stand for any of the members that seem left out.
            if convention.key(key).is_none() && !convention.without_effect.contains(&key) {
                settings.left_out = LeftOut::Unknown;
            }
            if convention.count_of(key).is_some_and(ModeNumber::is_blanking) {
                is_computed &= setting.value.is_err() && self.names_variable(index);
            }
            if self.reach(index) != Some(Reach::Anywhere)
                && let Some(at) = settings.all.iter().position(|it| it.spelled == setting.spelled)
            {
                let earlier = settings.all.remove(at);
                if convention.key(key).is_some() && earlier.value != setting.value {
                    let reason = "a later value replaces it".to_owned();
                    account.record(&earlier, Fate::PassedOver(reason));
                }
            }
            settings.all.push(setting);
        }
        let is_lacking = |it: &Setting| convention.count_of(&it.key).is_some() && it.value.is_err();
        let lacks_value = settings.all.iter().any(is_lacking);
        Found { is_computed: is_computed && lacks_value, lacks_value, settings }
    }

    fn names_variable(&self, index: usize) -> bool {
        let Written::Value(tokens) = self.writes.all[index].value else { return true };
        tokens.iter().any(|it| it.kind == TokenKind::Name && it.text().contains(char::is_lowercase))
    }

    /// `None` for braces, whose members speak for themselves.
    fn setting(&self, holder: PathId, index: usize) -> Option<Setting> {
        let convention = self.library.convention;
        let write = &self.writes.all[index];
        let mut key = self.key(index);
        let is_known = convention.key(key).is_some();
        if matches!(write.value, Written::Braces) && !is_known {
            return None;
        }
        let outer = self.writes.parent(write.path);
        if outer != holder && convention.without_effect.contains(&self.writes.name(outer)) {
            key = self.writes.name(outer);
        }
        if key.is_empty() && write.at.is("0") {
            return None;
        }
        let is_own_name = key.is_empty() || write.at.text().ends_with(key);
        Some(Setting {
            key: key.to_owned(),
            spelled: if is_own_name { write.at.text() } else { key }.to_owned(),
            spot: Spot::Token(write.at.clone()),
            value: constants::value(self.writes, convention, index),
        })
    }
}
