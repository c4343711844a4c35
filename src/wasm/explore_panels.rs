//! What the panels of Explore ask about one poset.

use super::workbench::{Elements, Workbench};
use super::{JsResult, plain, taken, typed, with_nulls};
use crate::app::explore::fold::{self, LevelSizes};
use crate::app::explore::pairs::{self, PairCount, PairTable};
use crate::app::explore::selection::selection_facts;
use crate::app::explore::typed_order::{TypedOrder, check_order};
use crate::exact::{self, Budget};
use crate::number::Figure;
use crate::order;
use crate::poset::{Poset, PosetExt};
use std::borrow::Cow;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Workbench {
    #[wasm_bindgen(unchecked_return_type = "Facts<number>")]
    pub fn facts(&self) -> JsResult<JsValue> {
        with_nulls(&order::facts(&self.0.poset))
    }

    #[wasm_bindgen(js_name = downSets)]
    pub fn down_sets(&self) -> JsResult<Ts<Figure>> {
        typed(&Figure::count(&exact::down_sets(&self.0.poset, self.brief_budget())?))
    }

    #[wasm_bindgen(js_name = selectionFacts, unchecked_return_type = "SelectionFacts")]
    pub fn selection_facts(&self, elements: Elements) -> JsResult<JsValue> {
        with_nulls(&selection_facts(&self.0.poset, &taken::<Vec<usize>>(elements)?))
    }

    /// From `lower` to each element that is at or above it.
    #[wasm_bindgen(unchecked_return_type = "[upper: number, value: string][]")]
    pub fn mobius(&self, lower: usize) -> JsResult<JsValue> {
        let poset = &self.0.poset;
        let values = order::mobius_from(poset, lower).into_iter().enumerate();
        let above = values.filter(|&(v, _)| poset.descendants(v).contains(lower));
        plain(&above.map(|(v, value)| (v, value.to_string().replace('-', "−"))).collect::<Vec<_>>())
    }

    #[wasm_bindgen(js_name = pairCount)]
    pub fn pair_count(&self, upper: usize, lower: usize) -> JsResult<Ts<PairCount>> {
        typed(&pairs::pair_count(&self.0.poset, upper, lower, self.0.budget)?)
    }

    #[wasm_bindgen(js_name = pairTable)]
    pub fn pair_table(&self, from_bottom: bool) -> JsResult<Ts<PairTable>> {
        typed(&pairs::pair_table(&self.turned(from_bottom), self.0.budget)?)
    }

    #[wasm_bindgen(js_name = checkOrder)]
    pub fn check_order(&self, text: &str, from_bottom: bool) -> JsResult<Ts<TypedOrder>> {
        typed(&check_order(&self.turned(from_bottom), text))
    }

    #[wasm_bindgen(unchecked_return_type = "Fold | null")]
    pub fn fold(&self, from_bottom: bool) -> JsResult<JsValue> {
        with_nulls(&fold::fold(&self.turned(from_bottom)))
    }

    #[wasm_bindgen(js_name = levelSizes)]
    pub fn level_sizes(&self, from_bottom: bool) -> JsResult<Ts<LevelSizes>> {
        typed(&fold::level_sizes(&self.turned(from_bottom), self.0.budget)?)
    }

    /// With the end that the orders begin at on top.
    fn turned(&self, from_bottom: bool) -> Cow<'_, Poset> {
        if from_bottom { Cow::Owned(self.0.poset.dual()) } else { Cow::Borrowed(&self.0.poset) }
    }

    /// The budget of the engine's `facts`, so that the two agree, unless this is the page's own thread.
    fn brief_budget(&self) -> Budget {
        if self.0.budget == Budget::BRIEF { Budget::BRIEF } else { Budget::TRIAL }
    }
}
