//! From the frame memory to what the glass shows.

use core::fmt;

use super::Settings;
use super::memory::{Colour, Memory, mirrored};
use crate::tables::{CommandRole, Glass, MemoryLayout, Role};

const BLACK: Colour = [0; 3];
const WHITE: Colour = [255; 3];

/// What commands without parameters have switched.
#[derive(Clone, Copy)]
pub(super) struct Modes {
    is_awake: bool,
    is_on: bool,
    inverts: bool,
    is_idle: bool,
    is_partial: bool,
    fill: Option<Colour>,
}

impl Modes {
    pub(super) fn after_reset(settings: Settings) -> Self {
        Self {
            is_awake: !settings.has(CommandRole::Wake),
            is_on: !settings.has(CommandRole::DisplayOn),
            inverts: false,
            is_idle: false,
            is_partial: false,
            fill: None,
        }
    }

    pub(super) fn follow(&mut self, role: Option<CommandRole>) {
        use CommandRole::*;
        let Some(role) = role else { return };
        match role {
            Wake | Sleep => self.is_awake = role == Wake,
            DisplayOn | DisplayOff => self.is_on = role == DisplayOn,
            InvertOn | InvertOff => self.inverts = role == InvertOn,
            IdleOn | IdleOff => self.is_idle = role == IdleOn,
            AllPixelsOn => self.fill = Some(WHITE),
            AllPixelsOff => self.fill = Some(BLACK),
            PartialMode | NormalMode => {
                self.is_partial = role == PartialMode;
                self.fill = None;
            }
            Nop | SoftwareReset | WriteMemory | WriteMemoryContinue => {}
        }
    }
}

/// How the controller scans its memory onto its outputs.
#[derive(Clone, Copy)]
struct Scan {
    mirrors_columns: bool,
    mirrors_rows: bool,
    swaps_red_and_blue: bool,
    inverts: bool,
    is_idle: bool,
    fill: Option<Colour>,
    driven_rows: u32,
    /// By how many rows the picture is moved on the outputs, and in the memory.
    output_shift: u32,
    memory_shift: u32,
}

impl Scan {
    /// `None` if a setting is not known, or one that is not modelled: scrolling or a partial area.
    fn of(settings: Settings, modes: Modes, layout: MemoryLayout, rows: u32) -> Option<Self> {
        if modes.is_partial || settings.code_or(Role::ScrollStart, 0)? != 0 {
            return None;
        }
        let mirrors_in_scan = layout == MemoryLayout::Rgb;
        Some(Self {
            mirrors_columns: mirrors_in_scan && settings.is_on(Role::ScanMirrorHorizontal)?,
            mirrors_rows: settings.is_on(Role::ScanMirrorVertical)?,
            swaps_red_and_blue: settings.is_on(Role::Bgr)?,
            inverts: modes.inverts != settings.is_on(Role::Invert)?,
            is_idle: modes.is_idle,
            fill: if settings.is_on(Role::AllPixels)? { Some(WHITE) } else { modes.fill },
            driven_rows: settings.code_or(Role::Multiplex, rows.checked_sub(1)?)?.saturating_add(1),
            output_shift: settings.code_or(Role::DisplayOffset, 0)?,
            memory_shift: settings.code_or(Role::StartLine, 0)?,
        })
    }
}

/// What the glass shows. Without a module's glass, that is all of the controller's outputs, with
/// the first of each at the top left.
#[derive(Clone, Copy)]
pub struct Picture<'a> {
    memory: Memory<&'a [u8]>,
    glass: Glass,
    is_shown: bool,
    scan: Option<Scan>,
}

impl<'a> Picture<'a> {
    pub(super) fn new(
        memory: Memory<&'a [u8]>,
        layout: MemoryLayout,
        glass: Option<Glass>,
        modes: Modes,
        settings: Settings,
    ) -> Self {
        let size = memory.size();
        let whole = Glass { columns: size.columns as u16, rows: size.rows as u16, ..Glass::BLANK };
        let is_switched_on = settings.is_on_or(Role::Display, true) == Some(true);
        Self {
            memory,
            glass: glass.unwrap_or(whole),
            is_shown: modes.is_awake
                && modes.is_on
                && is_switched_on
                && !settings.judge.is_in_reset(),
            scan: Scan::of(settings, modes, layout, size.rows),
        }
    }

    /// Pixels across.
    pub fn width(&self) -> u32 {
        self.glass.columns.into()
    }

    /// Pixels down.
    pub fn height(&self) -> u32 {
        self.glass.rows.into()
    }

    /// Whether the controller is awake and has its display on. If not, no pixel is known.
    pub fn is_shown(&self) -> bool {
        self.is_shown
    }

    /// Red, green and blue of a pixel, each from 0 to 255. `None` if that is not known: outside the
    /// glass, where nothing was written, and while the picture is scrolled or partial.
    pub fn pixel(&self, x: u32, y: u32) -> Option<[u8; 3]> {
        let scan = self.scan.filter(|_| self.is_shown && x < self.width() && y < self.height())?;
        let size = self.memory.size();
        let output = y + u32::from(self.glass.row_offset);
        let row = match scan.mirrors_rows {
            true => (size.rows + scan.driven_rows - 1).checked_sub(output)?,
            false => output,
        };
        let row = row.wrapping_add(scan.output_shift) % size.rows;
        if row >= scan.driven_rows {
            return Some(BLACK);
        }
        let column = x + u32::from(self.glass.column_offset);
        let column = mirrored(column, size.columns, scan.mirrors_columns)?;
        let mut colour = match scan.fill {
            Some(fill) => return Some(fill),
            None => self.memory.get(column, row.wrapping_add(scan.memory_shift) % size.rows)?,
        };
        if scan.is_idle {
            colour = colour.map(|level| if level < 128 { 0 } else { 255 });
        }
        if scan.swaps_red_and_blue != (self.glass.bgr == Some(true)) {
            colour.reverse();
        }
        if scan.inverts != (self.glass.inverted == Some(true)) {
            colour = colour.map(|level| !level);
        }
        Some(colour)
    }
}

/// A letter for each pixel, for a snapshot: the nearest of `R`, `G`, `B`, `C`, `M`, `Y`, `#` for
/// white and `.` for black, or `?` if it is not known.
impl fmt::Display for Picture<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.height() {
            for x in 0..self.width() {
                f.write_str(
                    match self.pixel(x, y).map(|colour| colour.map(|level| level >= 128)) {
                        None => "?",
                        Some([false, false, false]) => ".",
                        Some([true, false, false]) => "R",
                        Some([false, true, false]) => "G",
                        Some([false, false, true]) => "B",
                        Some([false, true, true]) => "C",
                        Some([true, false, true]) => "M",
                        Some([true, true, false]) => "Y",
                        Some([true, true, true]) => "#",
                    },
                )?;
            }
            f.write_str("\n")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture({} x {})", self.width(), self.height())
    }
}
