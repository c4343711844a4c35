//! `posets` of `engine.js`, and what the page "Build and search" asks.

use super::arguments::{self, refusal};
use super::{JsResult, plain, typed};
use crate::app::search::census::Census;
use crate::app::search::family;
use crate::app::search::relation::Relation;
use crate::order::small_posets;
use serde::Serialize;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
struct PlainPoset<'a> {
    elements: &'a [String],
    covers: Vec<(&'a str, &'a str)>,
}

/// One poset of each isomorphism class on `n` elements, for `n` up to 8.
#[wasm_bindgen(unchecked_return_type = "Poset[]")]
pub fn posets(#[wasm_bindgen(unchecked_param_type = "number")] n: JsValue) -> JsResult<JsValue> {
    let n = n.as_f64().filter(|n| *n >= 0.0 && n.fract() == 0.0);
    let posets = small_posets::posets(n.ok_or_else(|| refusal("n", "a whole number from 0 to 8"))? as usize)?;
    let listed = posets
        .iter()
        .map(|poset| PlainPoset { elements: poset.elements(), covers: poset.covers().collect() });
    plain(&listed.collect::<Vec<_>>())
}

/// All the posets of one size. A range of them is from `from` to `to − 1`.
#[wasm_bindgen(js_name = Census)]
pub struct JsCensus(Census);

#[wasm_bindgen(js_class = Census)]
impl JsCensus {
    #[wasm_bindgen(constructor)]
    pub fn new(size: usize) -> JsResult<Self> {
        Ok(Self(Census::new(size)?))
    }

    pub fn total(&self) -> usize {
        self.0.len()
    }

    #[wasm_bindgen(unchecked_return_type = "CensusRow[]")]
    pub fn rows(&self, from: usize, to: usize) -> JsResult<JsValue> {
        plain(&self.0.rows(from..to))
    }

    pub fn variances(
        &self,
        from: usize,
        to: usize,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: JsValue,
    ) -> JsResult<Vec<f64>> {
        Ok(self.0.variances(from..to, &arguments::method(method)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Tile[]")]
    pub fn tiles(&self, places: Vec<usize>) -> JsResult<JsValue> {
        plain(&self.0.tiles(places))
    }
}

/// The text of a family's member.
#[wasm_bindgen(js_name = familyMember)]
pub fn family_member(family: &str, n: u32) -> JsResult<String> {
    Ok(family::member(family, n)?)
}

#[wasm_bindgen(js_name = readRelation)]
pub fn read_relation(text: &str) -> JsResult<Ts<Relation>> {
    typed(&Relation::read(text)?)
}
