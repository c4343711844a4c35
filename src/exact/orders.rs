//! Lists the linear extensions, a page at a time.

use crate::poset::Poset;
use fixedbitset::FixedBitSet;

/// The next `limit` extensions, top first, in lexicographic order of the elements' indices.
///
/// They follow `after` if it is given. Nothing follows a list that is not an extension.
pub(crate) fn orders(poset: &Poset, after: Option<&[usize]>, limit: usize) -> Vec<Vec<usize>> {
    let mut path = Path::new(poset);
    let mut found = match after {
        Some(after) => path.follow(after) && path.turn(),
        None => true,
    };
    let mut orders = Vec::new();
    while found && orders.len() < limit {
        while let Some(first) = path.maximal.minimum() {
            path.delete(first);
        }
        orders.push(path.deleted.clone());
        found = path.turn();
    }
    orders
}

/// A path down the decision tree.
struct Path<'a> {
    poset: &'a Poset,
    deleted: Vec<usize>,
    maximal: FixedBitSet,
    /// How many remaining elements cover each element.
    waiting: Vec<usize>,
}

impl<'a> Path<'a> {
    fn new(poset: &'a Poset) -> Self {
        let mut maximal = FixedBitSet::with_capacity(poset.len());
        poset.maximal().for_each(|m| maximal.insert(m));
        let waiting = (0..poset.len()).map(|v| poset.upper_covers(v).len()).collect();
        Self { poset, deleted: Vec::new(), maximal, waiting }
    }

    fn delete(&mut self, m: usize) {
        self.deleted.push(m);
        self.maximal.remove(m);
        for &lower in self.poset.lower_covers(m) {
            self.waiting[lower] -= 1;
            self.maximal.set(lower, self.waiting[lower] == 0);
        }
    }

    /// Goes down to the leaf `order`, and says whether there is one.
    fn follow(&mut self, order: &[usize]) -> bool {
        for &m in order {
            if !self.maximal.contains(m) {
                return false;
            }
            self.delete(m);
        }
        order.len() == self.poset.len()
    }

    /// Backs up to the last choice that has a later alternative and takes that, if there is one.
    fn turn(&mut self) -> bool {
        while let Some(last) = self.deleted.pop() {
            for &lower in self.poset.lower_covers(last) {
                self.waiting[lower] += 1;
                self.maximal.remove(lower);
            }
            self.maximal.insert(last);
            if let Some(next) = self.maximal.ones().find(|&m| m > last) {
                self.delete(next);
                return true;
            }
        }
        false
    }
}
