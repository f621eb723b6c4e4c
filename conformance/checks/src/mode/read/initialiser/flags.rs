//! The flags of a mode and of its bus. The bits are numbered as in known_macros.h.

use panelspec_core::tables::Edge;
use panelspec_core::{Polarity, Scan};

use super::scan::Member;
use crate::input::{Account, Fate, InputError};
use crate::mode::file::NamedMode;

/// The bits of one member that have not been read yet.
struct Flags<'a> {
    member: &'a Member<'a>,
    left: u32,
}

impl<'a> Flags<'a> {
    fn of(member: &'a Member<'a>) -> Result<Self, InputError> {
        Ok(Self { member, left: member.count()? })
    }

    fn take(&mut self, bit: u32) -> bool {
        let is_set = self.left >> bit & 1 == 1;
        self.left &= !(1 << bit);
        is_set
    }

    /// The value of whichever of two bits is set.
    fn either<T>(&mut self, conflict: &str, pair: [(u32, T); 2]) -> Result<Option<T>, InputError> {
        let [first, second] = pair.map(|(bit, value)| self.take(bit).then_some(value));
        if first.is_some() && second.is_some() {
            return Err(self.member.name.error(format!("the flags give {conflict}")));
        }
        Ok(first.or(second))
    }

    fn polarity(
        &mut self,
        signal: &str,
        low: u32,
        high: u32,
    ) -> Result<Option<Polarity>, InputError> {
        let conflict = format!("{signal} both polarities");
        self.either(&conflict, [(low, Polarity::Negative), (high, Polarity::Positive)])
    }

    /// The bits name the edge that drives a signal, and it is sampled on the other.
    fn sampling_edge(&mut self, rising: u32, falling: u32) -> Result<Option<Edge>, InputError> {
        self.either("both clock edges", [(rising, Edge::Falling), (falling, Edge::Rising)])
    }

    fn scan(&mut self, named: &mut NamedMode, bits: [u32; 3]) -> Result<(), InputError> {
        let [is_interlaced, doubles_lines, doubles_pixels] = bits.map(|bit| self.take(bit));
        if is_interlaced {
            named.mode.scan = Scan::Interlaced;
        }
        if doubles_lines {
            named.repeat_lines(2).map_err(|error| self.member.name.blame(error))?;
        }
        if doubles_pixels {
            named.double_pixels().map_err(|error| self.member.name.blame(error))?;
        }
        Ok(())
    }

    fn close(self, account: &mut Account) {
        if self.left != 0 {
            let reason = format!("what the bits {:#x} do depends on the driver", self.left);
            account.record(self.member, Fate::Unjudged(reason));
        }
    }
}

/// `DRM_MODE_FLAG_*`.
pub(super) fn apply_to_drm_mode(member: &Member, named: &mut NamedMode) -> Result<(), InputError> {
    let mut flags = Flags::of(member)?;
    named.mode.hsync = flags.polarity("hsync", 1, 0)?;
    named.mode.vsync = flags.polarity("vsync", 3, 2)?;
    flags.scan(named, [4, 5, 12])?;
    if flags.take(13) {
        named.account.doubt("DRM_MODE_FLAG_CLKDIV2", "depends on the driver, and is not applied");
    }
    flags.close(&mut named.account);
    Ok(())
}

/// `DISPLAY_FLAGS_*`.
pub(super) fn apply_to_timing(member: &Member, named: &mut NamedMode) -> Result<(), InputError> {
    let mut flags = Flags::of(member)?;
    named.mode.hsync = flags.polarity("hsync", 0, 1)?;
    named.mode.vsync = flags.polarity("vsync", 2, 3)?;
    named.mode.de = flags.polarity("data enable", 4, 5)?;
    named.sampling_edge = flags.sampling_edge(6, 7)?;
    named.sync_edge = flags.sampling_edge(11, 12)?;
    flags.scan(named, [8, 9, 10])?;
    flags.close(&mut named.account);
    Ok(())
}

/// `DRM_BUS_FLAG_*`, which a display controller follows rather than the timing's own flags.
pub(super) fn apply_bus_flags(member: &Member, named: &mut NamedMode) -> Result<(), InputError> {
    let mut flags = Flags::of(member)?;
    let account = &mut named.account;
    overrule(&mut named.mode.de, flags.polarity("data enable", 0, 1)?, "data enable", account);
    overrule(&mut named.sampling_edge, flags.sampling_edge(2, 3)?, "the clock edge", account);
    overrule(&mut named.sync_edge, flags.sampling_edge(6, 7)?, "the sync edge", account);
    flags.close(account);
    Ok(())
}

fn overrule<T: PartialEq>(own: &mut Option<T>, bus: Option<T>, what: &str, account: &mut Account) {
    if bus.is_none() {
        return;
    }
    if own.is_some() && *own != bus {
        account.doubt("`.bus_flags`", format!("differs from `.flags` on {what}, and is judged"));
    }
    *own = bus;
}
