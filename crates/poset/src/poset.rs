//! A finite poset: its elements, covers and transitive closure.

use crate::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use crate::limits::check_elements;
use crate::sort;
use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

/// An element of a poset: its index in [`Poset::elements`].
pub type Element = usize;

/// A finite partially ordered set of named elements.
///
/// A method that takes an [`Element`] panics if the poset has no such element.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Poset {
    names: Vec<String>,
    lower_covers: Vec<Vec<usize>>,
    upper_covers: Vec<Vec<usize>>,
    descendants: Vec<FixedBitSet>,
    descendant_counts: Vec<usize>,
    heights: Vec<usize>,
    bottom_up: Vec<usize>,
    ranks: Vec<usize>,
}

impl Poset {
    /// Builds the poset that the `(upper, lower)` relations generate. They need not be covers.
    ///
    /// ```
    /// # use hasse_poset::{Poset, error::Error};
    /// let poset = Poset::new(&["a", "b", "c"], &[("a", "b"), ("b", "c"), ("a", "c")])?;
    /// assert_eq!(poset.covers().collect::<Vec<_>>(), [("a", "b"), ("b", "c")]);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    /// An empty, repeated or unknown name, a cycle, or more than 2,000 elements.
    pub fn new<S: AsRef<str>>(elements: &[S], relations: &[(S, S)]) -> std::result::Result<Self, Error> {
        let names: Vec<String> = elements.iter().map(|name| name.as_ref().to_owned()).collect();
        let indices = index_names(&names)?;
        let find = |name: &S| {
            indices.get(name.as_ref()).copied().ok_or_else(|| {
                let name = quoted(name.as_ref());
                ErrorCode::Argument.error(format!("A relation names {name}, which is not an element."))
            })
        };
        let pairs: Result<Vec<_>> = relations.iter().map(|(a, b)| Ok((find(a)?, find(b)?))).collect();
        Self::from_indices(names.clone(), pairs?)
    }

    /// Takes the transitive closure and reduction of "`v` is above each of `related[v]`".
    fn close(names: Vec<String>, related: &[FixedBitSet]) -> Result<Self> {
        let n = names.len();
        let bottom_up = sort::bottom_up(related).map_err(|cycle| cycle_error(&names, &cycle))?;
        let mut descendants = vec![FixedBitSet::new(); n];
        let mut lower_covers = vec![Vec::new(); n];
        for (rank, &v) in bottom_up.iter().enumerate() {
            let mut below = FixedBitSet::with_capacity(n);
            // Highest first, so that an implied relation is already in `below` when it is met.
            for &lower in bottom_up[..rank].iter().rev() {
                if related[v].contains(lower) && !below.contains(lower) {
                    below.union_with(&descendants[lower]);
                    lower_covers[v].push(lower);
                }
            }
            below.insert(v);
            descendants[v] = below;
            lower_covers[v].sort_unstable();
        }
        let mut upper_covers = vec![Vec::new(); n];
        for (upper, lowers) in lower_covers.iter().enumerate() {
            for &lower in lowers {
                upper_covers[lower].push(upper);
            }
        }
        // Sorted again from the covers, so that equal posets are equal however they were given.
        let bottom_up = sort::by_covers(&lower_covers, &upper_covers);
        let mut heights = vec![0; n];
        let mut ranks = vec![0; n];
        for (rank, &v) in bottom_up.iter().enumerate() {
            heights[v] = 1 + lower_covers[v].iter().map(|&lower| heights[lower]).max().unwrap_or(0);
            ranks[v] = rank;
        }
        let descendant_counts = descendants.iter().map(|set| set.count_ones(..)).collect();
        Ok(Self {
            names,
            lower_covers,
            upper_covers,
            descendants,
            descendant_counts,
            heights,
            bottom_up,
            ranks,
        })
    }

    /// The names of the elements, in the order given.
    pub fn elements(&self) -> &[String] {
        &self.names
    }

    /// The edges of the Hasse diagram, as `(upper, lower)`.
    pub fn covers(&self) -> impl Iterator<Item = (&str, &str)> {
        self.cover_indices().map(|(upper, lower)| (self.name(upper), self.name(lower)))
    }

    /// The number of elements.
    #[inline]
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there are no elements. Such a poset has one linear extension.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The name of `v`.
    pub fn name(&self, v: Element) -> &str {
        &self.names[v]
    }

    /// The elements that have nothing above them, ascending.
    pub fn maximal(&self) -> impl Iterator<Item = Element> {
        (0..self.len()).filter(|&v| self.upper_covers[v].is_empty())
    }

    /// The elements that `v` covers, ascending.
    #[inline]
    pub fn lower_covers(&self, v: Element) -> &[Element] {
        &self.lower_covers[v]
    }

    /// The elements that cover `v`, ascending.
    #[inline]
    pub fn upper_covers(&self, v: Element) -> &[Element] {
        &self.upper_covers[v]
    }

    /// The paper's d(v): how many elements are at or below `v`.
    #[inline]
    pub fn descendant_count(&self, v: Element) -> usize {
        self.descendant_counts[v]
    }

    /// The number of elements in the longest chain down from `v`, which counts `v` itself.
    #[inline]
    pub fn height(&self, v: Element) -> usize {
        self.heights[v]
    }
}

/// The methods of [`Poset`] that are no part of the published interface.
#[doc(hidden)]
pub trait PosetExt: Sized {
    /// As [`Poset::new`], with `(upper, lower)` relations given as valid indices into `names`.
    fn from_indices(names: Vec<String>, relations: impl IntoIterator<Item = (usize, usize)>) -> Result<Self>;

    /// These elements alone, with the covers among them. Whatever lies between two of them must be among them too.
    fn part(&self, elements: &[Element]) -> Result<Self>;

    /// The number of edges in the Hasse diagram.
    fn cover_count(&self) -> usize;

    /// As [`Poset::covers`], with indices.
    fn cover_indices(&self) -> impl Iterator<Item = (usize, usize)>;

    /// Everything below `v`, and `v` itself.
    fn descendants(&self, v: Element) -> &FixedBitSet;

    /// All elements, each after everything below it.
    fn bottom_up(&self) -> &[Element];

    /// The place of `v` in [`Self::bottom_up`].
    fn rank(&self, v: Element) -> usize;

    /// Whether this is a forest with its roots on top: no element has two covers above it.
    fn is_forest(&self) -> bool;

    /// The same elements with the order turned upside down.
    fn dual(&self) -> Self;
}

impl PosetExt for Poset {
    fn from_indices(names: Vec<String>, relations: impl IntoIterator<Item = (usize, usize)>) -> Result<Self> {
        index_names(&names)?;
        let mut related = vec![FixedBitSet::with_capacity(names.len()); names.len()];
        for (upper, lower) in relations {
            related[upper].insert(lower);
        }
        Self::close(names, &related)
    }

    fn part(&self, elements: &[Element]) -> Result<Self> {
        let place = |v| elements.iter().position(|&member| member == v);
        let covers = self.cover_indices().filter_map(|(upper, lower)| place(upper).zip(place(lower)));
        Self::from_indices(elements.iter().map(|&v| self.names[v].clone()).collect(), covers)
    }

    fn cover_count(&self) -> usize {
        self.lower_covers.iter().map(Vec::len).sum()
    }

    fn cover_indices(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.len()).flat_map(|upper| self.lower_covers[upper].iter().map(move |&lower| (upper, lower)))
    }

    #[inline]
    fn descendants(&self, v: Element) -> &FixedBitSet {
        &self.descendants[v]
    }

    #[inline]
    fn bottom_up(&self) -> &[Element] {
        &self.bottom_up
    }

    #[inline]
    fn rank(&self, v: Element) -> usize {
        self.ranks[v]
    }

    fn is_forest(&self) -> bool {
        self.upper_covers.iter().all(|uppers| uppers.len() <= 1)
    }

    fn dual(&self) -> Self {
        Self::from_indices(self.names.clone(), self.cover_indices().map(|(upper, lower)| (lower, upper)))
            .expect("the reverse of a partial order is a partial order")
    }
}

/// Looks names up by text, after checking that they can serve as the elements of a poset.
pub fn index_names(names: &[String]) -> Result<FxHashMap<&str, usize>> {
    check_elements(names.len())?;
    let mut indices = FxHashMap::default();
    for (index, name) in names.iter().enumerate() {
        if name.is_empty() {
            return Err(ErrorCode::Argument.error(format!("Element {} has an empty name.", index + 1)));
        }
        if indices.insert(name.as_str(), index).is_some() {
            return Err(ErrorCode::Argument.error(format!("Two elements are named {}.", quoted(name))));
        }
    }
    Ok(indices)
}

fn cycle_error(names: &[String], cycle: &[usize]) -> Error {
    let round: Vec<&str> = cycle.iter().chain(cycle.first()).map(|&v| names[v].as_str()).collect();
    ErrorCode::Cycle.error(format!(
        "These relations form a cycle: {}. No element can be above itself, so remove one of them.",
        round.join(" > ")
    ))
}
