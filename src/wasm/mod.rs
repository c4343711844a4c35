//! The only code that knows of JavaScript. It converts and forwards.

// These functions are public to JavaScript alone, as are the types that they name.
#![allow(private_interfaces)]

mod arguments;
mod engine;
mod experiment;
mod explore_panels;
mod exploring;
mod importance;
mod lesson;
mod many_walks;
mod page;
mod practice;
mod scene;
mod search;
mod series;
mod transcoder;
mod uniform;
mod walk_panels;
mod workbench;

use crate::Error;
use crate::error::{ErrorCodeExt, ErrorExt};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// What a binding throws when it fails.
pub(crate) struct Thrown(JsValue);

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

impl From<JsValue> for Thrown {
    fn from(value: JsValue) -> Self {
        Self(value)
    }
}

impl From<JsError> for Thrown {
    fn from(error: JsError) -> Self {
        Self(error.into())
    }
}

impl From<serde_wasm_bindgen::Error> for Thrown {
    fn from(error: serde_wasm_bindgen::Error) -> Self {
        Self(error.into())
    }
}

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // Setting a property of a fresh Error cannot fail.
        let set = |name: &str, value: JsValue| _ = js_sys::Reflect::set(&thrown, &name.into(), &value);
        set("code", error.code().name().into());
        if let Some(place) = error.place() {
            set("line", place.line.into());
            set("column", place.column.unwrap_or(1).into());
            if let Some(length) = place.length {
                set("length", length.into());
            }
        }
        Self(thrown.into())
    }
}

type JsResult<T> = Result<T, Thrown>;

/// A value on its way out, where the `wasm_bindgen` attribute names its TypeScript type.
fn plain(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// As [`plain`], for a type that is published with `null` for what is absent.
fn with_nulls(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))?)
}

fn typed<T: Tsify + Serialize>(value: &T) -> JsResult<Ts<T>> {
    plain(value).map(Ts::new_unchecked)
}

/// A value from the page, whose types the TypeScript compiler has checked.
fn taken<T: DeserializeOwned>(value: impl Into<JsValue>) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value.into())?)
}
