//! Guessing which of an element's covers will be deleted last.
//!
//! Picture each element as a runner who starts when its last cover has finished, and takes a random time with
//! mean 1 / held. The times then say which cover is likely to be last, and so what part each should be handed.
//! The parts say what each element holds, and so the times. A few heats of one after the other bring them near
//! to agreement.
//!
//! Every seed's samples depend on each constant here, and on the order of the arithmetic. It uses only operations
//! that IEEE 754 fixes, so every platform gets the same bits. An element goes by its rank.

use crate::poset::{Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// The whole poset is raced once, from equal parts, in many small strides.
const FIRST_HEATS: usize = 200;
const FIRST_STRIDE: f32 = 0.1;
/// Each remaining set starts from those parts, and so depends on no earlier set.
pub(crate) const HEATS: usize = 3;
pub(crate) const STRIDE: f32 = 0.4;
/// A cover's odds fall by a factor of e for each this many standard deviations that it is ahead of the last.
pub(crate) const BLUR: f32 = 0.4;
/// The last of many runners comes in about this many standard deviations after their mean.
pub(crate) const LATENESS: f32 = 0.3;
/// No cover's odds are below the 16th power of this, since a part of zero could never grow again.
pub(crate) const LEAST_ROOT: f32 = 0.4;

/// One element.
#[derive(Clone, Copy, Default)]
struct Runner {
    held: f32,
    /// The mean and the variance of the time at which it is deleted.
    mean: f32,
    variance: f32,
}

/// A cover, seen from its lower end.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub(crate) upper: usize,
    /// The part of what the lower element holds that goes this way.
    pub(crate) part: f32,
}

pub(crate) struct Heats {
    runners: Vec<Runner>,
    /// Each element's links in the whole poset, with the parts that the first heats gave them.
    pub(crate) first_links: Vec<Vec<Link>>,
    /// Each remaining element's links to those that remain.
    links: Vec<Vec<Link>>,
    /// From the bottom up.
    remaining: Vec<usize>,
}

impl Heats {
    pub(crate) fn new(poset: &Poset) -> Self {
        let n = poset.len();
        let equal_links =
            |&v| poset.upper_covers(v).iter().map(|&u| Link { upper: poset.rank(u), part: 1.0 }).collect();
        let mut heats = Self {
            runners: vec![Runner::default(); n],
            first_links: poset.bottom_up().iter().map(equal_links).collect(),
            links: vec![Vec::new(); n],
            remaining: Vec::new(),
        };
        heats.run_heats(&(0..n).collect(), FIRST_HEATS, FIRST_STRIDE);
        heats.first_links.clone_from(&heats.links);
        heats
    }

    /// Works out what each element of a remaining set holds.
    pub(super) fn run(&mut self, remaining: &FixedBitSet) {
        self.run_heats(remaining, HEATS, STRIDE);
    }

    pub(super) fn held(&self, v: usize) -> f32 {
        self.runners[v].held
    }

    #[cfg(feature = "wasm")]
    pub(super) fn handed(&self, v: usize, upper: usize) -> f32 {
        self.links[v].iter().find(|link| link.upper == upper).map_or(0.0, |link| link.part * self.held(v))
    }

    pub(super) fn links_in_use(&self) -> usize {
        self.remaining.iter().map(|&v| self.links[v].len()).sum()
    }

    fn run_heats(&mut self, remaining: &FixedBitSet, heats: usize, stride: f32) {
        self.line_up(remaining);
        self.hand_up();
        for _ in 0..heats {
            self.race_down(stride);
            self.hand_up();
        }
    }

    /// Drops the links to deleted elements, and scales each element's other parts to sum to 1.
    fn line_up(&mut self, remaining: &FixedBitSet) {
        self.remaining.clear();
        self.remaining.extend(remaining.ones());
        for &v in &self.remaining {
            let links = &mut self.links[v];
            links.clear();
            links.extend(self.first_links[v].iter().filter(|link| remaining.contains(link.upper)));
            let sum: f32 = links.iter().map(|link| link.part).sum();
            links.iter_mut().for_each(|link| link.part /= sum);
        }
    }

    /// Each element starts with 1. From the bottom up, each hands on all that it holds, in its parts.
    fn hand_up(&mut self) {
        self.remaining.iter().for_each(|&v| self.runners[v].held = 1.0);
        for &v in &self.remaining {
            let held = self.runners[v].held;
            self.links[v].iter().for_each(|link| self.runners[link.upper].held += link.part * held);
        }
    }

    /// From the top down, times each element, and moves its parts `stride` of the way to its covers' chances.
    fn race_down(&mut self, stride: f32) {
        for &v in self.remaining.iter().rev() {
            let (start, start_variance) = last_of(&mut self.links[v], &self.runners, stride);
            let runner = &mut self.runners[v];
            let wait = 1.0 / runner.held;
            runner.mean = start + wait;
            runner.variance = start_variance + wait * wait;
        }
    }
}

/// The mean and the variance of the time at which the last of these covers is deleted.
fn last_of(links: &mut [Link], runners: &[Runner], stride: f32) -> (f32, f32) {
    match links {
        [] => return (0.0, 0.0),
        [only] => return (runners[only.upper].mean, runners[only.upper].variance),
        _ => {}
    }
    let latest = links.iter().fold(0.0, |latest, link| runners[link.upper].mean.max(latest));
    let deviation = links.iter().map(|link| link.part * runners[link.upper].variance).sum::<f32>().sqrt();
    let steepness = (1.0 / (16.0 * BLUR)) / deviation;
    // (1 − x/16)^16 stands in for exp(−x), at a fraction of the cost.
    let odds = |link: &Link| {
        let root = (1.0 - (latest - runners[link.upper].mean) * steepness).max(LEAST_ROOT);
        (0..4).fold(root, |power, _| power * power)
    };
    let scale = 1.0 / links.iter().map(odds).sum::<f32>();
    let mut mean = 0.0;
    let mut variance = 0.0;
    for link in links {
        let chance = odds(link) * scale;
        let cover = runners[link.upper];
        mean += chance * cover.mean;
        variance += chance * cover.variance;
        link.part += stride * (chance - link.part);
    }
    // `scale` is the chance of the likeliest cover. If that is 1 there is no contest, and no delay.
    (mean + LATENESS * deviation * (1.0 - scale), variance)
}
