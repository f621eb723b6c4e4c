//! The LTDC of an STM32, as each library sets it.

use super::{
    DE_LOW, DRIVEN_ON_FALLING, HSYNC_HIGH, PLAIN, VSYNC_HIGH, bit, bits, clock, count, key,
};
use crate::mode::convention::{Bit, ClockUnit, Convention, Counts, Meaning};
use crate::mode::number::ModeNumber::{
    HActive, HBackPorch, HFrontPorch, HSync, VActive, VBackPorch, VFrontPorch, VSync,
};

// The bits of the register LTDC_GCR. DEPOL is the polarity of "not data enable", so what ST calls
// active low is high on the wire. Linux's driver for the LTDC agrees on this and on the edge.
const HSPOL: &[Bit] = &[bit(31, HSYNC_HIGH, ["LTDC_HSPOLARITY_AL", "LTDC_HSPOLARITY_AH"])];
const VSPOL: &[Bit] = &[bit(30, VSYNC_HIGH, ["LTDC_VSPOLARITY_AL", "LTDC_VSPOLARITY_AH"])];
const DEPOL: &[Bit] = &[bit(29, DE_LOW, ["LTDC_DEPOLARITY_AL", "LTDC_DEPOLARITY_AH"])];
const PCPOL: &[Bit] =
    &[bit(28, DRIVEN_ON_FALLING, ["LTDC_PCPOLARITY_IPC", "LTDC_PCPOLARITY_IIPC"])];

/// `LTDC_InitTypeDef`. It has no clock, so `solve` writes a constant beside it.
pub(crate) static STM32_HAL: Convention = Convention {
    format: "STM32 HAL",
    counts: Counts::SumsLessOne,
    keys: &[
        clock("ltdc_clock_hz", ClockUnit::Hertz).anywhere(),
        bits("HSPolarity", HSPOL).or(0),
        bits("VSPolarity", VSPOL).or(0),
        bits("DEPolarity", DEPOL).or(0),
        bits("PCPolarity", PCPOL).or(0),
        count("HorizontalSync", HSync),
        count("VerticalSync", VSync),
        count("AccumulatedHBP", HBackPorch),
        count("AccumulatedVBP", VBackPorch),
        count("AccumulatedActiveW", HActive),
        count("AccumulatedActiveH", VActive),
        count("TotalWidth", HFrontPorch),
        count("TotalHeigh", VFrontPorch),
    ],
    constants: &[
        ("LTDC_GCR_HSPOL", 1 << 31),
        ("LTDC_GCR_VSPOL", 1 << 30),
        ("LTDC_GCR_DEPOL", 1 << 29),
        ("LTDC_GCR_PCPOL", 1 << 28),
    ],
    without_effect: &[
        "Backcolor",
        "BackgroundRedValue",
        "BackgroundGreenValue",
        "BackgroundBlueValue",
    ],
    ..PLAIN
};

/// The `LTDC.` keys of a CubeMX project, which leaves out each that is at its default.
pub(in crate::mode) static CUBEMX: Convention = Convention {
    format: "STM32CubeMX project",
    keys: &[
        clock("LTDCFreq_Value", ClockUnit::Reported),
        clock("LCDTFTFreq_Value", ClockUnit::Reported),
        clock("LCDTFToutputFreq_Value", ClockUnit::Reported),
        count("ActiveW", HActive).or(640),
        count("HFP", HFrontPorch).or(6),
        count("HSync", HSync).or(8),
        count("HBP", HBackPorch).or(7),
        count("ActiveH", VActive).or(480),
        count("VFP", VFrontPorch).or(2),
        count("VSync", VSync).or(4),
        count("VBP", VBackPorch).or(2),
        bits("HSPolarity", HSPOL).or(0),
        bits("VSPolarity", VSPOL).or(0),
        bits("DEPolarity", DEPOL).or(0),
        bits("PCPolarity", PCPOL).or(0),
        key("colour pins", Meaning::DataLines),
    ],
    joint: "=",
    ..PLAIN
};

const ACTIVE: [&str; 2] = ["ActiveLow", "ActiveHigh"];

/// embassy's `LtdcConfiguration`, which passes each polarity straight to its bit of LTDC_GCR.
pub(in crate::mode) static EMBASSY: Convention = Convention {
    format: "embassy",
    keys: &[
        count("active_width", HActive),
        count("h_front_porch", HFrontPorch),
        count("h_sync", HSync),
        count("h_back_porch", HBackPorch),
        count("active_height", VActive),
        count("v_front_porch", VFrontPorch),
        count("v_sync", VSync),
        count("v_back_porch", VBackPorch),
        bits("h_sync_polarity", &[bit(0, HSYNC_HIGH, ACTIVE)]),
        bits("v_sync_polarity", &[bit(0, VSYNC_HIGH, ACTIVE)]),
        bits("data_enable_polarity", &[bit(0, DE_LOW, ACTIVE)]),
        bits("pixel_clock_polarity", &[bit(0, DRIVEN_ON_FALLING, ["RisingEdge", "FallingEdge"])]),
        key("Ltdc", Meaning::PixelFormat),
    ],
    constants: &[("Rgb565", 16), ("Rgb666", 18), ("Rgb888", 24)],
    joint: ": ",
    ..PLAIN
};

/// Zephyr's driver does the same, and so turns two properties round against their binding.
pub(in crate::mode) static ZEPHYR_LTDC: Convention = Convention {
    keys: &[
        bits("de-active", &[bit(0, DE_LOW, ["<0>", "<1>"])]),
        bits("pixelclk-active", &[bit(0, DRIVEN_ON_FALLING, ["<0>", "<1>"])]),
    ],
    ..PLAIN
};
