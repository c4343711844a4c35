//! From bytes to text with `\n` line endings.

use super::cursor::line_error;
use super::encoding::Decoded;
use super::text::line_breaks;
use super::transcoding::{Transcoder, ZIP};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};
use hasse_poset::limits::check_size;

const PICTURE: &str = "Open the text that the diagram was made from, or type its relations.";
const BINARY_FILES: [(&[u8], &str, &str); 6] = [
    (b"\xd0\xcf\x11\xe0", "a binary Office file", "Save the sheet as CSV, or copy its cells and paste them."),
    (b"\x1f\x8b", "a compressed file", "Unpack it first."),
    (b"%PDF-", "a PDF file", PICTURE),
    (b"\x89PNG", "a PNG image", PICTURE),
    (b"\xff\xd8\xff", "a JPEG image", PICTURE),
    (b"{\\rtf1", "a rich text file", "Save it as plain text."),
];

/// `chosen` is the label of the encoding to use if the bytes are not Unicode.
pub(crate) fn decode(bytes: &[u8], chosen: Option<&str>, transcode: Transcoder) -> Result<Decoded> {
    check_size(bytes.len())?;
    refuse_binary(bytes)?;
    let unmarked = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    let decoded = if bytes.starts_with(ZIP) {
        transcode(bytes, chosen)?
    } else if let Some(unit) = utf16_byte_order(bytes) {
        Decoded { text: utf16(bytes, unit)?, ..Decoded::default() }
    } else if let Ok(text) = str::from_utf8(unmarked) {
        Decoded { text: text.to_owned(), ..Decoded::default() }
    } else {
        transcode(unmarked, chosen)?
    };
    // DOS ends a text file with Control-Z.
    let text = decoded.text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    let only_zeros = (text.is_empty() && bytes.contains(&0)).then_some(0);
    if let Some(at) = text.bytes().position(|byte| byte < 8).or(only_zeros) {
        let cause = "there is a control character, as in a binary file. Save it as UTF-8 text, such as CSV";
        return Err(line_error(line_breaks(&text[..at]) + 1, cause));
    }
    Ok(Decoded { text, ..decoded })
}

/// Refuses by name the files that begin with a mark of their own.
fn refuse_binary(bytes: &[u8]) -> Result<()> {
    match BINARY_FILES.iter().find(|(magic, ..)| bytes.starts_with(magic)) {
        Some((_, what, advice)) => {
            Err(ErrorCode::Syntax.error(format!("This is {what}, which cannot be read. {advice}")))
        }
        None => Ok(()),
    }
}

/// Without a byte-order mark, the zero halves of ASCII characters give UTF-16 away.
fn utf16_byte_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = |parity: usize| zeros(parity) * 8 > start.len() && zeros(parity) > 4 * zeros(1 - parity);
    match bytes {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if mostly(1) => Some(u16::from_le_bytes),
        _ if mostly(0) => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16(&units)
        .ok()
        .filter(|_| odd.is_empty())
        .ok_or_else(|| ErrorCode::Syntax.error("This UTF-16 text is damaged. Save it again as UTF-8."))
}
