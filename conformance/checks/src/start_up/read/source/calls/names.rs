//! What a function does, as far as its name tells.

use crate::start_up::read::source::dcs;

/// How the parameters follow an opcode among the arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Params {
    /// Each is an argument.
    Listed,
    /// A pointer and a length.
    Buffer,
    /// Either of those.
    Either,
    /// Each argument is two bytes, the high one first.
    Wide,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// Sends an opcode and its parameters.
    Command(Params),
    /// Sends a buffer that starts with the opcode.
    Packet,
    /// Sends the command that it is named after, with the arguments after the first.
    Named(u8, Params),
    /// Sends bytes with D/C high.
    Data(Params),
    /// Waits for its first number, in units of so many microseconds if the name tells.
    Wait(Option<u64>),
    /// Sets a pin to a level.
    Pin,
    /// Makes a pin active or not. Which level that is, the board says.
    LogicalPin,
    /// Resets the controller, and waits until it takes any command.
    PowerOn,
}

pub(super) fn meaning(name: &str) -> Option<Meaning> {
    published(name).or_else(|| guessed(name))
}

/// The functions of Linux, ESP-IDF, Arduino and their display libraries.
pub(super) fn published(name: &str) -> Option<Meaning> {
    use Meaning::{Command, Data, LogicalPin, Packet, Pin, PowerOn, Wait};
    let name = name.strip_suffix("_multi").unwrap_or(name);
    Some(match name {
        "mipi_dbi_command" | "mipi_dsi_dcs_write_seq" | "mipi_dsi_generic_write_seq" => {
            Command(Params::Listed)
        }
        "mipi_dsi_dcs_write_var_seq" | "mipi_dsi_generic_write_var_seq" => Command(Params::Listed),
        "write_reg" | "writecommand" | "writeCommand" | "writeC8D8" => Command(Params::Either),
        "mipi_dbi_command_buf" | "mipi_dbi_command_stackbuf" | "mipi_dsi_dcs_write" => {
            Command(Params::Buffer)
        }
        "esp_lcd_panel_io_tx_param" | "esp_lcd_panel_io_tx_color" => Command(Params::Buffer),
        "writeC8D16" | "writeC8D16D16" | "writeC8D16D16Split" => Command(Params::Wide),
        "mipi_dsi_dcs_write_buffer" | "mipi_dsi_generic_write" => Packet,
        "writedata" | "spiWrite" => Data(Params::Either),
        "SPI_WRITE16" | "write16" => Data(Params::Wide),
        "delay" | "msleep" | "mdelay" | "HAL_Delay" | "mipi_dsi_msleep" => Wait(Some(1_000)),
        "udelay" | "usleep" | "fsleep" | "usleep_range" | "mipi_dsi_usleep_range" => Wait(Some(1)),
        "delayMicroseconds" => Wait(Some(1)),
        "sleep" | "ssleep" => Wait(Some(1_000_000)),
        "vTaskDelay" | "osDelay" => Wait(None),
        "digitalWrite" | "gpio_set_level" | "gpio_put" | "HAL_GPIO_WritePin" | "gpio_set_value" => {
            Pin
        }
        "gpiod_set_value" | "gpiod_set_value_cansleep" | "gpio_pin_set_dt" => LogicalPin,
        "mipi_dbi_poweron_reset" | "mipi_dbi_poweron_conditional_reset" | "mipi_dbi_hw_reset" => {
            PowerOn
        }
        _ => return dsi_helper(name.strip_prefix("mipi_dsi_dcs_")?),
    })
}

fn dsi_helper(name: &str) -> Option<Meaning> {
    // Brightness is sent in a width and order that differ between its helpers, so it is left out.
    let params = match name {
        "set_column_address" | "set_page_address" | "set_tear_scanline" => Params::Wide,
        _ if name.starts_with("get_") || name.contains("brightness") => return None,
        _ => Params::Listed,
    };
    Some(Meaning::Named(dcs::opcode(&name.to_uppercase())?, params))
}

fn guessed(name: &str) -> Option<Meaning> {
    let lower = name.to_lowercase();
    let flat = lower.replace('_', "");
    let has = |words: &[&str]| words.iter().any(|word| flat.contains(word));
    let ends = |words: &[&str]| words.iter().any(|word| flat.ends_with(word));
    if has(&["delay"]) || ends(&["sleepms", "sleepus", "msleep", "usleep", "waitms", "waitus"]) {
        let is_micro = ends(&["us", "usec", "usleep", "udelay"]) || has(&["micro"]);
        let is_milli = ends(&["ms", "msec", "msleep", "mdelay"]) || has(&["milli", "msdelay"]);
        let unit = if is_micro { Some(1) } else { is_milli.then_some(1_000) };
        return Some(Meaning::Wait(unit));
    }
    if has(&["read", "get", "drvdata", "platdata", "matchdata", "clientdata", "userdata"]) {
        return None;
    }
    let writes = has_verb(&flat);
    if ends(&["commandlist", "cmdlist", "commands", "cmds", "commandbytes"]) {
        Some(Meaning::Packet)
    } else if ends(&["command", "command1", "cmd", "cmd8", "command8"])
        || writes && (has(&["command", "cmd"]) || ends(&["comm", "com", "index"]))
        || writes && ends(&["reg", "reg8", "register"]) && !has(&["i2c"])
    {
        Some(Meaning::Command(Params::Either))
    } else if writes && ends(&["data16", "data16bit", "dataword"]) {
        Some(Meaning::Data(Params::Wide))
    } else if ends(&["data", "data8"]) || writes && has(&["dat", "param"]) && !has(&["update"]) {
        Some(Meaning::Data(Params::Either))
    } else if writes && has(&["dcs", "dsi", "generic"]) && ends(&["seq"]) {
        Some(Meaning::Command(Params::Listed))
    } else {
        None
    }
}

/// Whether a name says that something is sent.
pub(super) fn has_verb(name: &str) -> bool {
    let name = name.to_lowercase();
    ["wr", "send", "transmit", "transfer", "xfer"].iter().any(|verb| name.contains(verb))
}

/// Whether a function of this name may send or wait.
pub(in crate::start_up::read::source) fn is_known(name: &str) -> bool {
    meaning(name).is_some_and(|meaning| !matches!(meaning, Meaning::Pin | Meaning::LogicalPin))
}

/// Whether a macro of this name writes a command or data, whatever its body does with the pins.
pub(in crate::start_up::read::source) fn is_plain_write(
    name: &str,
    has_one_parameter: bool,
) -> bool {
    let is_sure = published(name).is_some() || has_one_parameter && has_verb(name);
    is_sure && matches!(meaning(name), Some(Meaning::Command(_) | Meaning::Data(_)))
}
