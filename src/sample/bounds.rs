//! The paper's two bounds on the number of linear extensions. Both are n! / Π d(v), which is exact for a
//! forest with its roots on top.

use crate::number::{Product, Scaled};
#[cfg(feature = "wasm")]
use crate::poset::PosetExt;
use crate::poset::{Element, Poset};

/// L ≥ n! / Π d(v).
pub(crate) fn lower_bound(poset: &Poset) -> Scaled {
    Product::of(1..=poset.len()) / Product::of((0..poset.len()).map(|v| poset.descendant_count(v)))
}

/// The lower bound of the dual poset, without the cost of making that.
#[cfg(feature = "wasm")]
pub(crate) fn lower_bound_from_the_bottom(poset: &Poset) -> Scaled {
    let mut ancestors = vec![0; poset.len()];
    (0..poset.len()).flat_map(|v| poset.descendants(v).ones()).for_each(|lower| ancestors[lower] += 1);
    Product::of(1..=poset.len()) / Product::of(ancestors.into_iter())
}

/// The spanning forest of an `order` of deletion, which joins each element to the last of its ancestors to be
/// deleted. It is given as each element's parent.
pub(crate) fn spanning_forest(poset: &Poset, order: &[Element]) -> Vec<Option<Element>> {
    let mut parents = vec![None; poset.len()];
    for &upper in order {
        poset.lower_covers(upper).iter().for_each(|&lower| parents[lower] = Some(upper));
    }
    parents
}

/// L ≤ n! / Π d_F(v), where d_F counts descendants in the spanning forest F of `order`.
pub(super) fn upper_bound(poset: &Poset, order: &[Element]) -> Scaled {
    let parents = spanning_forest(poset, order);
    let mut sizes = vec![1; poset.len()];
    for &v in order.iter().rev() {
        if let Some(parent) = parents[v] {
            sizes[parent] += sizes[v];
        }
    }
    Product::of(1..=poset.len()) / Product::of(order.iter().rev().map(|&v| sizes[v]))
}
