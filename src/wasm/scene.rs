//! What the page opens and saves.

use super::workbench::{Points, Workbench};
use super::{JsResult, arguments, decoder, plain, taken, typed};
use crate::app::layout::Point;
use crate::app::scene::reading::{FormatName, LinkReading, Reading};
use crate::app::scene::settings::Settings;
use crate::app::scene::{self, link};
use crate::format::Format;
use js_sys::Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Whatever is left out is told from the content. */
export interface ReadOptions {
  format?: string;
  /** The `label` of one of a reading's `encodings`. */
  encoding?: string;
  columns?: Column[];
  /** Set this for the element's `poset` attribute, so that what Share wrote keeps its names as they stand. */
  snippet?: boolean;
}
/**
 * What an error about the input also has, if the fault has a place. Lines and columns count from 1, and
 * `column` and `length` are in code points.
 */
export interface Place { line: number; column: number; length?: number }
"#;

#[wasm_bindgen]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions | string")] options: JsValue,
) -> JsResult<Ts<Reading>> {
    // A string is short for `{ format }`.
    let options = match options.is_string() {
        true => js_sys::Object::from_entries(&Array::of1(&Array::of2(&"format".into(), &options)))?.into(),
        false => options,
    };
    typed(&Reading::new(arguments::parsed(&input, options)?, None))
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(fragment: &str) -> JsResult<Ts<LinkReading>> {
    typed(&LinkReading::new(fragment, decoder::decode)?)
}

#[wasm_bindgen(js_name = readSetting)]
pub fn read_setting(name: &str, value: &str) -> JsResult<Ts<Settings>> {
    typed(&Settings::from_pairs([(name, value)])?)
}

#[wasm_bindgen(unchecked_return_type = "FormatName[]")]
pub fn formats() -> JsResult<JsValue> {
    plain(&Format::ALL.map(FormatName::from))
}

#[wasm_bindgen]
impl Workbench {
    /// Reads text that was typed over this poset's.
    pub fn retype(
        &self,
        points: Points,
        text: js_sys::JsString,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: JsValue,
    ) -> JsResult<Ts<Reading>> {
        let parsed = arguments::parsed(&text, options)?;
        typed(&Reading::new(parsed, Some((&self.0.poset, &taken::<Vec<Point>>(points)?))))
    }

    pub fn write(&self, format: &str) -> JsResult<String> {
        Ok(crate::write(&self.0.poset, format.parse()?)?)
    }

    pub fn save(&self, points: Points, settings: Ts<Settings>) -> JsResult<String> {
        Ok(scene::save(&self.0.poset, &taken::<Vec<Point>>(points)?, &taken(settings)?))
    }

    pub fn link(&self, points: Points, settings: Ts<Settings>) -> JsResult<String> {
        Ok(link::write(&self.0.poset, &taken::<Vec<Point>>(points)?, &taken(settings)?))
    }
}
