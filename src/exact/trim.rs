//! The core of a piece: what is left for a sweep once some maximal and minimal elements are set aside.

use super::piece::Piece;
use fixedbitset::FixedBitSet;

/// A piece in three parts: some maximal elements (the tops), some minimal ones (the bottoms), and
/// the core. No top covers a bottom.
pub(super) struct Trimmed {
    pub(super) piece: Piece,
    pub(super) core: FixedBitSet,
    pub(super) tops: usize,
    pub(super) bottoms: usize,
}

impl Trimmed {
    /// `piece` is connected. Each element's `below` and `above` hold all that is related to it.
    pub(super) fn new(piece: &Piece, below: &[FixedBitSet], above: &[FixedBitSet]) -> Self {
        let n = piece.len();
        let is_bottom = |v: usize| piece.lower_covers[v].is_empty();
        let is_extreme = |&v: &usize| is_bottom(v) || piece.upper_covers[v].is_empty();
        let neighbours = |v: usize| piece.lower_covers[v].iter().chain(&piece.upper_covers[v]).copied();
        // Best are those that bar few others, and then those that have the most room to move.
        let rank = |v: usize| {
            let related = below[v].count_ones(..) + above[v].count_ones(..);
            (neighbours(v).filter(is_extreme).count(), related, v)
        };
        let mut candidates: Vec<_> = (0..n).filter(is_extreme).map(rank).collect();
        let mut core = FixedBitSet::with_capacity(n);
        core.insert_range(..);
        let mut tops = 0;
        let mut bottoms = 0;
        while let Some(&(_, _, v)) = candidates.iter().min() {
            candidates.retain(|candidate| candidate.2 != v);
            if neighbours(v).all(|neighbour| core[neighbour]) {
                core.remove(v);
                *(if is_bottom(v) { &mut bottoms } else { &mut tops }) += 1;
            }
        }
        Self { piece: piece.clone(), core, tops, bottoms }
    }

    /// This or its dual, whichever has fewer bottoms. They cost a sweep more than tops do.
    pub(super) fn with_fewer_bottoms(self) -> Self {
        if self.bottoms <= self.tops {
            return self;
        }
        let n = self.piece.len();
        let mut core = FixedBitSet::with_capacity(n);
        self.core.ones().for_each(|v| core.insert(n - 1 - v));
        Self { piece: self.piece.upside_down(), core, tops: self.bottoms, bottoms: self.tops }
    }
}

/// The covers of a trimmed piece, laid out for tests against a set of deleted elements.
pub(super) struct TrimmedCovers {
    /// One more entry stands for an element above the whole core.
    pub(super) covers: Vec<CoversByPart>,
    /// The covers that decide an element's turn, as bits: a top's lower ones, the others' upper ones.
    awaited: Vec<u64>,
    /// The length of a set.
    pub(super) words: usize,
}

/// The elements that await one of the core, by their part.
#[derive(Clone, Default)]
pub(super) struct CoversByPart {
    pub(super) tops: Vec<u16>,
    pub(super) core: Vec<u16>,
    pub(super) bottoms: Vec<u16>,
}

impl TrimmedCovers {
    pub(super) fn new(Trimmed { piece, core, .. }: &Trimmed) -> Self {
        let n = piece.len();
        let words = piece.len().div_ceil(64);
        let mut covers = vec![CoversByPart::default(); n + 1];
        let mut awaited = vec![0; n * words];
        for v in 0..n {
            let is_top = !core[v] && piece.upper_covers[v].is_empty();
            let neighbours = if is_top { &piece.lower_covers[v] } else { &piece.upper_covers[v] };
            for &m in neighbours.iter().filter(|&&m| core[m]) {
                awaited[v * words + m / 64] |= 1 << (m % 64);
                let part = match (is_top, core[v]) {
                    (true, _) => &mut covers[m].tops,
                    (false, true) => &mut covers[m].core,
                    (false, false) => &mut covers[m].bottoms,
                };
                part.push(v as u16);
            }
            if !neighbours.iter().any(|&m| core[m]) {
                covers[n].core.push(v as u16);
            }
        }
        Self { covers, awaited, words }
    }

    #[inline]
    pub(super) fn awaits_only(&self, v: u16, set: &[u64]) -> bool {
        self.awaited(v).zip(set).fold(0, |outside, (awaited, word)| outside | awaited & !word) == 0
    }

    #[inline]
    pub(super) fn awaits_none_of(&self, v: u16, set: &[u64]) -> bool {
        self.awaited(v).zip(set).fold(0, |inside, (awaited, word)| inside | awaited & word) == 0
    }

    /// The work in either of those tests.
    #[inline]
    pub(super) fn test_work(&self) -> usize {
        6 + self.words / 2
    }

    #[inline]
    fn awaited(&self, v: u16) -> impl Iterator<Item = &u64> {
        self.awaited[usize::from(v) * self.words..].iter()
    }
}
