//! An Eagle board, which is XML: packages with their pads, elements that use them, and signals
//! that list the pads they are on.

use std::collections::{HashMap, HashSet};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::footprint::{self, Pad};
use crate::input::{Account, InputError, quoted};
use crate::wiring::limits::{self, DEEPEST};
use crate::wiring::read::netlist::graph::Graph;
use crate::wiring::read::netlist::part::{Part, PinType, Point};

/// Two libraries may share a name, and then differ in their URN.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct PackageId {
    library: String,
    urn: String,
    name: String,
}

struct Element<'a> {
    part: Part<'a>,
    value: String,
    package: PackageId,
    /// Those that are on a signal.
    pads: Vec<Pad<'a>>,
    offset: usize,
}

#[derive(Default)]
struct Drawing<'a> {
    packages: HashMap<PackageId, Vec<(String, Option<Point>)>>,
    elements: Vec<Element<'a>>,
    element_named: HashMap<String, usize>,
    pad_count: usize,
    /// The package and the signal that are being read.
    package: PackageId,
    signal: String,
    has_variants: bool,
}

pub(super) fn read<'a>(
    text: &'a str,
    graph: &mut Graph<'a>,
    account: &mut Account,
) -> Result<(), InputError> {
    let drawing = parse(text)?;
    let mut pad_count = 0;
    for mut element in drawing.elements {
        let offset = element.offset;
        let blame = |error: InputError| error.at_offset(text, offset);
        let package = drawing.packages.get(&element.package).map_or(&[][..], Vec::as_slice);
        pad_count += package.len();
        limits::check_count(pad_count, "pads").map_err(blame)?;
        add_package(&mut element, package);
        footprint::place(graph, element.part, &element.value, &element.package.name, element.pads)
            .map_err(blame)?;
    }
    if drawing.has_variants {
        super::pass_over_variants(account);
    }
    super::pass_over_copper(account);
    Ok(())
}

/// Gives the pads of `element` their places, and adds those that are on no signal.
fn add_package(element: &mut Element, package: &[(String, Option<Point>)]) {
    let positions: HashMap<&str, _> = package.iter().map(|(name, at)| (&**name, *at)).collect();
    let mut wired = HashSet::new();
    for pad in &mut element.pads {
        pad.position = positions.get(&*pad.name).copied().flatten();
        wired.insert(pad.name.clone());
    }
    for (name, position) in package.iter().filter(|(name, _)| !wired.contains(&**name)) {
        let open = pad(name.clone(), String::new(), element.offset);
        element.pads.push(Pad { position: *position, ..open });
    }
}

fn pad<'a>(name: String, net: String, offset: usize) -> Pad<'a> {
    Pad {
        name: name.into(),
        net: net.into(),
        function: "".into(),
        pin_type: PinType::Untyped,
        position: None,
        offset,
    }
}

fn parse<'a>(text: &str) -> Result<Drawing<'a>, InputError> {
    let mut reader = Reader::from_str(text);
    let mut drawing = Drawing::default();
    let mut open: Vec<String> = Vec::new();
    loop {
        let offset = reader.buffer_position() as usize;
        let blame = |error: InputError| error.at_offset(text, offset);
        let event = reader.read_event().map_err(|error| blame(damaged(error)))?;
        if let Event::Start(tag) | Event::Empty(tag) = &event {
            drawing.take(open.last().map_or("", String::as_str), tag, offset).map_err(blame)?;
        }
        match event {
            Event::Start(_) if open.len() == DEEPEST => {
                let cause = format!("the tags are nested too deeply: over {DEEPEST} levels");
                return Err(blame(InputError::new(cause)));
            }
            Event::Start(tag) => open.push(tag.name().0.to_owned()),
            Event::End(_) => drop(open.pop()),
            Event::Eof if open.is_empty() => return Ok(drawing),
            Event::Eof => {
                let cause = "the file ends before its tags are closed; it may be cut off";
                return Err(blame(InputError::new(cause)));
            }
            _ => {}
        }
    }
}

fn damaged(error: impl std::fmt::Display) -> InputError {
    InputError::new(format!("the XML is damaged: {error}"))
}

/// The value of an attribute, which is empty if there is none.
fn attribute(tag: &BytesStart, name: &str) -> Result<String, InputError> {
    let Some(found) = tag.try_get_attribute(name).map_err(damaged)? else {
        return Ok(String::new());
    };
    Ok(found.normalized_value(XmlVersion::Implicit1_0).map_err(damaged)?.into_owned())
}

fn name(tag: &BytesStart, key: &str) -> Result<String, InputError> {
    let name = attribute(tag, key)?;
    if name.is_empty() {
        return Err(InputError::new(format!("this has no `{key}`")));
    }
    limits::check_name(&name)?;
    Ok(name)
}

impl Drawing<'_> {
    fn take(&mut self, parent: &str, tag: &BytesStart, offset: usize) -> Result<(), InputError> {
        match (parent, tag.name().0) {
            ("", "eagle") => {}
            ("", _) => {
                return Err(InputError::new(
                    "this is XML, and not an Eagle board; from KiCad give the .kicad_pcb, or export \
                     a netlist with `kicad-cli sch export netlist`",
                ));
            }
            ("drawing", "schematic" | "library") => {
                return Err(InputError::new("this Eagle file is not a board; give the .brd"));
            }
            ("libraries", "library") => {
                self.package.library = name(tag, "name")?;
                self.package.urn = attribute(tag, "urn")?;
                limits::check_name(&self.package.urn)?;
            }
            ("packages", "package") => self.package.name = name(tag, "name")?,
            ("package", "smd" | "pad") => {
                self.count_pad()?;
                let position = Point::parse(&attribute(tag, "x")?, &attribute(tag, "y")?);
                let pads = self.packages.entry(self.package.clone()).or_default();
                pads.push((name(tag, "name")?, position));
            }
            ("elements", "element") => self.element(tag, offset)?,
            ("element", "attribute") => {
                if let Some(element) = self.elements.last_mut() {
                    let value = attribute(tag, "value")?;
                    element.part.read_field(&attribute(tag, "name")?, Some(&value));
                }
            }
            ("variantdefs", "variantdef") => self.has_variants = true,
            ("signals", "signal") => self.signal = name(tag, "name")?,
            ("signal", "contactref") => self.contact(tag, offset)?,
            (_, misplaced @ ("element" | "signal" | "contactref")) => {
                let cause = format!("Eagle puts no `{misplaced}` in {}", quoted(parent));
                return Err(InputError::new(cause));
            }
            _ => {}
        }
        Ok(())
    }

    fn count_pad(&mut self) -> Result<(), InputError> {
        self.pad_count += 1;
        limits::check_count(self.pad_count, "pads")
    }

    fn element(&mut self, tag: &BytesStart, offset: usize) -> Result<(), InputError> {
        limits::check_count(self.elements.len() + 1, "parts")?;
        let reference = name(tag, "name")?;
        let mut part = Part::new(&reference);
        part.read_field("populate", Some(&attribute(tag, "populate")?));
        if self.element_named.insert(reference, self.elements.len()).is_some() {
            let cause = format!("two parts are named {}", quoted(&part.reference));
            return Err(InputError::new(cause));
        }
        let package = PackageId {
            library: attribute(tag, "library")?,
            urn: attribute(tag, "library_urn")?,
            name: attribute(tag, "package")?,
        };
        let value = attribute(tag, "value")?;
        self.elements.push(Element { part, value, package, pads: Vec::new(), offset });
        Ok(())
    }

    fn contact(&mut self, tag: &BytesStart, offset: usize) -> Result<(), InputError> {
        self.count_pad()?;
        let reference = name(tag, "element")?;
        let Some(&index) = self.element_named.get(&reference) else {
            return Err(InputError::new(format!("the board has no part {}", quoted(&reference))));
        };
        self.elements[index].pads.push(pad(name(tag, "pad")?, self.signal.clone(), offset));
        Ok(())
    }
}
