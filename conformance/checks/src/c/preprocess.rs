//! The C preprocessor, for files whose headers may not be at hand.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::path::Path;
use std::rc::Rc;

use super::conditions::{Conditions, Doubt, Line, Relevance};
use super::expand::Macros;
use super::includes::Includes;
use super::lexer::{Source, lex};
use super::{Cursor, Language, ReadOptions, Token, TokenKind, evaluate, tokens};
use crate::input::{InputError, quoted};

const MAX_INCLUDE_DEPTH: usize = 32;
const MAX_WAITING: usize = 4 << 20;
const MAX_BRANCH_DEPTH: usize = 64;
/// How many of the unknown macros of one `#if` are followed up.
const MAX_DOUBTS: usize = 8;

/// How many tokens wait before they are expanded at the next chance.
const BATCH: usize = 4_096;

/// What Linux, U-Boot, Zephyr and ESP-IDF all define, in headers that are seldom at hand.
const COMMON_MACROS: &str = "#define BIT(bit) (1 << (bit))
#define GENMASK(high, low) ((2 << (high)) - (1 << (low)))
";

const DIRECTIVES: [&str; 13] = [
    "define", "undef", "include", "if", "ifdef", "ifndef", "elif", "else", "endif", "error",
    "warning", "pragma", "line",
];

pub(crate) struct Preprocessed {
    pub(crate) tokens: Vec<Token>,
    missing: Vec<(String, Option<usize>)>,
    conditions: Conditions,
    macros: Macros,
}

/// One `#if` with its `#elif` and `#else`.
struct Branch {
    opening: Token,
    is_taken: bool,
    /// Whether no later branch can be taken.
    is_decided: bool,
    doubts: Vec<usize>,
}

struct Preprocessor<'a> {
    options: &'a ReadOptions,
    keeps: Keeps,
    macros: Macros,
    includes: Includes,
    conditions: Conditions,
    branches: Vec<Branch>,
    /// Code that is not expanded yet, since the arguments of a macro may span lines.
    waiting: Vec<Token>,
    /// How many `(` are open among the waiting tokens.
    open_brackets: usize,
    output: Vec<Token>,
}

pub(crate) fn preprocess(
    text: &str,
    options: &ReadOptions,
    language: Language,
) -> Result<Preprocessed, InputError> {
    preprocess_keeping(text, options, language, |_, _| false)
}

/// Takes the name of a macro, and whether it has just one parameter.
type Keeps = fn(&str, bool) -> bool;

/// [`preprocess`], but a macro that `keeps` accepts is not expanded: a
/// reader may learn more from `WRITE_COMMAND(0x11)` than from the pins that it toggles.
pub(crate) fn preprocess_keeping(
    text: &str,
    options: &ReadOptions,
    language: Language,
    keeps: Keeps,
) -> Result<Preprocessed, InputError> {
    let mut state = Preprocessor {
        options,
        keeps,
        macros: Macros::default(),
        includes: Includes::new(options, language.dialect),
        conditions: Conditions::default(),
        branches: Vec::new(),
        waiting: Vec::new(),
        open_brackets: 0,
        output: Vec::new(),
    };
    let mut known = [COMMON_MACROS, language.known_macros].concat();
    for definition in &options.define {
        let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
        known.extend(["#define ", name, " ", value, "\n"]);
    }
    state.file(lex(Source::new(Some("predefined macros".to_owned()), known))?, None, 0)?;
    state.file(tokens(text)?, options.path.as_deref(), 0)?;
    let missing = state.includes.missing;
    Ok(Preprocessed {
        tokens: state.output,
        missing,
        conditions: state.conditions,
        macros: state.macros,
    })
}

impl Preprocessed {
    /// The names and bodies of the macros for an initialiser that the input defines for others.
    pub(crate) fn unused_initialisers(&self) -> Result<Vec<(Token, Vec<Token>)>, InputError> {
        self.macros.unused_initialisers()
    }

    /// A note on the includes that were not found, if there are any.
    pub(crate) fn missing_includes(&self) -> Option<String> {
        const MOST_LISTED: usize = 5;
        let names: BTreeSet<&str> = self.missing.iter().map(|(name, _)| name.as_str()).collect();
        let more = if names.len() > MOST_LISTED { ", ..." } else { "" };
        let listed = Vec::from_iter(names.into_iter().take(MOST_LISTED)).join(", ");
        (!listed.is_empty()).then(|| format!("includes not found: {listed}{more}"))
    }

    /// `error` with that note, since a missing include may be its cause.
    pub(crate) fn explain(&self, error: InputError) -> InputError {
        match self.missing_includes() {
            Some(note) => error.adding(&note),
            None => error,
        }
    }

    /// The quoted name and the line of the first include on `lines` that was not found.
    pub(crate) fn missing_include_on(
        &self,
        lines: &RangeInclusive<usize>,
    ) -> Option<(String, usize)> {
        self.missing.iter().find_map(|(name, line)| {
            line.filter(|line| lines.contains(line)).map(|line| (quoted(name), line))
        })
    }

    /// A warning for each unknown macro that may select `what`, which stands on the lines that
    /// `relevance` picks. It is an error if the value of one surely does.
    pub(crate) fn assumptions(
        &self,
        what: &str,
        relevance: impl Fn(&[Token]) -> Relevance,
    ) -> Result<Vec<String>, InputError> {
        self.conditions.warnings(what, relevance)
    }

    /// The names of those macros, in their order.
    pub(crate) fn unknown_macros(&self, relevance: impl Fn(&[Token]) -> Relevance) -> Vec<&str> {
        self.conditions.names(relevance)
    }
}

/// The directive whose name `text` starts with.
pub(crate) fn directive_name(text: &str) -> Option<&'static str> {
    let word = text.split(|char: char| !char.is_alphanumeric() && char != '_').next()?;
    DIRECTIVES.into_iter().find(|name| *name == word)
}

/// The name of the directive on this line. `#address-cells` is a property, not a directive.
fn directive(line: &[Token]) -> Option<&str> {
    let [hash, name, rest @ ..] = line else { return None };
    let continues = rest.first().is_some_and(|next| next.is("-") && !next.spaced);
    let is_known = DIRECTIVES.contains(&name.text()) || name.kind == TokenKind::Number;
    (hash.is("#") && is_known && !continues).then(|| name.text())
}

impl Preprocessor<'_> {
    fn is_active(&self) -> bool {
        self.branches.iter().all(|branch| branch.is_taken)
    }

    fn enclosing_doubts(&self) -> Rc<[usize]> {
        self.branches.iter().flat_map(|branch| branch.doubts.iter().copied()).collect()
    }

    fn flush(&mut self) -> Result<(), InputError> {
        self.output.extend(self.macros.expand(&std::mem::take(&mut self.waiting))?);
        Ok(())
    }

    /// Expanding in batches keeps a large file from standing in memory several times over.
    fn wait(&mut self, token: &Token) -> Result<(), InputError> {
        self.waiting.push(token.clone());
        match token.text() {
            "(" => self.open_brackets += 1,
            ")" => self.open_brackets = self.open_brackets.saturating_sub(1),
            "," | ";" if self.open_brackets == 0 && self.waiting.len() >= BATCH => self.flush()?,
            _ => {}
        }
        if self.waiting.len() > MAX_WAITING {
            return Err(token.error(format!("a statement has more than {MAX_WAITING} tokens")));
        }
        Ok(())
    }

    fn file(
        &mut self,
        all: Vec<Token>,
        path: Option<&Path>,
        depth: usize,
    ) -> Result<(), InputError> {
        let all = Rc::new(all);
        let outer = self.branches.len();
        let mut doubts = self.enclosing_doubts();
        let mut end = 0;
        let mut lines = all.chunk_by(|_, next| !next.starts_line).peekable();
        while let Some(line) = lines.next() {
            end += line.len();
            let last = |count| Line {
                file: all.clone(),
                tokens: end - count..end,
                doubts: doubts.clone(),
            };
            let Some(name) = directive(line) else {
                self.conditions.line(last(line.len()));
                self.code(line, path, depth)?;
                continue;
            };
            self.flush()?;
            match (name, &line[2..]) {
                ("if" | "ifdef" | "ifndef", _) => self.open(line, lines.peek().copied())?,
                ("elif" | "else" | "endif", _) if self.branches.len() == outer => {
                    return Err(line[0].error(format!("`#{name}` has no `#if`")));
                }
                ("elif" | "else", _) => self.next_branch(line, None)?,
                ("endif", _) => drop(self.branches.pop()),
                ("define", [name, body @ ..]) => {
                    self.conditions.definition(name, last(body.len()));
                    let has_one_parameter = matches!(body, [open, _, close, ..]
                        if open.is("(") && !open.spaced && close.is(")"));
                    if self.is_active() && !(self.keeps)(name.text(), has_one_parameter) {
                        self.macros.define(name, body);
                    }
                }
                _ if !self.is_active() => {}
                ("undef", [name, ..]) => self.macros.undefine(name.text()),
                ("include", target @ [_, ..]) => self.include(target, path, depth)?,
                _ => {}
            }
            if matches!(name, "if" | "ifdef" | "ifndef" | "elif" | "else" | "endif") {
                doubts = self.enclosing_doubts();
            }
        }
        match self.branches.get(outer) {
            Some(branch) => Err(branch.opening.error("this condition has no `#endif`")),
            None => self.flush(),
        }
    }

    fn code(
        &mut self,
        line: &[Token],
        path: Option<&Path>,
        depth: usize,
    ) -> Result<(), InputError> {
        let mut cursor = Cursor::new(if self.is_active() { line } else { &[] });
        loop {
            if cursor.eat_all(&["/", "include", "/"]) {
                self.flush()?;
                self.include(std::slice::from_ref(cursor.require("a file name")?), path, depth)?;
            } else if let Some(token) = cursor.next() {
                self.wait(token)?;
            } else {
                return Ok(());
            }
        }
    }

    fn include(
        &mut self,
        to: &[Token],
        from: Option<&Path>,
        depth: usize,
    ) -> Result<(), InputError> {
        let expanded =
            if to[0].kind == TokenKind::Name { self.macros.expand(to)? } else { to.to_vec() };
        let name: String = expanded.iter().map(Token::text).collect();
        let Some(path) = self.includes.find(name.trim_matches(['"', '<', '>']), from, &to[0])
        else {
            return Ok(());
        };
        if depth >= MAX_INCLUDE_DEPTH {
            return Err(
                to[0].error(format!("includes are nested more than {MAX_INCLUDE_DEPTH} deep"))
            );
        }
        let tokens = self.includes.read(&path, &to[0])?;
        self.file(tokens, Some(&path), depth + 1)
    }

    fn open(&mut self, line: &[Token], next: Option<&[Token]>) -> Result<(), InputError> {
        if self.branches.len() >= MAX_BRANCH_DEPTH {
            return Err(
                line[0].error(format!("conditions are nested more than {MAX_BRANCH_DEPTH} deep"))
            );
        }
        let (opening, is_decided) = (line[0].clone(), !self.is_active());
        self.branches.push(Branch { opening, is_taken: false, is_decided, doubts: Vec::new() });
        // An include guard, or a default: the macro is meant to be undefined.
        let guarded = next.filter(|next| directive(next) == Some("define")).and_then(|n| n.get(2));
        self.next_branch(line, guarded)
    }

    fn next_branch(&mut self, line: &[Token], guarded: Option<&Token>) -> Result<(), InputError> {
        let Some(mut branch) = self.branches.pop() else { return Ok(()) };
        let mut doubts = Vec::new();
        branch.is_taken = !branch.is_decided && self.holds(line, &mut doubts)?;
        branch.is_decided |= branch.is_taken;
        doubts.retain(|Doubt { name, .. }| {
            !guarded.is_some_and(|guarded| guarded.is(name.text()))
                && !self.options.is_undefined(name.text())
        });
        doubts.truncate(MAX_DOUBTS.saturating_sub(branch.doubts.len()));
        branch.doubts.extend(doubts.into_iter().map(|doubt| self.conditions.doubt(doubt)));
        self.branches.push(branch);
        Ok(())
    }

    fn holds(&self, line: &[Token], doubts: &mut Vec<Doubt>) -> Result<bool, InputError> {
        let mut cursor = Cursor::new(line);
        cursor.next();
        let mut is_defined = |cursor: &mut Cursor| {
            let name = cursor.require("the name of a macro")?;
            let is_defined = self.macros.has(name.text());
            doubts.extend((!is_defined).then(|| Doubt { name: name.clone(), by_value: false }));
            Ok::<_, InputError>(is_defined)
        };
        match cursor.next().map(Token::text) {
            Some("else") => return Ok(true),
            Some("ifdef") => return is_defined(&mut cursor),
            Some("ifndef") => return Ok(!is_defined(&mut cursor)?),
            _ => {}
        }
        let (digits, mut replaced) = (tokens("0 1")?, Vec::new());
        while let Some(token) = cursor.next() {
            if token.is("defined") {
                let in_brackets = cursor.eat("(");
                replaced.push(digits[usize::from(is_defined(&mut cursor)?)].clone());
                if in_brackets {
                    cursor.expect(")")?;
                }
            } else {
                replaced.push(token.clone());
            }
        }
        let expanded = self.macros.expand(&replaced)?;
        let (mut rest, mut numbers) = (Cursor::new(&expanded), Vec::new());
        while let Some(token) = rest.next() {
            if token.kind == TokenKind::Name {
                // For a call such as `IS_ENABLED(CONFIG_X)`, all of it counts as 0.
                if rest.eat("(") {
                    rest.until(&[")"]);
                    rest.next();
                }
                doubts.push(Doubt { name: token.clone(), by_value: true });
            }
            numbers.push(if token.kind == TokenKind::Name { &digits[0] } else { token }.clone());
        }
        let value = evaluate(&numbers, &cursor);
        Ok(value.map_err(|error| line[0].error(format!("in this condition: {}", error.cause())))?
            != 0)
    }
}
