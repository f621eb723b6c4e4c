//! A plan, tied to its panel by type.

use core::fmt;
use core::marker::PhantomData;

use super::bus::serial;
use super::misfit::Misfit;
use super::packed::Packed;
use super::plan::Plan;
use super::script::Op;
use super::shadow::Constants;
use crate::const_text::same_text;
use crate::tables::Variant;
use crate::{Device, Mode, Timing, TypedRegister};

/// What the panel `D` must be sent for one mode, as plain numbers. Make it a `const`, so that a
/// mode that does not fit is a compile error and the tables stay out of the firmware.
pub struct Setup<D> {
    pub(super) script: Packed,
    /// A place in the panel's timings. A reference would bring the tables along.
    timing: usize,
    device: PhantomData<fn() -> D>,
}

impl<D: Device> Setup<D> {
    /// The setup that carries out `plan`, unless that is for another panel.
    /// This is the way for a mode that is only known at run time.
    pub const fn new(plan: &Plan) -> Result<Self, Misfit> {
        let mut timing = 0;
        each!(own in D::PANEL.timings => {
            if same_text(own.panel, plan.timing.panel) && same_text(own.name, plan.timing.name) {
                let script = Packed::new(&plan.script, plan.serial);
                return Ok(Self { script, timing, device: PhantomData });
            }
            timing += 1;
        });
        Err(Misfit::OtherPanel(plan.timing.name))
    }

    /// [`Plan::new`] for a `const`.
    ///
    /// # Panics
    ///
    /// If no registers fit, saying why. In a `const` that is a compile error.
    #[track_caller]
    pub const fn require(timing: &'static Timing, mode: Mode) -> Self {
        Self::required(Plan::new(D::PANEL, timing, mode))
    }

    /// [`Plan::with`] for a `const`.
    ///
    /// # Panics
    ///
    /// If the variant is of another panel, or rules the timing out.
    #[must_use]
    #[track_caller]
    pub const fn with(self, variant: &Variant) -> Self {
        Self::required(self.plan().with(variant))
    }

    /// [`Plan::without_backlight`] for a `const`.
    ///
    /// # Panics
    ///
    /// If the panel has no switch for its backlight.
    #[must_use]
    #[track_caller]
    pub const fn without_backlight(self) -> Self {
        Self::required(self.plan().without_backlight())
    }

    /// The value of a register after power on.
    pub fn get<R: TypedRegister<Device = D>>(&self) -> R {
        let register = const { Constants::<D>::register(R::ADDRESS) };
        let mut word = register.reset;
        for step in (0..).map_while(|place| self.script.on(place)) {
            if let Op::Write(write) = step {
                word = register.after(word, &write, Constants::<D>::RESET);
            }
        }
        R::from_raw(Constants::<D>::WIRE.frame.data_of(word))
    }

    /// The plan again, to ask for its values and steps.
    pub const fn plan(&self) -> Plan {
        let serial = serial::<D>();
        let script = self.script.unpack(serial);
        Plan { serial, timing: D::PANEL.timings[self.timing], script }
    }

    #[track_caller]
    const fn required(plan: Result<Plan, Misfit>) -> Self {
        let setup = match plan {
            Ok(plan) => Self::new(&plan),
            Err(misfit) => Err(misfit),
        };
        match setup {
            Ok(setup) => setup,
            Err(misfit) => misfit.panic(D::PANEL.model),
        }
    }
}

impl<D> Clone for Setup<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Setup<D> {}

impl<D: Device> fmt::Debug for Setup<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.plan().fmt(f)
    }
}
