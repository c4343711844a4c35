//! A relation as textbooks print it: `Let A = {1, 2, 3} and R = {(1,1), (1,2)}.`

use super::sage::CONSTRUCTORS;
use super::source::tidy;
use super::{Undeclared, add_elements, add_pair, add_pairs, ends};
use crate::draft::Draft;
use crate::relations::sign_at;
use crate::term::Term;
use crate::text::words;
use crate::words::{is_filler, is_symbol};
use hasse_poset::error::Result;

pub(crate) fn read(text: &str) -> Result<Draft> {
    let text = tidy(&text.replace("= ∅", "= {}").replace("=∅", "={}"))?;
    let mut draft = Draft::new("The second of each pair is on top.");
    draft.whole_order = true;
    let mut sets = Vec::new();
    let mut lone_pairs = Vec::new();
    for (before, group) in Term::new(&text, 1).groups() {
        check_words(before)?;
        let Some(group) = group else { break };
        match ends(group).filter(|_| group.text.starts_with('(')) {
            Some([set, relation]) if set.inside().is_some() && is_relation(relation) => {
                sets.extend([set, relation])
            }
            Some(_) => lone_pairs.push(group),
            // The brackets of `Poset([…])` hold only the list.
            None => sets.push(group.inside().filter(|&inside| is_relation(inside)).unwrap_or(group)),
        }
        if let Some(third) = sets.get(2) {
            return Err(third.expected("only one set of elements and one set of pairs"));
        }
    }
    if let ([], [only]) = (&sets[..], &lone_pairs[..]) {
        match ends(*only) {
            Some(both) if both.iter().all(|end| end.text.starts_with('(')) => sets.append(&mut lone_pairs),
            Some([set, order]) if set.text.starts_with(['{', '[']) && !order.text.starts_with(['{', '[']) => {
                return Err(order.expected("|, ⊆, ≤ or a set of pairs as the order, as in ({1, 2, 4}, |)"));
            }
            _ => {}
        }
    }
    let (elements, relation) = match sets[..] {
        [first, second] if is_relation(first) && !is_relation(second) => (Some(second), Some(first)),
        // Two sets in a row may both be relations, and then the second names unlisted elements.
        [first, second] => (Some(first), Some(second)),
        [only] if !is_relation(only) && !lone_pairs.is_empty() => (Some(only), None),
        _ => (None, sets.first().copied()),
    };
    let undeclared = if elements.is_some() { Undeclared::Refuse } else { Undeclared::Add };
    elements.map_or(Ok(()), |set| add_elements(&mut draft, set))?;
    relation.map_or(Ok(()), |pairs| add_pairs(&mut draft, pairs, undeclared))?;
    for pair in lone_pairs {
        // `(A, R)` only names what is given elsewhere.
        let is_name = |end: Term| end.text.starts_with(char::is_uppercase) && draft.find(end.text).is_none();
        if relation.is_none() || !ends(pair).is_some_and(|[first, _]| is_name(first)) {
            add_pair(&mut draft, pair, undeclared)?;
        }
    }
    draft.note_lookalikes();
    Ok(draft)
}

/// Between the brackets there may be names for them, and words that do not change the poset.
fn check_words(between: Term) -> Result<()> {
    for part in between.split(b",;\n") {
        // What stands just before `=` is a name, whatever it is.
        let lead = part
            .text
            .strip_suffix('=')
            .map_or(part.text, |name| name.trim_end().rsplit_once(' ').map_or("", |(lead, _)| lead));
        let is_label = |word: &str| {
            is_symbol(word.trim_end_matches([':', '.'])) && !word.starts_with(char::is_lowercase)
        };
        let is_plain = |word: &str| {
            is_filler(word)
                || is_label(word)
                || CONSTRUCTORS.contains(&word)
                || matches!(word, "." | "?" | "=")
                || sign_at(word).is_some()
        };
        // A name by itself, as in `(1, 2), 3`, would be lost.
        let is_lone_name = is_symbol(lead) && lead == part.text;
        if is_lone_name || !words(lead).all(is_plain) {
            return Err(part.expected("a pair such as (1, 2), or a set of pairs"));
        }
    }
    Ok(())
}

fn is_relation(term: Term) -> bool {
    let first = term.inside().and_then(|inside| inside.groups().next());
    let is_pair = |pair: Term| pair.text.starts_with(['(', '[']) && ends(pair).is_some();
    first.is_some_and(|(before, pair)| before.text.is_empty() && pair.is_some_and(is_pair))
        && !term.text.starts_with('(')
}
