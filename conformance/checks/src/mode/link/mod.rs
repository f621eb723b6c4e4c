//! Holds what a file says of the link, and what its mode asks of it, against the datasheet.

mod delays;
mod format;
mod lane_rate;
mod parallel;

use panelspec_core::Panel;
use panelspec_core::describe::phrases::list;

use super::fit::Fit;
use super::link_setting::{LinkSetting, LinkValue};
use crate::input::Account;
use crate::report::{Fact, Group, Place};

pub(super) fn judge(
    panel: &Panel,
    fit: Fit,
    settings: &[LinkSetting],
    group: &mut Group,
    account: &mut Account,
) {
    for setting in settings {
        let entries = match setting.value {
            LinkValue::Delay { stage, milliseconds } => {
                delays::judge(panel, fit, setting, stage, milliseconds)
            }
            _ => vec![format::judge(panel, fit.timing, setting)],
        };
        let place = Place { file_line: setting.line, ..Place::default() };
        group.entries.extend(entries.into_iter().map(|entry| entry.at(place.clone())));
    }
    delays::remark_on_missing(panel, settings, group);
    lane_rate::judge(panel, fit, settings, group, account);
    if !fit.timing.straps.is_empty() {
        let straps = fit.timing.straps.iter().map(|held| format!("{} {}", held.pin, held.level()));
        group.facts.push(Fact::new("board must hold", list(straps)));
    }
}
