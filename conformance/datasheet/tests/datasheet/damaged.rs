//! Files that cannot or may not be read.

use panelspec_datasheet::{MAX_BYTES, read, transcribe};

use crate::pdf::{Page, pdf};

fn sound() -> Vec<u8> {
    let rows = ["Symbol | Min | Typ | Max | Unit", "VDD | 3.0 | < | 3.6 | V", "^ | 1 | 2 | 3 | ^"];
    pdf(&[Page::new().line("2 Supplies").table(&rows), Page::new().table(&rows[1..]).picture()])
}

pub(crate) fn refusal(bytes: &[u8]) -> String {
    read(bytes).unwrap_err().cause().to_owned()
}

fn edited(bytes: Vec<u8>, from: &str, to: &str) -> Vec<u8> {
    let text = String::from_utf8(bytes).unwrap();
    assert!(text.contains(from));
    text.replacen(from, to, 1).into_bytes()
}

/// A file with permissions, whose streams are left plain. `check` is what its password gives.
fn locked(permissions: i32, check: &str, is_inline: bool) -> Vec<u8> {
    let zeros = "00".repeat(16);
    let lock = format!(
        "<< /Filter /Standard /V 4 /R 4 /Length 128 /P {permissions} /O <{zeros}{zeros}> \
         /U <{check}{zeros}> /CF << >> /StmF /Identity /StrF /Identity >>"
    );
    let entry = if is_inline { lock.as_str() } else { "99 0 R" };
    let trailer = format!("/Encrypt {entry} /ID [<{zeros}> <{zeros}>] /Size");
    let file = String::from_utf8(edited(sound(), "/Size", &trailer)).unwrap();
    let index = file.rfind("xref\n0 ").unwrap();
    let object = format!("99 0 obj\n{lock}\nendobj\n");
    let file = format!("{}{object}{}", &file[..index], &file[index..]).into_bytes();
    let file = edited(file, "trailer", &format!("99 1\n{index:010} 00000 n \ntrailer"));
    edited(file, &format!("startxref\n{index}"), &format!("startxref\n{}", index + object.len()))
}

#[test]
fn a_locked_file_is_read_only_if_it_opens_and_allows_copying() {
    const ALLOWS_ALL: &str = "7948a8b1d9c8d406d00569439abe2bc7";
    const FORBIDS_COPYING: &str = "a7d5c6d9a997486807cba03f9aa0d7fc";
    for is_inline in [false, true] {
        assert_eq!(read(&locked(-4, ALLOWS_ALL, is_inline)).unwrap(), read(&sound()).unwrap());
        assert!(refusal(&locked(-20, FORBIDS_COPYING, is_inline)).contains("forbids copying"));
        assert_eq!(refusal(&locked(-4, &"11".repeat(16), is_inline)), "the PDF needs a password");
    }
}

#[test]
fn a_file_that_is_cut_off_or_is_no_document_is_refused() {
    let bytes = sound();
    for length in [9, bytes.len() / 2, bytes.len() - 8] {
        assert!(refusal(&bytes[..length]).starts_with("the PDF is damaged"), "{length}");
    }
    assert_eq!(refusal(b" \n"), "the input is empty");
    assert!(refusal(b"\x89PNG\0\0\0\x01").starts_with("this is neither a PDF nor text"));
    assert!(refusal(&pdf(&[Page::new().picture()])).contains("only pictures"));
}

#[test]
fn a_page_whose_content_is_lost_is_named() {
    let bytes = edited(sound(), "/Contents 7 0 R", "/Contents 0 0 R");
    assert!(read(&bytes).unwrap().to_string().contains("page 2: (picture)"));
}

#[test]
fn limits_are_stated() {
    assert!(refusal(&vec![0; MAX_BYTES as usize + 1]).contains("64 MiB"));
    assert!(refusal(&vec![b'a'; (16 << 20) + 1]).contains("16 MiB"));
    let pages = Vec::from_iter((0..=2_000).map(|_| Page::new()));
    assert_eq!(refusal(&pdf(&pages)), "2001 pages are more than the limit of 2000");
    let crowded = Page::new().line(&"x".repeat(100_001)).line("x");
    assert_eq!(refusal(&pdf(&[crowded])), "page 1: it draws more than the limit");
}

#[test]
fn seeded_damage_is_read_or_refused() {
    const WORDS: [&str; 10] =
        ["0", "-1", "99999999999999999999", "1e38", "2 0 R", "[", "<<", "(", "null", "q"];
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    let mut below = |count: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % count
    };
    let sound = sound();
    let mut refused = 0;
    for _ in 0..400 {
        let mut bytes = sound.clone();
        for _ in 0..=below(12) {
            let at = below(bytes.len());
            match below(4) {
                0 => bytes[at] = below(256) as u8,
                1 => bytes[at] = b'0' + below(10) as u8,
                2 => drop(bytes.drain(at..bytes.len().min(at + below(60)))),
                _ => drop(bytes.splice(at..at, WORDS[below(WORDS.len())].bytes())),
            }
        }
        match read(&bytes) {
            Ok(document) => drop(transcribe(&document, "damaged", &[])),
            Err(_) => refused += 1,
        }
    }
    assert!((1..400).contains(&refused), "{refused}");
}
