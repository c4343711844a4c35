//! Workbooks and the tables of older encodings are a third of the engine's size, and most visits need
//! neither. So they are a WebAssembly module of their own, which the first Step does not wait for.

use hasse_formats::transcoding;
use wasm_bindgen::prelude::wasm_bindgen;

/// The text in a file, or why there is none, as a message for the main module.
#[wasm_bindgen]
pub fn transcode(bytes: &[u8], encoding: Option<String>) -> String {
    transcoding::to_message(transcoding::transcode(bytes, encoding.as_deref()))
}
