//! What the registers in effect mean.

use core::fmt;

use super::controller::Controller;
use crate::pixels::{Adjustment, ByteOrder};
use crate::tables::{Edge, Field, Follower, Format, Measure, Role, Setting, StartShift, Sync};
use crate::{Panel, Polarity, Quantity, Timing};

impl Controller {
    /// The tables of the panel.
    pub const fn panel(&self) -> &'static Panel {
        self.panel
    }

    /// The value in effect at `address`; `None` if there is no such register.
    pub fn value(&self, address: u32) -> Option<u32> {
        self.bank.value(address)
    }

    /// The values in effect, in the order of the panel's registers.
    pub fn values(&self) -> impl Iterator<Item = u32> {
        self.bank.registers().map(|(_, value, _)| value)
    }

    /// Whether `setting` is in effect.
    pub fn holds(&self, setting: &Setting) -> bool {
        self.value(setting.address).is_some_and(|value| setting.holds(value))
    }

    pub(super) fn holds_all(&self, settings: &[Setting]) -> bool {
        settings.iter().all(|setting| self.holds(setting))
    }

    /// Whether the switch with this role acts. False if the panel has none.
    pub fn is_active(&self, role: Role) -> bool {
        self.serial.field_with(role).is_some_and(|(register, field)| {
            self.value(register.address).is_some_and(|value| field.get(value) == field.active)
        })
    }

    /// Whether the panel is in standby.
    pub fn is_standby(&self) -> bool {
        self.is_active(Role::Standby)
    }

    /// Whether a write has set the global reset, and none has started the panel since.
    pub const fn is_left_in_reset(&self) -> bool {
        self.bank.is_left_in_reset
    }

    /// The input format that the registers select, by either reading of an open erratum.
    /// `None` if they match no format, or no register selects one.
    pub fn format(&self) -> Option<&'static Format> {
        let mut formats = self.serial.formats.iter();
        formats.clone().find(|format| self.holds_all(format.when)).or_else(|| {
            formats.find(|it| !it.other_reading.is_empty() && self.holds_all(it.other_reading))
        })
    }

    /// Whether the selected format is the one that `timing` needs.
    pub(super) fn has_format_of(&self, timing: &Timing) -> bool {
        self.serial.formats.is_empty()
            || self.format().is_some_and(|format| format.timings.contains(&timing.name))
    }

    /// The timings that the registers select. There are two where the panel tells NTSC from PAL
    /// by itself, and none for a format whose timing the datasheet does not print.
    pub fn timings(&self) -> impl Iterator<Item = &'static Timing> {
        self.panel.timings.iter().copied().filter(|timing| {
            self.has_format_of(timing) && !timing.conflicts.iter().any(|it| self.holds(it))
        })
    }

    /// The value of `measure` that the registers make the panel expect of video in `timing`:
    /// [`Measure::HStart`] and [`Measure::VStart`] say where the picture starts, in the odd field.
    /// `None` if no register has a say, so that the timing's own rows hold.
    pub fn expects(&self, timing: &Timing, measure: Measure) -> Option<Quantity> {
        self.expected_by(timing, timing.followers.iter().find(|it| it.measures == measure)?)
    }

    /// The settings in effect that move the start of the fields of `timing`.
    pub fn shift(&self, timing: &Timing) -> Option<&'static StartShift> {
        timing.shifts.iter().find(|shift| self.holds_all(shift.when))
    }

    pub(super) fn expected_by(&self, timing: &Timing, follower: &Follower) -> Option<Quantity> {
        let mut expected = self.unshifted(follower)?;
        if follower.measures == Measure::VStart
            && let Some(shift) = self.shift(timing)
        {
            expected.value = expected.value.checked_add(shift.odd)?;
        }
        Some(expected)
    }

    /// What `follower` alone makes the panel expect.
    pub(super) fn unshifted(&self, follower: &Follower) -> Option<Quantity> {
        let (_, field) = self.bank.map.field_at(follower.address, follower.field)?;
        let value = if self.holds_all(follower.when) {
            let own = field.value(field.get(self.value(follower.address)?))?;
            follower.base.checked_add(own.value)?
        } else {
            follower.otherwise?
        };
        Some(Quantity::new(value, field.unit?))
    }

    /// [`expects`](Self::expects) for the polarity of a sync pulse or of data enable.
    pub fn polarity(&self, timing: &Timing, measure: Measure) -> Option<Polarity> {
        crate::Named::from_name(self.expects(timing, measure)?.word()?)
    }

    /// The edge of the clock that samples video; `None` if the datasheet does not say.
    pub fn edge(&self, timing: &Timing) -> Option<Edge> {
        Some(match (timing.edge?, self.is_active(Role::InvertClock)) {
            (Edge::Rising, false) | (Edge::Falling, true) => Edge::Rising,
            (Edge::Falling, false) | (Edge::Rising, true) => Edge::Falling,
        })
    }

    /// The first field with this role that has an effect on video in `timing`, with its code.
    fn in_use(&self, timing: &Timing, role: Role) -> Option<(&'static Field, u32)> {
        let (register, field) = self.serial.fields().find(|(_, field)| {
            field.role == Some(role)
                && self.holds_all(field.when)
                && !field.ignored_in.contains(&timing.name)
        })?;
        Some((field, field.get(self.value(register.address)?)))
    }

    /// The order of the bytes of video in `timing`, with the swaps that the registers set.
    /// `None` if neither the datasheet nor BT.656 gives it.
    pub fn byte_order(&self, timing: &Timing) -> Option<ByteOrder> {
        let acts = |role| self.in_use(timing, role).is_some_and(|(it, code)| code == it.active);
        let is_of_timing = |format: &&Format| format.timings.contains(&timing.name);
        let format = self.format().filter(is_of_timing);
        let printed =
            format.or(self.serial.formats.iter().find(is_of_timing)).and_then(ByteOrder::of);
        let mut order = printed.or((timing.sync == Sync::Embedded).then_some(ByteOrder::BT656))?;
        if acts(Role::SwapChroma) {
            order = order.with_chroma_swapped();
        }
        if acts(Role::LumaFirst) {
            order = order.with_luma_first();
        }
        Some(order)
    }

    /// The contrast and brightness that the registers apply to video in `timing`.
    pub fn adjustment(&self, timing: &Timing) -> Adjustment {
        Adjustment::from_roles(|role| {
            let (field, code) = self.in_use(timing, role)?;
            Some(field.value(code)?.value)
        })
    }
}

/// The values in effect, by register.
impl fmt::Debug for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.panel.model);
        for (register, value, _) in self.bank.registers() {
            fields.field(register.name, &format_args!("{value:#04X}"));
        }
        fields.finish()
    }
}
