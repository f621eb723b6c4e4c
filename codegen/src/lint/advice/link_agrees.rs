//! A link agrees with itself, with its timings and with the pins.

use panelspec_core::tables::{Link, LinkKind, Pixels, Signal};
use panelspec_core::{Panel, Quantity, Ratio, Timing};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, WorkedOut};
use crate::lint::subject::Subject;

fault! {
    #[rule(Link)]
    #[message("`{link}` takes {mapping}, which needs {needed} in its `{key}`")]
    struct MappingMisfit { link: Name, mapping: Name, key: Name, needed: u32 }
}

fault! {
    #[rule(Link)]
    #[message("`{link}` has `ports: {ports}`, but `timings.{timing}` has `clocks_per_pixel: {clocks}`")]
    struct PortsMisfit { link: Name, ports: u32, timing: Name, clocks: Ratio }
}

fault! {
    #[rule(Link)]
    #[message("the typical mode of `timings.{timing}` needs {needed} on a lane, above every rate of `{link}`")]
    struct TooSlow { timing: Name, needed: WorkedOut, link: Name }
}

fault! {
    #[rule(Link)]
    #[message("`{link}` has {bits} bits to a colour, but {pins} pins carry {colour}")]
    struct PinsMisfit { link: Name, bits: u32, pins: u32, colour: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let panel = subject.panel;
    for link in panel.links {
        check_mappings(link, faults);
        check_pins(panel, link, faults);
        for timing in panel.timings.iter().filter(|timing| link.carries(timing)) {
            check_timing(link, timing, faults);
        }
    }
}

fn check_mappings(link: &Link, faults: &mut Faults) {
    for mapping in link.mappings {
        let keys = [("lanes", link.lanes, mapping.lanes()), ("bits", link.bits, mapping.bits())];
        for (key, allowed, needed) in keys {
            if !allowed.is_empty() && !allowed.contains(&needed) {
                let mapping = mapping.name();
                let needed = needed.into();
                faults.add([link.id], MappingMisfit { link: link.id, mapping, key, needed });
            }
        }
    }
}

fn check_pins(panel: &Panel, link: &Link, faults: &mut Faults) {
    let Some(&bits) = link.bits.last().filter(|_| link.kind == LinkKind::Rgb) else { return };
    let Some(connector) = panel.connectors.first() else { return };
    for signal in [Signal::Red, Signal::Green, Signal::Blue] {
        let pins = connector.pins.iter().filter(|pin| pin.signal == Some(signal)).count() as u32;
        // RGB565 has a bit less of red and blue.
        if pins > 0 && pins + 1 < u32::from(bits) * u32::from(link.ports) {
            let fault =
                PinsMisfit { link: link.id, bits: bits.into(), pins, colour: signal.name() };
            faults.add([link.id], fault);
        }
    }
}

fn check_timing(link: &Link, timing: &Timing, faults: &mut Faults) {
    let clocks = timing.clocks_per_pixel;
    let has_port_clock = matches!(link.kind, LinkKind::Rgb | LinkKind::Lvds);
    if has_port_clock
        && timing.pixels == Pixels::Parallel
        && Ratio::new(1, link.ports.into()) != Some(clocks)
    {
        let ports = link.ports.into();
        faults.add([link.id], PortsMisfit { link: link.id, ports, timing: timing.name, clocks });
    }
    if let Some(needed) = least_lane_rate(link, timing)
        && !link.lane_rates.is_empty()
        && link.rate_for(needed).is_none()
    {
        let needed = WorkedOut(needed);
        faults.add([link.id], TooSlow { timing: timing.name, needed, link: link.id });
    }
}

fn least_lane_rate(link: &Link, timing: &Timing) -> Option<Quantity> {
    link.lane_rate(timing, timing.typical, *link.lanes.last()?, *link.bits.first()?)
}
