//! The `%3E` escapes of a link.

use hasse_formats::encoding::windows_1252;
use percent_encoding::{percent_decode_str, percent_encode_byte};

/// Mail programs drop punctuation at the end of a link, and turn `--` and `...` into other characters. So a
/// comma is escaped at the end, and a hyphen or full stop unless a letter or digit follows it.
pub(super) fn encode(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut encoded = String::new();
    for (index, &byte) in bytes.iter().enumerate() {
        let next = bytes.get(index + 1);
        let bare = match byte {
            b',' => next.is_some(),
            b'-' | b'.' => next.is_some_and(u8::is_ascii_alphanumeric),
            _ => byte.is_ascii_alphanumeric(),
        };
        if bare { encoded.push(char::from(byte)) } else { encoded += percent_encode_byte(byte) }
    }
    encoded
}

/// Escapes that are not UTF-8, such as the `%E9` of JavaScript's `escape`, are read as Windows-1252.
pub(super) fn decode(text: &str) -> String {
    String::from_utf8(percent_decode_str(text).collect())
        .unwrap_or_else(|error| windows_1252(error.as_bytes()))
}
