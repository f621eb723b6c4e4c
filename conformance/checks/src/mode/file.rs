//! What a reader finds in a file.

use panelspec_core::tables::Edge;
use panelspec_core::{Axis, Hertz, Mode, Ratio, Scan, Verdict};

use super::grain::Grain;
use super::knob::Knob;
use super::unread::{Size, Unread};
use crate::input::InputError;
use crate::report::Entry;

/// The largest count of pixels or lines, as in Linux's `drm_display_mode`.
pub(crate) const MAX_COUNT: u32 = u16::MAX as u32;

/// The video modes of one file. There is at least one.
#[derive(Clone, Debug)]
pub struct ModeFile {
    pub(super) format: &'static str,
    pub(super) modes: Vec<NamedMode>,
    pub(super) unread: Vec<Unread>,
    /// What is wrong with the file itself, such as a checksum.
    pub(super) warnings: Vec<Entry>,
    pub(super) notes: Vec<String>,
}

/// One mode of a file.
#[derive(Clone, Debug)]
pub struct NamedMode {
    pub(super) name: String,
    pub(super) mode: Mode,
    /// Whether the file states the clock. If not, the clock of `mode` means nothing.
    pub(super) has_clock: bool,
    /// How the format has rounded the clock, if it is coarse.
    pub(super) grain: Option<Grain>,
    pub(super) standing: Standing,
    /// The lowest and highest value that the file allows a number, where it gives a range.
    pub(super) ranges: Vec<(Knob, [u32; 2])>,
    /// The clock edge that the file expects the panel to sample on.
    pub(super) sampling_edge: Option<Edge>,
    pub(super) warnings: Vec<Entry>,
    pub(super) notes: Vec<String>,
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

impl ModeFile {
    pub(super) fn new(format: &'static str, modes: Vec<NamedMode>) -> Self {
        Self { format, modes, unread: Vec::new(), warnings: Vec::new(), notes: Vec::new() }
    }

    /// Adds a mode, or else keeps its error until it is known whose mode it could be.
    pub(super) fn add(&mut self, name: &str, size: Size, read: Result<NamedMode, InputError>) {
        match read {
            Ok(named) => self.modes.push(named),
            Err(error) => {
                let (name, standing) = (name.to_owned(), Standing::Listed);
                self.unread.push(Unread { name, size, standing, error });
            }
        }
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
            (named.mode.clock, named.has_clock, named.grain) = (clock, true, None);
            named.ranges.retain(|(knob, _)| *knob != Knob::Clock);
        }
        self.notes.push("the clock is the one that was given, not the file's".to_owned());
        self
    }

    pub(super) fn warn(&mut self, subject: &str, message: impl Into<String>) {
        self.warnings.push(Entry::new(Verdict::Warn, subject, message));
    }
}

/// A mode that comes from no file.
impl From<Mode> for ModeFile {
    fn from(mode: Mode) -> Self {
        Self::new("mode", vec![NamedMode::unchecked(String::new(), mode)])
    }
}

impl NamedMode {
    fn unchecked(name: String, mode: Mode) -> Self {
        Self {
            name,
            mode,
            has_clock: true,
            grain: None,
            standing: Standing::Listed,
            ranges: Vec::new(),
            sampling_edge: None,
            warnings: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// Refuses numbers that no signal could have.
    pub(super) fn new(name: impl Into<String>, mode: Mode) -> Result<Self, InputError> {
        if mode.clock.ratio() <= Ratio::ZERO {
            return Err(InputError::new("the clock must be above zero"));
        }
        if mode.clock > Hertz::from_mhz(100_000) {
            return Err(InputError::new("the clock is above 100 GHz: is it in the wrong unit?"));
        }
        for (axis, size) in [(mode.horizontal, "width"), (mode.vertical, "height")] {
            if axis.active == 0 {
                return Err(InputError::new(format!("the active {size} is zero")));
            }
            if axis.total() > MAX_COUNT.into() {
                return Err(InputError::new(format!("the total {size} is above {MAX_COUNT}")));
            }
        }
        Ok(Self::unchecked(name.into(), mode))
    }

    /// What the file calls it, or where in the file it is.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The mode as it appears on the wires; `None` if the file leaves the clock out.
    pub fn mode(&self) -> Option<Mode> {
        self.has_clock.then_some(self.mode)
    }

    pub(super) fn warn(&mut self, subject: &str, message: impl Into<String>) {
        self.warnings.push(Entry::new(Verdict::Warn, subject, message));
    }

    /// Sends every line `times` times, as double scan does.
    pub(super) fn repeat_lines(&mut self, times: u32) {
        if times > 1 {
            self.mode.vertical = scaled(self.mode.vertical, times);
            self.notes.push(format!("each line is sent {times} times, and is counted so here"));
        }
    }

    /// Sends every pixel twice, at twice the clock.
    pub(super) fn double_pixels(&mut self) {
        self.mode = with_width_scaled(self.mode, 2);
        self.notes.push("each pixel is sent twice, and is counted so here".to_owned());
    }
}

/// `mode` with its clock and its horizontal numbers multiplied.
pub(super) fn with_width_scaled(mut mode: Mode, times: u32) -> Mode {
    let clock = mode.clock.ratio().checked_mul(Ratio::whole(times.into()));
    mode.clock = clock.map_or(mode.clock, Hertz::from_ratio);
    mode.horizontal = scaled(mode.horizontal, times);
    mode
}

pub(super) fn scaled(axis: Axis, times: u32) -> Axis {
    let Axis { active, front_porch, sync, back_porch } = axis;
    self::axis([active, front_porch, sync, back_porch].map(|count| count.saturating_mul(times)))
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

/// The vertical axis of a whole interlaced frame, from that of one field and half a line.
pub(super) fn both_fields(field: Axis) -> Axis {
    let frame = scaled(field, 2);
    Axis { back_porch: frame.back_porch.saturating_add(1), ..frame }
}

/// `480x272`, or `720x480i`.
pub(crate) fn resolution(mode: Mode) -> String {
    let scan = if mode.scan == Scan::Interlaced { "i" } else { "" };
    format!("{}x{}{scan}", mode.horizontal.active, mode.vertical.active)
}
