//! From any relation to its Hasse diagram, or to the axiom of a partial order that it breaks.

use crate::Format;
use crate::app::drawing::Drawing;
use crate::app::layout::{Point, shape};
use crate::error::{ErrorCode, ErrorCodeExt, Result};
use crate::poset::{Element, Poset, PosetExt};
use fixedbitset::FixedBitSet;
use hasse_formats::binary_relation::{self, BinaryRelation};
use hasse_poset::sort::bottom_up;
use serde::Serialize;
use std::f64::consts::TAU;

/// The arrows of more than this cannot be told apart.
const MOST_ELEMENTS: usize = 32;
/// Between neighbours on a ring, in pixels.
const RING_GAP: f64 = 36.0;

/// One pair, drawn from its first element to its second.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Arrow {
    pub(super) from: usize,
    pub(super) to: usize,
    /// False if only the closure has it.
    pub(super) given: bool,
    /// An element that lies between the two in the closure, so that the pair is implied.
    pub(super) through: Option<usize>,
}

#[derive(Debug, Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Relation {
    /// The Hasse diagram of the closure or, if there is a cycle, the elements in a ring.
    drawing: Drawing,
    /// The pairs of the reflexive and transitive closure. With a cycle, only those given and the witnesses below.
    pub(super) arrows: Vec<Arrow>,
    /// Against reflexivity: each a without (a, a).
    pub(super) loopless: Vec<usize>,
    /// Against antisymmetry: a and b with both (a, b) and (b, a).
    pub(super) two_way: Option<[usize; 2]>,
    /// Against transitivity: a, b and c with (a, b) and (b, c), but not (a, c).
    pub(super) gap: Option<[usize; 3]>,
    /// Elements that are each related to the next and the last to the first, so that no closure is a partial order.
    pub(super) cycle: Option<Vec<usize>>,
    /// The closure as relations, unless there is a cycle.
    pub(super) text: Option<String>,
    is_matrix: bool,
}

impl Relation {
    pub(crate) fn read(text: &str) -> Result<Self> {
        let relation = binary_relation::read(text).or_else(|error| described(text).ok_or(error))?;
        match relation.elements.len() {
            0 => Err(ErrorCode::Argument
                .error("This relation has no elements. Write pairs as in {(1, 1), (1, 2)}.")),
            n if n > MOST_ELEMENTS => Err(ErrorCode::Limit.error(format!(
                "The steps are drawn for up to {MOST_ELEMENTS} elements, and this relation has {n}. \
                 Explore opens larger posets."
            ))),
            _ => Self::new(relation),
        }
    }

    pub(super) fn new(BinaryRelation { elements, pairs, is_matrix }: BinaryRelation) -> Result<Self> {
        let n = elements.len();
        let has = |a, b| pairs.binary_search(&(a, b)).is_ok();
        let steps = || pairs.iter().copied().filter(|(a, b)| a != b);
        let onward = |(a, b)| (0..n).filter(move |&c| has(b, c) && !has(a, c)).map(move |c| [a, b, c]);
        // Three different elements show the fault best.
        let gap = steps().flat_map(onward).min_by_key(|[a, _, c]| a == c);
        let two_way = steps().find(|&(a, b)| has(b, a)).map(<[usize; 2]>::from);
        let mut next = vec![FixedBitSet::with_capacity(n); n];
        steps().for_each(|(a, b)| next[a].insert(b));
        let cycle = two_way.map(Vec::from).or_else(|| bottom_up(&next).err());
        let (drawing, arrows, text) = if cycle.is_some() {
            let is_witness = |from, to| from == to || gap.is_some_and(|[a, _, c]| (a, c) == (from, to));
            let drawn = all_pairs(n).filter(|&(from, to)| has(from, to) || is_witness(from, to));
            let arrows = drawn.map(|(from, to)| Arrow { from, to, given: has(from, to), through: None });
            (ring(elements)?, arrows.collect(), None)
        } else {
            let poset = Poset::from_indices(elements, steps().map(|(lower, upper)| (upper, lower)))?;
            (Drawing::laid_out(&poset), closure(&poset, has), Some(crate::write(&poset, Format::Relations)?))
        };
        Ok(Self {
            drawing,
            arrows,
            loopless: (0..n).filter(|&a| !has(a, a)).collect(),
            two_way,
            gap,
            cycle,
            text,
            is_matrix,
        })
    }
}

/// All the pairs of a set with its order, such as `({1, 2, 4}, |)`.
fn described(text: &str) -> Option<BinaryRelation> {
    let poset =
        hasse_formats::parse(text, None).ok().filter(|parsed| parsed.format == Format::OrderedSet)?.poset;
    let pairs = all_pairs(poset.len()).filter(|&(a, b)| poset.descendants(b).contains(a)).collect();
    Some(BinaryRelation { elements: poset.elements().to_vec(), pairs, is_matrix: false })
}

fn all_pairs(n: usize) -> impl Iterator<Item = (Element, Element)> {
    (0..n).flat_map(move |from| (0..n).map(move |to| (from, to)))
}

fn closure(poset: &Poset, is_given: impl Fn(Element, Element) -> bool) -> Vec<Arrow> {
    let is_at_most = |a: Element, b: Element| poset.descendants(b).contains(a);
    let arrow = |(from, to)| Arrow {
        from,
        to,
        given: is_given(from, to),
        through: poset.upper_covers(from).iter().copied().find(|&v| v != to && is_at_most(v, to)),
    };
    all_pairs(poset.len()).filter(|&(from, to)| is_at_most(from, to)).map(arrow).collect()
}

/// With a cycle, no way up makes every arrow point upward.
fn ring(elements: Vec<String>) -> Result<Drawing> {
    let n = elements.len() as f64;
    let widest = elements.iter().map(|name| shape(name).width).fold(0.0, f64::max);
    let radius = (widest + RING_GAP) / 2.0 / libm::sin(TAU / 2.0 / n);
    let point = |v: usize| {
        let (sine, cosine) = libm::sincos(TAU * (v as f64 - 0.5) / n);
        Point { x: (radius * sine).round(), y: (-radius * cosine).round() }
    };
    let points = (0..elements.len()).map(point).collect();
    Ok(Drawing::new(&Poset::from_indices(elements, [])?, points))
}
