//! Gives each pin of the panel a verdict: first on its own, then as part of a bus, a pair or a net.

mod buses;
mod capacitors;
mod contact;
mod controls;
mod inputs;
mod levels;
mod majority;
mod mark;
mod pairs;
mod pins;
mod series;
mod shorts;
mod straps;
mod supplies;

use panelspec_core::tables::{Connector, Io, Pin};
use panelspec_core::{Panel, Verdict};

use contact::{Contact, View};
pub(super) use mark::Mark;

use super::board::Net;
use super::names::Meaning;

/// One mark per pin of the connector, in its order.
pub(super) fn judge<'a>(
    panel: &Panel,
    connector: &Connector,
    net_on: impl Fn(u16) -> Option<&'a Net>,
) -> Vec<Mark> {
    let mut wired = Vec::new();
    for pin in connector.pins {
        wired.extend(net_on(pin.number).map(|net| (pin, net)));
    }
    let near = contacts(&wired, View::AtConnector);
    let mut marks = judge_contacts(panel, connector, &near);
    let far = contacts(&wired, View::AtSource);
    if near
        .iter()
        .zip(&far)
        .any(|(near, far)| near.meaning != far.meaning || near.label.name != far.label.name)
    {
        let at_source = judge_contacts(panel, connector, &far);
        for (index, far_mark) in at_source.into_iter().enumerate() {
            reconcile(&near[index], &far[index], &mut marks[index], far_mark);
        }
    }
    let mut marks = marks.into_iter();
    let mut all = Vec::new();
    for pin in connector.pins {
        let mark = net_on(pin.number).and_then(|_| marks.next());
        all.push(mark.unwrap_or_else(|| Mark::unknown("not in the file")));
    }
    all
}

fn contacts<'a>(wired: &[(&'static Pin, &'a Net)], view: View) -> Vec<Contact<'a>> {
    let outputs = wired.iter().filter(|(pin, _)| pin.io == Io::Output);
    let outputs: Vec<&str> = outputs.map(|(_, net)| net.id()).collect();
    wired.iter().map(|&(pin, net)| Contact::new(pin, net, view, &outputs)).collect()
}

fn judge_contacts(panel: &Panel, connector: &Connector, contacts: &[Contact]) -> Vec<Mark> {
    let mut marks: Vec<_> =
        contacts.iter().map(|contact| pins::judge(panel, contact, contacts)).collect();
    buses::judge(contacts, &mut marks);
    levels::judge(panel, contacts, &mut marks);
    straps::judge(panel, contacts, &mut marks);
    pairs::judge(connector, contacts, &mut marks);
    series::judge(contacts, &mut marks);
    shorts::judge(panel, contacts, &mut marks);
    marks
}

/// Joins the mark by the name at the connector with that by the name at the source.
fn reconcile(near: &Contact, far: &Contact, mark: &mut Mark, far_mark: Mark) {
    let is_same_bus = match (near.meaning, far.meaning) {
        (Meaning::Bit(near, _), Meaning::Bit(far, _)) => near == far,
        _ => false,
    };
    match far_mark.verdict {
        Verdict::Pass if mark.verdict == Verdict::Fail && near.label.name != far.label.name => {
            let message =
                format!("it gets {}, which is right, by way of {}", far.name(), near.name());
            *mark = Mark::warn(message);
        }
        // A vaguer name at the source, such as `LCD_D23` for `LCD_R7`, takes nothing back.
        Verdict::Unknown if !is_same_bus => {}
        _ => mark.worsen(far_mark),
    }
}
