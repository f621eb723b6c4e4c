//! The margins of Linux's frame buffers, which boot loaders share.

use super::{HSYNC_HIGH, PLAIN, VSYNC_HIGH, bit, bits, clock, count, key};
use crate::mode::convention::{Bit, ClockUnit, Convention, Effect, Meaning};
use crate::mode::number::ModeNumber::{
    HActive, HBackPorch, HFrontPorch, HSync, VActive, VBackPorch, VFrontPorch, VSync,
};

const FB_SYNC: &[Bit] = &[
    bit(0, HSYNC_HIGH, ["", "FB_SYNC_HOR_HIGH_ACT"]),
    bit(1, VSYNC_HIGH, ["", "FB_SYNC_VERT_HIGH_ACT"]),
];

/// `struct fb_videomode` of Linux, U-Boot and barebox.
pub(in crate::mode) static FB_VIDEOMODE: Convention = Convention {
    format: "fb_videomode",
    keys: &[
        clock("pixclock", ClockUnit::Picoseconds),
        count("xres", HActive),
        count("right_margin", HFrontPorch),
        count("hsync_len", HSync),
        count("left_margin", HBackPorch),
        count("yres", VActive),
        count("lower_margin", VFrontPorch),
        count("vsync_len", VSync),
        count("upper_margin", VBackPorch),
        bits("sync", FB_SYNC).or(0),
        bits(
            "vmode",
            &[
                bit(0, Effect::Interlaced, ["", "FB_VMODE_INTERLACED"]),
                bit(1, Effect::DoubleScan, ["", "FB_VMODE_DOUBLE"]),
            ],
        ),
    ],
    constants: &[
        ("FB_VMODE_NONINTERLACED", 0),
        ("FB_SYNC_EXT", 4),
        ("FB_SYNC_COMP_HIGH_ACT", 8),
        ("FB_SYNC_BROADCAST", 16),
        ("FB_SYNC_ON_GREEN", 32),
    ],
    without_effect: &["name", "refresh", "flag", "xres_virtual", "yres_virtual", "bits_per_pixel"],
    ..PLAIN
};

const SUNXI_SYNCS: &str = "U-Boot sets the controller's bits for the syncs the other way round \
                           from Linux, so measure them";

/// `CONFIG_VIDEO_LCD_MODE` of U-Boot for sunxi. The driver adds the sync pulse to `le` and `up`.
pub(in crate::mode) static U_BOOT: Convention = Convention {
    format: "U-Boot configuration",
    keys: &[
        clock("pclk_khz", ClockUnit::Kilohertz),
        count("x", HActive),
        count("ri", HFrontPorch),
        count("hs", HSync),
        count("le", HBackPorch),
        count("y", VActive),
        count("lo", VFrontPorch),
        count("vs", VSync),
        count("up", VBackPorch),
        key("sync", Meaning::DoubtfulSyncs(SUNXI_SYNCS)),
        bits("vmode", &[bit(0, Effect::Interlaced, ["0", "1"])]),
        key("depth", Meaning::DataLines),
    ],
    without_effect: &["refresh"],
    joint: ":",
    ..PLAIN
};
