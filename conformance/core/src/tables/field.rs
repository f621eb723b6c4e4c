//! The fields of a register.

use super::{Bits, Code, Erratum, Scale, Setting};
use crate::{Quantity, Unit};

named! {
    /// What the host may do with a field.
    #[non_exhaustive]
    pub enum Access {
        /// Write it, and read it if the interface can be read.
        ReadWrite = "read_write",
        /// Only read it.
        ReadOnly = "read_only",
    }
}

named! {
    /// What a field does, in terms that are the same for every maker.
    /// A switch acts while the field holds its [`active`](Field::active) code.
    #[non_exhaustive]
    pub enum Role {
        /// A switch: sets every register back to its reset value.
        GlobalReset = "global_reset",
        /// A switch: holds the panel in standby.
        Standby = "standby",
        /// A switch: turns the backlight converter off.
        BacklightOff = "backlight_off",
        /// A switch: turns the charge pump for the gate voltages off.
        PumpOff = "pump_off",
        /// A switch: scans from right to left.
        MirrorHorizontal = "mirror_horizontal",
        /// A switch: scans from bottom to top.
        MirrorVertical = "mirror_vertical",
        /// A switch: samples video on the other edge of the clock.
        InvertClock = "invert_clock",
        /// A switch: takes Cr before Cb.
        SwapChroma = "swap_chroma",
        /// A switch: takes each luma byte before its chroma byte.
        LumaFirst = "luma_first",
        /// The gain of all three colours.
        Contrast = "contrast",
        /// A further gain of red.
        ContrastRed = "contrast_red",
        /// A further gain of blue.
        ContrastBlue = "contrast_blue",
        /// The offset of all three colours.
        Brightness = "brightness",
        /// A further offset of red.
        BrightnessRed = "brightness_red",
        /// A further offset of blue.
        BrightnessBlue = "brightness_blue",
        /// The first column of the window in the frame memory.
        ColumnStart = "column_start",
        /// The last column of the window.
        ColumnEnd = "column_end",
        /// The first row of the window, or its first page of eight rows.
        RowStart = "row_start",
        /// The last row of the window, or its last page of eight rows.
        RowEnd = "row_end",
        /// A switch: exchanges the columns and rows of the memory address.
        SwapAxes = "swap_axes",
        /// A switch: exchanges red and blue.
        Bgr = "bgr",
        /// The bits of a pixel as the host sends it: the value of each code.
        BitsPerPixel = "bits_per_pixel",
        /// A switch: drives the columns of the glass from the other side.
        ScanMirrorHorizontal = "scan_mirror_horizontal",
        /// A switch: drives the rows of the glass from the other side.
        ScanMirrorVertical = "scan_mirror_vertical",
        /// The row of the memory that shows at the top of the scrolling area.
        ScrollStart = "scroll_start",
        /// How the memory address advances: codes named horizontal, vertical and page.
        Addressing = "addressing",
        /// The low four bits of the column, in page addressing.
        ColumnLow = "column_low",
        /// The high bits of the column, in page addressing.
        ColumnHigh = "column_high",
        /// The page of eight rows that is written, in page addressing.
        CurrentPage = "current_page",
        /// The row of the memory that is scanned first.
        StartLine = "start_line",
        /// The rows by which the picture is shifted on the glass.
        DisplayOffset = "display_offset",
        /// The number of rows that are driven, less one.
        Multiplex = "multiplex",
        /// A switch: inverts the picture.
        Invert = "invert",
        /// A switch: shows the picture.
        Display = "display",
        /// A switch: lights every pixel, whatever the memory holds.
        AllPixels = "all_pixels",
    }
}

impl Role {
    /// Whether it acts at one code, rather than by a value.
    #[doc(hidden)]
    pub const fn is_switch(self) -> bool {
        !self.is_adjustment()
            && !matches!(
                self,
                Self::ColumnStart
                    | Self::ColumnEnd
                    | Self::RowStart
                    | Self::RowEnd
                    | Self::BitsPerPixel
                    | Self::ScrollStart
                    | Self::Addressing
                    | Self::ColumnLow
                    | Self::ColumnHigh
                    | Self::CurrentPage
                    | Self::StartLine
                    | Self::DisplayOffset
                    | Self::Multiplex
            )
    }

    /// Whether it is a gain or an offset of colour.
    #[doc(hidden)]
    pub const fn is_adjustment(self) -> bool {
        matches!(
            self,
            Self::Contrast
                | Self::ContrastRed
                | Self::ContrastBlue
                | Self::Brightness
                | Self::BrightnessRed
                | Self::BrightnessBlue
        )
    }
}

table! {
    /// A field of a register.
    pub struct Field {
        /// The name as printed.
        pub name: &'static str = "",
        /// What it does.
        pub about: &'static str = "",
        /// Its place in the register.
        pub bits: &'static [Bits] = &[],
        /// Its code after a reset.
        pub reset: u32 = 0,
        /// What the host may do with it.
        pub access: Access = Access::ReadWrite,
        /// For one value split over other fields of the register, their names.
        pub joins: &'static [&'static str] = &[],
        /// Whether a write acts at once, where other writes wait for vertical sync.
        pub immediate: bool = false,
        /// What it does, if the driver and the model know that.
        pub role: Option<Role> = None,
        /// The code at which a role that is a switch acts.
        pub active: u32 = 0,
        /// The settings that it has an effect under.
        pub when: &'static [Setting] = &[],
        /// The timings that it has no effect in.
        pub ignored_in: &'static [&'static str] = &[],
        /// The unit of its physical value, if it has one.
        pub unit: Option<Unit> = None,
        /// Its table of codes. A code that the table leaves out is undefined.
        pub codes: &'static [Code] = &[],
        /// Its scale.
        pub scale: Option<Scale> = None,
        /// The id of the row that limits its physical value.
        pub limit: Option<&'static str> = None,
        /// Corrections to this field.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Field {
    /// How many bits it has.
    pub const fn width(&self) -> u32 {
        Bits::width(self.bits)
    }

    /// Its highest code.
    pub const fn max_code(&self) -> u32 {
        !u32::MAX.unbounded_shl(self.width())
    }

    /// Its bits of the register.
    pub const fn mask(&self) -> u32 {
        Bits::scatter(self.bits, u32::MAX)
    }

    /// Its code in the register value `value`.
    pub const fn get(&self, value: u32) -> u32 {
        Bits::gather(self.bits, value)
    }

    /// The register value `value` with this field at `code`; `None` if the code does not fit.
    pub const fn set(&self, value: u32, code: u32) -> Option<u32> {
        if code > self.max_code() {
            return None;
        }
        Some(value & !self.mask() | Bits::scatter(self.bits, code))
    }

    /// The line of the table of codes that covers `code`.
    pub const fn meaning(&self, code: u32) -> Option<&'static Code> {
        each!(line in self.codes => {
            if line.covers(code) {
                return Some(line);
            }
        });
        None
    }

    /// The physical value of `code`.
    pub const fn value(&self, code: u32) -> Option<Quantity> {
        let value = match &self.scale {
            Some(scale) if code <= self.max_code() => scale.value(code),
            _ => some!(self.meaning(code)).value,
        };
        Some(Quantity::new(some!(value), some!(self.unit)))
    }

    /// The code of a physical value; `None` if the value is out of range or between two steps.
    pub const fn code_of(&self, value: Quantity) -> Option<u32> {
        let value = some!(value.in_unit(some!(self.unit)));
        if let Some(scale) = &self.scale {
            let code = some!(scale.code(value));
            return if code <= self.max_code() { Some(code) } else { None };
        }
        each!(line in self.codes => {
            if matches!(line.value, Some(known) if known.compare(value).is_eq()) {
                return Some(line.code);
            }
        });
        None
    }
}
