//! Every fact against its definition, on small posets and lattices.

use super::{Bound, Facts, bounds, facts, mobius_from};
use crate::exact::{self, Budget};
use crate::poset::{Element, Poset, PosetExt};
use crate::testing::{all_orders, any_poset, numbered, seeded};
use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn at_most(poset: &Poset, a: Element, b: Element) -> bool {
    poset.descendants(b).contains(a)
}

fn subsets(poset: &Poset) -> impl Iterator<Item = Vec<Element>> {
    (0..1u32 << poset.len()).map(|bits| (0..poset.len()).filter(|v| bits >> v & 1 == 1).collect())
}

/// How many pairs of `set` are comparable.
fn relations(poset: &Poset, set: &[Element]) -> usize {
    set.iter().map(|&a| set.iter().filter(|&&b| a != b && at_most(poset, a, b)).count()).sum()
}

fn is_chain(poset: &Poset, set: &[Element]) -> bool {
    2 * relations(poset, set) + set.len() == set.len().pow(2)
}

fn descends(poset: &Poset, chain: &[Element]) -> bool {
    chain.windows(2).all(|pair| pair[0] != pair[1] && at_most(poset, pair[1], pair[0]))
}

fn join(poset: &Poset, a: Element, b: Element) -> Option<Element> {
    let upper: Vec<_> = (0..poset.len()).filter(|&v| at_most(poset, a, v) && at_most(poset, b, v)).collect();
    upper.iter().copied().find(|&v| upper.iter().all(|&other| at_most(poset, v, other)))
}

fn is_n(poset: &Poset, [a, b, c, d]: [Element; 4]) -> bool {
    let is_drawn = [(a, c), (b, c), (b, d)].iter().all(|&(upper, lower)| descends(poset, &[upper, lower]));
    is_drawn && BTreeSet::from([a, b, c, d]).len() == 4 && relations(poset, &[a, b, c, d]) == 3
}

/// A family of sets that is closed under intersection. Every finite lattice is one.
fn any_lattice() -> impl Strategy<Value = Poset> {
    prop::collection::vec(0..32u32, 0..7).prop_map(|generators| {
        let mut sets = BTreeSet::from([31]);
        for generator in generators {
            sets.extend(sets.clone().iter().map(|set| set & generator));
        }
        let sets: Vec<_> = sets.into_iter().collect();
        let pairs = (0..sets.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        numbered(sets.len(), pairs.filter(|&(a, b)| sets[a] & sets[b] == sets[b]))
    })
}

fn check_the_laws(poset: &Poset, found: &Facts<Element>) {
    let n = poset.len();
    let dual = poset.dual();
    let up = |a, b| join(poset, a, b).unwrap();
    let down = |a, b| join(&dual, a, b).unwrap();
    let triples = || (0..n * n * n).map(|k| (k % n, k / n % n, k / n / n));
    let distributes = |(x, y, z)| up(x, down(y, z)) == down(up(x, y), up(x, z));
    assert_eq!(found.modular, triples().filter(|&(x, _, z)| at_most(poset, x, z)).all(distributes));
    assert_eq!(found.distributive, triples().all(distributes));
    assert_eq!(found.pentagon.is_some(), !found.modular);
    assert_eq!(found.diamond.is_some(), found.modular && !found.distributive);
    if let Some([top, upper, lower, side, bottom]) = found.pentagon {
        assert!(descends(poset, &[top, upper, lower, bottom]) && descends(poset, &[top, side, bottom]));
        assert_eq!((up(lower, side), down(upper, side)), (top, bottom));
    }
    if let Some([top, a, b, c, bottom]) = found.diamond {
        assert!(
            top != bottom
                && [(a, b), (b, c), (a, c)].iter().all(|&(x, y)| (up(x, y), down(x, y)) == (top, bottom))
        );
    }
    let completes = |a, b| [up(a, b)] == found.maximal[..] && [down(a, b)] == found.minimal[..];
    let lacking: Vec<_> = (0..n).filter(|&a| !(0..n).any(|b| completes(a, b))).collect();
    assert_eq!((&found.uncomplemented, found.complemented), (&lacking, lacking.is_empty()));
    assert_eq!(found.complements.iter().filter(|&&[a, b]| completes(a, b)).count(), n - lacking.len());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn chains_and_antichains_are_the_largest(poset in any_poset(8)) {
        let found = facts(&poset);
        let chains: Vec<_> = subsets(&poset).filter(|set| is_chain(&poset, set)).collect();
        let extends = |chain: &[Element], v| !chain.contains(&v) && is_chain(&poset, &[chain, &[v]].concat());
        let is_maximal = |chain: &[Element]| !(0..poset.len()).any(|v| extends(chain, v));
        let lengths: BTreeSet<_> = chains.iter().filter(|chain| is_maximal(chain)).map(Vec::len).collect();
        assert_eq!((Some(&found.longest_chain.len()), found.graded), (lengths.last(), lengths.len() == 1));
        assert!(found.short_chain.iter().all(|it| is_maximal(it) && it.len() < found.longest_chain.len()));
        assert!(found.chain_cover.iter().chain([&found.longest_chain]).all(|chain| descends(&poset, chain)));

        let rank = |v| found.ranks.iter().position(|level| level.contains(&v)).unwrap();
        assert!(!found.graded || poset.cover_indices().all(|(upper, lower)| rank(upper) == rank(lower) + 1));

        // An antichain as large as a cover by chains proves both to be the best.
        let mut covered = found.chain_cover.concat();
        covered.sort_unstable();
        assert_eq!(covered, (0..poset.len()).collect::<Vec<_>>());
        assert_eq!(relations(&poset, &found.largest_antichain), 0);
        assert_eq!(BTreeSet::from_iter(&found.largest_antichain).len(), found.chain_cover.len());
    }

    #[test]
    fn an_n_is_found_if_there_is_one(poset in any_poset(8)) {
        let n = poset.len();
        let found = facts(&poset);
        let has_one = (0..n.pow(4)).any(|k| is_n(&poset, [k % n, k / n % n, k / n.pow(2) % n, k / n.pow(3)]));
        assert_eq!((found.series_parallel, found.n_shape.is_some_and(|it| is_n(&poset, it))), (!has_one, has_one));
        let is_stacked = |pair: &[Vec<Element>]| pair[0].iter().all(|&a| pair[1].iter().all(|&b| at_most(&poset, b, a)));
        assert!(found.layers.windows(2).all(is_stacked) && found.layers.concat().len() == n);
    }

    #[test]
    fn a_lattice_keeps_the_laws_that_it_is_said_to(poset in prop_oneof![any_poset(7), any_lattice()]) {
        let found = facts(&poset);
        let dual = poset.dual();
        let n = poset.len();
        for (a, b) in (0..n * n).map(|k| (k % n, k / n)) {
            let of_pair = bounds(&poset, &[a, b]);
            assert_eq!((of_pair.join, of_pair.meet), (join(&poset, a, b), join(&dual, a, b)));
        }
        assert_eq!(found.lattice, found.missing_bound.is_none());
        match &found.missing_bound {
            None => check_the_laws(&poset, &found),
            Some(missing) => {
                let side = if missing.lacks == Bound::Join { &poset } else { &dual };
                assert!(join(side, missing.pair[0], missing.pair[1]).is_none() && missing.closest.len() != 1);
                assert!(!found.modular && !found.distributive && !found.complemented);
            }
        }
    }

    #[test]
    fn down_sets_and_pairs_are_counted(poset in any_poset(7)) {
        let is_closed = |set: &Vec<Element>| set.iter().all(|&v| poset.lower_covers(v).iter().all(|x| set.contains(x)));
        let closed: Vec<_> = subsets(&poset).filter(is_closed).collect();
        assert_eq!(exact::down_sets(&poset, Budget::FULL).unwrap(), closed.len().into());
        #[cfg(feature = "wasm")]
        {
            let of_size = |size| BigUint::from(closed.iter().filter(|set| set.len() == size).count());
            let expected: Vec<_> = (0..=poset.len()).map(of_size).collect();
            assert_eq!(exact::down_sets_by_size(&poset, Budget::FULL).unwrap(), expected);
        }
        let orders = all_orders(&poset);
        for b in 0..poset.len() {
            let is_ahead = |order: &&Vec<Element>| order.iter().take_while(|&&v| v != b).any(|&v| v == 0);
            assert_eq!(exact::before(&poset, 0, b, Budget::FULL).unwrap(), orders.iter().filter(is_ahead).count().into());
        }
    }

    /// Philip Hall's theorem: μ counts the chains from end to end, those of an odd number of steps as −1.
    #[test]
    fn mobius_counts_chains_with_signs(poset in any_poset(7).prop_filter("has an element", |it| !it.is_empty())) {
        for (upper, value) in mobius_from(&poset, 0).into_iter().enumerate() {
            let is_between = |&v: &Element| at_most(&poset, 0, v) && at_most(&poset, v, upper);
            let spans = |set: &Vec<Element>| set.contains(&0) && set.contains(&upper) && set.iter().all(is_between);
            let chains = subsets(&poset).filter(|set| spans(set) && is_chain(&poset, set));
            assert_eq!(value, BigInt::from(chains.map(|chain| if chain.len() % 2 == 1 { 1 } else { -1 }).sum::<i32>()));
        }
    }
}

#[test]
fn large_posets_have_the_down_sets_of_their_formulas() {
    let count = |poset: &Poset| exact::down_sets(poset, Budget::TRIAL).unwrap();
    assert_eq!(count(&numbered(2000, [])), BigUint::from(2u32).pow(2000));
    assert_eq!(count(&numbered(2000, (1..2000).map(|v| (v, v - 1)))), 2001u32.into());
    let fence = numbered(80, (1..80).map(|v| if v % 2 == 1 { (v, v - 1) } else { (v - 1, v) }));
    assert_eq!(count(&fence), 61_305_790_721_611_591u64.into(), "the 82nd Fibonacci number");
    let cells = (0..100).flat_map(|v| [(v % 10 > 0).then(|| (v, v - 1)), (v >= 10).then(|| (v, v - 10))]);
    assert_eq!(count(&numbered(100, cells.flatten())), 184_756u32.into(), "20 choose 10");
}

#[test]
fn an_unknown_element_is_named() {
    let poset = numbered(2, []);
    let errors = [
        crate::bounds(&poset, &["e0", "z"]).unwrap_err(),
        crate::mobius(&poset, "z", "e0").unwrap_err(),
        crate::before(&poset, "e0", "z").unwrap_err(),
    ];
    assert!(errors.iter().all(|error| error.to_string() == "The poset has no element named “z”."));
}
