//! From bytes to text with `\n` line endings.

use super::cursor::line_error;
use super::text::line_breaks;
use crate::error::{ErrorCode, Result};
use crate::limits::MAX_INPUT_BYTES;

const SPREADSHEET: &str = "Save the sheet as CSV, or copy its cells and paste them.";
const PICTURE: &str = "Open the text that the diagram was made from, or type its relations.";
const BINARY_FILES: [(&[u8], &str, &str); 7] = [
    (b"PK\x03\x04", "a zip archive, such as an Excel workbook", SPREADSHEET),
    (b"\xd0\xcf\x11\xe0", "a binary Office file", SPREADSHEET),
    (b"\x1f\x8b", "a compressed file", "Unpack it first."),
    (b"%PDF-", "a PDF file", PICTURE),
    (b"\x89PNG", "a PNG image", PICTURE),
    (b"\xff\xd8\xff", "a JPEG image", PICTURE),
    (b"{\\rtf1", "a rich text file", "Save it as plain text."),
];

/// Decodes bytes in the encoding with this WHATWG label, or gives `None` if they are not valid in it.
///
/// A browser has these decoders already, so the page hands in its own.
pub(crate) type Decoder = fn(label: &str, bytes: &[u8]) -> Option<String>;

/// The [`Decoder`] for use outside a browser.
pub(crate) fn built_in(label: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

/// Returns the text, and a note if its encoding was guessed.
pub(super) fn decode(bytes: &[u8], decoder: Decoder) -> Result<(String, Option<&'static str>)> {
    check_size(bytes.len())?;
    refuse_binary(bytes)?;
    let mut note = None;
    let text = match utf16_byte_order(bytes) {
        Some(unit) => utf16(bytes, unit)?,
        None => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            str::from_utf8(bytes).map(String::from).unwrap_or_else(|_| {
                note = Some("Bytes that are not UTF-8 were read as Windows-1252. Check accented names.");
                mixed(bytes, decoder)
            })
        }
    };
    // DOS ends a text file with Control-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    let only_zeros = (text.is_empty() && bytes.contains(&0)).then_some(0);
    if let Some(at) = text.bytes().position(|byte| byte < 8).or(only_zeros) {
        let cause = "there is a control character, as in a binary file. Save it as UTF-8 text, such as CSV";
        return Err(line_error(line_breaks(&text[..at]) + 1, cause));
    }
    Ok((text, note))
}

/// Refuses by name the files that begin with a mark of their own.
pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    match BINARY_FILES.iter().find(|(magic, ..)| bytes.starts_with(magic)) {
        Some((_, what, advice)) => {
            Err(ErrorCode::Syntax.error(format!("This is {what}, which cannot be read. {advice}")))
        }
        None => Ok(()),
    }
}

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_INPUT_BYTES {
        return Err(ErrorCode::Limit.error("This input is past the limit of 16 MB."));
    }
    Ok(())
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

/// Reads Windows-1252. In a text that is mostly UTF-8, only the stray bytes are read so.
fn mixed(bytes: &[u8], decoder: Decoder) -> String {
    let sound = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    let stray: Vec<u8> = bytes.utf8_chunks().flat_map(|chunk| chunk.invalid()).copied().collect();
    if sound < stray.len() {
        return windows_1252(bytes, decoder);
    }
    let stray = windows_1252(&stray, decoder);
    let (mut text, mut stray) = (String::new(), stray.chars());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(stray.by_ref().take(chunk.invalid().len()));
    }
    text
}

/// Every byte is one character. Without a decoder for it, Latin-1 is the nearest thing.
pub(crate) fn windows_1252(bytes: &[u8], decoder: Decoder) -> String {
    decoder("windows-1252", bytes).unwrap_or_else(|| bytes.iter().copied().map(char::from).collect())
}
