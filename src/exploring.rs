//! The public functions that tell what kind of poset it is, and how its elements stand to each other.

use crate::error::{Error, ErrorCode, ErrorCodeExt, quoted};
use crate::exact::{self, Budget};
use crate::order::{self, Bounds, Facts};
use crate::poset::{Element, Poset};
use num_bigint::{BigInt, BigUint};

/// The poset's chains and antichains, and which kinds of poset and lattice it is.
///
/// ```
/// use hasse_lab::{facts, parse};
///
/// let found = facts(parse("divisors of 60", None)?.poset());
/// assert_eq!(found.largest_antichain.len(), 4);
/// assert!(found.distributive && !found.complemented);
/// # Ok::<(), hasse_lab::Error>(())
/// ```
pub fn facts(poset: &Poset) -> Facts<String> {
    Facts { down_sets: exact::down_sets(poset, Budget::TRIAL).ok(), ..order::facts(poset).named(poset) }
}

/// The upper and lower bounds of `elements`, with their join and their meet.
///
/// # Errors
/// A name is not an element.
pub fn bounds(poset: &Poset, elements: &[impl AsRef<str>]) -> Result<Bounds<String>, Error> {
    let found = elements.iter().map(|name| find(poset, name.as_ref())).collect::<Result<Vec<_>, _>>()?;
    Ok(order::bounds(poset, &found).named(poset))
}

/// The Möbius function μ(`lower`, `upper`), which is 0 unless `lower` is at or below `upper`.
///
/// # Errors
/// A name is not an element.
pub fn mobius(poset: &Poset, lower: &str, upper: &str) -> Result<BigInt, Error> {
    let upper = find(poset, upper)?;
    Ok(order::mobius_from(poset, find(poset, lower)?).swap_remove(upper))
}

/// How many orders, top first, list `a` ahead of `b`.
///
/// # Errors
/// A name is not an element, or the poset is too hard to count.
pub fn before(poset: &Poset, a: &str, b: &str) -> Result<BigUint, Error> {
    exact::before(poset, find(poset, a)?, find(poset, b)?, Budget::FULL)
}

pub(crate) fn find(poset: &Poset, name: &str) -> Result<Element, Error> {
    let place = poset.elements().iter().position(|known| known == name);
    place
        .ok_or_else(|| ErrorCode::Argument.error(format!("The poset has no element named {}.", quoted(name))))
}
