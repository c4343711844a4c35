//! The way to the second module, `crates/transcoder`, which JavaScript provides.

use crate::error::{ErrorCode, ErrorCodeExt, Result};
use hasse_formats::encoding::Decoded;
use hasse_formats::transcoding::from_message;
use js_sys::{Function, Uint8Array};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

const ABSENT: &str =
    "The part of Hasse Lab that reads such files did not load. Check the connection, and try again.";

thread_local! {
    static TRANSCODER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

#[wasm_bindgen(js_name = setTranscoder)]
pub fn set_transcoder(
    #[wasm_bindgen(unchecked_param_type = "(bytes: Uint8Array, encoding?: string) => string")] call: Function,
) {
    TRANSCODER.set(Some(call));
}

pub(super) fn transcode(bytes: &[u8], encoding: Option<&str>) -> Result<Decoded> {
    let call = TRANSCODER.with_borrow(Clone::clone).ok_or_else(|| ErrorCode::Argument.error(ABSENT))?;
    let message = call.call2(&JsValue::NULL, &Uint8Array::from(bytes), &encoding.into());
    let damaged = || ErrorCode::Syntax.error("This file is damaged, and could not be read.");
    from_message(&message.ok().and_then(|message| message.as_string()).ok_or_else(damaged)?)
}
