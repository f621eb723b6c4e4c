//! Small files that ask for much memory or time.

use std::io::Write;

use flate2::Compression;
use flate2::write::{DeflateEncoder, ZlibEncoder};
use panelspec_datasheet::read;

use crate::damaged::refusal;
use crate::pdf::{Page, file, objects};

/// Deflated zeros.
fn zeros(mebibytes: usize) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(&vec![0; 1 << 20]).unwrap();
    encoder.flush().unwrap();
    [b"\x78\x01", &encoder.get_ref().repeat(mebibytes)[..]].concat()
}

/// One page, whose content has these keys and bytes.
fn with_content(keys: &str, data: &[u8]) -> Vec<u8> {
    let mut objects = objects(&[Page::new()]);
    let room = "@".repeat(data.len());
    objects[4] = format!("<< {keys} /Length {} >>\nstream\n{room}\nendstream", data.len());
    let mut bytes = file(&objects);
    let at = bytes.iter().position(|byte| *byte == b'@').unwrap();
    bytes[at..at + data.len()].copy_from_slice(data);
    bytes
}

#[test]
fn a_file_that_unpacks_too_far_is_refused() {
    let bomb = zeros(260);
    let too_large = "the PDF unpacks to more than 256 MiB";
    assert_eq!(
        refusal(&[b"%PDF-1.5\n1 0 obj <</First 4>> stream\n", &bomb[..]].concat()),
        too_large
    );
    for keys in ["/Filter /FlateDecode", "/Filter /FlateDecode /Subtype /Image"] {
        assert!(refusal(&with_content(keys, &bomb)).ends_with(too_large), "{keys}");
    }
}

#[test]
fn a_stream_that_is_packed_twice_is_refused_unopened() {
    let mut twice = ZlibEncoder::new(Vec::new(), Compression::fast());
    twice.write_all(&zeros(2_000)).unwrap();
    let bytes = with_content("/Filter [/FlateDecode /FlateDecode]", &twice.finish().unwrap());
    assert!(refusal(&bytes).contains("could unpack to over 1 GiB"));
}

/// A page that draws the first of `forms`, which are objects 6 and on. Each is its code, and the
/// object that it knows as `/X`.
fn with_forms(forms: &[(String, usize)]) -> Vec<u8> {
    let mut page = Page::new().line("Forms");
    page.content += "/X Do\n";
    let mut objects = objects(&[page]);
    objects[3] = objects[3].replace("/Font", "/XObject << /X 6 0 R >> /Font");
    for (code, next) in forms {
        objects.push(format!(
            "<< /Subtype /Form /BBox [0 0 9 9] /Resources << /XObject << /X {next} 0 R >> >> \
             /Length {} >>\nstream\n{code}\nendstream",
            code.len()
        ));
    }
    file(&objects)
}

#[test]
fn forms_that_draw_one_another_without_end_are_refused() {
    let uses = |count: usize| "/X Do ".repeat(count);
    assert!(read(&with_forms(&[(uses(2), 7), ("q Q".to_owned(), 7)])).is_ok());
    // The library cuts a circle of references itself, but not a form with the names of its page.
    assert!(read(&with_forms(&[(uses(2), 6)])).is_ok());
    let circle = String::from_utf8(with_forms(&[(uses(2), 6)])).unwrap();
    let circle = circle.replace("9] /Resources", "9] /Elsewhere");
    assert!(refusal(circle.as_bytes()).ends_with("a form draws itself"));
    let many = [(uses(100), 7), (uses(100), 8), ("q Q ".repeat(100_000), 8)];
    assert_eq!(refusal(&with_forms(&many)), "page 1: it draws more than the limit");
}

#[test]
fn a_tree_of_pages_may_hold_itself() {
    let mut objects = objects(&[Page::new().line("Once")]);
    objects[1] = objects[1].replace("/Kids [", "/Kids [2 0 R ");
    assert_eq!(read(&file(&objects)).unwrap().to_string(), "page 1: Once\n");
}

#[test]
fn a_page_that_fails_its_checksum_is_refused_and_not_misread() {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(Page::new().line("3.3 V").content.as_bytes()).unwrap();
    let mut data = encoder.finish().unwrap();
    let keys = "/Filter /FlateDecode";
    assert_eq!(read(&with_content(keys, &data)).unwrap().to_string(), "page 1: 3.3 V\n");
    let digit = data.iter().position(|byte| *byte == b'<').unwrap() + 2;
    data[digit] = b'5';
    assert_eq!(refusal(&with_content(keys, &data)), "page 1: it is damaged");
}
