//! All the facts about a whole poset, gathered in one value.

use super::chains::{longest_chain, shortest_maximal_chain};
use super::lattice::{Lattice, MissingBound};
use super::series_parallel::find_n;
use super::width::Matching;
use crate::poset::{Comparable, Element, Poset};
use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use serde::Serialize;
use std::cmp::Reverse;

/// What kind of poset it is. Each "no" comes with the elements that show why.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Facts<Name> {
    /// The elements with nothing above them.
    pub maximal: Vec<Name>,
    /// The elements with nothing below them.
    pub minimal: Vec<Name>,
    /// The connected components.
    pub components: Vec<Vec<Name>>,
    /// The most parts that lie wholly one above another, top first.
    pub layers: Vec<Vec<Name>>,
    /// Top first. Its length is the height.
    pub longest_chain: Vec<Name>,
    /// Its size is the width.
    pub largest_antichain: Vec<Name>,
    /// As many chains as the width, which hold each element once. Each is top first.
    pub chain_cover: Vec<Vec<Name>>,
    /// Whether all the maximal chains are equally long.
    pub graded: bool,
    /// The elements by the length of the longest chain below them, the minimal ones first.
    pub ranks: Vec<Vec<Name>>,
    /// A maximal chain that is shorter than the longest, top first.
    pub short_chain: Option<Vec<Name>>,
    /// Whether it can be built from single elements, by setting parts side by side or one above another.
    pub series_parallel: bool,
    /// `[a, b, c, d]`, such that `a > c`, `b > c` and `b > d` are all the relations among them.
    pub n_shape: Option<[Name; 4]>,
    /// Whether every two elements have a join and a meet.
    pub lattice: bool,
    /// Two elements that lack one.
    pub missing_bound: Option<MissingBound<Name>>,
    /// Whether it is a lattice with no pentagon as a sublattice.
    pub modular: bool,
    /// `[top, upper, lower, side, bottom]`, a sublattice whose long side is `upper > lower`.
    pub pentagon: Option<[Name; 5]>,
    /// Whether it is a modular lattice with no diamond as a sublattice.
    pub distributive: bool,
    /// `[top, a, b, c, bottom]`, a sublattice of a modular lattice.
    pub diamond: Option<[Name; 5]>,
    /// Whether it is a lattice in which every element has a complement.
    pub complemented: bool,
    /// In a lattice, each element that has a complement, with one of them.
    pub complements: Vec<[Name; 2]>,
    /// In a lattice, the elements that have none.
    pub uncomplemented: Vec<Name>,
    /// The number of down-sets, unless that is past the budget.
    #[serde(skip)]
    pub down_sets: Option<BigUint>,
}

/// All but the number of down-sets, which alone can be hard to find.
pub(crate) fn facts(poset: &Poset) -> Facts<Element> {
    let elements = 0..poset.len();
    let comparable = Comparable::new(poset);
    let listed =
        |sets: Vec<FixedBitSet>| sets.iter().map(|set| set.ones().collect()).collect::<Vec<Vec<_>>>();
    let mut layers = listed(comparable.layers(&comparable.everything()));
    layers.sort_by_key(|layer| Reverse(poset.height(layer[0])));
    let longest_chain = longest_chain(poset);
    let short_chain = Some(shortest_maximal_chain(poset)).filter(|chain| chain.len() < longest_chain.len());
    let mut ranks = vec![Vec::new(); longest_chain.len()];
    elements.clone().for_each(|v| ranks[poset.height(v) - 1].push(v));
    let matching = Matching::largest(poset);
    let n_shape = find_n(poset, &comparable);

    let (lattice, missing_bound) = match Lattice::new(poset) {
        Ok(lattice) => (Some(lattice), None),
        Err(missing) => (None, Some(missing)),
    };
    let pentagon = lattice.as_ref().and_then(Lattice::pentagon);
    let modular = lattice.as_ref().filter(|_| pentagon.is_none());
    let diamond = modular.and_then(Lattice::diamond_of_modular);
    let complement_of: Vec<_> =
        lattice.iter().flat_map(|lattice| elements.clone().map(|v| (v, lattice.complement(v)))).collect();
    let uncomplemented: Vec<_> =
        complement_of.iter().filter(|(_, it)| it.is_none()).map(|&(v, _)| v).collect();

    Facts {
        maximal: poset.maximal().collect(),
        minimal: elements.filter(|&v| poset.lower_covers(v).is_empty()).collect(),
        components: listed(comparable.components(&comparable.everything())),
        layers,
        longest_chain,
        largest_antichain: matching.antichain(),
        chain_cover: matching.chains(),
        graded: short_chain.is_none(),
        ranks,
        short_chain,
        series_parallel: n_shape.is_none(),
        n_shape,
        lattice: lattice.is_some(),
        missing_bound,
        modular: modular.is_some(),
        pentagon,
        distributive: modular.is_some() && diamond.is_none(),
        diamond,
        complemented: lattice.is_some() && uncomplemented.is_empty(),
        complements: complement_of.iter().filter_map(|&(v, complement)| Some([v, complement?])).collect(),
        uncomplemented,
        down_sets: None,
    }
}

impl Facts<Element> {
    pub(crate) fn named(self, poset: &Poset) -> Facts<String> {
        let name = |v: Element| poset.name(v).to_owned();
        let names = |elements: Vec<Element>| elements.into_iter().map(name).collect::<Vec<_>>();
        let groups = |groups: Vec<Vec<Element>>| groups.into_iter().map(names).collect();
        Facts {
            maximal: names(self.maximal),
            minimal: names(self.minimal),
            components: groups(self.components),
            layers: groups(self.layers),
            longest_chain: names(self.longest_chain),
            largest_antichain: names(self.largest_antichain),
            chain_cover: groups(self.chain_cover),
            graded: self.graded,
            ranks: groups(self.ranks),
            short_chain: self.short_chain.map(names),
            series_parallel: self.series_parallel,
            n_shape: self.n_shape.map(|shape| shape.map(name)),
            lattice: self.lattice,
            missing_bound: self.missing_bound.map(|MissingBound { pair, lacks, closest }| MissingBound {
                pair: pair.map(name),
                lacks,
                closest: names(closest),
            }),
            modular: self.modular,
            pentagon: self.pentagon.map(|shape| shape.map(name)),
            distributive: self.distributive,
            diamond: self.diamond.map(|shape| shape.map(name)),
            complemented: self.complemented,
            complements: self.complements.into_iter().map(|pair| pair.map(name)).collect(),
            uncomplemented: names(self.uncomplemented),
            down_sets: self.down_sets,
        }
    }
}
