//! The variance that a student is to get under, and how hard that is.

use crate::app::practice::elements::are_related;
use crate::app::practice::exercise::{Sampling, note};
use crate::app::practice::kind::Effort;
use crate::error::Result;
use crate::importance::REGISTRY;
use crate::importance::by_name::Fixed;
use crate::{Method, Poset, variance};

/// A variance this small is not worth lowering.
const NEGLIGIBLE: f64 = 1e-4;
/// What a student is likely to try first.
const SIMPLE_FORMULAS: [&str; 8] = ["d+1", "d^1.5", "d^2", "sqrt(d)", "h", "c+1", "d+h", "d+c"];

pub(super) struct Target {
    pub(super) variance: f64,
    /// The paper's functions, each with its variance.
    pub(super) rivals: Vec<(Method, f64)>,
    /// Weights that meet the target, which shows that it can be met.
    pub(super) witness: Vec<f64>,
    /// The witness's variance.
    least: f64,
}

impl Target {
    /// It is the best variance of the paper's functions if the student is to `beat_the_paper`.
    pub(super) fn new(poset: &Poset, beat_the_paper: bool) -> Result<Self> {
        let rivals = rivals(poset)?;
        let [uniform, paper] = uniform_and_best(&rivals);
        let (witness, least) = best_weights(poset)?;
        let variance = match () {
            () if beat_the_paper => paper,
            () if paper > NEGLIGIBLE && least < 0.5 * paper => two_digits((least + paper) / 2.0),
            () if uniform > NEGLIGIBLE && least < 0.5 * uniform => {
                two_digits(least + (uniform - least) / 10.0)
            }
            () => {
                return note(
                    "The exercise “tune” needs a poset on which equal weights can be much improved.",
                );
            }
        };
        Ok(Self { variance, rivals, witness, least })
    }

    pub(super) fn is_met(&self, variance: f64) -> bool {
        variance < self.variance * (1.0 - 1e-9)
    }

    pub(super) fn is_met_by_a_rival(&self) -> bool {
        self.rivals.iter().any(|rival| self.is_met(rival.1))
    }
}

/// How many weights matter, and where equal weights and the paper's best leave the student.
pub(super) fn starting_effort(poset: &Poset, _: &Sampling) -> Result<Effort> {
    let contested =
        (0..poset.len()).filter(|&a| !(0..poset.len()).all(|b| are_related(poset, [a, b]))).count();
    let amounts = uniform_and_best(&rivals(poset)?).map(|variance| variance.max(NEGLIGIBLE));
    Ok(Effort { counts: vec![contested], amounts: amounts.to_vec() })
}

/// Whether a ready answer meets the target, and how much room that leaves for rough weights.
pub(super) fn finishing_effort(poset: &Poset, _: &Sampling) -> Result<Effort> {
    let target = Target::new(poset, false)?;
    let mut is_met_simply = false;
    for formula in SIMPLE_FORMULAS {
        is_met_simply |= target.is_met(variance(poset, &Method::new(formula)?)?);
    }
    let ready = target.rivals.iter().map(|rival| target.is_met(rival.1)).chain([is_met_simply]);
    Ok(Effort { counts: ready.map(usize::from).collect(), amounts: vec![target.variance - target.least] })
}

fn rivals(poset: &Poset) -> Result<Vec<(Method, f64)>> {
    let methods = REGISTRY.iter().filter(|entry| entry.in_paper).map(Method::named);
    methods.map(|method| Ok((method.clone(), variance(poset, &method)?))).collect()
}

fn uniform_and_best(rivals: &[(Method, f64)]) -> [f64; 2] {
    [rivals[0].1, rivals.iter().map(|rival| rival.1).fold(f64::MAX, f64::min)]
}

/// Good weights by element, and their variance. It starts from `descendants`, and changes one weight at a time.
fn best_weights(poset: &Poset) -> Result<(Vec<f64>, f64)> {
    let variance_of =
        |weights: Vec<f64>| variance(poset, &Method::custom("", move |_| Fixed(weights.clone())));
    let mut weights: Vec<f64> = (0..poset.len()).map(|v| poset.descendant_count(v) as f64).collect();
    let mut least = variance_of(weights.clone())?;
    for stride in [1.5, 1.5, 1.2, 1.2, 1.1, 1.1] {
        for (v, factor) in (0..poset.len()).flat_map(|v| [(v, stride), (v, 1.0 / stride)]) {
            let mut changed = weights.clone();
            changed[v] *= factor;
            let variance = variance_of(changed.clone())?;
            if variance < least * (1.0 - 1e-9) {
                weights = changed;
                least = variance;
            }
        }
    }
    Ok((weights, least))
}

pub(super) fn two_digits(x: f64) -> f64 {
    format!("{x:.1e}").parse().unwrap_or(x)
}
