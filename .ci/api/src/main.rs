//! Lists the public API in rustdoc's JSON files, a line for each promise. A change breaks a
//! program only if a line goes.

use std::collections::{BTreeSet, HashMap};
use std::error::Error;
use std::fs;

use public_api::PublicItem;
use public_api::tokens::Token;
use rustdoc_types::{Attribute, Crate, Id, Item, ItemEnum, StructKind};

fn main() -> Result<(), Box<dyn Error>> {
    let mut lines = BTreeSet::new();
    for path in std::env::args().skip(1) {
        let api = public_api::Builder::from_rustdoc_json(&path).omit_blanket_impls(true).build()?;
        let library: Crate = serde_json::from_slice(&fs::read(&path)?)?;
        let implied = implied_discriminants(&library)?;
        for item in api.items() {
            let value = implied.get(&item.id().0).map(|value| format!(" = {value}"));
            lines.insert(signature(item) + &value.unwrap_or_default());
        }
        lines.extend(library.index.values().filter_map(|item| closed_members(&library, item)));
    }
    for line in lines {
        println!("{line}");
    }
    Ok(())
}

/// By the ids of variants, the values that are not written and that a program can get with `as`.
fn implied_discriminants(library: &Crate) -> Result<HashMap<u32, i128>, Box<dyn Error>> {
    let mut implied = HashMap::new();
    for item in library.index.values() {
        let ItemEnum::Enum(it) = &item.inner else { continue };
        if item.attrs.contains(&Attribute::NonExhaustive) {
            continue;
        }
        let mut next = 0;
        for id in &it.variants {
            let ItemEnum::Variant(variant) = &library.index[id].inner else { continue };
            match &variant.discriminant {
                Some(written) => next = written.value.parse()?,
                None => drop(implied.insert(id.0, next)),
            }
            next += 1;
        }
    }
    Ok(implied)
}

/// The item under its own path, less what a program cannot depend on: the private modules that
/// define the types it mentions, the names of parameters, and attributes.
fn signature(item: &PublicItem) -> String {
    let is_symbol = |token: &Token, text: &str| matches!(token, Token::Symbol(it) if it == text);
    let all: Vec<&Token> = item.tokens().collect();
    let mut line = String::new();
    let mut is_in_own_path = !all.iter().any(|token| token.text() == "impl");
    let mut is_function = false;
    let mut rest = &all[..];
    while let [token, after @ ..] = rest {
        rest = after;
        match (token, after) {
            (Token::Annotation(_), [Token::Whitespace, after @ ..]) => rest = after,
            (Token::Identifier(_), [next, after @ ..])
                if !is_in_own_path && is_symbol(next, "::") =>
            {
                rest = after;
            }
            (Token::Identifier(_), [next, Token::Whitespace, after @ ..])
                if is_function && is_symbol(next, ":") =>
            {
                rest = after
            }
            _ => line.push_str(token.text()),
        }
        is_function |= matches!(token, Token::Function(_));
        is_in_own_path |= matches!(token, Token::Kind(_)) && !line.contains("::");
        is_in_own_path &= !matches!(token, Token::Symbol(text) if text != "::");
    }
    // A derived comparison names its type, and a written one says `Self`.
    match line.split_once("::eq(&self, ") {
        Some((path, rest)) if !rest.contains("Self") => {
            let own = format!("&{})", path.rsplit("::").next().unwrap_or_default());
            line.replace(&own, "&Self)")
        }
        _ => line,
    }
}

/// One line with all the members of a type that a program can match, build or implement whole,
/// and that can therefore gain none.
fn closed_members(library: &Crate, item: &Item) -> Option<String> {
    if item.crate_id != 0 || item.attrs.contains(&Attribute::NonExhaustive) {
        return None;
    }
    let is_required = |id: &&Id| match &library.index[*id].inner {
        ItemEnum::Function(function) => !function.has_body,
        ItemEnum::AssocConst { value, .. } => value.is_none(),
        _ => true,
    };
    let members: Vec<&Id> = match &item.inner {
        ItemEnum::Enum(it) if !it.has_stripped_variants => it.variants.iter().collect(),
        ItemEnum::Struct(it) => match &it.kind {
            StructKind::Plain { fields, has_stripped_fields: false } => fields.iter().collect(),
            _ => return None,
        },
        ItemEnum::Trait(it) => it.items.iter().filter(is_required).collect(),
        _ => return None,
    };
    let names: BTreeSet<_> =
        members.iter().filter_map(|id| library.index[*id].name.as_ref()).collect();
    Some(format!("{} has only {names:?}", item.name.as_ref()?))
}
