//! The data that code writes out: lists of edges, and dictionaries of neighbours.

use crate::draft::Draft;
use crate::term::Term;
use hasse_poset::error::Result;

/// The functions that only make a pair or a list of what they are given.
const WRAPPERS: [&str; 14] = [
    "List.of",
    "Arrays.asList",
    "listOf",
    "Pair",
    "Pair.of",
    "make_pair",
    "c",
    "list",
    "set",
    "tuple",
    "rbind",
    "DirectedEdge",
    "Rule",
    "Edge",
];

/// The items of a list, in any kind of brackets.
fn items(term: Term) -> Option<impl Iterator<Item = Term>> {
    let (name, inside, rest) = term.call()?;
    (rest.is_empty() && (name.is_empty() || WRAPPERS.contains(&name))).then(|| inside.split(b","))
}

/// The source and target of `(a, b)`, `(a, b, weight)` or `a -> b`.
fn ends(edge: Term) -> Option<[Term; 2]> {
    if !edge.text.ends_with([')', ']']) || edge.text.contains("->") {
        let arrow = edge.split_once(b">").and_then(|(source, target)| {
            Some([Term::new(source.text.strip_suffix('-')?, source.line), target])
        });
        let is_directed = |[source, _]: &[Term; 2]| !source.text.ends_with('<');
        if let Some(ends) = arrow {
            return Some(ends).filter(is_directed);
        }
    }
    let mut items = items(edge)?;
    let ends = [items.next()?, items.next()?];
    let is_data = |weight: Term| {
        weight.text.starts_with('{')
            || weight.text == "None"
            || (edge.text.starts_with('(') && weight.text.parse::<f64>().is_ok())
    };
    (items.next().is_none_or(is_data) && items.next().is_none()).then_some(ends)
}

/// The key of an entry such as `a: [b, c]`, and its neighbours. A pair in round brackets is a position.
fn entry(entry: Term) -> Option<(Term, impl Iterator<Item = Term>)> {
    let (key, value) = entry.split_once(b":")?;
    let is_position =
        value.text.starts_with('(') && value.pair().is_some_and(|[x, _]| x.text.parse::<f64>().is_ok());
    Some((key, items(value).filter(|_| !is_position)?))
}

/// Whether a term is a list of edges or a dictionary of neighbours, to judge by its first item.
pub(super) fn holds_edges(term: Term) -> bool {
    let first = items(term).and_then(|mut items| items.next());
    first.is_some_and(|first| {
        entry(first).is_some() || (first.split_once(b":").is_none() && ends(first).is_some())
    })
}

pub(super) fn add_edge(draft: &mut Draft, [source, target]: [Term; 2]) -> Result<()> {
    let upper = draft.element(&source.name()?)?;
    let lower = draft.element(&target.name()?)?;
    draft.edge(upper, lower, source.line);
    Ok(())
}

pub(super) fn add_edges(draft: &mut Draft, list: Term) -> Result<()> {
    let is_dictionary = list.text.starts_with('{');
    for item in items(list).into_iter().flatten() {
        if let Some((key, neighbours)) = is_dictionary.then(|| entry(item)).flatten() {
            let upper = draft.element(&key.name()?)?;
            for neighbour in neighbours {
                // A dictionary of neighbours gives each one's data after a colon.
                let name = neighbour.split_once(b":").map_or(neighbour, |(name, _)| name);
                let lower = draft.element(&name.name()?)?;
                draft.edge(upper, lower, name.line);
            }
        } else {
            add_edge(draft, ends(item).ok_or_else(|| item.expected("an edge such as (1, 2)"))?)?;
        }
    }
    Ok(())
}
