//! A frame as the panel would show it.

use panelspec_core::geometry::typical;
use panelspec_core::model::{self, Controller};
use panelspec_core::pixels::{ByteOrder, Converter, Rgb};
use panelspec_core::tables::{Byte, Measure, Parity, Pixels, Role, Sync};
use panelspec_core::{Panel, Ratio, Timing};

use crate::capture::judge::video::canvas::Kept;
use crate::capture::judge::video::measures::active_lines;
use crate::report::figure::{self, Figure};

/// A frame as the panel would show it, in the size of the input format.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<Rgb>,
}

impl Picture {
    /// Its width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Its height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Red, green and blue of a pixel, counted from the top left; `None` outside the picture.
    pub fn pixel(&self, x: u32, y: u32) -> Option<[u8; 3]> {
        self.pixels
            .get(y as usize * self.width as usize + x as usize)
            .copied()
            .filter(|_| x < self.width)
    }

    /// The picture as a PNG file.
    #[cfg(feature = "png")]
    pub fn to_png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        let written = encoder.write_header().and_then(|mut writer| {
            writer.write_image_data(self.pixels.as_flattened())?;
            writer.finish()
        });
        written.expect("a picture has as many pixels as its size says, and at least one");
        file
    }

    #[cfg(feature = "html")]
    pub(super) fn figure(&self, caption: impl Into<String>) -> Figure {
        let png = self.to_png();
        let picture = figure::Picture::Frame { png, width: self.width, height: self.height };
        Figure { caption: caption.into(), picture }
    }

    /// What a controller's glass shows, and how many of its pixels are not known. Those are a grey
    /// checker. `None` if all are.
    pub(super) fn of_glass(glass: &model::Picture) -> Option<(Self, u64)> {
        let mut pixels = Vec::new();
        let mut unknown = 0;
        for y in 0..glass.height() {
            for x in 0..glass.width() {
                let pixel = glass.pixel(x, y);
                let grey = if (x / 4 + y / 4) % 2 == 0 { 0x70 } else { 0x90 };
                unknown += u64::from(pixel.is_none());
                pixels.push(pixel.unwrap_or([grey; 3]));
            }
        }
        let picture = Self { width: glass.width(), height: glass.height(), pixels };
        (unknown < picture.pixels.len() as u64).then_some((picture, unknown))
    }

    /// Draws `kept`, and says what had to be assumed.
    pub(crate) fn draw(
        panel: &Panel,
        timing: &Timing,
        kept: &Kept,
        data_pins: u64,
        notes: &mut Vec<String>,
    ) -> Option<Self> {
        let state = kept.registers.as_ref().map(|registers| &registers.state);
        let [left, top] =
            [Measure::HStart, Measure::VStart].map(|measure| start(timing, state, measure));
        let order =
            state.and_then(|state| state.byte_order(timing)).or_else(|| usual_order(timing, notes));
        let depth = kept.raster.depth;
        let clocks = timing.active_clocks as usize;
        let height = active_lines(timing) as usize;
        // Whatever was not sent is black, which in YCbCr is not all zeros.
        let blank = |index: usize| match order
            .as_ref()
            .map(|order| order.bytes()[index % order.bytes().len()])
        {
            Some(Byte::Cb | Byte::Cr) => 0x80,
            _ => 0,
        };
        let mut pixels = Vec::new();
        for row in 0..height {
            let sent = kept.raster.row(top + row).get(left * depth..).unwrap_or_default();
            let bytes: Vec<u8> = (0..clocks * depth)
                .map(|index| sent.get(index).copied().unwrap_or(blank(index)))
                .collect();
            match (timing.pixels, &order) {
                (Pixels::Parallel, _) => parallel(&bytes, depth, timing, data_pins, &mut pixels),
                (_, order) => {
                    serial(&bytes, order.as_ref()?, timing, Converter::of(panel), &mut pixels)
                }
            }
        }
        let width = pixels.len().checked_div(height).filter(|&width| width > 0)?;
        if let Some(state) = state {
            let adjustment = state.adjustment(timing);
            pixels.iter_mut().for_each(|pixel| *pixel = adjustment.apply(*pixel));
            let [across, down] =
                [Role::MirrorHorizontal, Role::MirrorVertical].map(|role| state.is_active(role));
            if down {
                pixels.reverse();
            }
            if across != down {
                pixels.chunks_mut(width).for_each(<[Rgb]>::reverse);
            }
        }
        if kept
            .registers
            .as_ref()
            .is_some_and(|registers| !registers.is_awake && registers.is_complete)
        {
            notes.push(
                "the panel is in standby, so the picture is what it would show once woken"
                    .to_owned(),
            );
        }
        if kept.raster.is_cut {
            notes.push("the frame is past the limit of 12 MiB or 8,192 lines, so the rest of the picture is black".to_owned());
        }
        if !kept.is_whole {
            notes.push(
                "the capture has no whole frame, so the picture is of a part of one".to_owned(),
            );
        }
        Some(Self { width: width as u32, height: height as u32, pixels })
    }
}

/// Where the panel takes the picture from: by its registers, or else by its table.
fn start(timing: &Timing, state: Option<&Controller>, measure: Measure) -> usize {
    let rows = timing.rule_rows().filter(|row| row.is(measure) && row.field != Some(Parity::Even));
    let fixed = || rows.filter(|row| row.limits.fixed).find_map(|row| row.typ());
    let printed = state
        .and_then(|state| state.expects(timing, measure))
        .or_else(fixed)
        .map(|start| start.value);
    let start = printed.or(typical(timing, measure)).filter(|_| timing.sync == Sync::Hv);
    start.map_or(0, |start| start.floor().clamp(0, 1 << 16) as usize)
}

fn usual_order(timing: &Timing, notes: &mut Vec<String>) -> Option<ByteOrder> {
    let clocks = timing.clocks_per_pixel.ceil().clamp(3, 4) as usize;
    let order = match timing.pixels {
        Pixels::Parallel => return None,
        Pixels::Ycbcr => ByteOrder::BT656,
        _ => ByteOrder::new(&[Byte::Red, Byte::Green, Byte::Blue, Byte::Dummy][..clocks])?,
    };
    let names: Vec<&str> = order.bytes().iter().map(|byte| byte.name()).collect();
    notes.push(format!(
        "the datasheet does not give the order of the bytes, so the picture takes {} on every line",
        names.join(", ")
    ));
    Some(order)
}

/// Each sample has blue, green and red of one pixel, or of two on a dual-port link.
fn parallel(bytes: &[u8], depth: usize, timing: &Timing, data_pins: u64, pixels: &mut Vec<Rgb>) {
    let ports = Ratio::ONE.checked_div(timing.clocks_per_pixel).map_or(1, Ratio::ceil) as usize;
    // A panel with six bits a colour shows all ones as full white.
    let bits = (data_pins as u8).count_ones();
    let widen = |level: u8| level | level.unbounded_shr(bits);
    for sample in bytes.chunks(depth) {
        for port in 0..ports {
            let first = if depth > 3 * port { 3 * port } else { 0 };
            pixels.push(
                [2, 1, 0].map(|colour| widen(sample.get(first + colour).copied().unwrap_or(0))),
            );
        }
    }
}

/// With one dot per clock, each dot is drawn in the colour that it makes with its two neighbours.
fn serial(
    bytes: &[u8],
    order: &ByteOrder,
    timing: &Timing,
    converter: Option<Converter>,
    pixels: &mut Vec<Rgb>,
) {
    for group in bytes.chunks(order.bytes().len()) {
        let colour = order.read_rgb(group).or(pixels.last().copied()).unwrap_or_default();
        match order.read_pair(group).zip(converter) {
            Some((pair, converter)) => pixels.extend(converter.convert(pair)),
            None if timing.pixels == Pixels::Dots => pixels.extend(group.iter().map(|_| colour)),
            None => pixels.push(colour),
        }
    }
}
