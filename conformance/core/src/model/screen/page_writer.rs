//! Writes bytes of eight rows each into a frame memory of one bit a pixel.

use super::Settings;
use super::memory::{Memory, Size, Span, mirrored};
use crate::tables::{Command, Role};

const ROWS_PER_PAGE: u32 = 8;

/// Which counter moves with each byte.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Advance {
    /// The column, and the page when that wraps.
    Horizontal,
    /// The page, and the column when that wraps.
    Vertical,
    /// Only the column.
    WithinPage,
}

#[derive(Clone, Copy)]
struct Window {
    advance: Advance,
    columns: Span,
    pages: Span,
    /// The remap of segments acts as a byte is written, and leaves earlier ones where they are.
    mirrors_columns: bool,
}

#[derive(Clone, Default)]
pub(super) struct PageWriter {
    /// `None` if any of it is not known.
    window: Option<Window>,
    column: u32,
    page: u32,
}

impl Window {
    fn of(settings: Settings, size: Size) -> Option<Self> {
        let (_, parameter, addressing) = settings.commands.field_with(Role::Addressing)?;
        let advance = match addressing.meaning(settings.judge.code(parameter, addressing)?)?.name {
            "horizontal" => Advance::Horizontal,
            "vertical" => Advance::Vertical,
            "page" => Advance::WithinPage,
            _ => return None,
        };
        let span = |start, end, count: u32| {
            let end = settings.code_or(end, count.saturating_sub(1))?;
            Some(Span { start: settings.code_or(start, 0)?, end })
        };
        Some(Self {
            advance,
            columns: span(Role::ColumnStart, Role::ColumnEnd, size.columns)?,
            pages: span(Role::RowStart, Role::RowEnd, size.rows / ROWS_PER_PAGE)?,
            mirrors_columns: settings.is_on(Role::ScanMirrorHorizontal)?,
        })
    }
}

impl PageWriter {
    pub(super) fn follow(&mut self, command: &Command, settings: Settings, size: Size) {
        self.window = Window::of(settings, size);
        let Some(window) = self.window else { return };
        let sent = |role| command.field_with(role).and_then(|_| settings.judge.code_of(role));
        self.column = sent(Role::ColumnStart).unwrap_or(self.column);
        self.page = sent(Role::RowStart).unwrap_or(self.page);
        if window.advance == Advance::WithinPage {
            self.column = sent(Role::ColumnLow).map_or(self.column, |low| self.column & !0xF | low);
            self.column =
                sent(Role::ColumnHigh).map_or(self.column, |high| high << 4 | self.column & 0xF);
            self.page = sent(Role::CurrentPage).unwrap_or(self.page);
        }
    }

    pub(super) fn write<S>(&mut self, byte: Option<u8>, memory: &mut Memory<S>)
    where
        S: AsRef<[u8]> + AsMut<[u8]>,
    {
        let Some(window) = self.window else { return memory.forget() };
        if let Some(column) = mirrored(self.column, memory.size().columns, window.mirrors_columns) {
            for bit in 0..ROWS_PER_PAGE {
                let colour = byte.map(|byte| [(byte >> bit & 1) * 255; 3]);
                let row = self.page.saturating_mul(ROWS_PER_PAGE).saturating_add(bit);
                memory.set(column, row, colour);
            }
        }
        if window.advance == Advance::Vertical {
            if window.pages.advance(&mut self.page) {
                window.columns.advance(&mut self.column);
            }
        } else if window.columns.advance(&mut self.column) && window.advance == Advance::Horizontal
        {
            window.pages.advance(&mut self.page);
        }
    }
}
