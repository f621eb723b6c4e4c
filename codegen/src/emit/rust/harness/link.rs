//! The steps that try a link and an EDID. What they expect is worked out here a second time.

use panelspec_core::tables::{Link, LinkKind};
use panelspec_core::{Counting, Panel, Ratio, Timing, Unit};
use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::rust::literal::{Literal, decimal, exact, hex, list};

const MEGA: i64 = 1_000_000;

pub(super) fn link_steps(panel: &Panel) -> Vec<TokenStream> {
    let mut steps = Vec::new();
    for link in panel.links {
        for timing in panel.timings.iter().filter(|timing| link.carries(timing)) {
            for &lanes in link.lanes {
                steps.extend(link.bits.iter().filter_map(|&bits| step(link, timing, lanes, bits)));
            }
        }
    }
    steps
}

/// The Mbps on a lane for each Hz of the typical mode's clock.
fn rate_per_hertz(link: &Link, timing: &Timing, lanes: u8, bits: u8) -> Option<Ratio> {
    let all_lanes = i64::from(link.ports) * i64::from(lanes);
    let pixel_bits = match link.kind {
        LinkKind::Lvds => Ratio::whole(7 * i64::from(lanes)),
        LinkKind::Dsi => Ratio::whole(3 * i64::from(bits)),
        LinkKind::Edp => Ratio::new(15 * i64::from(bits), 4)?,
        _ => return None,
    };
    let clocks = match timing.counting(&timing.typical) {
        Counting::Pixels => Ratio::ONE,
        Counting::Clocks => timing.clocks_per_pixel,
    };
    pixel_bits.checked_div(clocks)?.checked_div(Ratio::whole(all_lanes * MEGA))
}

/// Tries the typical clock, and the whole numbers of Hz on either side of each fixed rate.
fn step(link: &Link, timing: &Timing, lanes: u8, bits: u8) -> Option<TokenStream> {
    let per_hertz = rate_per_hertz(link, timing, lanes, bits)?;
    let mut rates = Vec::new();
    let mut clocks = vec![timing.typical.clock.ratio()];
    for rate in link.lane_rates {
        let rate = rate.in_unit(Unit::MegabitPerSecond)?;
        let fastest = rate.checked_div(per_hertz)?.floor();
        clocks.extend([fastest, fastest.checked_add(1)?].map(Ratio::whole));
        rates.push(rate);
    }
    let mut probes = Vec::new();
    for clock in clocks {
        let needed = clock.checked_mul(per_hertz)?;
        let enough = (0_u32..).zip(&rates).filter(|(_, rate)| **rate >= needed);
        let serving = enough.min_by_key(|(_, rate)| **rate).map(|(index, _)| index).literal();
        let clock = exact(clock);
        let needed = exact(needed);
        probes.push(quote!((#clock, #needed, #serving)));
    }
    let id = link.id;
    let timing = timing.name;
    let lanes = decimal(lanes);
    let bits = decimal(bits);
    let probes = list(probes);
    Some(quote!(page.lane_rates(#id, #timing, #lanes, #bits, #probes);))
}

pub(super) fn edid_step(panel: &Panel) -> Option<TokenStream> {
    let mut checksums = Vec::new();
    for block in panel.edid?.bytes.chunks(128) {
        let sum: u32 = block.iter().take(127).copied().map(u32::from).sum();
        checksums.push(hex((256 - sum % 256) % 256));
    }
    let checksums = list(checksums);
    Some(quote!(page.edid(#checksums);))
}
