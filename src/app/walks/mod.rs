//! What the four experiments on many walks show. The paper's own experiment is `experiment.rs`.

pub(crate) mod before;
pub(crate) mod error_bars;
pub(crate) mod errors;
pub(crate) mod family_tree;
pub(crate) mod side_by_side;
pub(crate) mod swaps;
#[cfg(test)]
mod tests;

/// Numbers of samples from 1 to `most`, evenly spaced along a logarithmic axis.
fn checkpoints(most: u64) -> Vec<u64> {
    let mut all: Vec<u64> =
        std::iter::successors(Some(1), |&n| Some(n + 1 + n / 8)).take_while(|&n| n < most).collect();
    all.push(most);
    all
}
