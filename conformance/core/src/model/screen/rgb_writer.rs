//! Writes a stream of colour pixels into the window of a frame memory.

use super::Settings;
use super::memory::{Colour, Memory, Size, Span, mirrored};
use crate::tables::{CommandRole, Role};

#[derive(Clone, Copy)]
enum Packing {
    /// Two pixels in three bytes.
    Bits12,
    Bits16,
    /// A byte for each colour, of which the memory keeps the high six bits.
    Bytes,
}

/// How pixels are placed, as the registers say when a write begins.
#[derive(Clone, Copy)]
struct Window {
    columns: Span,
    rows: Span,
    swaps_axes: bool,
    mirrors_columns: bool,
    mirrors_rows: bool,
    packing: Packing,
}

#[derive(Clone, Default)]
pub(super) struct RgbWriter {
    /// `None` if any of it is not known.
    window: Option<Window>,
    /// The address counters as the host sees them, before any swap or mirror.
    column: u32,
    row: u32,
    /// The bits so far of the next pixel.
    bits: u32,
    bit_count: u32,
    has_unknown_bits: bool,
}

impl Window {
    fn of(settings: Settings) -> Option<Self> {
        let span = |start, end| {
            Some(Span { start: settings.judge.code_of(start)?, end: settings.judge.code_of(end)? })
        };
        let (_, parameter, depth) = settings.commands.field_with(Role::BitsPerPixel)?;
        let bits = depth.meaning(settings.judge.code(parameter, depth)?)?.value?;
        Some(Self {
            columns: span(Role::ColumnStart, Role::ColumnEnd)?,
            rows: span(Role::RowStart, Role::RowEnd)?,
            swaps_axes: settings.is_on(Role::SwapAxes)?,
            mirrors_columns: settings.is_on(Role::MirrorHorizontal)?,
            mirrors_rows: settings.is_on(Role::MirrorVertical)?,
            packing: match bits.to_whole()? {
                12 => Packing::Bits12,
                16 => Packing::Bits16,
                18 | 24 => Packing::Bytes,
                _ => return None,
            },
        })
    }

    /// The mirrors act on the axes of the memory, so the swap comes first.
    fn place(&self, column: u32, row: u32, size: Size) -> Option<[u32; 2]> {
        let [across, down] = if self.swaps_axes { [row, column] } else { [column, row] };
        let across = mirrored(across, size.columns, self.mirrors_columns)?;
        let down = mirrored(down, size.rows, self.mirrors_rows)?;
        Some([across, down])
    }
}

impl Packing {
    fn bits(self) -> u32 {
        match self {
            Self::Bits12 => 12,
            Self::Bits16 => 16,
            Self::Bytes => 24,
        }
    }

    fn colour(self, bits: u32) -> Colour {
        // The lowest bit and the width of red, green and blue.
        let places = match self {
            Self::Bits12 => [(8, 4), (4, 4), (0, 4)],
            Self::Bits16 => [(11, 5), (5, 6), (0, 5)],
            Self::Bytes => [(18, 6), (10, 6), (2, 6)],
        };
        places.map(|(lowest, width)| {
            let most = (1 << width) - 1;
            ((bits >> lowest & most) * 255 / most) as u8
        })
    }
}

impl RgbWriter {
    pub(super) fn follow(&mut self, role: Option<CommandRole>, settings: Settings) {
        // Any command drops a pixel that is not whole.
        self.bit_count = 0;
        self.has_unknown_bits = false;
        match role {
            Some(CommandRole::WriteMemory) => {
                self.window = Window::of(settings);
                if let Some(window) = self.window {
                    self.column = window.columns.start;
                    self.row = window.rows.start;
                }
            }
            // With no write before it, the counters are not known.
            Some(CommandRole::WriteMemoryContinue) => {
                self.window = self.window.and(Window::of(settings));
            }
            _ => {}
        }
    }

    pub(super) fn write<S>(&mut self, byte: Option<u8>, memory: &mut Memory<S>)
    where
        S: AsRef<[u8]> + AsMut<[u8]>,
    {
        let Some(window) = &self.window else { return memory.forget() };
        self.bits = self.bits << 8 | u32::from(byte.unwrap_or(0));
        self.bit_count += 8;
        self.has_unknown_bits |= byte.is_none();
        let Some(left_over) = self.bit_count.checked_sub(window.packing.bits()) else { return };
        if let Some([column, row]) = window.place(self.column, self.row, memory.size()) {
            let colour = window.packing.colour(self.bits >> left_over);
            memory.set(column, row, (!self.has_unknown_bits).then_some(colour));
        }
        self.bit_count = left_over;
        self.has_unknown_bits = left_over > 0 && byte.is_none();
        if window.columns.advance(&mut self.column) {
            window.rows.advance(&mut self.row);
        }
    }
}
