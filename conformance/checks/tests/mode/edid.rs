use panelspec::{Verdict, m255uw02};

use crate::support::{assert_has, checked, modes, refusal};

const WUXGA: &str = "156.72 MHz, H 1920/130/30/70, V 1200/5/5/5, +hsync, -vsync";
const PAL: &str = "27 MHz, H 1440/24/126/138, V 576/4/6/39, interlaced, -hsync, -vsync";
const WIDE: &str = "74.25 MHz, H 1280/440/40/220, V 720/21/17/20, +hsync, +vsync";
const DISPLAY_ID: &str = "154 MHz, H 1920/100/32/80, V 1200/3/6/26, +hsync, -vsync";

fn descriptor(clock: u16, across: [u16; 4], down: [u16; 4], flags: u16) -> Vec<u8> {
    let ([ha, hf, hs, hb], [va, vf, vs, vb]) = (across, down);
    let (h_blank, v_blank) = (hf + hs + hb, vf + vs + vb);
    let high_bits = hf >> 8 << 6 | hs >> 8 << 4 | vf >> 4 << 2 | vs >> 4;
    let horizontal = [clock, clock >> 8, ha, h_blank, ha >> 8 << 4 | h_blank >> 8];
    let vertical = [va, v_blank, va >> 8 << 4 | v_blank >> 8];
    let syncs = [hf, hs, vf << 4 | vs & 15, high_bits, 0, 0, 0, 0, 0, flags];
    [&horizontal[..], &vertical, &syncs].concat().into_iter().map(|word| word as u8).collect()
}

fn sealed(mut block: Vec<u8>, length: usize) -> Vec<u8> {
    block.resize(length - 1, 0);
    block.push(block.iter().fold(0, |sum: u8, &byte| sum.wrapping_sub(byte)));
    block
}

fn base(extensions: u8) -> Vec<u8> {
    let mut block = vec![0, 255, 255, 255, 255, 255, 255, 0, 0x42, 0x70];
    block.resize(18, 0);
    block.extend([1, 4, 0x80]);
    block.resize(38, 0);
    block.resize(54, 1);
    block.extend(descriptor(15_672, [1920, 130, 30, 70], [1200, 5, 5, 5], 0x1A));
    block.extend(b"\0\0\0\xFC\0A test\n      ");
    block.resize(126, 0);
    block.push(extensions);
    sealed(block, 128)
}

/// A base block, a CTA-861 extension and a DisplayID extension.
pub(crate) fn three_blocks() -> Vec<u8> {
    let mut cta = vec![2, 3, 6, 0, 0x41, 4];
    cta.extend(descriptor(2_700, [1440, 24, 126, 138], [288, 2, 3, 19], 0x98));
    cta.extend(descriptor(7_425, [1280, 440, 40, 220], [720, 21, 17, 20], 0x1E));
    let mut section = vec![0x12, 23, 0, 0, 3, 0, 20];
    let less_one = [15_399_u16, 0, 1919, 211, 0x8000 | 99, 31, 1199, 34, 2, 5];
    section.extend(less_one.into_iter().flat_map(u16::to_le_bytes));
    let display_id = [vec![0x70], sealed(section, 28)].concat();
    [base(2), sealed(cta, 128), sealed(display_id, 128)].concat()
}

pub(crate) fn hex(bytes: &[u8], row: impl Fn(usize, Vec<String>) -> String) -> String {
    let digits = |chunk: &[u8]| chunk.iter().map(|byte| format!("{byte:02x}")).collect();
    bytes.chunks(16).enumerate().map(|(at, chunk)| row(16 * at, digits(chunk)) + "\n").collect()
}

pub(crate) const ALL: [&str; 4] = [WUXGA, PAL, WIDE, DISPLAY_ID];

#[test]
fn detailed_timings_are_read_from_every_block() {
    assert_eq!(modes(three_blocks()), ALL);
    let report = checked(&m255uw02::PANEL, three_blocks());
    let other_sizes = report.skipped.iter().filter(|it| it.text.contains("another resolution"));
    assert_eq!((report.verdict(), report.groups.len(), other_sizes.count()), (Verdict::Pass, 2, 2));
}

#[test]
fn hex_is_read_in_its_usual_layouts() {
    let bytes = three_blocks();
    let plain = hex(&bytes, |_, row| row.join(" "));
    let array = hex(&bytes, |_, row| format!("  0x{}, /* row */", row.join(", 0x")));
    for text in [
        plain.to_uppercase(),
        plain.replace([' ', '\n'], ""),
        format!("edid-decode (hex):\n\n{plain}\n----------------\n\nBlock 0, Base EDID:\n"),
        format!("DP-1 connected\n\tEDID:\n{}\tBrightness: 1.0", hex(&bytes, |_, row| row.concat())),
        format!("static const u8 edid[384] = {{\n{array}}};"),
        hex(&bytes, |at, row| format!("{at:08x}: {}  cafe", row.join(" "))),
        hex(&bytes, |at, row| format!("{at:08x}  {}  |....|", row.join(" "))) + "00000180\n",
    ] {
        assert_eq!(modes(&text), ALL, "{text}");
    }
}

#[test]
fn a_star_stands_for_repeated_rows() {
    let dump = hex(&three_blocks(), |at, row| format!("{at:08x}  {}  |....|", row.join(" ")));
    let rows: Vec<_> = dump.lines().collect();
    let runs = rows.chunk_by(|a, b| a[8..] == b[8..]);
    let squeezed: String =
        runs.map(|run| format!("{}\n{}", run[0], if run.len() > 1 { "*\n" } else { "" })).collect();
    assert_has(&squeezed, "*");
    assert_eq!(modes(squeezed), ALL);
}

#[test]
fn a_dump_without_its_hex_is_read_from_its_text() {
    let text = "Block 0, Base EDID:
    DTD 1:  1440x576i   50.000000 Hz   5:2     15.625 kHz     27.000000 MHz
                 Hfront   24 Hsync 126 Hback  138 Hpol N
                 Vfront    2 Vsync   3 Vback   19 Vpol N Vfront +0.5 Odd Field";
    assert_eq!(modes(text), [PAL]);
    let heading = text.split("Hfront").next().unwrap();
    for details in [
        "Modeline \"a\" 27.000  1440 1464 1590 1728  576 578 581 601  -HSync -VSync Interlace",
        "mode \"a\"\ngeometry 1440 576 1440 576 32\ntimings 37037 138 24 38 5 126 6\nendmode",
        "#define A { \\\n.type = T, \\\nV4L2_INIT_BT_TIMINGS(1440, 576, 1, 0, \\\n27000000ULL, 24, 126, 138, 2, 3, 19, 2",
    ] {
        assert_eq!(modes(format!("{heading}{details}")), [PAL], "{details}");
    }
    assert_has(&refusal(heading), "line 2: this timing has no porches");
    assert_has(&refusal(text.replace("138", "13")), "not its own rate");
}

#[test]
fn a_wrong_checksum_or_a_missing_block_is_a_warning() {
    let mut bytes = base(0);
    bytes[127] ^= 1;
    for (bytes, cause) in [(bytes, "checksum of block 0"), (base(1), "1 announced, but 0 here")] {
        let report = checked(&m255uw02::PANEL, bytes);
        assert_eq!(report.verdict(), Verdict::Warn);
        assert_has(&report.to_text(), cause);
    }
}

#[test]
fn a_base_block_that_is_dumped_twice_counts_once() {
    assert_eq!(modes([base(0), base(0)].concat()), [WUXGA]);
}

#[test]
fn a_cut_off_or_garbled_edid_is_refused() {
    assert_has(&refusal(&three_blocks()[..200]), "byte 200: the EDID is cut off: block 1 has 72");
    let plain = hex(&base(0), |_, row| row.join(" "));
    assert_has(&refusal(&plain[..144]), "line 3: the EDID is cut off");
    assert_has(&refusal(plain.replace("38 3d", "38 3g")), "is not whole bytes of hex");
    assert_has(&refusal(sealed(base(0)[..54].to_vec(), 128)), "no usable detailed timing");
}

#[test]
fn an_edid_that_is_dumped_twice_is_judged_once() {
    let dump = hex(&three_blocks(), |_, row| row.join(" "));
    assert_eq!(modes(format!("{dump}\nand again:\n{dump}")), ALL);
    assert_eq!(modes(dump.repeat(2)), ALL);
    assert_eq!(modes(three_blocks().repeat(2)), ALL);
    let other = hex(&base(0), |_, row| row.join(" "));
    assert_eq!(modes(format!("{dump}\nanother:\n{other}")).len(), ALL.len() + 1);
}
