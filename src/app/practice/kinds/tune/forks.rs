//! Every set that can remain of a small poset, with the true shares there.

use crate::app::practice::elements::still_above;
use crate::app::practice::exercise::note;
use crate::error::Result;
use crate::exact::{self, Budget};
use crate::{Element, Poset};

/// With more sets that can remain, finding the target would keep the student waiting.
const MOST_FORKS: usize = 600;

/// A set that can remain.
pub(super) struct Fork {
    pub(super) deleted: Vec<Element>,
    pub(super) maximal: Vec<Element>,
    /// The true share of each maximal element.
    pub(super) shares: Vec<f64>,
    /// The fraction of all the orders that pass through it.
    pub(super) traffic: f64,
}

pub(super) fn forks(poset: &Poset) -> Result<Vec<Fork>> {
    let counts = exact::counts(poset, Budget::PAGE)?;
    let fork = |deleted: Vec<Element>| {
        let is_maximal = |v: &Element| !deleted.contains(v) && still_above(poset, *v, &deleted).is_empty();
        let maximal: Vec<_> = (0..poset.len()).filter(is_maximal).collect();
        let mut each = vec![0.0; poset.len()];
        counts.beginning_with(&maximal, &mut each);
        let shares = maximal.iter().map(|&m| each[m] / each.iter().sum::<f64>()).collect();
        Fork { deleted, maximal, shares, traffic: 0.0 }
    };
    let mut forks = vec![Fork { traffic: 1.0, ..fork(Vec::new()) }];
    let mut next = 0;
    while next < forks.len() && forks[next].deleted.len() + 1 < poset.len() {
        for index in 0..forks[next].maximal.len() {
            let deleted = [&forks[next].deleted[..], &[forks[next].maximal[index]]].concat();
            let is_same = |other: &Fork| {
                other.deleted.len() == deleted.len() && deleted.iter().all(|v| other.deleted.contains(v))
            };
            let onward = forks.iter().position(is_same).unwrap_or(forks.len());
            if onward == forks.len() {
                forks.push(fork(deleted));
            }
            forks[onward].traffic += forks[next].traffic * forks[next].shares[index];
        }
        if forks.len() > MOST_FORKS {
            return note(
                "This poset is too wide for the exercise “tune”. Give it more lines or fewer elements.",
            );
        }
        next += 1;
    }
    Ok(forks)
}
