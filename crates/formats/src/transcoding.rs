//! Text from the files that are not Unicode text: workbooks, and text in older encodings.
//!
//! In WebAssembly this is done by a second module, `crates/transcoder`, which sends its result as a message.

use super::encoding::{self, Decoded};
use super::workbook;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result};

/// [`transcode`], or whatever stands in for it.
pub type Transcoder = fn(bytes: &[u8], encoding: Option<&str>) -> Result<Decoded>;

/// The name of the error's code, and its text.
type Refusal = (String, String);

pub(super) const ZIP: &[u8] = b"PK\x03\x04";

/// `encoding` is the label of the one to use. Without it, the likeliest is.
pub fn transcode(bytes: &[u8], encoding: Option<&str>) -> Result<Decoded> {
    if !bytes.starts_with(ZIP) {
        return encoding::decode(bytes, encoding);
    }
    let (text, notes) = workbook::to_text(bytes)?;
    Ok(Decoded { text, notes, ..Decoded::default() })
}

/// For input that is a string already, and so can only look like a workbook.
pub fn refuse(_: &[u8], _: Option<&str>) -> Result<Decoded> {
    Err(ErrorCode::Syntax.error("This is the start of a zip archive or a workbook. Open the file itself."))
}

/// A result, on its way from one module to the other.
pub fn to_message(result: Result<Decoded>) -> String {
    let sent = result.map_err(|error| (error.code().name(), error.to_string()));
    serde_json::to_string(&sent).expect("strings and lists can always be written")
}

/// The result that [`to_message`] was given.
pub fn from_message(message: &str) -> Result<Decoded> {
    let sent: std::result::Result<Decoded, Refusal> =
        serde_json::from_str(message).expect("`to_message` wrote it");
    sent.map_err(|(name, text)| {
        let code = [ErrorCode::Limit, ErrorCode::Argument].into_iter().find(|code| code.name() == name);
        code.unwrap_or(ErrorCode::Syntax).error(text)
    })
}
