//! One path down the decision tree, with every label that the page puts on it.

use crate::importance::ExactCounts;
use crate::importance::race::{self, Race};
use crate::importance::shared::{self, Shared};
use crate::importance::{Importance, Method, Remaining, spaces};
use crate::number::{Figure, Quantity, Scaled, chance_text, ratio_text};
use crate::poset::{Element, Poset, PosetExt};
use crate::sample::bounds::spanning_forest;
use crate::sample::path::{Path, PathSplit, PathStep};
use serde::Serialize;

/// An antichain of 2,000 has two million branches beside one path. A walk lists about this many.
const MOST_BRANCHES: usize = 12_000;
/// Past this size, the labels on the covers could not be read.
const LARGEST_HAND_UP: usize = 40;

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Walk {
    pub(super) steps: Vec<WalkStep>,
    /// A whole order, top first.
    order: Vec<usize>,
    pub(super) estimate: Quantity,
    /// The chance of this path.
    chance: String,
    /// The spanning forest, as `[upper, lower]`.
    forest: Vec<(usize, usize)>,
    forest_bound: Quantity,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct WalkStep {
    pub(super) split: Option<WalkSplit>,
    /// All the choices, or a run of them round the chosen one.
    pub(super) branches: Vec<Branch>,
    /// How many choices `branches` leaves out.
    pub(super) unlisted: usize,
    /// r(M)
    total: String,
    pub(super) chosen: usize,
    /// Absent if the choice was made by hand.
    draw: Option<f64>,
    pub(super) factor: String,
    /// The estimate so far, this step included.
    product: Figure,
    /// Under `shared` and `race`, what goes up each remaining cover, as `[upper, lower, amount]`.
    pub(super) handed: Vec<(usize, usize, String)>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Branch {
    pub(super) element: usize,
    pub(super) weight: String,
    /// The weight as a number.
    value: f64,
    /// Its piece of the interval from 0 to 1.
    start: f64,
    probability: f64,
    pub(super) chance: String,
    /// The true share L_m / L.
    pub(super) share: Option<String>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct WalkSplit {
    components: Vec<Vec<usize>>,
    /// "5!/(4!·1!)"
    pub(super) formula: String,
    pub(super) factor: String,
    /// The estimate so far, the split included.
    product: Figure,
}

pub(super) struct Labeller<'a> {
    poset: &'a Poset,
    /// Whether the weights are those of `spaces`.
    are_quotients: bool,
    /// Whether the user gave the weights, which then read as they were typed.
    are_given: bool,
    /// Present if the covers are to show what is handed up them.
    handing: Option<UpwardFunction>,
    /// Present if the branches are to show their true shares.
    counts: Option<&'a dyn ExactCounts>,
    /// Whether each element remains, before the step that is being labelled.
    remains: Vec<bool>,
}

/// A function that hands weight up the covers.
enum UpwardFunction {
    Equally(Shared),
    ByRace(Race),
}

impl<'a> Labeller<'a> {
    pub(super) fn new(poset: &'a Poset, method: &Method, counts: Option<&'a dyn ExactCounts>) -> Self {
        let handing = match () {
            () if poset.len() > LARGEST_HAND_UP => None,
            () if method.uses(&shared::ENTRY) => Some(UpwardFunction::Equally(Shared::new(poset))),
            () if method.uses(&race::ENTRY) => Race::new(poset).ok().map(UpwardFunction::ByRace),
            () => None,
        };
        Self {
            poset,
            are_quotients: method.uses(&spaces::ENTRY),
            are_given: method.is_by_name(),
            handing,
            counts,
            remains: vec![true; poset.len()],
        }
    }

    pub(super) fn walk(mut self, path: Path) -> Walk {
        let parents = spanning_forest(self.poset, &path.deleted()).into_iter().enumerate();
        let mut before = Scaled::ONE;
        let step = |step: &PathStep| {
            let labelled = self.step(step, before);
            self.remains[step.chosen()] = false;
            before = step.product;
            labelled
        };
        let one_in =
            |product, step: &PathStep| product * Scaled::ratio(step.total, step.weights[step.choice]);
        Walk {
            chance: chance_text(path.steps.iter().fold(Scaled::ONE, one_in)),
            steps: path.steps.iter().map(step).collect(),
            order: path.order,
            estimate: Quantity::of(path.estimate),
            forest: parents.filter_map(|(lower, upper)| Some((upper?, lower))).collect(),
            forest_bound: Quantity::of(path.forest_bound),
        }
    }

    fn step(&mut self, step: &PathStep, before: Scaled) -> WalkStep {
        let handed = self.handed();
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
            let mut each = vec![0.0; self.poset.len()];
            counts.beginning_with(&step.maximal, &mut each);
            (each.iter().sum::<f64>(), each)
        });
        let mut passed: f64 = step.weights[..first].iter().sum();
        let branch = |index: usize| {
            let element = step.maximal[index];
            let weight = step.weights[index];
            let start = passed;
            passed += weight;
            Branch {
                element,
                weight: self.weight(element, weight, step),
                value: weight,
                start: start / step.total,
                probability: weight / step.total,
                chance: ratio(weight, step.total),
                share: counts.as_ref().map(|(total, each)| ratio(each[element], *total)),
            }
        };
        WalkStep {
            split: step.split.as_ref().map(|split| labelled_split(split, before)),
            branches: (first..first + listed).map(branch).collect(),
            unlisted: choices - listed,
            total: self.amount(step.total),
            chosen: step.chosen(),
            draw: step.draw,
            factor: ratio(step.total, step.weights[step.choice]),
            product: Figure::stacked(step.product),
            handed,
        }
    }

    fn amount(&self, weight: f64) -> String {
        let decimal = self.are_given.then(|| Figure::decimal(Scaled::new(weight), 4).label());
        decimal.filter(|text| !text.starts_with('≈')).unwrap_or_else(|| ratio_text(weight, 1.0))
    }

    fn weight(&self, element: Element, weight: f64, step: &PathStep) -> String {
        if !self.are_quotients {
            return self.amount(weight);
        }
        let (numerator, denominator) =
            spaces::quotient(element, &Remaining::new(self.poset, &step.maximal, step.left));
        format!("{numerator}/{denominator}")
    }

    /// For all that remains, and not only for the component that Algorithm 2 is treating.
    fn handed(&mut self) -> Vec<(usize, usize, String)> {
        let poset = self.poset;
        let remains = &self.remains;
        let Some(handing) = &mut self.handing else {
            return Vec::new();
        };
        let left: Vec<Element> = (0..poset.len()).filter(|&v| remains[v]).collect();
        let is_maximal = |&v: &Element| !poset.upper_covers(v).iter().any(|&upper| remains[upper]);
        let maximal: Vec<Element> = left.iter().copied().filter(is_maximal).collect();
        let remaining = Remaining::new(poset, &maximal, left.len());
        match handing {
            UpwardFunction::Equally(shared) => shared.prepare(&remaining),
            UpwardFunction::ByRace(race) => race.prepare(&remaining),
        }
        let label = |(upper, lower)| {
            let amount = match handing {
                UpwardFunction::Equally(shared) => shared.part(poset, lower),
                UpwardFunction::ByRace(race) => race.handed(poset, lower, upper),
            };
            (upper, lower, if amount < 0.005 { "≈0".to_owned() } else { ratio_text(amount, 1.0) })
        };
        poset.cover_indices().filter(|&(upper, _)| remains[upper]).map(label).collect()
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
        product: Figure::stacked(before * split.multinomial),
    }
}
