//! The pixels of a frame memory. After power on, none of them is known.

use crate::tables::MemoryShape;

/// Red, green, blue, and whether they are known.
const PIXEL_BYTES: usize = 4;

/// Red, green and blue, each from 0 to 255.
pub(super) type Colour = [u8; 3];

/// Across, then down.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub(super) columns: u32,
    pub(super) rows: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Memory<S> {
    size: Size,
    bytes: S,
    /// Whether no pixel is known, which saves forgetting them again.
    is_forgotten: bool,
}

impl<S: Extend<u8> + AsRef<[u8]> + AsMut<[u8]>> Memory<S> {
    pub(super) fn new(shape: Option<&MemoryShape>, mut bytes: S) -> Self {
        let shape = shape.unwrap_or(&MemoryShape::BLANK);
        let needed = usize::from(shape.columns) * usize::from(shape.rows) * PIXEL_BYTES;
        bytes.as_mut().fill(0);
        bytes.extend(core::iter::repeat_n(0, needed.saturating_sub(bytes.as_ref().len())));
        let size = Size { columns: shape.columns.into(), rows: shape.rows.into() };
        Self { size, bytes, is_forgotten: true }
    }
}

impl<S: AsRef<[u8]>> Memory<S> {
    pub(super) fn size(&self) -> Size {
        self.size
    }

    pub(super) fn view(&self) -> Memory<&[u8]> {
        Memory { size: self.size, bytes: self.bytes.as_ref(), is_forgotten: self.is_forgotten }
    }

    /// `None` outside the memory, or where nothing known was written.
    pub(super) fn get(&self, column: u32, row: u32) -> Option<Colour> {
        let &[red, green, blue, is_known] =
            self.bytes.as_ref().as_chunks::<PIXEL_BYTES>().0.get(self.place(column, row)?)?;
        (is_known == 1).then_some([red, green, blue])
    }

    fn place(&self, column: u32, row: u32) -> Option<usize> {
        let Size { columns, rows } = self.size;
        (column < columns && row < rows).then(|| row as usize * columns as usize + column as usize)
    }
}

impl<S: AsRef<[u8]> + AsMut<[u8]>> Memory<S> {
    /// A pixel outside the memory is ignored, as the controllers ignore it.
    pub(super) fn set(&mut self, column: u32, row: u32, colour: Option<Colour>) {
        let Some(place) = self.place(column, row) else { return };
        if let Some(pixel) = self.bytes.as_mut().as_chunks_mut::<PIXEL_BYTES>().0.get_mut(place) {
            let [red, green, blue] = colour.unwrap_or_default();
            *pixel = [red, green, blue, colour.is_some().into()];
            self.is_forgotten = false;
        }
    }

    /// For a write whose place is not known.
    pub(super) fn forget(&mut self) {
        if !self.is_forgotten {
            self.bytes.as_mut().fill(0);
            self.is_forgotten = true;
        }
    }
}

/// `place` counted from the other end of `count`, if `is_mirrored`. `None` if it is outside.
pub(super) fn mirrored(place: u32, count: u32, is_mirrored: bool) -> Option<u32> {
    let from_end = count.checked_sub(place)?.checked_sub(1)?;
    Some(if is_mirrored { from_end } else { place })
}

/// The first and the last column or row that is written.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) start: u32,
    pub(super) end: u32,
}

impl Span {
    /// Moves `counter` on, and tells whether it wrapped round.
    pub(super) fn advance(self, counter: &mut u32) -> bool {
        let wraps = *counter >= self.end;
        *counter = if wraps { self.start } else { *counter + 1 };
        wraps
    }
}
