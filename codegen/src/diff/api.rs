//! What differs in the generated Rust, read from that Rust itself.

use std::collections::BTreeMap;

use quote::{ToTokens, quote};
use syn::{Attribute, ImplItem, Item, UseTree, Visibility};

use super::{Difference, Kind, Version};
use crate::emit::rust;

/// The signature of each public item, by its path in the panel's module.
#[derive(Default)]
struct Surface {
    signatures: BTreeMap<String, String>,
    /// Each earlier name, with the path that it stands for.
    aliases: Vec<(String, String)>,
}

pub(super) fn differences(old: Version, new: Version) -> Vec<Difference> {
    let (old, new) = (Surface::of(old).signatures, Surface::of(new).signatures);
    // A type or module that comes or goes stands for all that is in it.
    let is_outermost = |path: &str, other: &BTreeMap<_, _>| {
        path.rsplit_once("::").is_none_or(|(parent, _)| other.contains_key(parent))
    };
    let difference = |kind, item: &str, old: &str, new: &str| Difference {
        kind,
        item: item.into(),
        key: String::new(),
        old: old.into(),
        new: new.into(),
    };
    let lost = old.iter().filter_map(|(path, was)| match new.get(path) {
        None => is_outermost(path, &new).then(|| difference(Kind::Removed, path, was, "")),
        Some(is) => (is != was).then(|| difference(Kind::Changed, path, was, is)),
    });
    let added = new.iter().filter(|(path, _)| !old.contains_key(*path) && is_outermost(path, &old));
    let mut differences: Vec<_> =
        lost.chain(added.map(|(path, is)| difference(Kind::Added, path, "", is))).collect();
    differences.sort_by_key(|difference| difference.kind);
    differences
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// Tokens with the spaces that a person would write.
fn text(tokens: impl ToTokens) -> String {
    let spacings = [
        (" :: ", "::"),
        (" < ", "<"),
        (" >", ">"),
        (" ,", ","),
        (" :", ":"),
        (" (", "("),
        ("& ", "&"),
        (" ;", ";"),
    ];
    spacings.iter().fold(tokens.to_token_stream().to_string(), |text, (loose, tight)| {
        text.replace(loose, tight)
    })
}

impl Surface {
    fn of(version: Version) -> Self {
        let file =
            syn::parse_file(&rust::included_file(&[version.panel])).expect("generated Rust parses");
        let mut surface = Self::default();
        for item in &file.items {
            if let Item::Mod(module) = item {
                surface.signatures.insert("self".into(), format!("mod {}", module.ident));
                module.content.iter().for_each(|(_, items)| surface.items("", items));
            }
        }
        for (alias, target) in &surface.aliases {
            let copies = surface.signatures.range(target.clone()..format!("{target};")).filter_map(
                |(path, signature)| {
                    let rest = path
                        .strip_prefix(target)
                        .filter(|rest| rest.is_empty() || rest.starts_with("::"))?;
                    Some((format!("{alias}{rest}"), signature.clone()))
                },
            );
            surface.signatures.extend(copies.collect::<Vec<_>>());
        }
        surface
    }

    fn add(&mut self, path: String, attributes: &[Attribute], signature: String) {
        let is_deprecated =
            attributes.iter().any(|attribute| attribute.path().is_ident("deprecated"));
        self.signatures.insert(
            path,
            if is_deprecated { format!("deprecated {signature}") } else { signature },
        );
    }

    fn items(&mut self, prefix: &str, items: &[Item]) {
        items.iter().for_each(|item| self.item(prefix, item));
    }

    fn item(&mut self, prefix: &str, item: &Item) {
        let path = |name: &dyn ToTokens| format!("{prefix}{}", text(name));
        match item {
            Item::Mod(module) => {
                let items = module.content.as_ref().map_or(&[][..], |(_, items)| items);
                if is_public(&module.vis) {
                    self.add(path(&module.ident), &module.attrs, "mod".into());
                    self.items(&format!("{}::", path(&module.ident)), items);
                } else if prefix.is_empty() {
                    // The panel's module re-exports whatever is public in its private ones.
                    self.items(prefix, items);
                }
            }
            Item::Const(item) if is_public(&item.vis) => {
                self.add(path(&item.ident), &item.attrs, text(&item.ty))
            }
            Item::Use(item) if is_public(&item.vis) => {
                let mut tree = &item.tree;
                while let UseTree::Path(path) = tree {
                    tree = &path.tree;
                }
                if let UseTree::Rename(alias) = tree {
                    self.aliases.push((path(&alias.rename), path(&alias.ident)));
                }
            }
            Item::Struct(item) if is_public(&item.vis) => {
                self.add(path(&item.ident), &item.attrs, format!("struct{}", text(&item.fields)))
            }
            Item::Enum(item) if is_public(&item.vis) => {
                self.add(path(&item.ident), &item.attrs, "enum".into());
                for variant in &item.variants {
                    self.add(
                        format!("{}::{}", path(&item.ident), variant.ident),
                        &variant.attrs,
                        "variant".into(),
                    );
                }
            }
            Item::Impl(block) => {
                block.items.iter().for_each(|member| self.member(&path(&block.self_ty), member))
            }
            Item::Macro(call)
                if call.mac.path.segments.last().is_some_and(|last| last.ident == "register") =>
            {
                let arguments = text(&call.mac.tokens);
                if let [name, _, word, .., last] = arguments.split(", ").collect::<Vec<_>>()[..] {
                    self.signatures
                        .insert(format!("{prefix}{name}::to_word"), format!("fn(self) -> {word}"));
                    self.signatures.extend(
                        (last == "Writable")
                            .then(|| (format!("{prefix}{name}::<impl Writable>"), "impl".into())),
                    );
                }
            }
            _ => {}
        }
    }

    fn member(&mut self, owner: &str, member: &ImplItem) {
        match member {
            ImplItem::Fn(method) if is_public(&method.vis) => {
                let (inputs, output) = (&method.sig.inputs, &method.sig.output);
                self.add(
                    format!("{owner}::{}", method.sig.ident),
                    &method.attrs,
                    text(quote!(fn(#inputs) #output)),
                );
            }
            ImplItem::Const(item) if is_public(&item.vis) => {
                self.add(format!("{owner}::{}", item.ident), &item.attrs, text(&item.ty))
            }
            _ => {}
        }
    }
}
