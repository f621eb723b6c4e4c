use panelspec::pixels::{ByteOrder, Converter, Pair, TimingCode};
use panelspec::tables::Byte;
use panelspec::{a025bn02, a025cn05, a050ftt04};

use crate::support::after;

#[test]
fn line_tables_give_the_timing_codes() {
    let (ntsc, pal) = (&a025cn05::timing::CCIR656, &a025bn02::timing::CCIR656_PAL);
    let sav = |timing, line| TimingCode::sav(timing, line).map(TimingCode::to_byte);
    assert_eq!(
        [1, 4, 22, 23, 286].map(|line| sav(ntsc, line).unwrap()),
        [0xEC, 0xAB, 0xAB, 0x80, 0xC7]
    );
    assert_eq!([335, 336].map(|line| sav(pal, line).unwrap()), [0xEC, 0xC7]);
    assert_eq!([sav(ntsc, 0), sav(ntsc, 526), sav(&a050ftt04::timing::DE, 1)], [None; 3]);
    assert_eq!(TimingCode::eav(pal, 23).unwrap().to_bytes(), [0xFF, 0, 0, 0x9D]);
    for (timing, lines, active) in [(ntsc, 525, 480), (pal, 625, 576)] {
        let codes = (1..=lines).map(|line| TimingCode::sav(timing, line).unwrap());
        assert_eq!(codes.filter(|code| !code.blanking).count(), active);
    }
}

#[test]
fn each_panel_converts_by_its_own_formula() {
    let (cn05, bn02) =
        (Converter::of(&a025cn05::PANEL).unwrap(), Converter::of(&a025bn02::PANEL).unwrap());
    let grey = Pair { luma: [16, 235], cb: 128, cr: 128 };
    assert_eq!(cn05.convert(grey), [[0; 3], [255; 3]]);
    assert_eq!(bn02.convert(grey), [[126; 3]; 2], "it averages, and keeps the studio range");
    assert!(Converter::of(&a050ftt04::PANEL).is_none());

    for (y, cb, cr) in (0..216).map(|n: u8| (n / 36 * 51, n / 6 % 6 * 51, n % 6 * 51)) {
        let pair = Pair { luma: [y; 2], cb, cr };
        let (y, cb, cr) = (f64::from(y), f64::from(cb) - 128.0, f64::from(cr) - 128.0);
        let full = 1.164 * (y - 16.0);
        let printed = [
            (cn05, [full + 1.596 * cr, full - 0.813 * cr - 0.392 * cb, full + 2.017 * cb]),
            (bn02, [y + 1.371 * cr, y - 0.698 * cr - 0.336 * cb, y + 1.732 * cb]),
        ];
        for (converter, exact) in printed {
            for (got, exact) in converter.convert(pair)[0].into_iter().zip(exact) {
                assert!((f64::from(got) - exact.clamp(0.0, 255.0)).abs() < 0.500_001, "{pair:?}");
            }
        }
    }
}

#[test]
fn registers_swap_the_bytes() {
    let pair = Pair { luma: [1, 2], cb: 0xB, cr: 0xC };
    let sent = |timing, words: &[u32]| {
        let order = after(&a025bn02::PANEL, words).0.byte_order(timing).unwrap();
        let bytes: Vec<_> = order.write_pair(pair).unwrap().collect();
        assert_eq!(order.read_pair(&bytes), Some(pair));
        bytes
    };
    let yuv = &a025bn02::timing::YUV720_NTSC;
    assert_eq!(sent(yuv, &[0x046B, 0x0043]), [0xB, 1, 0xC, 2]);
    assert_eq!(sent(yuv, &[0x046B, 0x0043, 0x0C16]), [0xC, 1, 0xB, 2]);
    assert_eq!(sent(yuv, &[0x046B, 0x00C3]), [1, 0xB, 2, 0xC]);
    assert_eq!(sent(yuv, &[0x046B, 0x00C3, 0x0C16]), [1, 0xC, 2, 0xB]);
    let ccir656 = &a025bn02::timing::CCIR656_NTSC;
    assert_eq!(sent(ccir656, &[0x046B, 0x0083]), [0xB, 1, 0xC, 2], "Y_CbCr is only for YUV");
}

#[test]
fn an_order_that_is_not_printed_is_not_made_up() {
    let state = after(&a025cn05::PANEL, &[0x6005]).0;
    let mode_b = ByteOrder::of(state.format().unwrap()).unwrap();
    assert_eq!(mode_b.bytes(), [Byte::Cr, Byte::Luma, Byte::Cb, Byte::Luma]);
    assert_eq!(state.byte_order(&a025cn05::timing::UPS052_320), None);
    assert_eq!(state.byte_order(&a025cn05::timing::CCIR656), Some(ByteOrder::BT656));

    let own = ByteOrder::new(&[Byte::Dummy, Byte::Red, Byte::Green, Byte::Blue]).unwrap();
    assert!(own.write_rgb([1, 2, 3]).unwrap().eq([0, 1, 2, 3]));
    assert_eq!((own.read_rgb(&[9, 1, 2, 3]), own.read_rgb(&[9, 1, 2])), (Some([1, 2, 3]), None));
    assert!(mode_b.write_rgb([0; 3]).is_none() && own.read_pair(&[0; 4]).is_none());
}

#[test]
fn contrast_and_brightness_follow_the_printed_circuit() {
    let shown = |words: &[u32], pixel| {
        after(&a050ftt04::PANEL, words).0.adjustment(&a050ftt04::timing::DE).apply(pixel)
    };
    assert!((0..=255).all(|level| shown(&[], [level; 3]) == [level; 3]));
    assert_eq!(shown(&[0x1A80], [10, 100, 200]), [20, 200, 255], "a gain of 2, clipped");
    assert_eq!(shown(&[0x1A80, 0x1C00, 0x207F], [100; 3]), [150, 200, 249], "0.75 and 1.246");
    assert_eq!(shown(&[0x1A80, 0x0402], [100; 3]), [50; 3], "the four-bit contrast takes over");
    assert_eq!(shown(&[0x0412], [100; 3]), [100; 3], "but only when it is selected");
    assert_eq!(shown(&[0x0600], [10, 100, 200]), [0, 36, 136]);
    assert_eq!(shown(&[0x06FF, 0x1E00, 0x227F], [0, 0, 10]), [127, 191, 255]);
    assert_eq!(shown(&[0x1A80, 0x0600], [200; 3]), [191; 3], "the gain clips before the offset");
}
