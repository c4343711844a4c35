//! The posets that Sage has by name, such as `posets.BooleanLattice(3)`, with the elements that it gives them.

use crate::cursor::line_error;
use crate::draft::Draft;
use crate::term::Term;
use hasse_poset::error::Result;
use hasse_poset::families::{self, size};
use hasse_poset::{Poset, PosetExt};

const KNOWN: &str = "BooleanLattice, DivisorLattice, ChainPoset, AntichainPoset, DiamondPoset, PentagonPoset, Crown, \
    StandardExample or ProductOfChains";

/// The `BooleanLattice` of `posets.BooleanLattice`.
pub(super) fn name(callee: &str) -> Option<&str> {
    callee.strip_prefix("posets.").or(callee.strip_prefix("Posets."))
}

/// The poset on 0, 1, …, with `(lower, upper)` covers.
fn numbered(n: usize, covers: impl IntoIterator<Item = (usize, usize)>) -> Result<Poset> {
    size(n as u64)?;
    Poset::from_indices(
        (0..n).map(|v| v.to_string()).collect(),
        covers.into_iter().map(|(lower, upper)| (upper, lower)),
    )
}

fn renumbered(poset: &Poset) -> Result<Poset> {
    numbered(poset.len(), poset.cover_indices().map(|(upper, lower)| (lower, upper)))
}

pub(super) fn build(name: &str, arguments: Term) -> Result<Draft> {
    let positional =
        arguments.inside().unwrap_or(arguments).split(b",").filter(|argument| !argument.text.contains('='));
    let numbers: Option<Vec<u64>> = positional.take(3).map(|argument| argument.text.parse().ok()).collect();
    let poset = match (name, &numbers.ok_or_else(|| arguments.expected("a whole number"))?[..]) {
        ("BooleanLattice", &[n]) if arguments.text.contains("use_subsets=True") => {
            families::subsets(size(n)?)
        }
        ("BooleanLattice", &[n]) => renumbered(&families::subsets(size(n)?)?),
        ("DivisorLattice", &[n @ (1..)]) => families::divisors(n),
        ("ChainPoset", &[n]) => {
            let n = size(n)?;
            numbered(n, (1..n).map(|v| (v - 1, v)))
        }
        ("AntichainPoset", &[n]) => numbered(size(n)?, []),
        ("PentagonPoset", []) => numbered(5, [(0, 1), (0, 2), (1, 4), (2, 3), (3, 4)]),
        ("DiamondPoset", &[n @ (3..)]) => {
            let top = size(n)? - 1;
            numbered(top + 1, (1..top).flat_map(|v| [(0, v), (v, top)]))
        }
        ("Crown", &[n @ (2..)]) => {
            let n = size(n)?;
            numbered(2 * n, (0..n).flat_map(|v| [(v, n + v), (v, n + (v + 1) % n)]))
        }
        ("StandardExample", &[n @ (2..)]) => {
            let n = size(n)?;
            numbered(2 * n, (0..n).flat_map(|v| (0..n).filter(move |&w| w != v).map(move |w| (v, n + w))))
        }
        ("ProductOfChains", &[rows, columns]) => {
            let columns = size(columns)?;
            let grid = families::young(&vec![columns; size(rows)?])?;
            let cells = (0..grid.len()).map(|cell| format!("({}, {})", cell / columns, cell % columns));
            Poset::from_indices(cells.collect(), grid.cover_indices())
        }
        _ => {
            let cause = format!(
                "this poset of Sage’s is not known with these arguments. Use {KNOWN}, or paste the output of P.cover_relations()"
            );
            return Err(line_error(arguments.line, &cause));
        }
    };
    Draft::of(&poset?, "It is the same way up as in Sage.")
}
