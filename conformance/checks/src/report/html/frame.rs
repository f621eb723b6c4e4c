//! A captured frame, embedded in the page.

use minijinja::{Value, context};

pub(super) fn image(png: &[u8], width: u32, height: u32) -> Value {
    // Base64 holds no markup, and escaping its slashes would only make it longer.
    context!(data => Value::from_safe_string(base64(png)), width, height)
}

fn base64(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let quartet = |chunk: &[u8]| {
        let bits = (0..3).fold(0, |bits, at| bits << 8 | usize::from(*chunk.get(at).unwrap_or(&0)));
        [0, 1, 2, 3].map(|at| match at <= chunk.len() {
            true => char::from(DIGITS[bits >> (18 - 6 * at) & 63]),
            false => '=',
        })
    };
    bytes.chunks(3).flat_map(quartet).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn pads_each_length() {
        let encoded = [&b""[..], b"f", b"fo", b"foo", b"\xFB\xFF\xBFb"].map(super::base64);
        assert_eq!(encoded, ["", "Zg==", "Zm8=", "Zm9v", "+/+/Yg=="]);
    }
}
