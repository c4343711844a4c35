//! What the exercises ask.

use super::workbench::{Elements, Method, Workbench};
use super::{JsResult, arguments, taken, typed};
use crate::app::drawing::Drawing;
use crate::app::practice::deal::{self, Dealt};
use crate::app::practice::sketch::sketch;
use crate::app::practice::{Sheet, Task};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Workbench {
    pub fn sheet(
        &self,
        kind: &str,
        method: Method,
        seed: f64,
        path: Elements,
        answers: Vec<String>,
    ) -> JsResult<Ts<Sheet>> {
        let task = Task { kind, method: arguments::method(method)?, seed: seed as u64, path: taken(path)? };
        typed(&Sheet::new(&self.0.poset, &task, &answers)?)
    }

    pub fn variant(&self, kind: &str, method: Method, seed: f64, student: &str) -> JsResult<Ts<Dealt>> {
        let task = Task { kind, method: arguments::method(method)?, seed: seed as u64, path: Vec::new() };
        let (poset, task) = deal::variant(&self.0.poset, task, student)?;
        typed(&Dealt::new(&poset, &task))
    }

    /// This poset's elements, laid out with only the lines that a student has drawn: each upper end, then its lower.
    pub fn sketch(&self, ends: Elements) -> JsResult<Ts<Drawing>> {
        let ends: Vec<usize> = taken(ends)?;
        typed(&sketch(self.0.poset.elements(), ends.as_chunks().0)?)
    }
}

#[wasm_bindgen]
pub fn deal(kind: &str, level: usize, seed: u32) -> JsResult<Ts<Dealt>> {
    let (poset, task) = deal::fresh(kind, level, seed)?;
    typed(&Dealt::new(&poset, &task))
}
