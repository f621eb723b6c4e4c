//! The eLCDIF of an i.MX RT.

use super::{DE_HIGH, DRIVEN_ON_RISING, HSYNC_HIGH, PLAIN, VSYNC_HIGH, bit, bits, count, key};
use crate::mode::convention::{Bit, Convention, Meaning};
use crate::mode::number::ModeNumber::{
    HActive, HBackPorch, HFrontPorch, HSync, VActive, VBackPorch, VFrontPorch, VSync,
};

const ELCDIF_FLAGS: &[Bit] = &[
    bit(24, DE_HIGH, ["kELCDIF_DataEnableActiveLow", "kELCDIF_DataEnableActiveHigh"]),
    bit(26, HSYNC_HIGH, ["kELCDIF_HsyncActiveLow", "kELCDIF_HsyncActiveHigh"]),
    bit(27, VSYNC_HIGH, ["kELCDIF_VsyncActiveLow", "kELCDIF_VsyncActiveHigh"]),
    bit(
        25,
        DRIVEN_ON_RISING,
        ["kELCDIF_DriveDataOnFallingClkEdge", "kELCDIF_DriveDataOnRisingClkEdge"],
    ),
];

/// `elcdif_rgb_mode_config_t` and `dc_fb_elcdif_config_t` of NXP's MCUXpresso SDK.
pub(in crate::mode) static ELCDIF: Convention = Convention {
    format: "NXP eLCDIF",
    keys: &[
        count("panelWidth", HActive),
        count("hfp", HFrontPorch),
        count("hsw", HSync),
        count("hbp", HBackPorch),
        count("panelHeight", VActive),
        count("vfp", VFrontPorch),
        count("vsw", VSync),
        count("vbp", VBackPorch),
        count("width", HActive),
        count("height", VActive),
        bits("polarityFlags", ELCDIF_FLAGS).or(0),
        key("dataBus", Meaning::DataLines),
    ],
    constants: &[
        ("kELCDIF_DataBus8Bit", 8),
        ("kELCDIF_DataBus16Bit", 16),
        ("kELCDIF_DataBus18Bit", 18),
        ("kELCDIF_DataBus24Bit", 24),
    ],
    without_effect: &["bufferAddr", "pixelFormat", "elcdif", "domain"],
    ..PLAIN
};
