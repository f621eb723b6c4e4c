//! The rails, straps and other slow pins that a spec names, and their signals in a file.

use panelspec_core::Panel;
use panelspec_core::tables::{PinChange, Signal, Trigger, Wait};

use super::ports::Port;
use super::{Link, PinMap, overrides};
use crate::capture::read::pins::{self, Pins};
use crate::capture::read::{ScopeId, Signal as FileSignal, Signals, Wire};
use crate::input::{Account, InputError};
use crate::signal_names::{Purpose, Rank, SignalName, Tier};

/// The most pins that are looked for. Every name of a file is held against each.
const MOST_WANTED: usize = 64;

/// A pin of the spec that the capture holds.
#[derive(Clone, Copy)]
pub(crate) struct Followed {
    pub name: &'static str,
    pub signal: Option<Signal>,
    pub pin: Pins,
}

/// A pin of the spec that a wait, a timing or a row of the backlight is about.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub name: &'static str,
    signal: Option<Signal>,
    /// The port that stands for it, whatever its name.
    general: Option<Pins>,
}

/// The waits that have no command at either end, and that bind in every state.
pub(crate) fn waits_of_pins(panel: &Panel) -> impl Iterator<Item = &'static Wait> {
    let is_command = |end| matches!(end, Trigger::AnyCommand | Trigger::Command { .. });
    let all = (0..).map_while(|place| panel.wait(place));
    all.filter(move |it| !is_command(it.after) && !is_command(it.before) && it.during.is_empty())
}

/// The rail that comes up first, if the waits single one out. The backlight's own does not count.
fn main_supply(panel: &Panel) -> Option<&'static str> {
    let rail = |end| match end {
        Trigger::Pin { name, signal: None, change: PinChange::On } => Some(name),
        _ => None,
    };
    let is_later = |name| {
        let comes_on = |end| matches!(end, Trigger::VideoOn) || rail(end).is_some();
        waits_of_pins(panel).any(|wait| rail(wait.before) == Some(name) && comes_on(wait.after))
    };
    let is_of_backlight = |end| {
        matches!(
            end,
            Trigger::BacklightOn | Trigger::Pin { signal: Some(Signal::Pwm | Signal::Enable), .. }
        )
    };
    let of_panel = waits_of_pins(panel).filter(|wait| !is_of_backlight(wait.before));
    let rails = of_panel.filter_map(|wait| rail(wait.after));
    let mut first = rails.filter(|&name| !is_later(name));
    let name = first.next()?;
    first.all(|other| other == name).then_some(name)
}

/// The port of a signal that every capture is searched for.
fn port_of(signal: Option<Signal>) -> Option<Pins> {
    Some(match signal? {
        Signal::De => pins::DE,
        Signal::Hsync => pins::HSYNC,
        Signal::Vsync => pins::VSYNC,
        Signal::Cs => pins::CS,
        Signal::Reset => pins::RESET,
        Signal::Display => pins::DISPLAY,
        _ => return None,
    })
}

pub(super) fn wanted(panel: &Panel) -> Vec<Wanted> {
    let mut named = Vec::new();
    for end in (0..).map_while(|place| panel.wait(place)).flat_map(|wait| [wait.after, wait.before])
    {
        if let Trigger::Pin { name, signal, .. } = end {
            named.push((name, signal));
        }
    }
    let held: Vec<_> = panel.timings.iter().flat_map(|timing| timing.straps).collect();
    for pin in panel.connectors.iter().flat_map(|connector| connector.pins) {
        let is_strap = pin.strap.is_some() || held.iter().any(|held| held.pin == pin.name);
        if is_strap || matches!(pin.signal, Some(Signal::Pwm | Signal::Enable)) {
            named.push((pin.name, pin.signal));
        }
    }
    let main = main_supply(panel);
    let mut all: Vec<Wanted> = Vec::new();
    for (name, signal) in named {
        let general = match signal {
            Some(Signal::Enable) => Some(pins::BACKLIGHT),
            _ => (main == Some(name)).then_some(pins::POWER),
        };
        if all.len() < MOST_WANTED && all.iter().all(|known| known.name != name) {
            all.push(Wanted { name, signal, general });
        }
    }
    all
}

impl Wanted {
    /// Whether it is searched for here, and not as one of the panel's ports.
    pub(super) fn is_extra(&self) -> bool {
        port_of(self.signal).is_none()
    }

    /// The names that a signal may have for it. A rail is seen by its enable.
    fn spellings(&self) -> Vec<String> {
        let name = self.name;
        let of_rail = [format!("{name}_EN"), format!("EN_{name}"), format!("{name}_ON")];
        [name.to_owned()].into_iter().chain(of_rail).collect()
    }
}

/// Adds the wanted pins to a map that has the ports already.
pub(super) struct Search<'a> {
    pub signals: &'a Signals,
    /// The pins that the user has named, each with its signal.
    pub given: Vec<(&'static str, &'a str)>,
    /// The ports that the user has named.
    pub settled: Pins,
    pub home: Option<ScopeId>,
    /// The bits of a step that no port uses.
    pub free: Pins,
}

impl<'a> Search<'a> {
    pub(super) fn run(
        mut self,
        wanted: &[Wanted],
        map: &mut PinMap,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let mut unnamed = Vec::new();
        let mut sources = Vec::new();
        for (each, candidates) in wanted.iter().zip(self.candidates(wanted)) {
            if let Some(pin) = port_of(each.signal) {
                map.follow(each, pin);
                continue;
            }
            let found = match self.given.iter().find(|(name, _)| *name == each.name) {
                Some((_, "" | "none")) => continue,
                Some((_, text)) => {
                    let bundle = overrides::bundle(self.signals, text, &Port::single(each.name))?;
                    bundle.bits.first().map(|&(_, _, bit)| (bundle.signal, bit))
                }
                None => self.choose(each, candidates, account).map(|signal| (signal, 0)),
            };
            match found {
                Some((signal, bit)) => {
                    sources.push((signal.source, bit));
                    self.join(each, signal, bit, map, account);
                }
                None => unnamed.push(each),
            }
        }
        for each in unnamed {
            let is_spare = |wire: &&Wire| !sources.contains(&(wire.source, wire.bit));
            let mut wires = map.wires.iter().filter(is_spare);
            match wires.find(|wire| Some(wire.pin) == each.general).map(|wire| wire.pin) {
                Some(pin) => map.follow(each, pin),
                None => map.unfollowed.push(each.name),
            }
        }
        Ok(())
    }

    /// For each wanted pin, the single bits that are named like it.
    fn candidates(&self, wanted: &[Wanted]) -> Vec<Vec<(Rank, &'a FileSignal)>> {
        let mut found = vec![Vec::new(); wanted.len()];
        if !wanted.iter().any(Wanted::is_extra) {
            return found;
        }
        let spellings: Vec<_> = wanted.iter().map(Wanted::spellings).collect();
        for signal in self.signals.list.iter().filter(|signal| signal.width == 1) {
            // A design has many a `mode` and `pwm`. Only one beside the panel's other pins counts.
            let is_at_home = self.home.is_none_or(|home| home == signal.scope);
            let name = SignalName::new(&signal.name);
            if !is_at_home && !name.mentions_panel() {
                continue;
            }
            let readings = name.readings();
            for (index, each) in wanted.iter().enumerate() {
                let purpose = each.signal.map(Purpose::Pin);
                let by_purpose = readings.iter().filter(|it| Some(it.purpose) == purpose);
                let by_name = spellings[index].iter().filter_map(|text| name.rank_as(text));
                let best = by_name.chain(by_purpose.map(|reading| reading.rank)).min();
                let best = best.filter(|rank| rank.tier < Tier::Vague);
                found[index].extend(best.map(|rank| (rank, signal)));
            }
        }
        found
    }

    fn choose(
        &self,
        wanted: &Wanted,
        mut candidates: Vec<(Rank, &'a FileSignal)>,
        account: &mut Account,
    ) -> Option<&'a FileSignal> {
        let order =
            |&(rank, signal): &(Rank, &FileSignal)| (rank, self.signals.depth(signal.scope));
        let best = candidates.iter().map(order).min()?;
        candidates.retain(|candidate| order(candidate) == best);
        let (_, first) = candidates[0];
        if candidates.iter().all(|(_, other)| other.source == first.source) {
            return Some(first);
        }
        let name = wanted.name;
        let rivals = self.signals.paths(candidates.iter().map(|it| it.1), Signals::MOST_LISTED);
        account
            .unjudged(format!("pin {name}"), format!("it could be {rivals}"))
            .advising(format!("choose with --map {name}=SIGNAL"));
        None
    }

    fn join(
        &mut self,
        wanted: &Wanted,
        signal: &FileSignal,
        bit: u32,
        map: &mut PinMap,
        account: &mut Account,
    ) {
        let wire = |pin| Wire { source: signal.source, bit, pin };
        let mut link =
            Link { port: wanted.name.to_owned(), signal: self.signals.path(signal), pins: 0 };
        match wanted.general {
            Some(pin) if map.wires.contains(&wire(pin)) => return map.follow(wanted, pin),
            Some(pin) if (map.pins | self.settled) & pin == 0 => {
                link.pins = pin;
                map.pins |= pin;
                map.wires.push(wire(pin));
                map.follow(wanted, pin);
            }
            _ if self.free == 0 => {
                let why = "the capture has more rails and straps than can be followed";
                account
                    .unjudged(format!("pin {}", wanted.name), why)
                    .advising("leave others out with --map PIN=none");
                return;
            }
            _ => {
                let pin = 1 << self.free.ilog2();
                self.free &= !pin;
                map.extra_pins |= pin;
                map.wires.push(wire(pin));
                map.follow(wanted, pin);
            }
        }
        map.links.push(link);
    }
}

impl PinMap {
    fn follow(&mut self, wanted: &Wanted, pin: Pins) {
        if (self.pins | self.extra_pins) & pin != 0 {
            self.followed.push(Followed { name: wanted.name, signal: wanted.signal, pin });
        }
    }
}
