//! The question that ends a walk: its estimate.

use crate::Poset;
use crate::app::practice::exercise::{Input, Question};
use crate::app::practice::number::{equals, judge, written};
use crate::app::practice::pieces::order_count;
use crate::app::practice::script::Part;
use crate::app::practice::slips::slip;
use crate::sample::path::{Path, PathStep};

pub(in crate::app::practice) fn question<'a>(poset: &Poset, path: &Path) -> Part<'a> {
    let factor = |step: &PathStep| step.total / step.weights[step.choice];
    let with_split = |step: &PathStep| {
        step.split.as_ref().map(|split| split.multinomial.to_f64()).into_iter().chain([factor(step)])
    };
    let factors: Vec<f64> = path.steps.iter().flat_map(with_split).collect();
    let estimate = path.estimate.to_f64();
    let unsplit = path.steps.iter().map(factor).product::<f64>();
    let multiplies_chances = "That multiplies the chances, which gives the chance of this path. Multiply the factors, which are their reciprocals.";
    let slips = vec![
        slip(1.0 / unsplit, multiplies_chances),
        slip(estimate / unsplit / unsplit, multiplies_chances),
        slip(unsplit, "That leaves out the multinomial. The interleavings at each split are a factor too."),
        slip(
            order_count(poset),
            "That is the true number of orders, but one walk cannot know it. Multiply only the factors that this walk met.",
        ),
        slip(factors.iter().sum(), "That adds the factors. Multiply them."),
    ];
    let product = factors.iter().map(|&factor| written(factor)).collect::<Vec<_>>().join(" × ");
    Part {
        question: Question {
            deleted: path.deleted(),
            ..Question::new(Input::Number, "The rest is forced. What is this sample’s estimate?")
        },
        judge: judge(estimate, slips, "Multiply the factors of all the steps."),
        hint: format!(
            "The first factor is {}. Cross out each element as it goes, and find the next.",
            written(factors[0])
        ),
        worked: format!("The estimate is {product} {}.", equals(estimate)),
        cells: Vec::new(),
    }
}
