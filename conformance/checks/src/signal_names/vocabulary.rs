//! The names of each signal, in capitals and without punctuation.

use std::collections::HashSet;
use std::sync::LazyLock;

use panelspec_core::tables::Signal;

/// What a wire or a bus is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// What a pin of the panel carries.
    Pin(Signal),
    /// Red, green and blue in one vector.
    PackedRgb,
    /// Shows whether the panel has power.
    PowerSwitch,
}

/// One signal and its names, which spaces separate.
pub(super) struct Term {
    pub(super) purpose: Purpose,
    /// What it is, to follow "is" in a message.
    in_words: &'static str,
    /// Names that mean this wherever they stand.
    pub(super) sure: &'static str,
    /// Names that often mean this, and may mean something else.
    pub(super) ambiguous: &'static str,
    /// Names that every design has for a signal of its own. They mean this only on the way to the
    /// panel.
    pub(super) generic: &'static str,
}

const fn term(purpose: Purpose, in_words: &'static str, sure: &'static str) -> Term {
    Term { purpose, in_words, sure, ambiguous: "", generic: "" }
}

const fn pin(signal: Signal, in_words: &'static str, sure: &'static str) -> Term {
    term(Purpose::Pin(signal), in_words, sure)
}

impl Term {
    const fn ambiguous(self, ambiguous: &'static str) -> Self {
        Self { ambiguous, ..self }
    }

    const fn generic(self, generic: &'static str) -> Self {
        Self { generic, ..self }
    }
}

#[rustfmt::skip]
pub(super) const TERMS: &[Term] = &[
    pin(Signal::Clock, "the video clock",
        "DCLK PCLK PCK DCK DOTCLK DOTCK DOTCLOCK PIXCLK PXCLK PXLCLK PIXCLOCK PIXELCLK PIXELCLOCK CLKPIX CLKPIXEL VCLK")
        .ambiguous("CLK CLOCK"),
    pin(Signal::De, "data enable",
        "DE DEN ENAB DATAEN DATAENABLE DRDY VDEN VIDEOON BLANKN NBLANK LCDIFENABLE")
        .ambiguous("LCDEN TFTEN LCDENABLE"),
    pin(Signal::Hsync, "horizontal sync", "HS HSY HSYN HSYNC HSYNCN NHSYNC HSD").ambiguous("HD"),
    pin(Signal::Vsync, "vertical sync", "VS VSY VSYN VSYNC VSYNCN NVSYNC VSD").ambiguous("VD"),
    pin(Signal::Data, "pixel data", "D DB DAT PD PIXEL PIXELDATA").ambiguous("DATA DIN DOUT"),
    pin(Signal::Red, "red data", "R RED"),
    pin(Signal::Green, "green data", "G GRN GREEN"),
    pin(Signal::Blue, "blue data", "B BLU BLUE"),
    term(Purpose::PackedRgb, "pixel data", "RGB RGBDATA PIXEL PIXELDATA").ambiguous("DATA"),
    pin(Signal::Cs, "chip select", "CS CSB CSN CSX NCS CS0 CS1 SS SSN NSS SSEL SSEL0 SSEL1 SCEN CHIPSELECT"),
    pin(Signal::Scl, "the serial clock", "SCL SCK SCLK"),
    pin(Signal::Sda, "serial data", "SDA SDI SDIN SDIO SDAT MOSI COPI"),
    pin(Signal::Reset, "reset", "RESX").generic("RES RST RSTN RSTB NRST RESET RESETN NRESET"),
    pin(Signal::Display, "standby control", "DISP").generic("STBY STBYB STANDBY"),
    pin(Signal::LedAnode, "the backlight anode", "LED+ VLED+ VLED BL+ LEDA VLEDA BLA LEDP VLEDP LEDANODE"),
    pin(Signal::LedCathode, "the backlight cathode", "LED- VLED- BL- LEDK VLEDK BLK LEDN VLEDN LEDCATHODE"),
    pin(Signal::PairPlus, "half of a differential pair", ""),
    pin(Signal::PairMinus, "half of a differential pair", ""),
    pin(Signal::Touch, "a touch electrode", ""),
    term(Purpose::PowerSwitch, "the power switch", "VDD VCC VDDEN VCCEN PWR PWREN POWEREN POWERON"),
    pin(Signal::Enable, "the backlight's enable",
        "BLEN BLON BLONOFF BLENABLE BACKLIGHTEN BACKLIGHTENABLE BACKLIGHTON BKLEN BKLTEN ENBL LEDEN"),
    pin(Signal::Pwm, "the backlight's PWM",
        "PWM PWM0 PWM1 PWM2 PWM3 BLPWM PWMBL LEDPWM BKLPWM BKLTPWM BACKLIGHTPWM PWMDIM"),
    pin(Signal::HotPlug, "hot plug detect", "HPD EDPHPD DPHPD HOTPLUG HOTPLUGDETECT"),
    pin(Signal::Tearing, "the tearing signal", "TE TEAR TEARING FMARK"),
    pin(Signal::Dc, "data/command", "DC DCX CD DATACMD DATACOMMAND").ambiguous("RS A0"),
    pin(Signal::Wr, "the write strobe", "WR WRX WRN WRB NWR NWE"),
    pin(Signal::Rd, "the read strobe", "RD RDX RDN RDB NRD NOE"),
    pin(Signal::Sdo, "serial data from the panel", "SDO MISO CIPO"),
];

/// Whether any term has this name.
pub(super) fn is_known(name: &str) -> bool {
    static NAMES: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let lists = TERMS.iter().flat_map(|term| [term.sure, term.ambiguous, term.generic]);
        lists.flat_map(str::split_ascii_whitespace).collect()
    });
    NAMES.contains(name)
}

/// Whether `word` is one of `list`, which spaces separate.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == word)
}

impl Purpose {
    /// What it is, to follow "is" or "takes" in a message.
    pub(crate) fn in_words(self) -> &'static str {
        match (TERMS.iter().find(|term| term.purpose == self), self) {
            (Some(term), _) => term.in_words,
            (None, Self::Pin(signal)) => signal.name(),
            (None, _) => "a signal",
        }
    }

    /// Whether it has several bits, each of which may have a name with a number.
    pub(super) fn is_bus(self) -> bool {
        match self {
            Self::Pin(signal) => signal.is_bus(),
            other => other == Self::PackedRgb,
        }
    }
}
