//! What the tests of all the crates share: random posets, awkward names and outlines.

use crate::poset::{Poset, PosetExt};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Property tests repeat exactly, and leave no files behind.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

/// The poset on e0, e1, … with these `(upper, lower)` relations.
pub fn numbered(n: usize, relations: impl IntoIterator<Item = (usize, usize)>) -> Poset {
    Poset::from_indices((0..n).map(|v| format!("e{v}")).collect(), relations).unwrap()
}

/// Sparse and dense posets of up to `most` elements, listed in no helpful order.
pub fn any_poset(most: usize) -> impl Strategy<Value = Poset> {
    (0..=most, 0.05..0.7f64).prop_flat_map(|(n, density)| {
        let labels = Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        (labels, prop::collection::vec(prop::bool::weighted(density), n * n)).prop_map(
            move |(label, related)| {
                let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
                numbered(n, pairs.filter(|(a, b)| related[a * n + b]).map(|(a, b)| (label[a], label[b])))
            },
        )
    })
}

/// The covers and then the lone elements, each sorted: `a>b; a>c; d`.
pub fn outline(poset: &Poset) -> String {
    let is_lone = |&v: &usize| poset.upper_covers(v).is_empty() && poset.lower_covers(v).is_empty();
    let mut covers: Vec<String> = poset.covers().map(|(upper, lower)| format!("{upper}>{lower}")).collect();
    let mut lone: Vec<String> = (0..poset.len()).filter(is_lone).map(|v| poset.name(v).to_owned()).collect();
    covers.sort();
    lone.sort();
    [covers, lone].concat().join("; ")
}

/// What means something in one format or another, divided by `¦`.
const PIECES: &str = "a¦b¦0¦1¦2¦-1¦x¦ ¦  ¦\n¦\r¦\t¦\0¦\u{a0}¦\u{feff}¦é¦😀¦\"¦'¦“¦\\¦\\n¦\\N¦,¦;¦:¦.¦#¦%¦%%¦&¦&amp;¦#35;¦+¦=¦@¦|¦\
    -¦--¦->¦-->¦<¦>¦≤¦(¦)¦[¦]¦{¦}¦<b>¦/*¦//¦```¦$¦end¦graph¦digraph¦node¦subgraph¦Poset(¦Task¦Predecessors¦source¦\
    target¦none¦true¦sep=¦\"format\": \"hasse-lab\"¦label¦%PDF-¦{\\rtf1}¦⊊¦＞¦e\u{301}¦ and ¦- ¦…¦D12¦divisors of ¦\\prec¦\\begin{pmatrix}¦\\end{pmatrix}¦\\\\¦`¦add_edge(¦dag {¦，";

/// Up to `most` pieces that are apt to trip a reader or a writer.
pub fn awkward_text(most: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        9 => select(PIECES.split('¦').collect::<Vec<_>>()).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 1..=most).prop_map(|pieces| pieces.concat())
}

/// A small poset whose names are awkward.
pub fn awkward_poset() -> impl Strategy<Value = Poset> {
    let names = prop::collection::btree_set(awkward_text(3), 6).prop_map(Vec::from_iter).prop_shuffle();
    (any_poset(6), names).prop_map(|(shape, names)| {
        Poset::from_indices(names[..shape.len()].to_vec(), shape.cover_indices()).unwrap()
    })
}
