//! `race` in four lanes, which are the four lanes of the processor's vectors. `importance/race/heats.rs` explains
//! it, and is the plain version.
//!
//! The lanes have deleted different elements, so none can be left out. A deleted element's parts and odds are
//! zero instead, which leaves every sum with the very bits that the plain version gets.

use super::LANES;
use super::lane::{Lane, Start};
use super::per_element::PerElement;
use super::roulette::Roulette;
use super::weights::Choose;
use crate::error::Result;
use crate::importance::race::heats::{BLUR, HEATS, Heats, LATENESS, LEAST_ROOT, STRIDE};
use crate::importance::race::rounded;
use crate::poset::{Element, Poset, PosetExt};
use wide::f32x4;

/// Keeps a lane in which no cover remains from dividing by zero.
const TINY: f32 = 1e-30;

#[derive(Clone, Copy, Default)]
struct Runner {
    /// 1 or 0. The mean is 0 too in a lane that has deleted it.
    remains: f32x4,
    held: f32x4,
    mean: f32x4,
    variance: f32x4,
}

#[derive(Clone, Copy, Default)]
struct Link {
    part: f32x4,
    odds: f32x4,
    lower: Element,
    upper: Element,
    first_part: f32,
}

pub(super) struct RaceLanes {
    roulette: Roulette,
    /// Boxed, since WebAssembly's stack has no room for the copies that making it in place would take.
    runners: Box<PerElement<Runner>>,
    bottom_up: Vec<Element>,
    all_links: Vec<Link>,
    /// What remains in any lane, from the bottom up. One list of all the links spares a short loop for each
    /// element, whose end the processor could not predict.
    entrants: Vec<Element>,
    links: Vec<Link>,
    link_counts: PerElement<usize>,
}

impl RaceLanes {
    pub(super) fn new(poset: &Poset) -> Self {
        let bottom_up = poset.bottom_up().to_vec();
        let mut all_links = Vec::new();
        for (&lower, links) in bottom_up.iter().zip(Heats::new(poset).first_links) {
            all_links.extend(links.iter().map(|link| Link {
                lower,
                upper: bottom_up[link.upper],
                first_part: link.part,
                ..Link::default()
            }));
        }
        let entrants = Vec::new();
        let links = Vec::new();
        Self {
            roulette: Roulette::default(),
            runners: Box::default(),
            bottom_up,
            all_links,
            entrants,
            links,
            link_counts: PerElement::default(),
        }
    }

    /// Forgets an element that every lane has deleted, and the links up to it.
    fn withdraw(&mut self, m: Element) {
        self.links.retain(|link| {
            self.link_counts[link.lower] -= usize::from(link.upper == m);
            link.upper != m
        });
        self.entrants.retain(|&v| v != m);
    }

    /// The means are not in use yet, and hold the sums of the parts.
    #[inline(never)]
    fn line_up(&mut self) {
        for &v in &self.entrants {
            self.runners[v].held = f32x4::ONE;
            self.runners[v].mean = f32x4::ZERO;
        }
        for link in &mut self.links {
            link.part = self.runners[link.upper].remains * link.first_part;
            self.runners[link.lower].mean += link.part;
        }
        for link in &mut self.links {
            link.part /= self.runners[link.lower].mean.fast_max(TINY.into());
        }
    }

    /// The pass before has left every element holding 1.
    #[inline(never)]
    fn hand_up(&mut self) {
        for link in &self.links {
            let handed = link.part * self.runners[link.lower].held;
            self.runners[link.upper].held += handed;
        }
    }

    #[inline(never)]
    fn race_down(&mut self) {
        let mut further = &mut self.links[..];
        for &v in self.entrants.iter().rev() {
            let (rest, links) = further.split_at_mut(further.len() - self.link_counts[v]);
            let (start, start_variance) = last_of(links, &self.runners);
            let runner = &mut self.runners[v];
            let wait = f32x4::ONE / runner.held;
            runner.mean = (start + wait) * runner.remains;
            runner.variance = (start_variance + wait * wait) * runner.remains;
            runner.held = f32x4::ONE;
            further = rest;
        }
    }

    #[inline]
    fn held(runners: &PerElement<Runner>, k: usize, v: Element) -> f64 {
        rounded(runners[v].held.as_array_ref()[k])
    }
}

#[inline(always)]
fn last_of(links: &mut [Link], runners: &PerElement<Runner>) -> (f32x4, f32x4) {
    match links {
        [] => return (f32x4::ZERO, f32x4::ZERO),
        [only] => return (runners[only.upper].mean, runners[only.upper].variance),
        _ => {}
    }
    let [mut latest, mut spread, mut sum, mut mean, mut variance] = [f32x4::ZERO; 5];
    for link in &*links {
        latest = latest.fast_max(runners[link.upper].mean);
        spread += link.part * runners[link.upper].variance;
    }
    let deviation = spread.sqrt();
    let steepness = f32x4::splat(1.0 / (16.0 * BLUR)) / deviation.fast_max(TINY.into());
    for link in &mut *links {
        let cover = &runners[link.upper];
        let root = (f32x4::ONE - (latest - cover.mean) * steepness).fast_max(LEAST_ROOT.into());
        link.odds = (0..4).fold(root, |power, _| power * power) * cover.remains;
        sum += link.odds;
    }
    let scale = f32x4::ONE / sum.fast_max(f32x4::ONE);
    for link in links {
        let chance = link.odds * scale;
        let cover = &runners[link.upper];
        mean += chance * cover.mean;
        variance += chance * cover.variance;
        link.part += STRIDE * (chance - link.part);
    }
    (mean + LATENESS * deviation * (f32x4::ONE - scale), variance)
}

impl Choose<LANES> for RaceLanes {
    fn restart(&mut self) {
        self.links.clone_from(&self.all_links);
        self.entrants.clone_from(&self.bottom_up);
        self.entrants.iter().for_each(|&v| (self.runners[v].remains, self.link_counts[v]) = (f32x4::ONE, 0));
        self.links.iter().for_each(|link| self.link_counts[link.lower] += 1);
    }

    #[inline(never)]
    fn choose(&mut self, lanes: &mut [Lane; LANES]) -> Result<()> {
        self.line_up();
        self.hand_up();
        for _ in 0..HEATS {
            self.race_down();
            self.hand_up();
        }
        self.roulette.spin(lanes, |k, m, _left| Self::held(&self.runners, k, m));
        Ok(())
    }

    #[inline]
    fn weight(&self, k: usize, lane: &Lane) -> f64 {
        Self::held(&self.runners, k, lane.slots[lane.chosen])
    }

    #[inline(never)]
    fn deleted(&mut self, k: usize, m: Element, _lane: &Lane, _start: &Start) {
        self.runners[m].remains.as_array_mut()[k] = 0.0;
        if self.runners[m].remains == f32x4::ZERO {
            self.withdraw(m);
        }
    }
}
