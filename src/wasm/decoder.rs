//! The browser's text decoders, for files that are not Unicode.

use web_sys::{TextDecodeOptions, TextDecoder, TextDecoderOptions};

/// The [`crate::format::encoding::Decoder`] of the browser or of Node.
pub(super) fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    let decoder = TextDecoder::new_with_label_and_options(label, &strict).ok()?;
    // Unless it is streaming, Node 22 takes Windows-1252 for Latin-1, and loses “€” and the curly quotes.
    let streaming = TextDecodeOptions::new();
    streaming.set_stream(true);
    let text = decoder.decode_with_u8_array_and_options(bytes, &streaming).ok()?;
    Some(text + &decoder.decode().ok()?)
}
