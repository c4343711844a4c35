//! A relation as textbooks print it: `A = {1, 2, 3}, R = {(1,1), (1,2)}`.

use super::sage::CONSTRUCTORS;
use super::source::tidy;
use super::{Undeclared, add_elements, add_pair, add_pairs};
use crate::error::Result;
use crate::format::draft::Draft;
use crate::format::term::Term;

pub(in crate::format) fn read(text: &str) -> Result<Draft> {
    let text = tidy(text)?;
    let mut draft = Draft::new("The second of each pair is on top.");
    draft.whole_order = true;
    let mut sets = Vec::new();
    for statement in Term::new(text.trim_end().trim_end_matches('.'), 1).split(b"\n;,") {
        let (name, value) = statement.assignment();
        let value = value.unwrapped(&CONSTRUCTORS);
        match value.pair().filter(|_| value.text.starts_with('(')) {
            _ if value.text.is_empty() => {}
            Some([set, relation]) if set.inside().is_some() && is_relation(relation) => {
                sets.extend([set, relation]);
            }
            // `P = (A, R)` only names what is given elsewhere.
            Some(_) if !name.is_empty() && sets.len() == 2 => {}
            Some(_) => add_pair(&mut draft, value, Undeclared::Add)?,
            None => sets.push(value),
        }
        if let Some(third) = sets.get(2) {
            return Err(third.expected("only one set of elements and one set of pairs"));
        }
    }
    match sets[..] {
        [first, second] => {
            let (set, relation) =
                if is_relation(first) && !is_relation(second) { (second, first) } else { (first, second) };
            // Two sets in a row may both be relations, and then the second names unlisted elements.
            add_elements(&mut draft, set)?;
            add_pairs(&mut draft, relation, Undeclared::Refuse)?;
        }
        [relation] => add_pairs(&mut draft, relation, Undeclared::Add)?,
        _ => {}
    }
    Ok(draft)
}

fn is_relation(term: Term) -> bool {
    let first = term.inside().and_then(|inside| inside.split(b",").next());
    first.is_some_and(|first| first.text.starts_with('(') && first.pair().is_some())
        && !term.text.starts_with('(')
}
