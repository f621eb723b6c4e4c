//! Contrast and brightness.

use super::{Rgb, clip};
use crate::Ratio;
use crate::tables::Role;

/// What the contrast and brightness fields do to a pixel: each colour is multiplied by its gains
/// and clipped, then has its offsets added and is clipped again.
///
/// Get it from [`Controller::adjustment`](crate::model::Controller::adjustment). Datasheets do not
/// say how the product is rounded. Here it goes to the nearest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Adjustment {
    /// For each colour, the level that each level becomes.
    levels: [[u8; 256]; 3],
}

impl Adjustment {
    /// `value` gives the physical value of the field with a role, if the panel has one.
    pub(crate) fn from_roles(value: impl Fn(Role) -> Option<Ratio>) -> Self {
        let colours = [
            Some((Role::ContrastRed, Role::BrightnessRed)),
            None,
            Some((Role::ContrastBlue, Role::BrightnessBlue)),
        ];
        let levels = colours.map(|own| {
            let gains = [value(Role::Contrast), own.and_then(|(role, _)| value(role))];
            let offsets = [value(Role::Brightness), own.and_then(|(_, role)| value(role))];
            core::array::from_fn(|level| {
                let level = Ratio::whole(level as i64);
                let gained = gains.into_iter().flatten().try_fold(level, Ratio::checked_mul);
                let level = Ratio::whole(nearest(gained).into());
                nearest(offsets.into_iter().flatten().try_fold(level, Ratio::checked_add))
            })
        });
        Self { levels }
    }

    /// The pixel that the panel shows for `pixel`.
    pub const fn apply(&self, [red, green, blue]: Rgb) -> Rgb {
        let [reds, greens, blues] = &self.levels;
        [reds[red as usize], greens[green as usize], blues[blue as usize]]
    }
}

fn nearest(level: Option<Ratio>) -> u8 {
    let raised = level.and_then(|level| level.checked_add(Ratio::over(1, 2)));
    raised.map_or(u8::MAX, |level| clip(level.floor()))
}
