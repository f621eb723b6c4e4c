//! A tree of formatted modules, which can be written as files or as one file.

use panelspec_core::Panel;
use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Docs;
use super::literal::ident;
use crate::threads;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Visibility {
    Public,
    Private,
}

pub(super) struct Module {
    pub(super) name: String,
    visibility: Visibility,
    /// The Cargo feature that it is compiled with.
    feature: Option<String>,
    /// The docs and other inner attributes.
    head: String,
    /// Each item is formatted as it is added, so that a large map is never all syntax at once.
    items: Vec<String>,
    children: Vec<Module>,
}

/// Formats items, with the blank lines that prettyplease leaves out.
fn format(tokens: TokenStream) -> String {
    let file = syn::parse2(tokens).expect("the emitter quotes only valid syntax");
    let unspaced = prettyplease::unparse(&file);
    let mut text = String::with_capacity(unspaced.len());
    let mut after_item = false;
    for line in unspaced.split_inclusive('\n') {
        let code = line.as_bytes().trim_ascii();
        let starts_item = |start: &&str| code.starts_with(start.as_bytes());
        if after_item && ["///", "#[", "const "].iter().any(starts_item) {
            text.push('\n');
        }
        text += line;
        after_item = matches!(code, [.., b'}' | b';']) && !code.starts_with(b"//");
    }
    text
}

/// The attribute that compiles what follows only with `feature`.
pub(super) fn gate(feature: Option<&str>) -> Option<TokenStream> {
    feature.map(|feature| quote!(#[cfg(feature = #feature)]))
}

impl Module {
    pub(super) fn new(name: impl ToString, visibility: Visibility, docs: &Docs) -> Self {
        Self {
            name: name.to_string(),
            visibility,
            feature: None,
            head: format(docs.inner()),
            items: Vec::new(),
            children: Vec::new(),
        }
    }

    /// A module of tables, which are written in the shorthand of `panelspec_core::literal`.
    pub(super) fn of_tables(name: impl ToString, visibility: Visibility, docs: &Docs) -> Self {
        let mut module = Self::new(name, visibility, docs);
        module.push(quote!(
            use panelspec_core::literal::*;
        ));
        module
    }

    /// Compiles it only with `feature`, if there is one.
    pub(super) fn behind(mut self, feature: Option<String>) -> Self {
        if let Some(feature) = &feature {
            self.head += &format!("//!\n//! It needs the Cargo feature `{feature}`.\n");
        }
        Self { feature, ..self }
    }

    pub(super) fn attributes(&mut self, attributes: impl IntoIterator<Item = TokenStream>) {
        self.head.push('\n');
        self.head.extend(
            attributes.into_iter().map(|attribute| format(attribute).trim_end().to_owned() + "\n"),
        );
    }

    pub(super) fn push(&mut self, item: TokenStream) {
        self.items.extend(Some(item).filter(|item| !item.is_empty()).map(format));
    }

    /// Adds an item that is already laid out.
    pub(super) fn push_text(&mut self, item: String) {
        self.items.push(item);
    }

    /// Adds the items that `emit` makes of each entry, in order. Parsing and formatting them is
    /// most of the generator's time, so the entries are shared out among threads.
    pub(super) fn push_each<T: Sync>(
        &mut self,
        entries: &[T],
        emit: impl Fn(&T) -> Vec<TokenStream> + Sync,
    ) {
        let formatted = threads::map(entries, &|entry| {
            let items = emit(entry).into_iter().filter(|item| !item.is_empty());
            items.map(format).collect::<Vec<_>>()
        });
        self.items.extend(formatted.into_iter().flatten());
    }

    pub(super) fn add(&mut self, child: Module) {
        self.children.push(child);
    }

    /// Adds the module of each panel, in order.
    pub(super) fn add_each(&mut self, panels: &[&Panel], module: impl Fn(&Panel) -> Module + Sync) {
        self.children.extend(threads::map(panels, &|panel| module(panel)));
    }

    fn declaration(&self, attribute: &Option<TokenStream>, body: TokenStream) -> String {
        let (name, public) =
            (ident(&self.name), (self.visibility == Visibility::Public).then(|| quote!(pub)));
        let gate = gate(self.feature.as_deref());
        format(quote!(#gate #attribute #public mod #name #body))
    }

    /// This module as the root of a crate in `folder`. rustfmt is told to leave all of it alone,
    /// since its layout differs from prettyplease's and would make the files stale.
    pub(super) fn crate_root(
        mut self,
        folder: &str,
        name: &str,
        files: &mut Vec<(String, String)>,
    ) {
        self.attributes([quote!(#![cfg_attr(rustfmt, rustfmt::skip)])]);
        self.files(format!("{folder}/{name}"), folder, Some(quote!(#[rustfmt::skip])), files);
    }

    /// This module as the file `path`, and its children in `folder`, each declared with `attribute`.
    fn files(
        self,
        path: String,
        folder: &str,
        attribute: Option<TokenStream>,
        files: &mut Vec<(String, String)>,
    ) {
        let declarations: String =
            self.children.iter().map(|child| child.declaration(&attribute, quote!(;))).collect();
        files.push((path, paragraphs([self.head, declarations].into_iter().chain(self.items))));
        for child in self.children {
            let stem = format!("{folder}/{}", child.name);
            let path = if child.children.is_empty() {
                format!("{stem}.rs")
            } else {
                format!("{stem}/mod.rs")
            };
            child.files(path, &stem, None, files);
        }
    }

    /// The contents of this module for `include!`, which allows no inner attributes at its top.
    pub(super) fn included(self, attribute: TokenStream) -> String {
        let attribute = format(quote!(#attribute mod x;)).replace("mod x;\n", "");
        let children = self.children.into_iter().map(Module::inline);
        paragraphs(children.chain(self.items).map(|item| attribute.clone() + &item))
    }

    fn inline(self) -> String {
        let opening = self.declaration(&None, quote!({})).replace("}\n", "\n");
        let children = self.children.into_iter().map(Module::inline);
        let body = paragraphs([self.head].into_iter().chain(children).chain(self.items));
        let indented = body
            .lines()
            .map(|line| if line.is_empty() { "\n".to_owned() } else { format!("    {line}\n") });
        [opening].into_iter().chain(indented).chain(["}\n".to_owned()]).collect()
    }
}

fn paragraphs(parts: impl Iterator<Item = String>) -> String {
    parts
        .filter(|part| !part.is_empty())
        .reduce(|text, part| text + "\n" + &part)
        .unwrap_or_default()
}
