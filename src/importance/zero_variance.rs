//! The cases in which theory says that every sample gives the count.

use super::entry::ExactOn;
use super::{Dependence, Importance, Method, Table};
use crate::poset::{Poset, PosetExt};

/// Whether the variance is zero for a plain reason. It may also be zero without one.
///
/// `r` is the method's function, made for this poset.
pub(crate) fn has_zero_variance(poset: &Poset, method: &Method, r: &mut dyn Importance) -> bool {
    if method.is_ideal() || method.goes_by_shape() && is_stack_of_antichains(poset) {
        return true;
    }
    // In a forest L_m is proportional to d(m). Under Algorithm 2 there is never a choice, since each
    // component has one root.
    let mut follows_descendants = || {
        method.depends_on() == Dependence::Variables
            && Table::new(poset, r, Dependence::Variables).is_ok_and(|table| table.follows_descendants(poset))
    };
    poset.is_forest() && (method.recursive || method.exact_on() == ExactOn::Forests || follows_descendants())
}

/// Whether each element is above all those of lesser height, as in a chain or an antichain. The maximal
/// elements then always differ only in their names.
fn is_stack_of_antichains(poset: &Poset) -> bool {
    let mut at_most = vec![0; poset.len() + 1];
    (0..poset.len()).for_each(|v| at_most[poset.height(v)] += 1);
    (1..at_most.len()).for_each(|height| at_most[height] += at_most[height - 1]);
    (0..poset.len()).all(|v| poset.descendant_count(v) == at_most[poset.height(v) - 1] + 1)
}
