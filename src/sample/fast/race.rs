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
use crate::poset::{Element, Poset};
use std::ops::Range;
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
    upper: Element,
    first_part: f32,
}

/// An element, and where its links are.
#[derive(Clone)]
struct Entrant {
    v: Element,
    links: Range<usize>,
}

pub(super) struct RaceLanes {
    roulette: Roulette,
    runners: PerElement<Runner>,
    all_links: Vec<Link>,
    all_entrants: Vec<Entrant>,
    /// What remains in any lane, from the bottom up.
    links: Vec<Link>,
    entrants: Vec<Entrant>,
}

impl RaceLanes {
    pub(super) fn new(poset: &Poset) -> Self {
        let (mut all_links, mut all_entrants) = (Vec::new(), Vec::new());
        for (&v, links) in poset.bottom_up().iter().zip(Heats::new(poset).first_links) {
            all_entrants.push(Entrant { v, links: all_links.len()..all_links.len() + links.len() });
            all_links.extend(links.iter().map(|link| Link {
                upper: poset.bottom_up()[link.upper],
                first_part: link.part,
                ..Link::default()
            }));
        }
        let (roulette, runners) = Default::default();
        Self { roulette, runners, links: all_links.clone(), entrants: Vec::new(), all_links, all_entrants }
    }

    /// Forgets an element that every lane has deleted, and the links up to it.
    fn withdraw(&mut self, m: Element) {
        self.entrants.retain(|entrant| entrant.v != m);
        for Entrant { links, .. } in &mut self.entrants {
            if let Some(index) = self.links[links.clone()].iter().position(|link| link.upper == m) {
                self.links[links.start + index..links.end].rotate_left(1);
                links.end -= 1;
            }
        }
    }

    #[inline(never)]
    fn line_up(&mut self) {
        for Entrant { v, links } in &self.entrants {
            self.runners[*v].held = f32x4::ONE;
            let (links, mut sum) = (&mut self.links[links.clone()], f32x4::ZERO);
            for link in &mut *links {
                link.part = self.runners[link.upper].remains * link.first_part;
                sum += link.part;
            }
            let sum = sum.fast_max(TINY.into());
            links.iter_mut().for_each(|link| link.part /= sum);
        }
    }

    /// The pass before has left every element holding 1.
    #[inline(never)]
    fn hand_up(&mut self) {
        for Entrant { v, links } in &self.entrants {
            let held = self.runners[*v].held;
            for link in &self.links[links.clone()] {
                self.runners[link.upper].held += link.part * held;
            }
        }
    }

    #[inline(never)]
    fn race_down(&mut self) {
        for Entrant { v, links } in self.entrants.iter().rev() {
            let (start, start_variance) = last_of(&mut self.links[links.clone()], &self.runners);
            let runner = &mut self.runners[*v];
            let wait = f32x4::ONE / runner.held;
            runner.mean = (start + wait) * runner.remains;
            runner.variance = (start_variance + wait * wait) * runner.remains;
            runner.held = f32x4::ONE;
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
        let (chance, cover) = (link.odds * scale, &runners[link.upper]);
        mean += chance * cover.mean;
        variance += chance * cover.variance;
        link.part += STRIDE * (chance - link.part);
    }
    (mean + LATENESS * deviation * (f32x4::ONE - scale), variance)
}

impl Choose<LANES> for RaceLanes {
    fn restart(&mut self) {
        self.links.clone_from(&self.all_links);
        self.entrants.clone_from(&self.all_entrants);
        self.entrants.iter().for_each(|entrant| self.runners[entrant.v].remains = f32x4::ONE);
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
