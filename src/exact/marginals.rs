//! Where each element falls in a uniformly random extension, and which of two comes first.

use super::blocks::{Join, blocks};
use super::budget::{Budget, Meter};
use super::graph::Graph;
use super::interleavings::Interleavings;
use super::piece::Piece;
use crate::error::Result;
use crate::poset::{Poset, PosetExt};
use fixedbitset::FixedBitSet;

/// Chances over uniformly random extensions. Those of certain and impossible events are exact.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Marginals {
    /// `[v * n + k]`: the chance that `v` is deleted after exactly `k` others.
    pub(crate) position: Vec<f64>,
    /// `[u * n + v]`: the chance that `u` is deleted before `v`.
    pub(crate) precedes: Vec<f64>,
}

impl Marginals {
    /// Each element's mean place over all the extensions, where the top is 1.
    pub(crate) fn mean_ranks(&self) -> Vec<f64> {
        let mean = |chances: &[f64]| chances.iter().zip(1..).map(|(chance, k)| chance * f64::from(k)).sum();
        self.position.chunks(self.position.len().isqrt().max(1)).map(mean).collect()
    }
}

pub(crate) fn marginals(poset: &Poset, budget: Budget) -> Result<Marginals> {
    let n = poset.len();
    let meter = &mut Meter::new(budget);
    meter.allocate::<f64>(2 * n * n)?;
    meter.spend_each(n * n, 8)?;
    let blocks = blocks(poset, meter)?;
    let interleavings = Interleavings::up_to(n);
    let mut chances = Chances { n, position: vec![0.0; n * n], precedes: vec![0.0; n * n] };
    for block in blocks.iter().rev() {
        match (&block.parts, &block.members[..]) {
            (None, []) => {}
            (None, &[only]) => chances.position[only * n] = 1.0,
            (None, members) => meter.scoped(|meter| chances.flow(poset, members, meter))?,
            (Some((join, parts)), _) => {
                let mut joined = Vec::new();
                for part in blocks[parts.clone()].iter().rev() {
                    match join {
                        Join::Series => chances.delay(&part.members, joined.len(), meter)?,
                        Join::Parallel => {
                            meter.scoped(|meter| {
                                chances.shuffle(&joined, &part.members, &interleavings, meter)
                            })?;
                        }
                    }
                    joined.extend(&part.members);
                }
            }
        }
    }
    Ok(chances.finish(poset))
}

/// The marginals as they are built. An element's position is within the block reached so far, and
/// only incomparable pairs have a chance of preceding.
struct Chances {
    n: usize,
    position: Vec<f64>,
    precedes: Vec<f64>,
}

/// Chance on its way down through the remaining sets of a block.
struct Flow<'a> {
    poset: &'a Poset,
    graph: &'a Graph,
    block: FixedBitSet,
    size: usize,
    /// The chance that a uniformly random extension passes through each set.
    reached: Vec<f64>,
    /// The set in hand, and the part of it that is not below the element in hand.
    remaining: FixedBitSet,
    beside: FixedBitSet,
}

impl Flow<'_> {
    /// Shares the chance of one set among its branches.
    #[inline(never)]
    fn pass_on(&mut self, handle: usize, chances: &mut Chances, meter: &mut Meter) -> Result<()> {
        let Self { poset, graph, reached, remaining, beside, .. } = self;
        let n = chances.n;
        let state = &graph.states[handle];
        let branches = graph.branches(state);
        remaining.clear();
        branches.iter().for_each(|branch| remaining.union_with(poset.descendants(branch.element.into())));
        remaining.intersect_with(&self.block);
        for branch in branches {
            let m = usize::from(branch.element);
            let chance = reached[handle] * state.share(branch);
            reached[branch.part as usize] += chance;
            chances.position[m * n + self.size - usize::from(state.size)] += chance;
            beside.clone_from(remaining);
            beside.difference_with(poset.descendants(m));
            let pairs = beside.ones().map(|v| chances.precedes[m * n + v] += chance).count();
            meter.spend(40 + n / 16 + 4 * pairs)?;
        }
        Ok(())
    }
}

impl Chances {
    /// Treats a block that does not come apart, by sending chance down through its remaining sets.
    fn flow(&mut self, poset: &Poset, members: &[usize], meter: &mut Meter) -> Result<()> {
        let graph = Graph::new(&Piece::new(poset, members), false, meter)?;
        meter.allocate::<f64>(graph.states.len())?;
        let mut block = FixedBitSet::with_capacity(self.n);
        block.extend(members.iter().copied());
        let reached = vec![0.0; graph.states.len()];
        let remaining = block.clone();
        let beside = block.clone();
        let mut flow = Flow { poset, graph: &graph, size: members.len(), block, reached, remaining, beside };
        flow.reached[graph.whole[0].part as usize] = 1.0;
        (0..graph.states.len()).rev().try_for_each(|handle| flow.pass_on(handle, self, meter))
    }

    /// Puts `members` after `earlier` other elements.
    fn delay(&mut self, members: &[usize], earlier: usize, meter: &mut Meter) -> Result<()> {
        meter.spend_each(members.len(), 20 + (members.len() + earlier) / 2)?;
        for &v in members {
            let row = &mut self.position[v * self.n..][..members.len() + earlier];
            row.copy_within(..members.len(), earlier);
            row[..earlier].fill(0.0);
        }
        Ok(())
    }

    /// Interleaves two unrelated groups uniformly at random.
    fn shuffle(
        &mut self,
        one: &[usize],
        other: &[usize],
        ways: &Interleavings,
        meter: &mut Meter,
    ) -> Result<()> {
        let n = self.n;
        meter.allocate::<f64>(2 * (one.len() + 1) * (other.len() + 1))?;
        meter.spend_each((one.len() + 1) * (other.len() + 1), 100 + 6 * (one.len() + other.len()))?;
        let other_before: Vec<f64> =
            other.iter().flat_map(|&v| &self.position[v * n..][..other.len()]).copied().collect();
        let overtaken = overtaken(one.len(), other.len(), ways);
        let mut ahead = vec![0.0; other.len() + 1];
        for &u in one {
            self.spread(u, &overtaken, &mut ahead);
            for (&v, places) in other.iter().zip(other_before.chunks(other.len())) {
                // u precedes the other group's j-th if at most j of that group are ahead of u.
                let mut at_most = 0.0;
                let mut precedes = 0.0;
                let mut at_least = 0.0;
                let mut follows = 0.0;
                for (j, place) in places.iter().enumerate() {
                    at_most += ahead[j];
                    precedes += place * at_most;
                    at_least += place;
                    follows += ahead[j + 1] * at_least;
                }
                self.precedes[u * n + v] = precedes;
                self.precedes[v * n + u] = follows;
            }
        }
        let overtaken = self::overtaken(other.len(), one.len(), ways);
        let mut ahead = vec![0.0; one.len() + 1];
        other.iter().for_each(|&v| self.spread(v, &overtaken, &mut ahead));
        Ok(())
    }

    /// Spreads out the position of `v` as another group is interleaved with its own, and sets
    /// `ahead[j]` to the chance that `j` of that group come before it.
    fn spread(&mut self, v: usize, overtaken: &[f64], ahead: &mut [f64]) {
        let row = &mut self.position[v * self.n..][..self.n];
        ahead.fill(0.0);
        for (i, overtaken) in overtaken.chunks(ahead.len()).enumerate().rev() {
            let here = std::mem::take(&mut row[i]);
            for ((place, ahead), chance) in row[i..].iter_mut().zip(ahead.iter_mut()).zip(overtaken) {
                *place += here * chance;
                *ahead += here * chance;
            }
        }
    }

    /// Fills in what is certain, and keeps rounding from passing 1.
    fn finish(self, poset: &Poset) -> Marginals {
        let Self { n, mut position, mut precedes } = self;
        position.iter_mut().chain(&mut precedes).for_each(|chance| *chance = chance.min(1.0));
        for u in 0..n {
            poset.descendants(u).ones().filter(|&v| v != u).for_each(|v| precedes[u * n + v] = 1.0);
        }
        Marginals { position, precedes }
    }
}

/// `[i * (others + 1) + j]`: the chance that, when a list of `own` elements is interleaved with
/// `others`, its element `i` has `j` of the others ahead of it.
fn overtaken(own: usize, others: usize, ways: &Interleavings) -> Vec<f64> {
    let all = ways.of(own, others);
    let chance = |i, j| (ways.of(i, j) * ways.of(own - 1 - i, others - j) / all).to_f64();
    (0..own * (others + 1)).map(|at| chance(at / (others + 1), at % (others + 1))).collect()
}
