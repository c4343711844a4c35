//! The `%3E` escapes of a link.

use super::decode::windows_1252;

/// Mail programs drop punctuation at the end of a link, and curl `--` and `...`, so a mark stays
/// bare only where a letter or digit follows it.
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
        if bare { encoded.push(char::from(byte)) } else { encoded += &format!("%{byte:02X}") }
    }
    encoded
}

/// A `%` that begins no escape stands for itself, as it does in browsers.
pub(super) fn decode(text: &str) -> String {
    let mut bytes = Vec::new();
    let mut rest = text.as_bytes();
    while let [first, tail @ ..] = rest {
        let digit = |index: usize| char::from(*tail.get(index)?).to_digit(16);
        let (byte, length) = match (first, digit(0), digit(1)) {
            (b'%', Some(high), Some(low)) => ((high * 16 + low) as u8, 3),
            _ => (*first, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    String::from_utf8(bytes).unwrap_or_else(|error| windows_1252(error.as_bytes()))
}
