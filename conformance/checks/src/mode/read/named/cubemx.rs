//! The LTDC of a project of STM32CubeMX: its .ioc file.

use std::collections::HashMap;

use panelspec_core::Ratio;

use super::plain_value;
use super::setting::{Setting, Spot};
use super::settings::{LeftOut, Settings};
use crate::input::InputError;
use crate::mode::convention::Meaning;
use crate::mode::convention::tables::{CUBEMX, STM32_HAL};
use crate::mode::file::ModeFile;

const LTDC: &str = "LTDC.";

/// Keys of the picture in memory. Those of a layer end in its number.
const OF_MEMORY: [&str; 6] = ["IPParameters", "Layers", "Red", "Green", "Blue", "Backcolor"];

pub(in crate::mode::read) fn is_project(text: &str) -> bool {
    // Code may have a variable `LTDC` too.
    let is_setting = |line: &str| {
        line.trim_start().starts_with(LTDC) && line.contains('=') && !line.contains([';', '('])
    };
    text.starts_with("#MicroXplorer") || text.lines().any(is_setting)
}

pub(in crate::mode::read) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new(CUBEMX.format);
    let constants = user_constants(text);
    let mut all = Vec::new();
    let mut first_line = None;
    let mut colour_pins = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let Some((name, value)) = line.split_once('=') else {
            if line.trim_start().starts_with(LTDC) {
                return Err(InputError::new("this setting has no `=`").at_line(number));
            }
            continue;
        };
        let name = name.trim();
        let value = constants.get(value.trim()).copied().unwrap_or(value.trim());
        let Some((part, key)) = name.split_once('.') else { continue };
        if part == "LTDC" {
            first_line.get_or_insert(number);
            if shapes_signal(key) {
                let setting = Setting::on_line(name, number, plain_value(value, &CUBEMX));
                all.push(Setting { key: key.to_owned(), ..setting });
            }
        } else if part == "RCC" && CUBEMX.key(key).is_some() {
            let clock = plain_value(value, &CUBEMX).map(to_millihertz);
            all.push(Setting { key: key.to_owned(), ..Setting::on_line(name, number, clock) });
        } else if key == "Signal" && !part.starts_with('#') && is_colour(value) {
            colour_pins.push(number);
        }
    }
    let Some(first_line) = first_line else {
        return Err(InputError::new("this project of STM32CubeMX has no settings of an LTDC"));
    };
    if let Some(&line) = colour_pins.first() {
        all.push(Setting::on_line("colour pins", line, Ok(Ratio::whole(colour_pins.len() as i64))));
    }
    let name = "LTDC".to_owned();
    let spot = Spot::Line(first_line);
    Settings { convention: &CUBEMX, name, spot, left_out: LeftOut::Default, all }
        .add_to(&mut file)?;
    file.account.pass_over("other settings", "only the LTDC's timing, clock and pins are read");
    Ok(file)
}

/// `Mcu.UserConstants=WIDTH,480;HEIGHT,272`.
fn user_constants(text: &str) -> HashMap<&str, &str> {
    let list = text.lines().find_map(|line| line.strip_prefix("Mcu.UserConstants="));
    list.unwrap_or_default().split(';').filter_map(|pair| pair.split_once(',')).collect()
}

fn shapes_signal(key: &str) -> bool {
    let is_of_layer = key.ends_with("_L0") || key.ends_with("_L1");
    let is_of_memory = OF_MEMORY.iter().any(|start| key.starts_with(start));
    // CubeMX works out the sums anew from the widths.
    let is_sum = STM32_HAL.key(key).is_some_and(|key| matches!(key.meaning, Meaning::Count(_)));
    !is_of_layer && !is_of_memory && !is_sum
}

/// `LTDC_R3`.
fn is_colour(signal: &str) -> bool {
    let line = signal.strip_prefix("LTDC_").unwrap_or_default();
    matches!(line.as_bytes(), [b'R' | b'G' | b'B', b'0'..=b'7'])
}

/// CubeMX prints all the digits of a float, which exact arithmetic has no room for.
fn to_millihertz(hertz: Ratio) -> Ratio {
    let millihertz = hertz.checked_mul(Ratio::whole(1_000));
    millihertz.and_then(|it| Ratio::new(it.floor(), 1_000)).unwrap_or(hertz)
}
