//! The frame as the panel would show it.

use panelspec_conformance::capture::Picture;

use crate::source::{DOTS, Source, WIDE};
use crate::wave::{MS, US, Wave};
use crate::*;

fn shown(panel: &'static Panel, words: &[u32], source: Source) -> Picture {
    let lines = source.down.total - 2..2 * source.down.total + 2;
    let wave = source.lines(Wave::default().with_words(US, words), 3 * MS, lines);
    check_with(panel, &wave.vcd(), |options| options.picture = true).picture.unwrap()
}

#[test]
fn contrast_and_brightness_apply_and_the_png_holds_the_pixels() {
    // A gain of a half, then 8 more.
    let picture = shown(A050FTT04, &[0x1A20, 0x0648, 0x0A5F], WIDE);
    assert_eq!((picture.width(), picture.height(), picture.pixel(480, 0)), (480, 272, None));
    assert_eq!(
        [picture.pixel(0, 0), picture.pixel(80, 40)],
        [Some([8, 8, 136]), Some([28, 18, 136])]
    );
    let mut reader = png::Decoder::new(std::io::Cursor::new(picture.to_png())).read_info().unwrap();
    let mut bytes = vec![0; 480 * 272 * 3];
    reader.next_frame(&mut bytes).unwrap();
    assert_eq!(bytes[(40 * 480 + 80) * 3..][..3], [28, 18, 136]);
}

#[test]
fn the_registers_place_and_mirror_the_picture() {
    let corner = Source { picture: |x, y| if x < 3 && y == 0 { 200 } else { 0 }, ..DOTS };
    let lit = |picture: Picture| -> Vec<(u32, u32)> {
        let all = (0..240).flat_map(|y| (0..640).map(move |x| (x, y)));
        all.filter(|&(x, y)| picture.pixel(x, y) != Some([0; 3])).collect()
    };
    // The panel starts 6 dots and 2 lines early, and scans from the bottom.
    assert_eq!(
        lit(shown(A025BN02, &[0x0718, 0x0613, 0x0409, 0x0557], corner)),
        [(6, 237), (7, 237), (8, 237)]
    );
    assert_eq!(lit(shown(A025BN02, &[0x040A, 0x0557], corner)), [(637, 0), (638, 0), (639, 0)]);
}
