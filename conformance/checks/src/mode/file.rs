//! What a reader finds in a file.

use panelspec_core::tables::{Edge, Signal};
use panelspec_core::{Axis, Hertz, Mode, Ratio, Scan, Verdict, geometry};

use super::clock_step::ClockStep;
use super::convention::Convention;
use super::link_setting::LinkSetting;
use super::number::ModeNumber;
use super::origins::Origins;
use crate::input::{Account, InputError};
use crate::report::Entry;

/// The largest count of pixels or lines, as in Linux's `drm_display_mode`.
pub(crate) const MAX_COUNT: u32 = u16::MAX as u32;

const MAX_MODES: usize = 2_000;

/// The video modes of one file. There is at least one.
#[derive(Clone, Debug)]
pub struct ModeFile {
    pub(super) format: &'static str,
    pub(super) modes: Vec<NamedMode>,
    pub(super) unread: Vec<Unread>,
    /// The `compatible` strings of a device tree.
    pub(super) compatibles: Vec<Compatible>,
    /// What became of the parts of the file that belong to no one mode.
    pub(super) account: Account,
    pub(super) notes: Vec<String>,
}

/// The `compatible` of an enabled node.
#[derive(Clone, Debug)]
pub(super) struct Compatible {
    pub(super) strings: Vec<String>,
    pub(super) line: Option<usize>,
    /// Whether the node is a panel, to go by its name and its properties.
    pub(super) is_panel: bool,
    /// Whether the node has a timing of its own.
    pub(super) has_timing: bool,
}

/// One mode of a file.
#[derive(Clone, Debug)]
pub struct NamedMode {
    pub(super) name: String,
    /// Its labels in a device tree, and the `compatible` strings of its panel.
    pub(super) known_as: Vec<String>,
    pub(super) origins: Origins,
    /// Whether another file has the writes that it needs, and is held against it.
    pub(super) is_served: bool,
    pub(super) mode: Mode,
    /// Whether the file states the clock. If not, the clock of `mode` means nothing.
    pub(super) has_clock: bool,
    /// How the format has rounded the clock, if it is coarse.
    pub(super) clock_step: Option<ClockStep>,
    pub(super) standing: Standing,
    /// The list of which a driver takes one mode, if it is in one.
    pub(super) list: Option<ListId>,
    /// The lowest and highest value that the file allows a number, where it gives a range.
    pub(super) ranges: Vec<(ModeNumber, [u32; 2])>,
    /// The clock edge that the file expects the panel to sample the data on.
    pub(super) sampling_edge: Option<Edge>,
    /// The same for the sync pulses, if the file gives them an edge of their own.
    pub(super) sync_edge: Option<Edge>,
    pub(super) link: Vec<LinkSetting>,
    /// How the file writes it, if advice can give the values to write.
    pub(super) spelling: Option<Spelling>,
    pub(super) signal_troubles: Vec<SignalTrouble>,
    /// Why the mode would not be sent, however good its numbers are.
    pub(super) obstacles: Vec<Entry>,
    /// What became of its other parts.
    pub(super) account: Account,
    pub(super) notes: Vec<String>,
}

/// The keys that a file gives a mode by.
#[derive(Clone, Debug)]
pub(super) struct Spelling {
    pub(super) convention: &'static Convention,
    /// Each as the convention has it, and as the file does.
    pub(super) keys: Vec<(&'static str, String)>,
    /// What the file's width is multiplied by.
    pub(super) clocks_per_pixel: u32,
}

/// Tells the lists of one file apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ListId(pub(super) usize);

/// A setting that matters only to a timing that goes by one of these signals.
#[derive(Clone, Debug)]
pub(super) struct SignalTrouble {
    pub(super) signals: &'static [Signal],
    pub(super) verdict: Verdict,
    pub(super) subject: String,
    pub(super) message: &'static str,
}

/// The active width and height, as far as they can be told.
pub(super) type Size = [Option<u32>; 2];

/// A mode that could not be read. One that is surely not the panel's does not spoil its file.
#[derive(Clone, Debug)]
pub(super) struct Unread {
    pub(super) name: String,
    pub(super) size: Size,
    pub(super) standing: Standing,
    pub(super) list: Option<ListId>,
    pub(super) error: InputError,
}

/// What a file says of a mode, beside the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    /// Singled out by `native-mode`.
    Native,
    /// The first of a list with no `native-mode`, which the binding makes the native one.
    First,
    /// The default, with nothing to stop a driver from using another.
    Preferred,
    Listed,
    Disabled,
}

impl Standing {
    pub(super) fn is_native(self) -> bool {
        matches!(self, Self::Native | Self::First)
    }

    /// Whether a driver has no more reason to take one than the other.
    pub(super) fn is_level_with(self, other: Self) -> bool {
        self == other || self.is_native() && other.is_native()
    }
}

impl Unread {
    /// `800x480`, or `800x?`.
    pub(super) fn resolution(&self) -> String {
        self.size.map(|count| count.map_or("?".to_owned(), |count| count.to_string())).join("x")
    }
}

/// Refuses more modes than a file may have.
pub(super) fn check_mode_count(count: usize) -> Result<(), InputError> {
    if count > MAX_MODES {
        return Err(InputError::new(format!("there are more modes than the limit of {MAX_MODES}")));
    }
    Ok(())
}

impl ModeFile {
    pub(super) fn new(format: &'static str) -> Self {
        Self {
            format,
            modes: Vec::new(),
            unread: Vec::new(),
            compatibles: Vec::new(),
            account: Account::default(),
            notes: Vec::new(),
        }
    }

    /// How many modes it has, read or not.
    pub(super) fn count(&self) -> usize {
        self.modes.len() + self.unread.len()
    }

    pub(super) fn push(&mut self, named: NamedMode) -> Result<(), InputError> {
        self.modes.push(named);
        check_mode_count(self.count())
    }

    pub(super) fn push_unread(&mut self, unread: Unread) -> Result<(), InputError> {
        self.unread.push(unread);
        check_mode_count(self.count())
    }

    /// Adds a mode, or else keeps its error until it is known whose mode it could be.
    pub(super) fn add(
        &mut self,
        name: &str,
        size: Size,
        read: Result<NamedMode, InputError>,
    ) -> Result<(), InputError> {
        match read {
            Ok(named) => self.push(named),
            Err(error) => {
                let name = name.to_owned();
                let standing = Standing::Listed;
                self.push_unread(Unread { name, size, standing, list: None, error })
            }
        }
    }

    /// [`From`], refusing numbers that no signal could have.
    #[doc(hidden)]
    pub fn of_widths(mode: Mode) -> Result<Self, InputError> {
        Ok(Self { modes: vec![NamedMode::new("", mode)?], ..Self::new("widths") })
    }

    /// Adds what another reader found in the same text.
    pub(super) fn take_over(&mut self, other: Self) -> Result<(), InputError> {
        if self.count() == 0 {
            self.format = other.format;
        }
        self.modes.extend(other.modes);
        self.unread.extend(other.unread);
        self.account.merge_new(&other.account);
        for note in other.notes {
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        check_mode_count(self.count())
    }

    /// The format that was detected, in words.
    pub fn format(&self) -> &'static str {
        self.format
    }

    /// The modes, in the order of the file.
    pub fn modes(&self) -> &[NamedMode] {
        &self.modes
    }

    /// This file with `clock` in every mode: the clock that the hardware really makes.
    #[must_use]
    pub fn with_clock(mut self, clock: Hertz) -> Self {
        for named in &mut self.modes {
            named.mode.clock = clock;
            named.has_clock = true;
            named.clock_step = None;
            named.ranges.retain(|(number, _)| *number != ModeNumber::Clock);
        }
        self.notes.push("the clock is the one that was given, not the file's".to_owned());
        self
    }
}

/// A mode that comes from no file.
impl From<Mode> for ModeFile {
    fn from(mode: Mode) -> Self {
        Self { modes: vec![NamedMode::unchecked(String::new(), mode)], ..Self::new("mode") }
    }
}

impl NamedMode {
    fn unchecked(name: String, mode: Mode) -> Self {
        Self {
            name,
            known_as: Vec::new(),
            origins: Origins::default(),
            is_served: false,
            mode,
            has_clock: true,
            clock_step: None,
            standing: Standing::Listed,
            list: None,
            ranges: Vec::new(),
            sampling_edge: None,
            sync_edge: None,
            link: Vec::new(),
            spelling: None,
            signal_troubles: Vec::new(),
            obstacles: Vec::new(),
            account: Account::default(),
            notes: Vec::new(),
        }
    }

    pub(super) fn check_clock(clock: Hertz) -> Result<(), InputError> {
        if clock.ratio() < Ratio::ZERO {
            return Err(InputError::new("the clock must be above zero"));
        }
        if clock > Hertz::from_mhz(100_000) {
            return Err(InputError::new("the clock is above 100 GHz: is it in the wrong unit?"));
        }
        Ok(())
    }

    /// Refuses numbers that no signal could have. A clock of 0 is one that is set elsewhere.
    pub(super) fn new(name: impl Into<String>, mut mode: Mode) -> Result<Self, InputError> {
        Self::check_clock(mode.clock)?;
        let has_clock = mode.clock.ratio() > Ratio::ZERO;
        if !has_clock {
            // Periods must stay finite, though none is judged.
            mode.clock = Hertz::from_hz(1);
        }
        for (axis, size) in [(mode.horizontal, "width"), (mode.vertical, "height")] {
            if axis.active == 0 {
                return Err(InputError::new(format!("the active {size} is zero")));
            }
            if axis.total() > MAX_COUNT.into() {
                return Err(too_large(size));
            }
        }
        Ok(Self { has_clock, ..Self::unchecked(name.into(), mode) })
    }

    /// What the file calls it, or where in the file it is.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The mode as it appears on the wires; `None` if the file leaves the clock out.
    pub fn mode(&self) -> Option<Mode> {
        self.has_clock.then_some(self.mode)
    }

    /// Sends every line `times` times, as double scan does.
    pub(super) fn repeat_lines(&mut self, times: u32) -> Result<(), InputError> {
        if times > 1 {
            let repeated = geometry::scaled(self.mode.vertical, Ratio::whole(times.into()));
            let repeated = repeated.filter(|axis| axis.total() <= MAX_COUNT.into());
            self.mode.vertical = repeated.ok_or_else(|| too_large("height"))?;
            self.spelling = None;
            self.scale_ranges(times, ModeNumber::is_vertical);
            self.notes.push(format!("each line is sent {times} times, and is counted so here"));
        }
        Ok(())
    }

    /// Sends every pixel twice, at twice the clock.
    pub(super) fn double_pixels(&mut self) -> Result<(), InputError> {
        let doubled = geometry::with_width_scaled(self.mode, Ratio::whole(2));
        self.mode = doubled.ok_or_else(|| too_large("width"))?;
        self.scale_ranges(2, |number| !number.is_vertical());
        self.notes.push("each pixel is sent twice, and is counted so here".to_owned());
        Ok(())
    }

    fn scale_ranges(&mut self, times: u32, is_scaled: impl Fn(ModeNumber) -> bool) {
        for (number, ends) in &mut self.ranges {
            if is_scaled(*number) {
                *ends = ends.map(|end| end.saturating_mul(times));
            }
        }
    }
}

fn too_large(size: &str) -> InputError {
    InputError::new(format!("the total {size} is above {MAX_COUNT}"))
}

pub(crate) fn axis([active, front_porch, sync, back_porch]: [u32; 4]) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

/// An axis from where its parts end, as X and DRM give it: display, sync start, sync end, total.
pub(super) fn axis_from_ends(direction: &str, ends: [u32; 4]) -> Result<Axis, InputError> {
    const NAMES: [&str; 4] = ["display", "sync start", "sync end", "total"];
    if let Some(index) = (1..4).find(|&index| ends[index] < ends[index - 1]) {
        let [later, earlier] = [index, index - 1].map(|at| format!("{} {}", NAMES[at], ends[at]));
        return Err(InputError::new(format!(
            "the {direction} {later} is less than the {earlier}: these are positions, not widths"
        )));
    }
    Ok(axis([ends[0], ends[1] - ends[0], ends[2] - ends[1], ends[3] - ends[2]]))
}

/// An interlaced mode from the lines of one field, less its half line.
pub(super) fn from_one_field(clock: Hertz, across: Axis, field: Axis) -> Result<Mode, InputError> {
    let frame = geometry::both_fields(field).ok_or_else(|| too_large("height"))?;
    Ok(Mode::interlaced(clock, across, frame))
}

/// `480x272`, or `720x480i`.
pub(crate) fn resolution(mode: Mode) -> String {
    let scan = if mode.scan == Scan::Interlaced { "i" } else { "" };
    format!("{}x{}{scan}", mode.horizontal.active, mode.vertical.active)
}
