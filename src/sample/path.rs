//! One sample, recorded step by step.

use super::Sampler;
use super::bounds::upper_bound;
use super::observer::{Fork, Observer};
use super::stream::{random_below, stream};
use super::subposet::Subposet;
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::number::Scaled;
use crate::poset::{Element, Poset};
use rand::Rng;
use std::cmp::Reverse;

pub(crate) struct Path {
    pub(crate) steps: Vec<PathStep>,
    /// A whole order, top first. Under Algorithm 2 the components are interleaved uniformly at random.
    pub(crate) order: Vec<Element>,
    pub(crate) estimate: Scaled,
    pub(crate) forest_bound: Scaled,
}

pub(crate) struct PathStep {
    /// The split that came just before this choice.
    pub(crate) split: Option<PathSplit>,
    /// The paper's i.
    #[cfg(any(test, feature = "wasm"))]
    pub(crate) left: usize,
    /// Ascending.
    pub(crate) maximal: Vec<Element>,
    pub(crate) weights: Vec<f64>,
    pub(crate) total: f64,
    /// Where the random number fell along `weights`, from 0 to 1. `None` if the choice was forced.
    pub(crate) draw: Option<f64>,
    /// An index into `maximal`.
    pub(crate) choice: usize,
    /// The estimate so far, this step included.
    pub(crate) product: Scaled,
}

pub(crate) struct PathSplit {
    /// In the order that they are treated.
    pub(crate) components: Vec<Vec<Element>>,
    pub(crate) multinomial: Scaled,
}

#[cfg(feature = "wasm")]
impl Path {
    /// The elements in the order that the algorithm deleted them.
    pub(crate) fn deleted(&self) -> Vec<Element> {
        self.steps.iter().map(PathStep::chosen).collect()
    }
}

impl PathStep {
    pub(crate) fn chosen(&self) -> Element {
        self.maximal[self.choice]
    }
}

impl Sampler {
    /// Records sample number `sample` of `seed`. It first follows `forced`, which may stop short of the end.
    pub(crate) fn path(&mut self, seed: u64, sample: u64, forced: &[Element]) -> Result<Path> {
        let mut path = self.record(&mut stream(seed, sample), forced)?;
        // The interleaving has a stream of its own.
        let is_whole = forced.len() == self.poset.len();
        path.order =
            if is_whole { forced.to_vec() } else { interleave(&path.steps, &mut stream(!seed, sample)) };
        Ok(path)
    }

    /// Records a sample that takes all its random numbers from `random`.
    pub(crate) fn path_from(&mut self, random: &mut dyn Rng) -> Result<Path> {
        let path = self.record(random, &[])?;
        Ok(Path { order: interleave(&path.steps, random), ..path })
    }

    /// Leaves the components in the order that they were treated.
    fn record(&mut self, random: &mut dyn Rng, forced: &[Element]) -> Result<Path> {
        let places = places_in(&self.poset, forced)?;
        let mut recorder = Recorder { places, steps: Vec::new(), split: None, product: Scaled::ONE };
        let estimate = self.estimate(random, &mut recorder)?;
        let order: Vec<Element> = recorder.steps.iter().map(PathStep::chosen).collect();
        Ok(Path { steps: recorder.steps, estimate, forest_bound: upper_bound(&self.poset, &order), order })
    }
}

/// Each element's place in `order`, after checking that the elements can be deleted in that order.
fn places_in(poset: &Poset, order: &[usize]) -> Result<Vec<Option<usize>>> {
    let mut places = vec![None; poset.len()];
    for (place, &v) in order.iter().enumerate() {
        let cause = match poset.upper_covers(v).iter().find(|&&upper| places[upper].is_none()) {
            _ if places[v].is_some() => "it has been deleted already".to_owned(),
            Some(&upper) => format!("{} must come before it", quoted(poset.name(upper))),
            None => {
                places[v] = Some(place);
                continue;
            }
        };
        let name = quoted(poset.name(v));
        return Err(ErrorCode::Argument
            .error(format!("{name} cannot take place {} in the order: {cause}.", place + 1)));
    }
    Ok(places)
}

/// Makes one order of the steps: at each split, the components share out the free places at random.
fn interleave(steps: &[PathStep], random: &mut dyn Rng) -> Vec<usize> {
    let mut order = vec![0; steps.len()];
    // A stack, on which each component has a run of places with its earliest on top.
    let mut free: Vec<usize> = (0..steps.len()).rev().collect();
    for step in steps {
        if let Some(split) = &step.split {
            let mut start = free.len() - split.components.iter().map(Vec::len).sum::<usize>();
            for last in start + 1..free.len() {
                free.swap(last, start + random_below(last - start + 1, random));
            }
            for component in split.components.iter().rev() {
                free[start..start + component.len()].sort_by_key(|&place| Reverse(place));
                start += component.len();
            }
        }
        order[free.pop().expect("there is a place for each step")] = step.chosen();
    }
    order
}

struct Recorder {
    /// Where each element stands in the forced order, if it does.
    places: Vec<Option<usize>>,
    steps: Vec<PathStep>,
    split: Option<PathSplit>,
    product: Scaled,
}

impl Observer for Recorder {
    fn choose(&mut self, fork: &Fork) -> usize {
        let maximal = fork.p.maximal();
        let weights = fork.weights;
        let placed = maximal.iter().enumerate().filter_map(|(index, &m)| Some((self.places[m]?, index)));
        let forced = placed.min().map(|(_, index)| index);
        let chosen = forced.unwrap_or(fork.drawn);

        // The sampler keeps the maximal elements in no order. They are shown sorted, and the random number
        // moves with the piece that it fell on, which leaves it uniform.
        let mut sorted: Vec<(Element, f64)> = maximal.iter().copied().zip(weights.iter().copied()).collect();
        sorted.sort_by_key(|&(m, _)| m);
        let choice = sorted.partition_point(|&(m, _)| m < maximal[chosen]);
        let (maximal, sorted_weights): (Vec<_>, Vec<_>) = sorted.into_iter().unzip();
        let shift = sorted_weights[..choice].iter().sum::<f64>() - weights[..chosen].iter().sum::<f64>();

        self.product *= Scaled::ratio(fork.total, weights[chosen]);
        self.steps.push(PathStep {
            split: self.split.take(),
            #[cfg(any(test, feature = "wasm"))]
            left: fork.p.len(),
            maximal,
            weights: sorted_weights,
            total: fork.total,
            draw: forced.is_none().then_some((fork.draw + shift) / fork.total),
            choice,
            product: self.product,
        });
        chosen
    }

    fn split(&mut self, components: &[Subposet], multinomial: Scaled) {
        if components.len() > 1 {
            let mut components: Vec<Vec<_>> =
                components.iter().map(|part| part.elements().collect()).collect();
            components.iter_mut().for_each(|elements| elements.sort_unstable());
            self.split = Some(PathSplit { components, multinomial });
            self.product *= multinomial;
        }
    }
}
