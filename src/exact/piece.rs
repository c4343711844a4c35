//! Part of a poset, numbered afresh from the bottom up so that its sets take few words.

use crate::poset::Poset;

#[derive(Clone)]
pub(super) struct Piece {
    /// The poset's index of each element.
    pub(super) members: Vec<usize>,
    pub(super) lower_covers: Vec<Vec<usize>>,
    pub(super) upper_covers: Vec<Vec<usize>>,
}

impl Piece {
    /// `members` are listed bottom up, and include all that lies between any two of them.
    pub(super) fn new(poset: &Poset, members: &[usize]) -> Self {
        let mut numbers = vec![None; poset.len()];
        for (number, &v) in members.iter().enumerate() {
            numbers[v] = Some(number);
        }
        let mut lower_covers = vec![Vec::new(); members.len()];
        let mut upper_covers = lower_covers.clone();
        for (upper, &v) in members.iter().enumerate() {
            for lower in poset.lower_covers(v).iter().filter_map(|&lower| numbers[lower]) {
                lower_covers[upper].push(lower);
                upper_covers[lower].push(upper);
            }
        }
        Self { members: members.to_vec(), lower_covers, upper_covers }
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    pub(super) fn cover_count(&self) -> usize {
        self.lower_covers.iter().map(Vec::len).sum()
    }

    /// The dual.
    pub(super) fn upside_down(mut self) -> Self {
        let n = self.len();
        self.members.reverse();
        for covers in [&mut self.lower_covers, &mut self.upper_covers] {
            covers.reverse();
            covers.iter_mut().flatten().for_each(|v| *v = n - 1 - *v);
        }
        Self { members: self.members, lower_covers: self.upper_covers, upper_covers: self.lower_covers }
    }
}
