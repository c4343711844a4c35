//! Why the estimate is unbiased, and where its variance comes from, for one poset and one method.

use super::workbench::Workbench;
use crate::error::Result;
use crate::importance::Method;
use crate::number::{Figure, Quantity, Scaled, chance_text, ratio_text};
use serde::Serialize;

/// More leaves than this would be thinner than a pixel.
const MOST_LEAVES: usize = 720;
/// More first choices than this would not be read.
const MOST_CHOICES: usize = 40;

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Why {
    /// Empty if the true shares are past the budget.
    first_choices: Vec<ChanceAndShare>,
    /// How many first choices are left out.
    unlisted: usize,
    /// By their orders of deletion, whatever the function. Empty if there are too many.
    leaves: Vec<WeighedLeaf>,
    /// The sum of the leaves' contributions, which is the count.
    total: Option<Figure>,
}

#[derive(Clone, Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ChanceAndShare {
    element: usize,
    chance: f64,
    chance_text: String,
    /// L_m / L
    share: f64,
    share_text: String,
}

impl ChanceAndShare {
    /// Each is given as a part and its whole.
    pub(super) fn new(element: usize, [weight, total]: [f64; 2], [first, count]: [f64; 2]) -> Self {
        let chance_text = ratio_text(weight, total);
        let share_text = ratio_text(first, count);
        Self { element, chance: weight / total, chance_text, share: first / count, share_text }
    }
}

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct WeighedLeaf {
    order: Vec<usize>,
    chance: f64,
    chance_text: String,
    estimate: Quantity,
    /// The chance times the estimate. That is 1, or under Algorithm 2 the number of orders that the leaf stands for.
    contribution: String,
}

impl Workbench {
    pub(crate) fn why(&mut self, method: &Method) -> Result<Why> {
        let mut leaves = Vec::new();
        // A chance too small for a double cannot be multiplied out.
        let mut total = None::<Scaled>;
        let mut in_range = true;
        let is_whole = self.sampler(method)?.visit_leaves(MOST_LEAVES, |leaf| {
            in_range &= leaf.probability.is_normal();
            if in_range {
                // From the branches and not from the estimate: that the two agree is the point.
                let contribution = Scaled::new(leaf.probability) * leaf.estimate;
                total = Some(total.map_or(contribution, |sum| sum + contribution));
                leaves.push(WeighedLeaf {
                    order: leaf.order.to_vec(),
                    chance: leaf.probability,
                    chance_text: chance_text(Scaled::ratio(1.0, leaf.probability)),
                    estimate: Quantity::of(leaf.estimate),
                    contribution: Figure::of(contribution).label(),
                });
            }
        })?;
        if !(is_whole && in_range) {
            leaves = Vec::new();
            total = None;
        }
        leaves.sort_by(|a, b| a.order.cmp(&b.order));
        let mut first_choices = self.first_choices(method)?;
        let unlisted = first_choices.len().saturating_sub(MOST_CHOICES);
        first_choices.truncate(MOST_CHOICES);
        Ok(Why { first_choices, unlisted, leaves, total: total.map(Figure::of) })
    }

    fn first_choices(&mut self, method: &Method) -> Result<Vec<ChanceAndShare>> {
        let path = self.sampler(method)?.path(0, 0, &[])?;
        let (Some(step), Ok(counts)) = (path.steps.first(), self.counts()) else { return Ok(Vec::new()) };
        let mut beginning_with = vec![0.0; self.poset.len()];
        counts.beginning_with(&step.maximal, &mut beginning_with);
        let count: f64 = beginning_with.iter().sum();
        let choice = |(&element, &weight): (&usize, &f64)| {
            ChanceAndShare::new(element, [weight, step.total], [beginning_with[element], count])
        };
        Ok(step.maximal.iter().zip(&step.weights).map(choice).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::Budget;
    use crate::testing::{all_orders, any_poset, every_method, method, numbered, seeded};
    use proptest::prelude::*;

    #[test]
    fn figure_1_has_chances_of_a_half_beside_shares_of_two_and_three_fifths() {
        let why = Workbench::new(numbered(4, [(0, 2), (1, 2), (1, 3)]), Budget::PAGE)
            .why(&method("uniform"))
            .unwrap();
        let choices: Vec<_> =
            why.first_choices.iter().map(|it| (&*it.chance_text, &*it.share_text)).collect();
        assert_eq!(choices, [("1/2", "2/5"), ("1/2", "3/5")]);
        let chances: Vec<_> = why.leaves.iter().map(|leaf| &*leaf.chance_text).collect();
        assert_eq!(chances, ["1/4", "1/4", "1/8", "1/8", "1/4"]);
    }

    #[test]
    fn a_large_tree_has_no_leaves_and_no_total() {
        let why = Workbench::new(numbered(50, []), Budget::PAGE).why(&method("uniform")).unwrap();
        assert_eq!((why.leaves.len(), why.total, why.first_choices.len(), why.unlisted), (0, None, 40, 10));
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn the_contributions_add_up_to_the_count(poset in any_poset(6)) {
            let count = all_orders(&poset).len().to_string();
            let mut workbench = Workbench::new(poset, Budget::PAGE);
            for method in every_method() {
                let why = workbench.why(&method).unwrap();
                prop_assert_eq!(why.total.unwrap().label(), count.clone());
                prop_assert!(method.recursive || why.leaves.iter().all(|leaf| leaf.contribution == "1"));
            }
        }
    }
}
