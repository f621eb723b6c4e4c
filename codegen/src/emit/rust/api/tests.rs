//! The listed API is the emitted one: no item more, none less, and the same signatures.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use quote::{ToTokens, quote};
use syn::{Attribute, ImplItem, Item, UseTree, Visibility};

use super::Scope;
use crate::Spec;
use crate::emit::rust::included_file;

/// Signatures without their spaces, by path.
type Signatures = BTreeMap<String, String>;

/// What is not written out in the emitted file: the module itself, and what `register!` expands to.
const UNWRITTEN: [&str; 3] = ["self", "to_word", "<impl Writable>"];

fn flatten(prefix: &str, scope: &Scope, flat: &mut Signatures) {
    for (name, item) in scope.iter().filter(|(name, _)| !UNWRITTEN.contains(&name.as_str())) {
        flat.insert(format!("{prefix}{name}"), item.signature.replace(' ', ""));
        flatten(&format!("{prefix}{name}::"), &item.members, flat);
    }
}

#[derive(Default)]
struct Emitted {
    signatures: Signatures,
    /// Each earlier path, with today's.
    aliases: Vec<(String, String)>,
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

impl Emitted {
    fn add(&mut self, path: String, attributes: &[Attribute], signature: impl ToTokens) {
        let is_deprecated = attributes.iter().any(|each| each.path().is_ident("deprecated"));
        let mark = if is_deprecated { "deprecated" } else { "" };
        let signature = format!("{mark}{}", signature.to_token_stream()).replace(' ', "");
        self.signatures.insert(path, signature);
    }

    fn item(&mut self, prefix: &str, item: &Item) {
        let path = |name: &dyn ToTokens| format!("{prefix}{}", name.to_token_stream());
        match item {
            Item::Mod(module) => {
                let items = module.content.iter().flat_map(|(_, items)| items);
                if is_public(&module.vis) {
                    self.add(path(&module.ident), &[], quote!(mod));
                    items.for_each(|item| self.item(&format!("{}::", path(&module.ident)), item));
                } else if prefix.is_empty() {
                    // The panel's module re-exports whatever is public in its private ones.
                    items.for_each(|item| self.item(prefix, item));
                }
            }
            Item::Const(item) if is_public(&item.vis) => {
                self.add(path(&item.ident), &item.attrs, &item.ty)
            }
            Item::Fn(item) if is_public(&item.vis) => {
                let syn::Signature { ident, inputs, output, .. } = &item.sig;
                self.add(path(ident), &item.attrs, quote!(fn(#inputs) #output));
            }
            Item::Use(item) if is_public(&item.vis) => {
                if let UseTree::Path(from_self) = &item.tree
                    && let UseTree::Rename(alias) = &*from_self.tree
                {
                    self.aliases.push((path(&alias.rename), path(&alias.ident)));
                }
            }
            Item::Struct(item) if is_public(&item.vis) => {
                let fields = &item.fields;
                self.add(path(&item.ident), &item.attrs, quote!(struct #fields));
            }
            Item::Enum(item) if is_public(&item.vis) => {
                self.add(path(&item.ident), &item.attrs, quote!(enum));
                for variant in &item.variants {
                    let path = format!("{}::{}", path(&item.ident), variant.ident);
                    self.add(path, &variant.attrs, quote!(variant));
                }
            }
            Item::Impl(block) => {
                for member in &block.items {
                    self.member(&path(&block.self_ty), member);
                }
            }
            _ => {}
        }
    }

    fn member(&mut self, owner: &str, member: &ImplItem) {
        match member {
            ImplItem::Fn(method) if is_public(&method.vis) => {
                let syn::Signature { ident, inputs, output, .. } = &method.sig;
                self.add(format!("{owner}::{ident}"), &method.attrs, quote!(fn(#inputs) #output));
            }
            ImplItem::Const(item) if is_public(&item.vis) => {
                self.add(format!("{owner}::{}", item.ident), &item.attrs, &item.ty);
            }
            _ => {}
        }
    }
}

fn emitted(spec: &Spec) -> Signatures {
    let file = syn::parse_file(&included_file(&[spec.panel()])).unwrap();
    let mut emitted = Emitted::default();
    for item in &file.items {
        if let Item::Mod(panel) = item {
            panel
                .content
                .iter()
                .flat_map(|(_, items)| items)
                .for_each(|item| emitted.item("", item));
        }
    }
    let mut all = emitted.signatures.clone();
    for (earlier, today) in &emitted.aliases {
        for (path, signature) in &emitted.signatures {
            if let Some(rest) = path.strip_prefix(today)
                && (rest.is_empty() || rest.starts_with("::"))
            {
                all.insert(format!("{earlier}{rest}"), signature.clone());
            }
        }
    }
    all
}

#[test]
fn the_listed_api_is_the_emitted_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let shipped = fs::read_dir(root.join("../specs")).unwrap().map(|entry| entry.unwrap().path());
    let shipped = shipped.filter(|path| path.extension().is_some_and(|ending| ending == "yaml"));
    for path in shipped.chain([root.join("tests/compiles/awkward.yaml")]) {
        let spec = Spec::read(&path).unwrap();
        let mut listed = Signatures::new();
        flatten("", &super::of(spec.panel()), &mut listed);
        let emitted = emitted(&spec);
        for item in listed.keys().chain(emitted.keys()) {
            assert_eq!(listed.get(item), emitted.get(item), "{item} of {}", path.display());
        }
    }
}
