//! Arguments from other people's programs, which may be anything.

use crate::error::{Error, ErrorCode, ErrorCodeExt, Result};
use crate::limits::{MAX_INPUT_BYTES, MAX_SAFE_INTEGER, check_elements};
use crate::{End, Method, Poset};
use hasse_formats::Parsed;
use hasse_formats::options::ReadOptions;
use hasse_formats::parse_with;
use js_sys::{Array, ArrayBuffer, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

pub(super) fn refusal(name: &str, wanted: &str) -> Error {
    ErrorCode::Argument.error(format!("“{name}” must be {wanted}."))
}

/// An object of named arguments, or nothing.
pub(super) struct Options(JsValue);

impl Options {
    pub(super) fn new(value: JsValue, name: &str) -> Result<Self> {
        let fits = value.is_null_or_undefined() || (value.is_object() && !Array::is_array(&value));
        fits.then_some(Self(value)).ok_or_else(|| refusal(name, "an object"))
    }

    pub(super) fn get(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.0, &name.into()).ok().filter(|value| !value.is_null_or_undefined())
    }

    pub(super) fn text(&self, name: &str) -> Result<Option<String>> {
        self.get(name).map(|value| value.as_string().ok_or_else(|| refusal(name, "a string"))).transpose()
    }

    pub(super) fn number(&self, name: &str) -> Result<Option<f64>> {
        self.get(name).map(|value| value.as_f64().ok_or_else(|| refusal(name, "a number"))).transpose()
    }

    pub(super) fn switch(&self, name: &str) -> Result<Option<bool>> {
        self.get(name).map(|value| value.as_bool().ok_or_else(|| refusal(name, "true or false"))).transpose()
    }

    pub(super) fn whole_number(&self, name: &str) -> Result<Option<u64>> {
        let whole = |x: &f64| x.fract() == 0.0 && (0.0..=MAX_SAFE_INTEGER as f64).contains(x);
        let read = |value: JsValue| value.as_f64().filter(whole).map(|x| x as u64);
        self.get(name)
            .map(|value| read(value).ok_or_else(|| refusal(name, "a whole number from 0 to 2^53 − 1")))
            .transpose()
    }

    pub(super) fn method(&self) -> Result<Method> {
        let method =
            self.text("importance")?.map_or_else(|| Ok(Method::default()), |text| Method::new(&text))?;
        Ok(method.recursive(self.switch("recursive")?.unwrap_or(false)))
    }

    pub(super) fn end(&self) -> Result<End> {
        match self.text("from")?.as_deref() {
            None | Some("top") => Ok(End::Top),
            Some("bottom") => Ok(End::Bottom),
            Some(_) => Err(refusal("from", "“top” or “bottom”")),
        }
    }

    /// The method with its `from`. A workbench takes none, since the page hands it the poset already turned.
    pub(super) fn method_from_an_end(&self) -> Result<Method> {
        Ok(self.method()?.starting_from(self.end()?))
    }
}

pub(super) fn method(value: impl Into<JsValue>) -> Result<Method> {
    Options::new(value.into(), "method")?.method()
}

pub(super) fn names(value: Option<JsValue>, name: &str) -> Result<Vec<String>> {
    let array: Array =
        value.and_then(|value| value.dyn_into().ok()).ok_or_else(|| refusal(name, "an array of strings"))?;
    check_elements(array.length() as usize)?;
    let text = |(index, item): (usize, JsValue)| {
        item.as_string().ok_or_else(|| refusal(&format!("{name}[{index}]"), "a string"))
    };
    array.iter().enumerate().map(text).collect()
}

pub(super) fn poset(value: JsValue) -> Result<Poset> {
    if !value.is_object() {
        return Err(refusal("poset", "an object with “elements” and “covers”, such as parse returns"));
    }
    let poset = Options::new(value, "poset")?;
    let elements = names(poset.get("elements"), "poset.elements")?;
    let covers = poset.get("covers").and_then(|covers| covers.dyn_into::<Array>().ok());
    let covers = covers.ok_or_else(|| refusal("poset.covers", "an array of pairs of names"))?;
    let pair = |cover: JsValue| {
        let pair = cover.dyn_into::<Array>().ok().filter(|pair| pair.length() == 2)?;
        pair.get(0).as_string().zip(pair.get(1).as_string())
    };
    let cover = |(index, cover)| {
        pair(cover).ok_or_else(|| refusal(&format!("poset.covers[{index}]"), "a pair of names"))
    };
    // Not collected, which would reserve room for the whole claimed length of a sparse array.
    let mut relations = Vec::new();
    for item in covers.iter().enumerate() {
        relations.push(cover(item)?);
    }
    Poset::new(&elements, &relations)
}

/// Reads a poset from a string or bytes, with the `ReadOptions` given.
pub(super) fn parsed(input: &JsValue, options: JsValue) -> Result<Parsed> {
    let options = Options::new(options, "options")?;
    let columns = options.get("columns").map(serde_wasm_bindgen::from_value).transpose();
    let wanted = "an array of objects, each with a “name” and a “sense” of higher, lower or ignored";
    let table = options.get("table").map(serde_wasm_bindgen::from_value).transpose();
    let options = ReadOptions {
        format: options.text("format")?.map(|name| name.parse()).transpose()?,
        encoding: options.text("encoding")?,
        columns: columns.map_err(|_| refusal("columns", wanted))?.unwrap_or_default(),
        table: table.map_err(|_| refusal("table", "an object of a table’s chosen columns and rows"))?,
        snippet: options.get("snippet").is_some_and(|value| value.is_truthy()),
        with_settings: options.get("withSettings").is_some_and(|value| value.is_truthy()),
    };
    parse_with(&bytes(input)?, &options, super::transcoder::transcode)
}

/// Copies in no more than it takes for the reader to see that the input is past its limit.
fn bytes(input: &JsValue) -> Result<Vec<u8>> {
    let most = MAX_INPUT_BYTES as u32 + 1;
    if let Some(text) = input.dyn_ref::<js_sys::JsString>() {
        return Ok(String::from(text.slice(0, most)).into_bytes());
    }
    let buffer = input.dyn_ref::<ArrayBuffer>().map(|buffer| Uint8Array::new(buffer));
    let array = buffer
        .as_ref()
        .or_else(|| input.dyn_ref())
        .ok_or_else(|| refusal("input", "a string or a Uint8Array"))?;
    Ok(array.subarray(0, most).to_vec())
}
