//! ESP-IDF, and what is built on it.

use panelspec_core::tables::Signal;

use super::{
    BOOLEAN, DE_LOW, DRIVEN_ON_FALLING, HSYNC_HIGH, PLAIN, VSYNC_HIGH, bit, bits, clock, count, key,
};
use crate::mode::convention::{ClockUnit, Convention, Meaning};
use crate::mode::number::ModeNumber::{
    HActive, HBackPorch, HFrontPorch, HSync, VActive, VBackPorch, VFrontPorch, VSync,
};

/// `esp_lcd_rgb_timing_t`. It names the idle level of each signal, not the active one. The
/// members are in their own order, which C++ asks of an initialiser.
pub(crate) static ESP_RGB: Convention = Convention {
    format: "ESP-IDF",
    keys: &[
        clock("pclk_hz", ClockUnit::Hertz),
        count("h_res", HActive),
        count("v_res", VActive),
        count("hsync_pulse_width", HSync),
        count("hsync_back_porch", HBackPorch),
        count("hsync_front_porch", HFrontPorch),
        count("vsync_pulse_width", VSync),
        count("vsync_back_porch", VBackPorch),
        count("vsync_front_porch", VFrontPorch),
        bits("hsync_idle_low", &[bit(0, HSYNC_HIGH, BOOLEAN)]).or(0),
        bits("vsync_idle_low", &[bit(0, VSYNC_HIGH, BOOLEAN)]).or(0),
        bits("de_idle_high", &[bit(0, DE_LOW, BOOLEAN)]).or(0),
        bits("pclk_active_neg", &[bit(0, DRIVEN_ON_FALLING, BOOLEAN)]).or(0),
        key("data_width", Meaning::DataLines).beside(),
        key("bits_per_pixel", Meaning::BitsPerPixel).beside(),
        key("hsync_gpio_num", Meaning::Pin(&[Signal::Hsync])).beside(),
        key("vsync_gpio_num", Meaning::Pin(&[Signal::Vsync])).beside(),
        key("de_gpio_num", Meaning::Pin(&[Signal::De])).beside(),
    ],
    constants: &[("GPIO_NUM_NC", -1)],
    without_effect: &["pclk_idle_high"],
    ..PLAIN
};

/// The same as macros of a board of PlatformIO.
pub(in crate::mode) static PLATFORMIO: Convention =
    Convention { format: "PlatformIO board", joint: "=", ..ESP_RGB };

/// `esp_lcd_dpi_panel_config_t`, for MIPI DSI.
pub(in crate::mode) static ESP_DPI: Convention = Convention {
    format: "ESP-IDF",
    keys: &[
        clock("dpi_clock_freq_mhz", ClockUnit::Megahertz).beside(),
        count("h_size", HActive),
        count("hsync_front_porch", HFrontPorch),
        count("hsync_pulse_width", HSync),
        count("hsync_back_porch", HBackPorch),
        count("v_size", VActive),
        count("vsync_front_porch", VFrontPorch),
        count("vsync_pulse_width", VSync),
        count("vsync_back_porch", VBackPorch),
        key("out_color_format", Meaning::PixelFormat).beside(),
        key("in_color_format", Meaning::PixelFormat).beside(),
        key("pixel_format", Meaning::PixelFormat).beside(),
        key("num_data_lanes", Meaning::Lanes).anywhere(),
    ],
    constants: &[
        ("LCD_COLOR_FMT_RGB565", 16),
        ("LCD_COLOR_FMT_RGB666", 18),
        ("LCD_COLOR_FMT_RGB888", 24),
        ("LCD_COLOR_PIXEL_FORMAT_RGB565", 16),
        ("LCD_COLOR_PIXEL_FORMAT_RGB666", 18),
        ("LCD_COLOR_PIXEL_FORMAT_RGB888", 24),
    ],
    ..PLAIN
};

/// A display of ESPHome, with the defaults of the platforms `rpi_dpi_rgb` and `st7701s`.
pub(in crate::mode) static ESPHOME: Convention = Convention {
    format: "ESPHome",
    keys: &[
        clock("pclk_frequency", ClockUnit::Written).or(16_000_000),
        count("width", HActive),
        count("hsync_front_porch", HFrontPorch).or(20),
        count("hsync_pulse_width", HSync).or(10),
        count("hsync_back_porch", HBackPorch).or(10),
        count("height", VActive),
        count("vsync_front_porch", VFrontPorch).or(10),
        count("vsync_pulse_width", VSync).or(10),
        count("vsync_back_porch", VBackPorch).or(10),
        bits("pclk_inverted", &[bit(0, DRIVEN_ON_FALLING, BOOLEAN)]).or(1),
        key("data_pins", Meaning::DataLines),
        key("lanes", Meaning::Lanes),
        key("pixel_mode", Meaning::PixelFormat),
    ],
    constants: &[
        ("yes", 1),
        ("on", 1),
        ("enable", 1),
        ("no", 0),
        ("off", 0),
        ("disable", 0),
        ("16bit", 16),
        ("18bit", 18),
        ("24bit", 24),
    ],
    joint: ": ",
    ..PLAIN
};
