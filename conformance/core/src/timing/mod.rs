//! Video modes, and the timings that judge them.

mod assessment;
pub(crate) mod binding;
mod bus_mode;
pub mod geometry;
mod mode;
pub(crate) mod rule;

pub use assessment::Assessment;
pub use bus_mode::BusMode;
pub use mode::{Axis, Counting, Mode, Polarity, Scan};
pub use rule::Rule;

use crate::const_text::ConstText;
use crate::quantity::wide::product;
use crate::tables::{
    Edge, Erratum, Follower, LineRange, PinLevel, Pixels, Row, Setting, StartShift, Sync,
};
use crate::{Choice, Hertz, Ratio, Verdict};

const NO_AXIS: Axis = Axis { active: 0, front_porch: 0, sync: 0, back_porch: 0 };

table! {
    /// One way of sending video that a panel accepts, with every row that binds it.
    pub struct Timing {
        /// The model name of the panel.
        pub panel: &'static str = "",
        /// The name: `de`, `ups052-320-ntsc`.
        pub name: &'static str = "",
        /// What it is, in a few words.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// How the panel finds the picture.
        pub sync: Sync = Sync::De,
        /// How the bus carries colour.
        pub pixels: Pixels = Pixels::Parallel,
        /// How many bus clocks a pixel takes: 1/2 for two ports, 3 for one dot per clock.
        pub clocks_per_pixel: Ratio = Ratio::ONE,
        /// How many bus clocks of a line carry the picture.
        pub active_clocks: u32 = 0,
        /// The edge of the clock that samples video, with the registers at reset, if known.
        pub edge: Option<Edge> = None,
        /// The rows of its own table.
        pub rows: &'static [&'static Row] = &[],
        /// The rows that judge a mode: its own and those of the AC tables, less any that only
        /// give a typical value for something that another row gives a range for. Last come
        /// those of our [own rules](Row::own_rule) that apply.
        pub rules: &'static [Rule] = &[],
        /// The conditions that have been chosen, as by [`Timing::at`].
        pub chosen: &'static [Choice] = &[],
        /// A mode that passes, made from the typical values.
        pub typical: Mode = Mode::progressive(Hertz::from_hz(0), NO_AXIS, NO_AXIS),
        /// The BT.656 line table.
        pub lines: &'static [LineRange] = &[],
        /// The fields that must follow the mode.
        pub followers: &'static [Follower] = &[],
        /// The settings that move the start of the fields. The first that holds counts.
        pub shifts: &'static [StartShift] = &[],
        /// What the datasheet advises setting, beyond what selects the format.
        pub advised: &'static [Setting] = &[],
        /// Settings of which any one rules this timing out.
        pub conflicts: &'static [Setting] = &[],
        /// The levels at which pins must be held.
        pub straps: &'static [PinLevel] = &[],
        /// The evidence for whatever in this timing the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to the timing as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Timing {
    /// This timing under conditions such as a supply voltage, which pick among rows that are
    /// [alternatives](Row::alternatives). With no choice, a value on which those disagree is unknown.
    #[must_use]
    pub const fn at(&self, choices: &'static [Choice]) -> Self {
        Self { chosen: choices, ..*self }
    }

    /// The rows of its rules, less those that give way to an alternative.
    pub fn rule_rows(&self) -> impl Iterator<Item = &'static Row> + Clone + use<> {
        let chosen = self.chosen;
        self.rules.iter().map(Rule::row).filter(move |row| !row.gives_way(chosen))
    }

    /// What the horizontal numbers of `mode` count: what it states, or else whichever brings
    /// its active width nearer to this timing's.
    #[inline(always)]
    pub const fn counting(&self, mode: &Mode) -> Counting {
        if let Some(counting) = mode.counting {
            return counting;
        }
        let active = mode.horizontal.active as i64;
        let clocks = self.clocks_per_pixel.numerator();
        let pixels = self.clocks_per_pixel.denominator();
        let wanted = product(self.active_clocks as i64, pixels);
        if product(active, clocks).abs_diff(wanted) <= product(active, pixels).abs_diff(wanted) {
            Counting::Pixels
        } else {
            Counting::Clocks
        }
    }

    /// How many bus clocks a horizontal count of `mode` is.
    #[inline(always)]
    const fn scale(&self, mode: &Mode) -> Ratio {
        match self.counting(mode) {
            Counting::Pixels => self.clocks_per_pixel,
            Counting::Clocks => Ratio::ONE,
        }
    }

    /// `mode` as this timing's table counts it.
    pub const fn on_bus(&self, mode: Mode) -> BusMode {
        BusMode::new(mode, self.scale(&mode), self.chosen)
    }

    /// Holds `mode` against every row.
    #[inline(always)]
    pub const fn check(&self, mode: Mode) -> Assessment {
        Assessment::new(self.rules, mode, self.scale(&mode), self.chosen)
    }

    /// Whether no row fails and none is unknown. Warnings are accepted.
    #[inline(always)]
    pub const fn accepts(&self, mode: Mode) -> bool {
        matches!(self.check(mode).verdict(), Verdict::Pass | Verdict::Warn)
    }

    /// Returns `mode` if this timing [accepts](Self::accepts) it. Use it to define a `const`.
    ///
    /// # Panics
    ///
    /// If it does not, naming the row and its limit. In a `const` that is a compile error.
    #[track_caller]
    pub const fn require(&self, mode: Mode) -> Mode {
        match self.check(mode).worst() {
            Some(finding) if !self.accepts(mode) => {
                let mut text = ConstText::new();
                each!(part in &[self.panel, " `", self.name, "` rejects this mode: "] as &[&str] => {
                    text.push(part);
                });
                finding.describe(&mut text);
                panic!("{}", text.as_str())
            }
            _ => mode,
        }
    }
}
