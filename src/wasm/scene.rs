//! What the page opens and saves.

use super::workbench::{Points, Workbench};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::layout::Point;
use crate::app::scene::reading::{FormatName, LinkReading, Reading};
use crate::app::scene::settings::Settings;
use crate::app::scene::{self, declared, link};
use crate::importance::by_name::ByName;
use crate::poset::names;
use hasse_formats::{Format, FormatExt};
use js_sys::{Array, Object};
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
  /** Give this if the reading’s `table` will be shown. Without it, a task table in doubt is refused. */
  table?: TableChoice;
  /** Set this for the element's `poset` attribute, so that what Share wrote keeps its names as they stand. */
  snippet?: boolean;
  /** Set this too if the element has the other attributes that Share always writes. */
  withSettings?: boolean;
}
/**
 * What an error about the input also has, if the fault has a place. Lines and columns count from 1, and
 * `column` and `length` are in code points.
 */
export interface Place { line: number; column: number; length?: number }
import type { Settings } from "./settings.js";
/** The name of a kind of exercise. */
export type Practice = NonNullable<Settings["practice"]>;
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Settings", extends = Object)]
    pub type JsSettings;
}

/// Each value goes by its text, as it would in an attribute.
fn settings_of(given: &JsSettings) -> Settings {
    let pair = |entry: JsValue| {
        let (name, value) = (Array::from(&entry).get(0), Array::from(&entry).get(1));
        // The comma after a list tells an empty one from no value.
        let text = String::from(Array::of1(&value).join("")) + if value.is_array() { "," } else { "" };
        name.as_string().zip((!value.is_null_or_undefined()).then_some(text))
    };
    let pairs: Vec<_> = Object::entries(given).iter().filter_map(pair).collect();
    Settings::valid(pairs.iter().map(|(name, text)| (name.as_str(), text.as_str())))
}

/// The build writes the settings' TypeScript from this.
#[wasm_bindgen(js_name = declaredSettings)]
pub fn declared_settings() -> JsResult<JsValue> {
    plain(&declared::SETTINGS)
}

/// The first format version that has all these settings.
#[wasm_bindgen(js_name = formatVersion)]
pub fn format_version(settings: &JsSettings) -> u32 {
    settings_of(settings).version() as u32
}

#[wasm_bindgen]
pub fn read(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: JsValue,
) -> JsResult<Ts<Reading>> {
    typed(&Reading::new(arguments::parsed(&input, options)?, None))
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(fragment: &str) -> JsResult<Ts<LinkReading>> {
    typed(&LinkReading::new(fragment)?)
}

#[wasm_bindgen(js_name = readSetting, unchecked_return_type = "Settings")]
pub fn read_setting(name: &str, value: &str) -> JsResult<JsValue> {
    plain(&Settings::from_pairs([(name, value)])?)
}

/// The names in a `path` that has been checked.
#[wasm_bindgen(js_name = readPath)]
pub fn read_path(text: &str) -> Vec<String> {
    names::list(text).unwrap_or_default()
}

#[wasm_bindgen(js_name = readWeights, unchecked_return_type = "[name: string, weight: number][]")]
pub fn read_weights(text: &str) -> JsResult<JsValue> {
    plain(&ByName::parse(text)?.weights)
}

/// A name as a path or a list of weights holds it.
#[wasm_bindgen(js_name = spellName)]
pub fn spell_name(name: &str) -> String {
    names::spell(name)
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

    pub fn save(&self, points: Points, settings: &JsSettings) -> JsResult<String> {
        Ok(scene::save(&self.0.poset, &taken::<Vec<Point>>(points)?, &settings_of(settings)))
    }

    pub fn link(&self, points: Points, settings: &JsSettings) -> JsResult<String> {
        Ok(link::write(&self.0.poset, &taken::<Vec<Point>>(points)?, &settings_of(settings)))
    }
}
