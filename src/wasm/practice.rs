//! What the exercises ask.

use super::workbench::{Elements, Method, Workbench};
use super::{JsResult, arguments, plain, taken, typed};
use crate::app::drawing::Drawing;
use crate::app::practice::deal::{self, Dealt};
use crate::app::practice::exercise::Sampling;
use crate::app::practice::kinds::{self, KINDS};
use crate::app::practice::sheet::Sheet;
use crate::app::practice::sketch::sketch;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Workbench {
    pub fn sheet(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Practice | LessonQuestion")] kind: &str,
        method: Method,
        seed: f64,
        path: Elements,
        answers: Vec<String>,
    ) -> JsResult<Ts<Sheet>> {
        let sampling = Sampling { method: arguments::method(method)?, seed: seed as u64, path: taken(path)? };
        typed(&Sheet::new(kind.parse()?, &self.0.poset, &sampling, &answers)?)
    }

    pub fn variant(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Practice")] kind: &str,
        method: Method,
        seed: f64,
        student: &str,
    ) -> JsResult<Ts<Dealt>> {
        let sampling = Sampling { method: arguments::method(method)?, seed: seed as u64, path: Vec::new() };
        let (poset, sampling) = deal::variant(kinds::named(kind)?, &self.0.poset, sampling, student)?;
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
) -> JsResult<Ts<Dealt>> {
    let (poset, sampling) = deal::fresh(kinds::named(kind)?, level, seed)?;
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
}

/// From the easiest.
#[wasm_bindgen(js_name = exerciseKinds, unchecked_return_type = "ExerciseKind[]")]
pub fn exercise_kinds() -> JsResult<JsValue> {
    let listed = KINDS.iter().map(|kind| ExerciseKind {
        name: kind.name,
        title: kind.title,
        uses_sampling: kind.uses_sampling,
    });
    plain(&listed.collect::<Vec<_>>())
}
