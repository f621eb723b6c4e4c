//! The C libraries whose structures hold a mode.

use crate::c::{self, Relevance, Token};
use crate::mode::convention::{Convention, Meaning, tables};

pub(super) struct Library {
    pub(super) convention: &'static Convention,
    /// A file is looked through for its structures only if it has one of these, or of `types`.
    signs: &'static [&'static str],
    pub(super) types: &'static [&'static str],
    /// The members that a whole timing is given to.
    pub(super) holders: &'static [&'static str],
    /// The members, for an initialiser that does not name them.
    pub(super) order: &'static [&'static str],
    /// The flags whose names many other structures have too.
    pub(super) common_names: &'static [&'static str],
    /// What an older version has before the name of each member.
    prefix: &'static str,
    /// Whether the build has its macros in a file `sdkconfig`.
    pub(super) has_sdkconfig: bool,
}

const PLAIN: Library = Library {
    convention: &tables::ESP_RGB,
    signs: &[],
    types: &[],
    holders: &[],
    order: &[],
    common_names: &[],
    prefix: "",
    has_sdkconfig: false,
};

static LIBRARIES: [Library; 5] = [
    Library {
        convention: &tables::ESP_RGB,
        signs: &["hsync_back_porch", "hsync_pulse_width"],
        types: &["esp_lcd_rgb_timing_t", "esp_lcd_rgb_panel_config_t"],
        holders: &["timings"],
        has_sdkconfig: true,
        ..PLAIN
    },
    Library {
        convention: &tables::ESP_DPI,
        signs: &["dpi_clock_freq_mhz", "video_timing"],
        types: &["esp_lcd_video_timing_t", "esp_lcd_dpi_panel_config_t"],
        holders: &["video_timing"],
        has_sdkconfig: true,
        ..PLAIN
    },
    Library {
        convention: &tables::STM32_HAL,
        signs: &["AccumulatedHBP", "HorizontalSync"],
        prefix: "LTDC_",
        ..PLAIN
    },
    Library {
        convention: &tables::ELCDIF,
        signs: &["panelWidth"],
        types: &["elcdif_rgb_mode_config_t", "dc_fb_elcdif_config_t"],
        ..PLAIN
    },
    Library {
        convention: &tables::FB_VIDEOMODE,
        signs: &["left_margin"],
        types: &["fb_videomode"],
        common_names: &["sync", "vmode"],
        order: &[
            "name",
            "refresh",
            "xres",
            "yres",
            "pixclock",
            "left_margin",
            "right_margin",
            "upper_margin",
            "lower_margin",
            "hsync_len",
            "vsync_len",
            "sync",
            "vmode",
            "flag",
        ],
        ..PLAIN
    },
];

/// The libraries that `text` may use, also in a macro.
pub(super) fn used_by(text: &str) -> Vec<&'static Library> {
    let code = c::without_comments(text, |hash| {
        hash.starts_line && c::directive_name(hash.after.trim_start()).is_none()
    });
    let mut used = Vec::new();
    for library in &LIBRARIES {
        let is_member = |sign: &&str| {
            let prefixed = format!("{}{sign}", library.prefix);
            [".", "->"].iter().any(|mark| {
                code.contains(&format!("{mark}{sign}"))
                    || code.contains(&format!("{mark}{prefixed}"))
            })
        };
        if library.signs.iter().any(is_member) || library.types.iter().any(|it| code.contains(it)) {
            used.push(library);
        }
    }
    used
}

impl Library {
    pub(super) fn key<'a>(&self, member: &'a str) -> &'a str {
        member.strip_prefix(self.prefix).unwrap_or(member)
    }

    /// Whether a line of code sets a part of a mode.
    pub(super) fn relevance(&self, line: &[Token]) -> Relevance {
        let mut relevance = Relevance::None;
        for [mark, name, sign] in line.array_windows() {
            if !matches!(mark.text(), "." | ">") || !sign.is("=") {
                continue;
            }
            if self.holders.contains(&name.text()) {
                return Relevance::Sure;
            }
            match self.convention.key(self.key(name.text())).map(|key| key.meaning) {
                None | Some(Meaning::Pin(_) | Meaning::BitsPerPixel) => {}
                // Much else has a size too.
                Some(Meaning::Count(number)) if number.is_blanking() => return Relevance::Sure,
                Some(Meaning::Bits(_)) => return Relevance::Sure,
                Some(_) => relevance = Relevance::Possible,
            }
        }
        relevance
    }
}
