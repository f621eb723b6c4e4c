//! What a row measures, in terms that are the same for every maker.

use crate::Dimension;

macro_rules! measures {
    ($($(#[$doc:meta])* $measure:ident = $name:literal in $dimension:ident,)*) => {
        named! {
            /// What a row measures. Checks find their rows by this, never by a symbol.
            #[non_exhaustive]
            pub enum Measure {
                $($(#[$doc])* $measure = $name,)*
            }
        }

        impl Measure {
            /// The dimension that this is naturally counted in.
            #[inline(always)]
            pub const fn dimension(self) -> Dimension {
                match self {
                    $(Self::$measure => Dimension::$dimension,)*
                }
            }
        }
    };
}

// The measures of a mode come first and end with `DePolarity`: `is_of_mode` relies on it.
measures! {
    /// Frequency of the bus clock.
    Clock = "clock" in Frequency,
    /// Period of the bus clock.
    ClockPeriod = "clock_period" in Time,
    /// A whole line.
    HTotal = "h_total" in Clocks,
    /// The part of a line that carries the picture.
    HActive = "h_active" in Clocks,
    /// A line less its active part.
    HBlanking = "h_blanking" in Clocks,
    /// From the end of the picture to the horizontal sync pulse.
    HFrontPorch = "h_front_porch" in Clocks,
    /// Width of the horizontal sync pulse.
    HSync = "h_sync" in Clocks,
    /// From the end of the horizontal sync pulse to the picture.
    HBackPorch = "h_back_porch" in Clocks,
    /// From the start of the horizontal sync pulse to the picture: sync plus back porch.
    HStart = "h_start" in Clocks,
    /// Duration of a line.
    LinePeriod = "line_period" in Time,
    /// Lines per second.
    LineRate = "line_rate" in Frequency,
    /// A whole frame, or a whole field of an interlaced signal.
    VTotal = "v_total" in Lines,
    /// The lines of a frame or field that carry the picture.
    VActive = "v_active" in Lines,
    /// A frame or field less its active lines.
    VBlanking = "v_blanking" in Lines,
    /// From the end of the picture to the vertical sync pulse.
    VFrontPorch = "v_front_porch" in Lines,
    /// Width of the vertical sync pulse.
    VSync = "v_sync" in Lines,
    /// From the end of the vertical sync pulse to the picture.
    VBackPorch = "v_back_porch" in Lines,
    /// From the start of the vertical sync pulse to the picture: sync plus back porch.
    VStart = "v_start" in Lines,
    /// Both fields of an interlaced signal together.
    FrameLines = "frame_lines" in Lines,
    /// Vertical periods per second: fields, if the signal is interlaced.
    FrameRate = "frame_rate" in Frequency,
    /// Progressive or interlaced.
    Scan = "scan" in Scan,
    /// Polarity of the horizontal sync pulse.
    HsyncPolarity = "hsync_polarity" in Polarity,
    /// Polarity of the vertical sync pulse.
    VsyncPolarity = "vsync_polarity" in Polarity,
    /// Polarity of data enable.
    DePolarity = "de_polarity" in Polarity,
    /// Share of the clock period that the clock is high.
    ClockDuty = "clock_duty" in Percentage,
    /// Width of a clock pulse.
    ClockPulse = "clock_pulse" in Time,
    /// Pixel data stable before the sampling edge.
    DataSetup = "data_setup" in Time,
    /// Pixel data stable after the sampling edge.
    DataHold = "data_hold" in Time,
    /// Data enable stable before the sampling edge.
    DeSetup = "de_setup" in Time,
    /// Data enable stable after the sampling edge.
    DeHold = "de_hold" in Time,
    /// Horizontal sync stable before the sampling edge.
    HsyncSetup = "hsync_setup" in Time,
    /// Horizontal sync stable after the sampling edge.
    HsyncHold = "hsync_hold" in Time,
    /// Vertical sync stable before the sampling edge.
    VsyncSetup = "vsync_setup" in Time,
    /// Vertical sync stable after the sampling edge.
    VsyncHold = "vsync_hold" in Time,
    /// Distance between the edges of horizontal and vertical sync.
    SyncPhase = "sync_phase" in Clocks,
    /// Chip select active before the first serial clock.
    CsSetup = "cs_setup" in Time,
    /// Chip select active after the last serial clock.
    CsHold = "cs_hold" in Time,
    /// Chip select inactive between two frames.
    CsGap = "cs_gap" in Time,
    /// Serial data stable before the sampling edge.
    SdaSetup = "sda_setup" in Time,
    /// Serial data stable after the sampling edge.
    SdaHold = "sda_hold" in Time,
    /// Low time of the serial clock.
    SclLow = "scl_low" in Time,
    /// High time of the serial clock.
    SclHigh = "scl_high" in Time,
    /// From supply on to valid video.
    PowerToData = "power_to_data" in Time,
    /// From valid video to backlight on.
    DataToBacklight = "data_to_backlight" in Time,
    /// From backlight off to the end of video.
    BacklightOffToDataOff = "backlight_off_to_data_off" in Time,
    /// From the end of video to supply off.
    DataOffToPowerOff = "data_off_to_power_off" in Time,
    /// From supply off to the next supply on.
    PowerOffTime = "power_off_time" in Time,
    /// Video needed after leaving standby, before the picture shows.
    WakeTime = "wake_time" in Frames,
    /// Video needed after entering standby.
    SleepTime = "sleep_time" in Frames,
    /// Optical rise time.
    RiseTime = "rise_time" in Time,
    /// Optical fall time.
    FallTime = "fall_time" in Time,
    /// Rise plus fall time.
    ResponseTime = "response_time" in Time,
    /// Moving picture response time.
    Mprt = "mprt" in Time,
    /// White luminance over black luminance.
    Contrast = "contrast" in Number,
    /// White luminance at the centre.
    Luminance = "luminance" in Luminance,
    /// White luminance averaged over nine points.
    MeanLuminance = "mean_luminance" in Luminance,
    /// The darkest of nine points over the brightest.
    Uniformity = "uniformity" in Percentage,
    /// Change of luminance caused by a pattern elsewhere.
    CrossTalk = "cross_talk" in Percentage,
    /// AC level of the light over its DC level.
    Flicker = "flicker" in Level,
    /// Area of the primaries over that of NTSC.
    Gamut = "gamut" in Percentage,
    /// CIE 1931 x of red.
    RedX = "red_x" in Number,
    /// CIE 1931 y of red.
    RedY = "red_y" in Number,
    /// CIE 1931 x of green.
    GreenX = "green_x" in Number,
    /// CIE 1931 y of green.
    GreenY = "green_y" in Number,
    /// CIE 1931 x of blue.
    BlueX = "blue_x" in Number,
    /// CIE 1931 y of blue.
    BlueY = "blue_y" in Number,
    /// CIE 1931 x of white.
    WhiteX = "white_x" in Number,
    /// CIE 1931 y of white.
    WhiteY = "white_y" in Number,
    /// Temperature while powered.
    OperatingTemperature = "operating_temperature" in Temperature,
    /// Temperature while not powered.
    StorageTemperature = "storage_temperature" in Temperature,
    /// Humidity while powered.
    OperatingHumidity = "operating_humidity" in Humidity,
    /// Humidity while not powered.
    StorageHumidity = "storage_humidity" in Humidity,
    /// Dots or pixels across, as the pitch counts them.
    Columns = "columns" in Number,
    /// Dots or pixels down.
    Rows = "rows" in Number,
    /// Width of the active area.
    ActiveWidth = "active_width" in Length,
    /// Height of the active area.
    ActiveHeight = "active_height" in Length,
    /// Distance between columns.
    PitchX = "pitch_x" in Length,
    /// Distance between rows.
    PitchY = "pitch_y" in Length,
    /// Diagonal of the active area.
    Diagonal = "diagonal" in Length,
    /// Period of the serial clock, or of the write or read strobe.
    SclPeriod = "scl_period" in Time,
    /// D/C stable before the sampling edge.
    DcSetup = "dc_setup" in Time,
    /// D/C stable after the sampling edge.
    DcHold = "dc_hold" in Time,
    /// I2C clock high before a repeated start.
    StartSetup = "start_setup" in Time,
    /// From an I2C start to the first fall of the clock.
    StartHold = "start_hold" in Time,
    /// I2C clock high before a stop.
    StopSetup = "stop_setup" in Time,
    /// From an I2C stop to the next start.
    BusFree = "bus_free" in Time,
    /// Frequency of the backlight's PWM.
    PwmFrequency = "pwm_frequency" in Frequency,
    /// Share of its period that the backlight's PWM is on.
    PwmDuty = "pwm_duty" in Percentage,
    /// Width of a pulse of the backlight's PWM.
    PwmPulse = "pwm_pulse" in Time,
    /// Bits per second on one lane of a link.
    LaneRate = "lane_rate" in BitRate,
}

impl Measure {
    /// What a sentence calls a measure of a mode. Any other has only its name.
    #[doc(hidden)]
    pub const fn in_words(self) -> &'static str {
        match self {
            Self::Clock => "the clock",
            Self::ClockPeriod => "the clock period",
            Self::HTotal => "the horizontal total",
            Self::HActive => "the active width",
            Self::HBlanking => "the horizontal blanking",
            Self::HFrontPorch => "the horizontal front porch",
            Self::HSync => "the horizontal sync",
            Self::HBackPorch => "the horizontal back porch",
            Self::HStart => "the horizontal start",
            Self::LinePeriod => "the line period",
            Self::LineRate => "the line rate",
            Self::VTotal => "the vertical total",
            Self::VActive => "the active height",
            Self::VBlanking => "the vertical blanking",
            Self::VFrontPorch => "the vertical front porch",
            Self::VSync => "the vertical sync",
            Self::VBackPorch => "the vertical back porch",
            Self::VStart => "the vertical start",
            Self::FrameLines => "the height of both fields",
            Self::FrameRate => "the frame rate",
            Self::Scan => "the scan",
            Self::HsyncPolarity => "the HSYNC polarity",
            Self::VsyncPolarity => "the VSYNC polarity",
            Self::DePolarity => "the DE polarity",
            _ => self.name(),
        }
    }

    /// Whether a [`Mode`](crate::Mode) says what this is, so that a timing can judge it.
    pub const fn is_of_mode(self) -> bool {
        self as u8 <= Self::DePolarity as u8
    }

    /// Whether only a signal with sync pulses has this.
    pub const fn needs_sync_pulses(self) -> bool {
        matches!(
            self,
            Self::HFrontPorch
                | Self::HSync
                | Self::HBackPorch
                | Self::HStart
                | Self::VFrontPorch
                | Self::VSync
                | Self::VBackPorch
                | Self::VStart
                | Self::HsyncPolarity
                | Self::VsyncPolarity
                | Self::HsyncSetup
                | Self::HsyncHold
                | Self::VsyncSetup
                | Self::VsyncHold
                | Self::SyncPhase
        )
    }

    /// Whether this is `other`, for a `const fn`.
    pub const fn is(self, other: Self) -> bool {
        self as u8 == other as u8
    }
}
