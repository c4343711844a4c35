//! One sample, recorded step by step.

use super::Sampler;
use super::bounds::SpanningForest;
use super::components::Pending;
use super::frontier::Frontier;
use super::observer::{Fork, Observer};
use super::random::Random;
use crate::error::{ErrorCode, Result, quoted};
use crate::number::Scaled;
use crate::poset::Poset;
use fixedbitset::FixedBitSet;

pub(crate) struct Path {
    pub(crate) steps: Vec<PathStep>,
    /// A whole order, top first. Under Algorithm 2 the components are interleaved uniformly at random.
    pub(crate) order: Vec<usize>,
    pub(crate) estimate: Scaled,
    pub(crate) forest: Vec<(usize, usize)>,
    pub(crate) forest_bound: Scaled,
}

pub(crate) struct PathStep {
    /// The split that came just before this choice.
    pub(crate) split: Option<PathSplit>,
    /// The paper's i.
    pub(crate) left: usize,
    /// Ascending.
    pub(crate) maximal: Vec<u16>,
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
    pub(crate) components: Vec<Vec<usize>>,
    pub(crate) multinomial: Scaled,
}

impl PathStep {
    pub(crate) fn chosen(&self) -> usize {
        self.maximal[self.choice].into()
    }
}

impl Sampler {
    /// Records a sample. It first follows `forced`, which may stop short of the last element.
    pub(crate) fn path(&mut self, poset: &Poset, seed: u64, sample: u64, forced: &[usize]) -> Result<Path> {
        let mut recorder = Recorder {
            poset,
            places: places_in(poset, forced)?,
            steps: Vec::new(),
            split: None,
            product: Scaled::ONE,
            forest: SpanningForest::new(poset.len()),
        };
        let estimate = self.descent.observed(seed, sample, &mut recorder);
        let Recorder { steps, mut forest, .. } = recorder;
        // The interleaving has a stream of its own.
        let random = Random::new(!seed, sample);
        let order = if forced.len() == poset.len() { forced.to_vec() } else { interleave(&steps, random) };
        Ok(Path { steps, order, estimate, forest: forest.edges(), forest_bound: forest.take_upper_bound() })
    }
}

/// Each element's place in `order`, after checking that the elements can be deleted in that order.
fn places_in(poset: &Poset, order: &[usize]) -> Result<Vec<Option<usize>>> {
    let mut places = vec![None; poset.len()];
    for (place, &v) in order.iter().enumerate() {
        let cause = match poset.upper_covers(v).iter().find(|&&upper| places[upper].is_none()) {
            _ if places[v].is_some() => "it has been deleted already".to_owned(),
            Some(&upper) => format!("{} is still above it", quoted(poset.name(upper))),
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
fn interleave(steps: &[PathStep], mut random: Random) -> Vec<usize> {
    let mut order = vec![0; steps.len()];
    // A stack, on which each component has a run of places with its earliest on top.
    let mut free: Vec<usize> = (0..steps.len()).rev().collect();
    for step in steps {
        if let Some(split) = &step.split {
            let mut start = free.len() - split.components.iter().map(Vec::len).sum::<usize>();
            for last in start + 1..free.len() {
                free.swap(last, start + random.draw().below(last - start + 1));
            }
            for component in split.components.iter().rev() {
                let run = &mut free[start..start + component.len()];
                run.sort_unstable();
                run.reverse();
                start += component.len();
            }
        }
        order[free.pop().expect("there is a place for each step")] = step.chosen();
    }
    order
}

struct Recorder<'a> {
    poset: &'a Poset,
    places: Vec<Option<usize>>,
    steps: Vec<PathStep>,
    split: Option<PathSplit>,
    product: Scaled,
    forest: SpanningForest,
}

impl Observer for Recorder<'_> {
    fn choosing(&mut self, fork: &Fork, choice: &mut usize) {
        let unsorted = fork.frontier.maximal();
        let placed =
            unsorted.iter().enumerate().filter_map(|(index, &v)| Some((self.places[usize::from(v)]?, index)));
        let forced = placed.min().map(|(_, index)| index);
        *choice = forced.unwrap_or(*choice);
        self.forest.choosing(fork, choice);

        // The sampler keeps the maximal elements in no order. They are shown sorted, and the random
        // number moves with the piece that it fell on, which leaves it uniform.
        let mut maximal = unsorted.to_vec();
        maximal.sort_unstable();
        let sorted_index = maximal.partition_point(|&v| v < unsorted[*choice]);
        let weight_of = |elements: &[u16]| elements.iter().map(|&v| (fork.weight)(v)).sum::<f64>();
        let shift = weight_of(&maximal[..sorted_index]) - weight_of(&unsorted[..*choice]);

        self.product = self.product * (Scaled::new(fork.total) / Scaled::new(fork.weight_at(*choice)));
        self.steps.push(PathStep {
            split: self.split.take(),
            left: fork.frontier.left,
            weights: maximal.iter().map(|&v| (fork.weight)(v)).collect(),
            maximal,
            total: fork.total,
            draw: forced.is_none().then_some(fork.draw.fraction() + shift / fork.total),
            choice: sorted_index,
            product: self.product,
        });
    }

    fn cover_deleted(&mut self, upper: u16, lower: u16) {
        self.forest.cover_deleted(upper, lower);
    }

    fn split(&mut self, frontier: &Frontier, pending: &Pending, others: usize, multinomial: Scaled) {
        let elements = |maximal: &[u16]| {
            let mut below = FixedBitSet::with_capacity(self.poset.len());
            maximal.iter().for_each(|&v| below.union_with(self.poset.descendants(v.into())));
            below.ones().collect()
        };
        let components = std::iter::once(frontier.maximal()).chain(pending.iter().take(others));
        self.split = Some(PathSplit { components: components.map(elements).collect(), multinomial });
        self.product = self.product * multinomial;
    }
}
