//! Writing relations, so that reading them back keeps the order of the elements.

use super::read::bare_name;
use crate::cursor::Cursor;
use crate::quote::{closing_quote, quote};
use crate::text::is_fragile;
use hasse_poset::Poset;

/// One relation or chain to a line.
pub(crate) fn lines(poset: &Poset) -> String {
    statements(poset, spell, ", ", " > ").into_iter().map(|line| line + "\n").collect()
}

/// The chains that give the poset, after a list of any elements that they would bring in out of order.
pub fn statements(poset: &Poset, spell: fn(&str) -> String, comma: &str, sign: &str) -> Vec<String> {
    let names: Vec<String> = poset.elements().iter().map(|name| spell(name)).collect();
    let chains = chains(poset);
    let listed = out_of_order(&chains, poset.len());
    let list = (listed > 0).then(|| names[..listed].join(comma));
    let chains = chains.iter().filter(|chain| chain.len() > 1 || chain[0] >= listed);
    let chains = chains.map(|chain| chain.iter().map(|&v| names[v].as_str()).collect::<Vec<_>>().join(sign));
    list.into_iter().chain(chains).collect()
}

/// Every cover and lone element, arranged to bring the elements in as nearly in order as may be.
fn chains(poset: &Poset) -> Vec<Vec<usize>> {
    let mut chains: Vec<Vec<usize>> = Vec::new();
    for v in 0..poset.len() {
        let uppers = poset.upper_covers(v);
        let lowers = poset.lower_covers(v);
        if uppers.is_empty() && lowers.is_empty() {
            chains.push(vec![v]);
        }
        let from_above = uppers.iter().filter(|&&upper| upper < v).map(|&upper| (upper, v));
        let to_below = lowers.iter().filter(|&&lower| lower < v).map(|&lower| (v, lower));
        for (upper, lower) in from_above.chain(to_below) {
            match chains.last_mut() {
                Some(chain) if chain.last() == Some(&upper) => chain.push(lower),
                _ => chains.push(vec![upper, lower]),
            }
        }
    }
    chains
}

/// How many of the first elements must be listed ahead, because the chains bring them in too late.
fn out_of_order(chains: &[Vec<usize>], elements: usize) -> usize {
    let mut seen = vec![false; elements];
    let mut latest = 0;
    let mut listed = 0;
    for &v in chains.iter().flatten() {
        if !std::mem::replace(&mut seen[v], true) && v < latest {
            listed = listed.max(v + 1);
        }
        latest = latest.max(v);
    }
    listed
}

/// Quotes a name unless the reader takes it whole as it is.
pub fn spell(name: &str) -> String {
    let plain = bare_name(&mut Cursor::new(name)) == Ok(name)
        && name.chars().next().and_then(closing_quote).is_none()
        && !name.contains(is_fragile)
        && !name.starts_with("```")
        // In a link, the dash would join the next `>` as an arrow.
        && !name.ends_with(['-', '–', '—']);
    if plain { name.to_owned() } else { quote(name) }
}
