//! Device tree source, merged as dtc merges it. A fragment is read as if it stood in the root.

use super::overlay;
use super::tree::{MAX_NAME_LENGTH, NodeId, ROOT, Tree};
use super::value::{Origin, Property, Value};
use crate::c::{Cursor, Token, TokenKind};
use crate::input::{InputError, quoted};

struct Parser<'a> {
    cursor: Cursor<'a>,
    tree: Tree<'a>,
    /// The nodes whose braces are open.
    open: Vec<(NodeId, &'a Token)>,
    /// How many blocks such as `/ { }` and `&label { }` have been opened.
    blocks: usize,
}

pub(super) fn parse(tokens: &[Token]) -> Result<Tree<'_>, InputError> {
    let tree = Tree::new(tokens.first().map_or(Origin::Byte(0), Origin::Source));
    let mut parser = Parser { cursor: Cursor::new(tokens), tree, open: Vec::new(), blocks: 0 };
    while let Some(first) = parser.cursor.peek() {
        parser.statement(first)?;
    }
    match parser.open.last() {
        Some((_, opening)) => Err(opening.error("the input ends before this node is closed")),
        None => Ok(parser.tree),
    }
}

fn is_in_name(token: &Token) -> bool {
    matches!(token.kind, TokenKind::Name | TokenKind::Number)
        || matches!(token.text(), "," | "." | "+" | "-" | "?" | "#" | "@" | "*")
}

impl<'a> Parser<'a> {
    fn current(&self) -> NodeId {
        self.open.last().map_or(ROOT, |&(id, _)| id)
    }

    fn directive(&mut self, parts: &[&str]) -> bool {
        self.cursor.sees("/") && self.cursor.eat_all(&[&["/"], parts, &["/"]].concat())
    }

    fn statement(&mut self, first: &'a Token) -> Result<(), InputError> {
        let current = self.current();
        if self.cursor.eat(";") || self.directive(&["omit", "-", "if", "-", "no", "-", "ref"]) {
            // Neither says anything about a timing.
        } else if self.cursor.eat("}") {
            self.open.pop().ok_or_else(|| first.error("this `}` closes no node"))?;
        } else if self.directive(&["plugin"]) {
            self.tree.is_overlay = true;
        } else if self.directive(&["dts", "-", "v1"]) || self.directive(&["memreserve"]) {
            self.value()?;
        } else if self.directive(&["delete", "-", "property"]) {
            let name = self.name()?;
            self.tree[current].properties.remove(&name);
        } else if self.directive(&["delete", "-", "node"]) {
            let id = self.node(first)?;
            self.tree.delete(id);
        } else {
            self.definition(first)?;
        }
        Ok(())
    }

    /// A name is several tokens of C with no space between them.
    fn name(&mut self) -> Result<String, InputError> {
        let mut name = String::new();
        while let Some(token) = self
            .cursor
            .peek()
            .filter(|token| is_in_name(token) && (name.is_empty() || !token.spaced))
        {
            name.push_str(token.text());
            if name.len() > MAX_NAME_LENGTH {
                return Err(token.error(format!("this name is over {MAX_NAME_LENGTH} characters")));
            }
            self.cursor.next();
        }
        if name.is_empty() { Err(self.cursor.expected("a node or a property")) } else { Ok(name) }
    }

    /// The node that `/`, `&label`, `&{/path}` or a name stands for.
    fn node(&mut self, first: &'a Token) -> Result<NodeId, InputError> {
        let origin = Origin::Source(first);
        if self.cursor.eat("/") {
            return Ok(ROOT);
        }
        if self.cursor.eat_all(&["&", "{"]) {
            let mut id = ROOT;
            while !self.cursor.eat("}") {
                if !self.cursor.eat("/") {
                    let name = self.name()?;
                    id = self.tree.child(id, &name, origin)?;
                }
            }
            return Ok(id);
        }
        let is_reference = self.cursor.eat("&");
        let name = self.name()?;
        match self.tree.labels.get(&name) {
            Some(&id) if is_reference => Ok(id),
            None if is_reference => self.tree.child(ROOT, &format!("&{name}"), origin),
            _ => self.tree.child(self.current(), &name, origin),
        }
    }

    /// In an overlay, dtc makes a fragment of any reference but to a label that it has seen.
    fn sees_fragment(&self) -> bool {
        let is_unseen = |label: &Token| !self.tree.labels.contains_key(label.text());
        let is_outer =
            matches!(self.cursor.rest(), [mark, label, ..] if mark.is("&") && is_unseen(label));
        self.tree.is_overlay && self.open.is_empty() && is_outer
    }

    /// The content of a new fragment, which takes its turn among those that are written out.
    fn fragment(&mut self, first: &'a Token) -> Result<NodeId, InputError> {
        let (start, origin) = (self.cursor.rest(), Origin::Source(first));
        if self.cursor.eat_all(&["&", "{"]) {
            self.cursor.until(&["}"]);
            self.cursor.expect("}")?;
        } else {
            self.cursor.expect("&")?;
            self.name()?;
        }
        let value = Value::Source(&start[..start.len() - self.cursor.rest().len()]);
        // No name in the source has a space, and no two fragments have the same rest.
        let fragment = self.tree.child(ROOT, &format!("fragment {}", start.len()), origin)?;
        self.tree[fragment].properties.insert("target".to_owned(), Property::new(origin, value));
        self.tree.child(fragment, overlay::CONTENT, origin)
    }

    fn definition(&mut self, first: &'a Token) -> Result<(), InputError> {
        let mut labels = Vec::new();
        while let [label, colon, ..] = self.cursor.rest()
            && colon.is(":")
        {
            labels.push(label.text().to_owned());
            self.cursor.nth(1);
        }
        let start = self.cursor.clone();
        if !self.cursor.sees("/") && !self.cursor.sees("&") {
            let name = self.name()?;
            if !self.cursor.sees("{") {
                return self.property(first, name);
            }
        }
        self.cursor = start;
        self.blocks += usize::from(self.cursor.sees("/") || self.cursor.sees("&"));
        let id = if self.sees_fragment() { self.fragment(first)? } else { self.node(first)? };
        self.cursor.expect("{")?;
        self.tree.labels.extend(labels.into_iter().map(|label| (label, id)));
        self.open.push((id, first));
        Ok(())
    }

    fn property(&mut self, first: &'a Token, name: String) -> Result<(), InputError> {
        let current = self.current();
        let is_capitals = name.contains(char::is_uppercase) && !name.contains(char::is_lowercase);
        if self.cursor.sees("(") || is_capitals && !self.cursor.sees("=") {
            if self.cursor.eat("(") {
                self.cursor.until(&[")"]);
                self.cursor.expect(")")?;
            }
            // A macro may also stand for the name of a node.
            if self.cursor.eat("{") {
                let name = format!("{name}({})", first.line());
                self.open.push((self.tree.child(current, &name, Origin::Source(first))?, first));
            } else {
                self.tree[current].unknown_macro = Some(first);
            }
            return Ok(());
        }
        if !self.cursor.eat("=") && !self.cursor.sees(";") {
            return Err(self.cursor.expected(&format!("`=`, `;` or `{{` after {}", quoted(&name))));
        }
        let value = Value::Source(self.value()?);
        let property = Property::new(Origin::Source(first), value);
        self.tree[current].set(name, Property { block: self.blocks, ..property });
        Ok(())
    }

    /// The tokens up to the `;`. To find `=` on the way means that it was forgotten.
    fn value(&mut self) -> Result<&'a [Token], InputError> {
        let value = self.cursor.until(&[";", "}", "="]);
        self.cursor.expect(";").map(|()| value)
    }
}
