//! What the node of a panel, its endpoints and their far ends say of the link.

use std::collections::HashMap;
use std::rc::Rc;

use panelspec_core::digits::{Digits, Radix};
use panelspec_core::tables::LvdsMapping;

use super::timing;
use super::tree::{Node, NodeId, Tree};
use super::value::NamedProperty;
use crate::input::{Account, Fate, InputError, InputPart};
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue, Stage};
use crate::mode::read::stray;

const MAX_ENDPOINTS: usize = 16;
const FREESCALE_WIDTH: &str = "fsl,data-width";

#[derive(Clone, Copy)]
enum Meaning {
    Format,
    Width,
    /// A list of the lanes.
    Lanes,
    LaneCount,
    BitsPerColour,
    Delay(Stage),
    /// The mapping of an i.MX, which takes the width beside it to tell.
    FreescaleMapping,
    /// It changes the signal in a way that has no type here.
    Other,
}

const PROPERTIES: [(&str, Meaning); 18] = [
    ("data-mapping", Meaning::Format),
    ("bus-format", Meaning::Format),
    ("interface-pix-fmt", Meaning::Format),
    ("bus-width", Meaning::Width),
    ("data-bus-width", Meaning::Width),
    ("data-lanes", Meaning::Lanes),
    ("dsi,lanes", Meaning::LaneCount),
    ("bpc", Meaning::BitsPerColour),
    ("prepare-delay-ms", Meaning::Delay(Stage::Prepare)),
    ("enable-delay-ms", Meaning::Delay(Stage::Enable)),
    ("disable-delay-ms", Meaning::Delay(Stage::Disable)),
    ("unprepare-delay-ms", Meaning::Delay(Stage::Unprepare)),
    ("fsl,data-mapping", Meaning::FreescaleMapping),
    (FREESCALE_WIDTH, Meaning::Width),
    ("data-mirror", Meaning::Other),
    ("data-shift", Meaning::Other),
    ("pclk-sample", Meaning::Other),
    ("data-enable-active", Meaning::Other),
];

#[derive(Default)]
pub(super) struct Link {
    pub(super) settings: Vec<LinkSetting>,
    pub(super) account: Account,
}

/// Reads each node once, however many timings share it.
#[derive(Default)]
pub(super) struct Links {
    of_panels: HashMap<NodeId, Rc<Link>>,
    of_nodes: HashMap<NodeId, Link>,
}

fn meaning(property: &str) -> Option<Meaning> {
    PROPERTIES.iter().find(|(name, _)| *name == property).map(|&(_, meaning)| meaning)
}

/// The names of which a near miss is a slip. A short one is near too many others.
fn names() -> impl Iterator<Item = &'static str> {
    let own = PROPERTIES.iter().map(|(name, _)| *name).filter(|name| name.len() > 3);
    own.chain(timing::names())
}

pub(super) fn is_known(property: &str) -> bool {
    meaning(property).is_some()
}

impl Links {
    pub(super) fn of_panel(&mut self, tree: &Tree, panel: NodeId) -> Rc<Link> {
        if let Some(link) = self.of_panels.get(&panel) {
            return Rc::clone(link);
        }
        let mut link = Link::default();
        let mut endpoints = Vec::new();
        find_endpoints(tree, panel, &mut endpoints);
        if endpoints.len() > MAX_ENDPOINTS {
            let reason = format!("only the first {MAX_ENDPOINTS} of its endpoints are read");
            link.account.unjudged(tree.path(panel), reason);
        }
        let mut nodes = vec![panel];
        for endpoint in endpoints.into_iter().take(MAX_ENDPOINTS) {
            nodes.push(endpoint);
            let remote = tree[endpoint].properties.get("remote-endpoint");
            nodes.extend(remote.and_then(|remote| tree.referred_to(remote)));
        }
        for id in nodes {
            let own = self.of_nodes.entry(id).or_insert_with(|| of_node(tree, id));
            link.settings.extend(own.settings.iter().cloned());
            link.account.merge(&own.account);
        }
        Rc::clone(self.of_panels.entry(panel).or_insert(Rc::new(link)))
    }

    pub(super) fn has_read(&self, id: NodeId) -> bool {
        self.of_nodes.contains_key(&id)
    }
}

fn find_endpoints(tree: &Tree, id: NodeId, found: &mut Vec<NodeId>) {
    for child in tree.children(id) {
        match tree[child].base_name() {
            "ports" | "port" => find_endpoints(tree, child, found),
            "endpoint" => found.push(child),
            _ => {}
        }
    }
}

fn of_node(tree: &Tree, id: NodeId) -> Link {
    let node = &tree[id];
    let is_timing = timing::has_blanking(node);
    let mut link = Link::default();
    for property in node.named_properties() {
        let name = property.name;
        let fate = match meaning(name).map(|meaning| value(node, property, meaning)) {
            Some(Ok(Some(value))) => {
                link.settings.push(LinkSetting {
                    name: property.name(),
                    line: property.line(),
                    value,
                });
                Fate::Read
            }
            Some(Ok(None)) => Fate::Unjudged("changes the signal, and is not judged".to_owned()),
            Some(Err(error)) => Fate::Unjudged(format!("is not read: {}", error.cause())),
            // The reader of the timing accounts for it.
            None if is_timing => Fate::Read,
            None if timing::is_known(name) => {
                Fate::Unjudged("stands outside the timing, where few drivers read it".to_owned())
            }
            None if stray::slip(name, names()).is_some() => {
                Fate::Unjudged(stray::not_read(name, names()))
            }
            // It is listed with the rest of the tree.
            None => Fate::Read,
        };
        link.account.record(&property, fate);
    }
    link
}

fn value(
    node: &Node,
    named: NamedProperty,
    meaning: Meaning,
) -> Result<Option<LinkValue>, InputError> {
    let NamedProperty { name, property } = named;
    let number = || match property.cells(name)?[..] {
        [number] => Ok(number),
        _ => Err(InputError::new("it takes one number")),
    };
    let text = property.text();
    Ok(Some(match (meaning, text.as_deref()) {
        (Meaning::Format, Some(text)) => LinkValue::Format(BusFormat::from_name(text)),
        (Meaning::Format, None) => LinkValue::Format(match property.macro_name() {
            Some(name) => BusFormat::from_name(name),
            None => BusFormat::from_code(number()?),
        }),
        // Zephyr writes "24-bit".
        (Meaning::Width, Some(text)) => {
            let lines = Digits::new(text.trim_end_matches("-bit"), Radix::Decimal).value();
            LinkValue::Width(lines.map_err(|_| InputError::new("it is no number of bits"))?)
        }
        (Meaning::Width, None) => LinkValue::Width(number()?),
        (Meaning::Lanes, _) => LinkValue::Lanes(property.cells(name)?.len() as u32),
        (Meaning::LaneCount, _) => LinkValue::Lanes(number()?),
        (Meaning::BitsPerColour, _) => LinkValue::BitsPerColour(number()?),
        (Meaning::Delay(stage), _) => LinkValue::Delay { stage, milliseconds: number()? },
        (Meaning::FreescaleMapping, mapping) => {
            let width = node.properties.get(FREESCALE_WIDTH).map(|it| it.cells(FREESCALE_WIDTH));
            LinkValue::Format(BusFormat::Lvds(match (mapping, width.transpose()?.as_deref()) {
                (Some("spwg"), Some([18])) => LvdsMapping::Jeida18,
                (Some("spwg"), Some([24])) => LvdsMapping::Vesa24,
                (Some("jeida"), Some([24])) => LvdsMapping::Jeida24,
                _ => return Ok(None),
            }))
        }
        (Meaning::Other, _) => return Ok(None),
    }))
}
