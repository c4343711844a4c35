//! A list of elements as a `Uint16Array`, for serde's `with`. A thread copies a plain array number by number,
//! and a poset can have a million covers.

use js_sys::Uint16Array;
use serde::{Deserializer, Serializer};
use serde_wasm_bindgen::preserve;

pub(crate) fn serialize<S: Serializer>(elements: &[u16], serializer: S) -> Result<S::Ok, S::Error> {
    preserve::serialize(&Uint16Array::from(elements), serializer)
}

pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u16>, D::Error> {
    preserve::deserialize(deserializer).map(|array: Uint16Array| array.to_vec())
}
