//! Makes a mode of named values, by the table of their host.

use panelspec_core::{Axis, Hertz, Mode, Ratio};

use super::meaning::{Taken, apply};
use super::setting::{Setting, Spot};
use crate::input::{Account, Fate, InputError, InputPart};
use crate::mode::clock_step::ClockStep;
use crate::mode::convention::{ClockUnit, Convention, Counts, Meaning};
use crate::mode::file::{ModeFile, NamedMode, Size, Spelling};
use crate::mode::number::ModeNumber;
use crate::mode::read::stray;

/// What the host takes for a key that the file leaves out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LeftOut {
    Default,
    /// It may be set elsewhere.
    Unknown,
}

/// The settings of one mode.
pub(super) struct Settings {
    pub(super) convention: &'static Convention,
    pub(super) name: String,
    pub(super) spot: Spot,
    pub(super) left_out: LeftOut,
    pub(super) all: Vec<Setting>,
}

impl Settings {
    /// Adds the mode to `file`, or its error.
    pub(super) fn add_to(&self, file: &mut ModeFile) -> Result<(), InputError> {
        file.add(&self.name, self.size(), self.mode())
    }

    pub(super) fn size(&self) -> Size {
        let taken = self.taken(&mut Account::default());
        let written = |number| self.count(&taken, number).ok()?.count().ok();
        let width = |active, before| match self.convention.counts {
            Counts::Widths => written(active),
            Counts::SumsLessOne => written(active)?.checked_sub(written(before)?),
        };
        [
            width(ModeNumber::HActive, ModeNumber::HBackPorch),
            width(ModeNumber::VActive, ModeNumber::VBackPorch),
        ]
    }

    pub(super) fn mode(&self) -> Result<NamedMode, InputError> {
        let mut account = Account::default();
        let taken = self.taken(&mut account);
        let mode = self.counts(&taken)?;
        let mut named = self.with_clock(&taken, mode)?;
        named.account = account;
        named.origins.of_mode = Some(self.spot.origin());
        named.spelling = Some(Spelling {
            convention: self.convention,
            keys: taken.iter().map(|it| (it.key.name, it.setting.spelled.clone())).collect(),
            clocks_per_pixel: 1,
        });
        let mut defaults = Vec::new();
        for one in &taken {
            apply(one, &taken, &mut named).map_err(|error| one.setting.spot.blame(error))?;
            if one.is_default {
                defaults.push(one.setting.name());
            }
        }
        if !defaults.is_empty() {
            named.notes.push(format!("left out, and so at the default: {}", defaults.join(", ")));
        }
        Ok(named)
    }

    /// The last setting of each key, or else its default, in the order of the table.
    fn taken(&self, account: &mut Account) -> Vec<Taken> {
        let convention = self.convention;
        for setting in self.all.iter().filter(|it| convention.key(&it.key).is_none()) {
            let fate = match convention.without_effect.contains(&setting.key.as_str()) {
                true => Fate::PassedOver("it does not shape the signal".to_owned()),
                false => Fate::Unjudged(stray::not_read(&setting.key, convention.names())),
            };
            account.record(setting, fate);
        }
        let mut taken = Vec::new();
        for key in convention.keys {
            let mut given = self.all.iter().filter(|setting| setting.key == key.name);
            if let Some(last) = given.next_back() {
                if given.next().is_some() {
                    let reason = "is given twice, and the last is judged";
                    account.doubt(last.name(), reason).at_line(last.line());
                }
                taken.push(Taken { key, setting: last.clone(), is_default: false });
            } else if let (Some(default), LeftOut::Default) = (key.default, self.left_out) {
                let setting = Setting {
                    key: key.name.to_owned(),
                    spelled: key.name.to_owned(),
                    spot: self.spot.clone(),
                    value: Ok(Ratio::whole(default)),
                };
                taken.push(Taken { key, setting, is_default: true });
            }
        }
        taken
    }

    fn count<'a>(&self, taken: &'a [Taken], number: ModeNumber) -> Result<&'a Setting, InputError> {
        let is_key = |name: &str| self.convention.count_of(name) == Some(number);
        if let Some(one) = taken.iter().find(|one| is_key(one.key.name)) {
            return Ok(&one.setting);
        }
        let name = self.convention.names().find(|name| is_key(name)).unwrap_or(number.name());
        let mut error = InputError::new(format!("this mode has no `{name}`"));
        let is_slip = |it: &&Setting| {
            self.convention.key(&it.key).is_none() && stray::slip(&it.key, [name]).is_some()
        };
        if let Some(slip) = self.all.iter().find(is_slip) {
            error = error.adding(&format!("is {} a slip for it?", slip.name()));
        }
        Err(self.spot.blame(error))
    }

    fn counts(&self, taken: &[Taken]) -> Result<Mode, InputError> {
        let mut mode = Mode::progressive(Hertz::from_hz(0), Axis::default(), Axis::default());
        for numbers in Counts::SUMMED {
            let mut before: Option<&Setting> = None;
            for number in numbers {
                let setting = self.count(taken, number)?;
                let written = setting.count()?;
                let width = match (self.convention.counts, before) {
                    (Counts::Widths, _) => written,
                    (Counts::SumsLessOne, None) => written.saturating_add(1),
                    (Counts::SumsLessOne, Some(before)) => {
                        let cause = format!(
                            "is less than {}: these are running sums, not widths",
                            before.name()
                        );
                        written.checked_sub(before.count()?).ok_or_else(|| setting.error(&cause))?
                    }
                };
                mode = number.set(mode, width);
                before = Some(setting);
            }
        }
        Ok(mode)
    }

    /// A clock that cannot be worked out is left for `--clock` to give.
    fn with_clock(&self, taken: &[Taken], mut mode: Mode) -> Result<NamedMode, InputError> {
        let mut notes = Vec::new();
        let mut step = None;
        for Taken { key, setting, .. } in taken {
            let Meaning::Clock(unit) = key.meaning else { continue };
            match &setting.value {
                Ok(value) => {
                    let hertz = unit.hertz(*value).ok_or_else(|| setting.error("is too large"))?;
                    mode.clock = Hertz::from_ratio(hertz);
                    NamedMode::check_clock(mode.clock).map_err(|it| setting.spot.blame(it))?;
                }
                Err(error) => {
                    notes.push(format!("{} is not known: {}", setting.name(), error.cause()));
                }
            }
            step = match unit {
                ClockUnit::Kilohertz => Some(ClockStep::Kilohertz),
                ClockUnit::Picoseconds => Some(ClockStep::Picosecond),
                _ => None,
            };
        }
        let mut named = NamedMode::new(&self.name, mode).map_err(|it| self.spot.blame(it))?;
        named.clock_step = step;
        named.notes = notes;
        Ok(named)
    }
}
