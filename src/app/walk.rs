//! One path down the decision tree, with every label that the page puts on it.

use crate::exact::Counts;
use crate::importance::shared::Holdings;
use crate::importance::{Importance, spaces_quotient};
use crate::number::{Figure, Quantity, Scaled, ratio_text};
use crate::poset::Poset;
use crate::sample::path::{Path, PathSplit, PathStep};
use serde::Serialize;

/// An antichain of 2,000 has two million branches beside one path. A walk lists about this many.
const MOST_BRANCHES: usize = 12_000;
/// Past this size, the labels on the covers could not be read.
const LARGEST_HAND_UP: usize = 40;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Walk {
    pub(super) steps: Vec<WalkStep>,
    /// A whole order, top first.
    order: Vec<usize>,
    pub(super) estimate: Quantity,
    /// The spanning forest, as `[upper, lower]`.
    forest: Vec<(usize, usize)>,
    forest_bound: Quantity,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct WalkStep {
    pub(super) split: Option<WalkSplit>,
    /// All the choices, or a run of them round the chosen one.
    pub(super) branches: Vec<Branch>,
    /// How many choices `branches` leaves out.
    pub(super) unlisted: usize,
    pub(super) chosen: usize,
    /// Absent if the choice was made by hand.
    draw: Option<f64>,
    pub(super) factor: String,
    /// The estimate so far, this step included.
    product: Figure,
    /// Under `shared`, what each remaining element hands to each that covers it.
    pub(super) handed: Vec<Option<String>>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Branch {
    pub(super) element: usize,
    pub(super) weight: String,
    /// Its piece of the interval from 0 to 1.
    start: f64,
    probability: f64,
    pub(super) chance: String,
    /// The true share L_m / L.
    pub(super) share: Option<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct WalkSplit {
    components: Vec<Vec<usize>>,
    /// "5!/(4!·1!)"
    pub(super) formula: String,
    pub(super) factor: String,
    /// The estimate so far, the split included.
    product: Figure,
}

pub(super) struct Labeller<'a> {
    pub(super) poset: &'a Poset,
    pub(super) importance: &'a Importance,
    /// Given if the branches are to show their true shares.
    pub(super) counts: Option<&'a Counts>,
}

impl Labeller<'_> {
    pub(super) fn walk(&self, path: Path) -> Walk {
        let mut remains = vec![true; self.poset.len()];
        let mut before = Scaled::ONE;
        let step = |step: &PathStep| {
            let labelled = self.step(step, before, &remains);
            (remains[step.chosen()], before) = (false, step.product);
            labelled
        };
        Walk {
            steps: path.steps.iter().map(step).collect(),
            order: path.order,
            estimate: Quantity::of(path.estimate),
            forest: path.forest,
            forest_bound: Quantity::of(path.forest_bound),
        }
    }

    fn step(&self, step: &PathStep, before: Scaled, remains: &[bool]) -> WalkStep {
        let choices = step.maximal.len();
        let listed = (MOST_BRANCHES / self.poset.len()).max(12).min(choices);
        let first = step.choice.saturating_sub(listed / 2).min(choices - listed);
        let ratio = |above, below| match ratio_text(above, below) {
            _ if choices == 1 => "1".to_owned(),
            // The other choices may be too light to show in a double.
            text if text == "1" || above == below => "≈1".to_owned(),
            text => text,
        };
        let counts = self.counts.map(|counts| {
            let mut each = vec![0.0; choices];
            counts.weights(&step.maximal, &mut each);
            (each.iter().sum::<f64>(), each)
        });
        let mut passed: f64 = step.weights[..first].iter().sum();
        let branch = |index: usize| {
            let (element, weight, start) = (step.maximal[index].into(), step.weights[index], passed);
            passed += weight;
            Branch {
                element,
                weight: self.weight(element, weight, step.left),
                start: start / step.total,
                probability: weight / step.total,
                chance: ratio(weight, step.total),
                share: counts.as_ref().map(|(total, each)| ratio(each[index], *total)),
            }
        };
        WalkStep {
            split: step.split.as_ref().map(|split| labelled_split(split, before)),
            branches: (first..first + listed).map(branch).collect(),
            unlisted: choices - listed,
            chosen: step.chosen(),
            draw: step.draw,
            factor: ratio(step.total, step.weights[step.choice]),
            product: Figure::of(step.product),
            handed: self.handed(remains),
        }
    }

    fn weight(&self, element: usize, weight: f64, left: usize) -> String {
        if *self.importance != Importance::Spaces {
            return ratio_text(weight, 1.0);
        }
        // Unreduced, as the paper writes it.
        let (numerator, denominator) = spaces_quotient(self.poset.descendant_count(element), left);
        format!("{numerator}/{denominator}")
    }

    fn handed(&self, remains: &[bool]) -> Vec<Option<String>> {
        if *self.importance != Importance::Shared || self.poset.len() > LARGEST_HAND_UP {
            return Vec::new();
        }
        let mut holdings = Holdings::new(self.poset);
        holdings.hand_up(self.poset, |v| remains[v]);
        holdings
            .handed
            .iter()
            .zip(remains)
            .map(|(&handed, remains)| remains.then(|| ratio_text(handed, 1.0)))
            .collect()
    }
}

fn labelled_split(split: &PathSplit, before: Scaled) -> WalkSplit {
    let mut parts: Vec<String> = split.components.iter().map(|part| format!("{}!", part.len())).collect();
    if parts.len() > 6 {
        parts.splice(4..parts.len() - 1, ["…".to_owned()]);
    }
    WalkSplit {
        components: split.components.clone(),
        formula: format!("{}!/({})", split.components.iter().map(Vec::len).sum::<usize>(), parts.join("·")),
        factor: Figure::of(split.multinomial).label(),
        product: Figure::of(before * split.multinomial),
    }
}
