//! `CONFIG_VIDEO_LCD_MODE` in a configuration of U-Boot.

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Radix};
use panelspec_core::tables::LinkKind;

use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::input::{InputError, quoted};
use crate::mode::convention::tables::U_BOOT;
use crate::mode::file::ModeFile;
use crate::mode::link_setting::{LinkSetting, LinkValue};

const MODE: &str = "CONFIG_VIDEO_LCD_MODE";
const LVDS: &str = "CONFIG_VIDEO_LCD_PANEL_LVDS";
const PHASE: &str = "CONFIG_VIDEO_LCD_DCLK_PHASE";

/// The values of `name`, each with its line.
fn values<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
    (1..).zip(text.lines()).filter_map(move |(number, line)| {
        let value = line.trim().strip_prefix(name)?.trim_start().strip_prefix('=')?;
        Some((number, value.trim_start()))
    })
}

pub(in crate::mode::read) fn is_configuration(text: &str) -> bool {
    values(text, MODE).next().is_some()
}

pub(in crate::mode::read) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new(U_BOOT.format);
    let mut modes = Vec::from_iter(values(text, MODE));
    let Some((line, value)) = modes.pop() else { return Ok(file) };
    for (earlier, _) in modes {
        file.account.pass_over(quoted(MODE), "a later one replaces it").at_line(earlier);
    }
    let all = settings(value, line).map_err(|error| error.at_line(line))?;
    let name = MODE.to_owned();
    let spot = Spot::Line(line);
    let settings = Settings { convention: &U_BOOT, name, spot, left_out: LeftOut::Unknown, all };
    let mut named = settings.mode()?;
    if let Some((line, "y")) = values(text, LVDS).last() {
        let value = LinkValue::Kind(LinkKind::Lvds);
        named.link.push(LinkSetting { name: quoted(LVDS), line: Some(line), value });
    }
    if let Some((line, _)) = values(text, PHASE).last() {
        let reason = "shifts the clock against the data, and is not judged";
        named.account.unjudged(quoted(PHASE), reason).at_line(line);
    }
    file.push(named)?;
    file.account.pass_over("other settings", "they state no mode");
    Ok(file)
}

/// `"x:480,y:272"`.
fn settings(value: &str, line: usize) -> Result<Vec<Setting>, InputError> {
    let Some((list, _)) = value.strip_prefix('"').and_then(|rest| rest.split_once('"')) else {
        return Err(InputError::new(format!("the value of `{MODE}` must stand in double quotes")));
    };
    if list.is_empty() {
        return Err(InputError::new(format!("`{MODE}` is empty")));
    }
    let mut settings = Vec::new();
    for item in list.split_terminator(',') {
        let Some((name, digits)) = item.split_once(':') else {
            return Err(InputError::new(format!("expected `name:value`, not {}", quoted(item))));
        };
        // U-Boot reads decimal digits only, and would take `0x10` or ` 16` for 0.
        let number = Digits::new(digits, Radix::Decimal).value().map(Ratio::whole);
        let error = || InputError::new(format!("{} is not a decimal number", quoted(digits)));
        settings.push(Setting::on_line(name, line, number.map_err(|_| error())));
    }
    Ok(settings)
}
