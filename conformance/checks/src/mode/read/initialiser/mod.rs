//! Initialisers of modes in C, each with the descriptions of a panel that point to it.

mod description;
mod flags;
mod match_table;
mod scan;
mod timing;

use std::collections::{BTreeSet, HashMap};

use super::preprocessed::preprocess;
use crate::c::{Dialect, ReadOptions, Token};
use crate::input::{Account, Fate, InputError, quoted};
use crate::mode::file::{ModeFile, NamedMode, check_mode_count};
use match_table::Match;
use scan::{Assignment, Initialiser, Member, Structure};

/// The most members that a description may have.
const MAX_MEMBERS: usize = 256;

struct FoundMode<'a> {
    initialiser: &'a Initialiser<'a>,
    structure: Structure,
    descriptions: Vec<&'a Initialiser<'a>>,
}

/// The modes of a file, and how other code may refer to them.
#[derive(Default)]
struct FoundModes<'a> {
    all: Vec<FoundMode<'a>>,
    by_variable: HashMap<&'a str, Vec<usize>>,
    by_parent: HashMap<usize, Vec<usize>>,
    /// How many pairs of a mode and a description there are.
    pairs: usize,
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<ModeFile, InputError> {
    let code = preprocess(text, options, Dialect::C)?;
    code.annotate(modes(&code.tokens))
}

/// The one panel that a driver's table calls `compatible`, and its modes.
pub(in crate::mode) fn read_match(
    text: &str,
    options: &ReadOptions,
    compatible: &str,
) -> Result<(Match, ModeFile), InputError> {
    let code = preprocess(text, options, Dialect::C)?;
    let mut file = ModeFile::new("C");
    let found = match_table::find(&code.tokens, compatible, &mut file)?;
    Ok((found, code.annotate(Ok(file))?))
}

fn is_read(name: &str) -> bool {
    let mut names = timing::names().chain(description::MEMBERS).chain([description::DSI_FORMAT]);
    names.any(|own| own == name)
}

fn modes(tokens: &[Token]) -> Result<ModeFile, InputError> {
    let mut code = scan::scan(tokens, is_read)?;
    description::unwrap_dsi(&mut code.initialisers);
    let mut file = ModeFile::new("C");
    let mut found = FoundModes::default();
    let mut others = Vec::new();
    for initialiser in &code.initialisers {
        match timing::structure(initialiser) {
            Some(structure) => found.add(initialiser, structure)?,
            None => others.push(initialiser),
        }
    }
    // What is said of a bus with no word of which mode it is for.
    let mut loose = Vec::new();
    for initialiser in others {
        found.take_other(initialiser, &mut loose, &mut file.account)?;
    }
    for assignment in &code.assignments {
        found.take_assignment(assignment, &mut loose, &mut file.account);
    }
    if loose.len() > MAX_MEMBERS || found.all.iter().all(|mode| !mode.descriptions.is_empty()) {
        for member in loose.drain(..) {
            let reason = "is set apart from any mode, and is not judged";
            file.account.record(&member, Fate::Unjudged(reason.to_owned()));
        }
    }
    for mode in &found.all {
        mode.add_to(&mut file, &loose)?;
    }
    file.account.pass_over("other code", "only initialisers and constants are read");
    Ok(file)
}

impl<'a> FoundModes<'a> {
    fn add(
        &mut self,
        initialiser: &'a Initialiser,
        structure: Structure,
    ) -> Result<(), InputError> {
        self.by_variable.entry(initialiser.variable).or_default().push(self.all.len());
        self.by_parent.entry(initialiser.parent).or_default().push(self.all.len());
        self.all.push(FoundMode { initialiser, structure, descriptions: Vec::new() });
        check_mode_count(self.all.len())
    }

    /// The modes that `description` holds or points to.
    fn described_by(&self, description: &Initialiser) -> BTreeSet<usize> {
        let mut indices = BTreeSet::new();
        indices.extend(self.by_parent.get(&description.id).into_iter().flatten());
        let values = description.members.iter().flat_map(|member| member.value);
        let names: BTreeSet<_> = values.map(Token::text).collect();
        for name in names {
            indices.extend(self.by_variable.get(name).into_iter().flatten());
        }
        indices
    }

    /// Takes an initialiser that is no mode.
    fn take_other(
        &mut self,
        other: &'a Initialiser,
        loose: &mut Vec<Member<'a>>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        if other.declared.is_some() {
            let reason = "is declared as a mode, but does not name the members of one";
            account.unjudged(quoted(other.variable), reason).at_line(other.opening.input_line());
            return Ok(());
        }
        let is_description = other.members.iter().any(|it| description::may_matter(it.name.text()));
        if other.is_bare() || is_description {
            for member in other.members.iter().filter(|member| timing::is_number(member)) {
                account.record(member, Fate::Unjudged("stands outside any mode".to_owned()));
            }
        }
        if !is_description {
            return Ok(());
        }
        if other.members.len() > MAX_MEMBERS {
            return Err(other.opening.error(format!("this has over {MAX_MEMBERS} members")));
        }
        let described = self.described_by(other);
        if described.is_empty() && other.has_any(&description::POINTERS) {
            let reason = "the mode that it describes is not here";
            account.pass_over(quoted(other.variable), reason).at_line(other.opening.input_line());
        } else if described.is_empty() {
            loose.extend(other.members.iter().filter(|member| is_of_bus(member)));
        }
        self.pairs += described.len();
        for index in described {
            self.all[index].descriptions.push(other);
        }
        check_mode_count(self.pairs)
    }

    /// A value that is worked out at run time is only code, but a constant is a setting.
    fn take_assignment(
        &self,
        assignment: &Assignment<'a>,
        loose: &mut Vec<Member<'a>>,
        account: &mut Account,
    ) {
        let member = assignment.member;
        let object = assignment.object.text();
        let is_of_mode = object.contains("mode")
            || object.contains("timing")
            || object == "vm"
            || self.by_variable.contains_key(object);
        let is_of_anything = member.is_any(&timing::COMMON_NAMES)
            || member.is_any(&["delay", "lanes", "connector_type"]);
        let is_of_dsi =
            description::is_dsi_format(&member) || object == "dsi" && member.name.is("lanes");
        let is_beside_the_point =
            is_of_anything && !is_of_mode || member.name.is(description::DSI_FORMAT);
        if !member.is_constant() || is_beside_the_point && !is_of_dsi {
            return;
        }
        if (is_of_dsi || is_of_bus(&member)) && assignment.is_plain {
            loose.push(member);
        } else {
            let reason = "is changed by a statement, which is not followed";
            account.record(&member, Fate::Unjudged(reason.to_owned()));
        }
    }
}

fn is_of_bus(member: &Member) -> bool {
    member.is_any(&["bus_flags", "bus_format", "bpc"]) && member.is_constant()
}

impl FoundMode<'_> {
    /// Adds the mode once for each of its descriptions.
    fn add_to(&self, file: &mut ModeFile, loose: &[Member]) -> Result<(), InputError> {
        let Initialiser { variable, opening, .. } = self.initialiser;
        let name = format!("{variable}, {}", opening.place());
        let name = name.trim_start_matches(", ");
        let size = timing::size(self.initialiser);
        let read = timing::mode(self.initialiser, self.structure, name);
        if self.descriptions.is_empty() {
            return file.add(name, size, described(read, loose));
        }
        for description in &self.descriptions {
            let mut read = described(read.clone(), &description.members);
            if let Ok(named) = &mut read {
                if self.descriptions.len() > 1 {
                    named.name = format!("{name}, for {}", description.variable);
                }
                if let Some(value) = description.unnamed {
                    let reason = "may stand for a setting of the bus, and is not read";
                    named
                        .account
                        .unjudged(quoted(value.text()), reason)
                        .at_line(value.input_line());
                }
            }
            file.add(name, size, read)?;
        }
        Ok(())
    }
}

fn described(
    read: Result<NamedMode, InputError>,
    members: &[Member],
) -> Result<NamedMode, InputError> {
    let mut named = read?;
    description::apply(members, &mut named)?;
    Ok(named)
}
