//! What the exercises ask.

use super::arguments::Options;
use super::workbench::{Elements, Method, Workbench};
use super::{JsResult, plain, taken, typed};
use crate::End;
use crate::app::drawing::Drawing;
use crate::app::practice::deal::{self, Dealt};
use crate::app::practice::exercise::Sampling;
use crate::app::practice::kinds::{self, KINDS};
use crate::app::practice::sheet::Sheet;
use crate::app::practice::sketch::sketch;
use crate::app::practice::variant::variant;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The first format version that has sets.
const FIRST_SET_VERSION: u32 = 2;

fn sampling(method: Method, seed: f64, path: Vec<usize>) -> JsResult<Sampling> {
    let options = Options::new(method.into(), "method")?;
    Ok(Sampling { method: options.method()?, seed: seed as u64, path, from: options.end()? })
}

#[wasm_bindgen]
impl Workbench {
    /// Replays the `answers` that were kept, and then marks an `answer` that is being given.
    pub fn sheet(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Practice | LessonQuestion")] kind: &str,
        method: Method,
        seed: f64,
        path: Elements,
        answers: Vec<String>,
        answer: Option<String>,
    ) -> JsResult<Ts<Sheet>> {
        let sampling = sampling(method, seed, taken(path)?)?;
        typed(&Sheet::new(kind.parse()?, &self.0.poset, &sampling, &answers, answer.as_deref())?)
    }

    /// `version` is the format version of the set.
    pub fn variant(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Practice")] kind: &str,
        method: Method,
        seed: f64,
        student: &str,
        version: Option<u32>,
    ) -> JsResult<Ts<Dealt>> {
        let sampling = sampling(method, seed, Vec::new())?;
        let version = version.unwrap_or(FIRST_SET_VERSION);
        let (poset, sampling) = variant(kinds::named(kind)?, &self.0.poset, sampling, student, version)?;
        typed(&Dealt::new(&poset, &sampling))
    }

    /// This poset's elements, laid out with only the lines that a student has drawn: each upper end, then its lower.
    pub fn sketch(&self, ends: Elements) -> JsResult<Ts<Drawing>> {
        let ends: Vec<usize> = taken(ends)?;
        typed(&sketch(self.0.poset.elements(), ends.as_chunks().0)?)
    }
}

#[wasm_bindgen]
pub fn deal(
    #[wasm_bindgen(unchecked_param_type = "Practice")] kind: &str,
    level: usize,
    seed: u32,
    from: Option<String>,
) -> JsResult<Ts<Dealt>> {
    let from = if from.as_deref() == Some("bottom") { End::Bottom } else { End::Top };
    let (poset, sampling) = deal::fresh(kinds::named(kind)?, level, seed, from)?;
    typed(&Dealt::new(&poset, &sampling))
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct ExerciseKind {
    #[tsify(type = "Practice")]
    name: &'static str,
    title: &'static str,
    /// Whether the right answers depend on the importance function, the algorithm and the seed.
    uses_sampling: bool,
    /// Whether they depend on the end from which the student works.
    uses_direction: bool,
}

/// From the easiest.
#[wasm_bindgen(js_name = exerciseKinds, unchecked_return_type = "ExerciseKind[]")]
pub fn exercise_kinds() -> JsResult<JsValue> {
    let listed = KINDS.iter().map(|kind| ExerciseKind {
        name: kind.name,
        title: kind.title,
        uses_sampling: kind.uses_sampling,
        uses_direction: kind.uses_direction,
    });
    plain(&listed.collect::<Vec<_>>())
}
