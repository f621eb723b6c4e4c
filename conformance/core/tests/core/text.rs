use panelspec_core::text::decode;
use proptest::prelude::*;

fn read(bytes: &[u8]) -> Result<String, usize> {
    decode(bytes).map(String::from_iter).map_err(|error| error.line)
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_reads_the_same() {
    let saved = [
        "ab: 25 °C – 4 µs\n€\n".as_bytes().to_vec(),
        "\u{FEFF}ab: 25 °C – 4 µs\r\n€\r\n".as_bytes().to_vec(),
        b"ab: 25 \xB0C \x96 4 \xB5s\r\x80\r".to_vec(),
        utf16("\u{FEFF}ab: 25 °C – 4 µs\r\n€\r\n", u16::to_le_bytes),
        utf16("\u{FEFF}ab: 25 °C – 4 µs\n€\n", u16::to_be_bytes),
        utf16("ab: 25 °C – 4 µs\n€\n", u16::to_le_bytes),
        utf16("ab: 25 °C – 4 µs\n€\n", u16::to_be_bytes),
    ];
    saved.iter().for_each(|bytes| assert_eq!(read(bytes).as_deref(), Ok("ab: 25 °C – 4 µs\n€\n")));
}

#[test]
fn what_is_not_text_is_refused_with_its_line() {
    assert_eq!(read(b"one\ntwo\0"), Err(2));
    assert_eq!(read(b"\xC2\xB0C\n\n\xB0C"), Err(3), "mixed encodings");
    assert_eq!(read(b"\xFF\xFEa\0\n\0b"), Err(2), "half a character");
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn utf16_round_trips(text in "[^\0\r]*") {
        prop_assert_eq!(read(&utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes)), Ok(text));
    }

    #[test]
    fn any_bytes_give_clean_text_or_an_error(bytes: Vec<u8>) {
        prop_assert!(read(&bytes).ok().is_none_or(|text| !text.contains(['\0', '\r'])));
    }
}
