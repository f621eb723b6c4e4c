//! The registers that follow from a mode.

use super::misfit::Misfit;
use super::script::{Op, Script};
use super::sequences::{fill, names, printed};
use crate::const_text::same_text;
use crate::register_state::Edit;
use crate::tables::{
    Bits, Follower, Measure, Parity, Purpose, Role, Serial, Setting, Step, Variant,
};
use crate::{BusMode, Mode, Panel, Quantity, Ratio, Timing, Unit};

/// `?` on a `Result`, for a `const fn`.
macro_rules! ok {
    ($result:expr) => {
        if let Err(misfit) = $result {
            return Err(misfit);
        }
    };
}

/// The format, polarity and porch registers for one mode, set into the panel's power sequence.
///
/// It works on any panel, also one read at run time. Firmware uses it through
/// [`Setup`](super::Setup).
#[derive(Clone, Copy)]
pub struct Plan {
    pub(super) serial: &'static Serial,
    pub(super) timing: &'static Timing,
    /// Its bits lie as in the registers.
    pub(super) script: Script,
}

impl Plan {
    /// The registers that make `panel` take `mode` as `timing`, or why none do.
    /// A polarity that the mode does not state stays as it is after a reset.
    pub const fn new(panel: &Panel, timing: &'static Timing, mode: Mode) -> Result<Self, Misfit> {
        let Some(serial) = panel.serial else { return Err(Misfit::NoRegisters) };
        if !same_text(timing.panel, panel.model) {
            return Err(Misfit::OtherPanel(timing.name));
        }
        if let Some(finding) = timing.check(mode).worst()
            && !timing.accepts(mode)
        {
            return Err(Misfit::Rejected(finding));
        }
        let bus = timing.on_bus(mode);
        let Some(mut script) = empty_script(&bus) else { return Err(Misfit::NoFrameRate) };
        if fill(&mut script, panel, timing).is_none() {
            return Err(Misfit::Sequence);
        }
        let mut plan = Self { serial, timing, script };
        each!(required in serial.required => { ok!(plan.set_all(required.settings)) });
        ok!(plan.select_format());
        ok!(plan.set_all(timing.advised));
        each!(follower in timing.followers => { ok!(plan.follow(follower, &bus)) });
        plan.unless_in_conflict()
    }

    /// This plan for another way of building the board.
    pub const fn with(mut self, variant: &Variant) -> Result<Self, Misfit> {
        each!(own in self.serial.variants => {
            if same_text(own.name, variant.name) && same_settings(own.settings, variant.settings) {
                ok!(self.set_all(own.settings));
                return self.unless_in_conflict();
            }
        });
        Err(Misfit::OtherPanel(variant.name))
    }

    /// This plan with the panel's own backlight converter left off.
    pub const fn without_backlight(mut self) -> Result<Self, Misfit> {
        let Some(off) = Edit::activate(self.serial.map(), Role::BacklightOff) else {
            return Err(Misfit::NoBacklightSwitch);
        };
        if self.edit(off).is_some() { Ok(self) } else { Err(Misfit::Sequence) }
    }

    /// This plan with video sampled on the other edge of the clock, if a field can do that.
    #[doc(hidden)]
    pub const fn with_inverted_clock(mut self) -> Option<Self> {
        some!(self.edit(some!(Edit::activate(self.serial.map(), Role::InvertClock))));
        Some(self)
    }

    /// The value of the register at `address` after power on; `None` if there is none.
    pub const fn value(&self, address: u32) -> Option<u32> {
        let map = self.serial.map();
        let register = some!(Edit::at(map, address));
        Some(self.script.value_after_power_on(&register, Edit::activate(map, Role::GlobalReset)))
    }

    /// The steps of power on. Whoever sends them must also let a global reset take effect before
    /// the next write, and a write before the next one to its register or the next wait.
    pub fn power_on(&self) -> impl Iterator<Item = Step> {
        self.script.on.as_slice().iter().filter_map(|op| match op {
            Op::Write(edit) => {
                let address = self.serial.registers.get(edit.index as usize)?.address;
                Some(Step::Write { address, value: edit.apply(edit.reset) })
            }
            Op::Wait(micros) => {
                Some(Step::Wait(Quantity::new(Ratio::whole((*micros).into()), Unit::Microsecond)))
            }
        })
    }

    /// The evidence for the sequence of power on, where the datasheet does not print all of it.
    #[doc(hidden)]
    pub const fn inferred(&self) -> &'static str {
        match printed(self.serial, Purpose::PowerOn, self.timing) {
            Some(sequence) => sequence.inferred,
            None => "No sequence is printed; this one follows from what the fields do.",
        }
    }

    const fn select_format(&mut self) -> Result<(), Misfit> {
        each!(format in self.serial.formats => {
            if names(format.timings, self.timing) {
                return self.set_all(format.when);
            }
        });
        if self.serial.formats.is_empty() { Ok(()) } else { Err(Misfit::NoFormat) }
    }

    const fn follow(&mut self, follower: &Follower, bus: &BusMode) -> Result<(), Misfit> {
        let Some((register, field)) = self.serial.map().field_at(follower.address, follower.field)
        else {
            return Err(Misfit::OtherPanel(self.timing.name));
        };
        let unit = if let Some(unit) = field.unit { unit } else { Unit::One };
        let Some(mut wanted) = bus.measure(follower.measures, Some(Parity::Odd), unit) else {
            return Ok(());
        };
        if matches!(follower.measures, Measure::VStart)
            && let Some(unshifted) = wanted.checked_sub(self.odd_shift())
        {
            wanted = unshifted;
        }
        if matches!(follower.otherwise, Some(fixed) if fixed.compare(wanted).is_eq())
            && !self.holds_all(follower.when)
        {
            return Ok(());
        }
        match follower.code_for(field, wanted) {
            Ok(code) => {
                ok!(self.set_all(follower.when));
                self.set(register.address, field.mask(), Bits::scatter(field.bits, code))
            }
            Err(value) => Err(Misfit::NoCode { field, value }),
        }
    }

    /// How many lines later the settings so far make the odd field start.
    const fn odd_shift(&self) -> Ratio {
        each!(shift in self.timing.shifts => {
            if self.holds_all(shift.when) {
                return shift.odd;
            }
        });
        Ratio::ZERO
    }

    const fn holds(&self, setting: &Setting) -> bool {
        matches!(self.value(setting.address), Some(value) if setting.holds(value))
    }

    const fn holds_all(&self, settings: &[Setting]) -> bool {
        each!(setting in settings => {
            if !self.holds(setting) {
                return false;
            }
        });
        true
    }

    const fn unless_in_conflict(self) -> Result<Self, Misfit> {
        each!(setting in self.timing.conflicts => {
            if self.holds(setting) {
                return Err(Misfit::Conflict(setting.field));
            }
        });
        Ok(self)
    }

    const fn set_all(&mut self, settings: &[Setting]) -> Result<(), Misfit> {
        each!(setting in settings => { ok!(self.set(setting.address, setting.mask, setting.bits)) });
        Ok(())
    }

    const fn set(&mut self, address: u32, mask: u32, bits: u32) -> Result<(), Misfit> {
        match Edit::at(self.serial.map(), address) {
            Some(register) if self.edit(register.setting(mask, bits)).is_some() => Ok(()),
            _ => Err(Misfit::Sequence),
        }
    }

    /// Works `edit` into every write to its register after the last reset. If there is none and
    /// one is needed, it adds one before the panel starts to run.
    const fn edit(&mut self, edit: Edit) -> Option<()> {
        let reset = Edit::activate(self.serial.map(), Role::GlobalReset);
        let run = Edit::deactivate(self.serial.map(), Role::Standby);
        let mut after_reset = 0;
        let mut start = None;
        let mut count = 0;
        each!(op in self.script.on.as_slice() => {
            if op.sets(reset) {
                after_reset = count + 1;
                start = None;
            } else if start.is_none() && op.sets(run) {
                start = Some(count);
            }
            count += 1;
        });
        let mut is_done = edit.apply(edit.reset) == edit.reset;
        let mut rest = some!(self.script.on.tail(after_reset));
        while let [op, tail @ ..] = rest {
            if let Op::Write(write) = op
                && write.index == edit.index
            {
                *write = write.then(edit);
                is_done = true;
            }
            rest = tail;
        }
        let at = if let Some(start) = start { start } else { count };
        if is_done { Some(()) } else { self.script.on.insert(at, Op::Write(edit.whole())) }
    }
}

/// The panel, the timing and the steps of power on.
impl core::fmt::Debug for Plan {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Plan for {} `{}` ", self.timing.panel, self.timing.name)?;
        f.debug_list().entries(self.power_on()).finish()
    }
}

const fn empty_script(bus: &BusMode) -> Option<Script> {
    Script::new(some!(bus.measure(Measure::FrameRate, None, Unit::Hertz)))
}

const fn same_settings(mut a: &[Setting], mut b: &[Setting]) -> bool {
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if x.address != y.address || x.mask != y.mask || x.bits != y.bits {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}
