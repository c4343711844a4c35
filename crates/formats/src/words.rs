//! The English that people write round a poset, as against the names in it.

use super::text::is_word_character;

fn is_among(word: &str, is_listed: fn(&str) -> bool) -> bool {
    let word = word.trim_matches(['.', ',', ':', '?', '!']);
    match word.bytes().any(|byte| byte.is_ascii_uppercase()) {
        // `IT` and `AS` are names.
        true if word.len() == 2 && word.bytes().all(|byte| byte.is_ascii_uppercase()) => false,
        true => word.len() <= 16 && is_listed(&word.to_ascii_lowercase()),
        false => is_listed(word),
    }
}

/// A word that holds a sentence together, and is hardly ever a name.
pub(crate) fn is_connective(word: &str) -> bool {
    is_among(word, |word| {
        matches!(
            word,
            "also"
                | "an"
                | "and"
                | "are"
                | "as"
                | "assume"
                | "be"
                | "but"
                | "by"
                | "consider"
                | "for"
                | "given"
                | "has"
                | "have"
                | "here"
                | "if"
                | "in"
                | "is"
                | "it"
                | "its"
                | "let"
                | "my"
                | "of"
                | "on"
                | "our"
                | "over"
                | "so"
                | "such"
                | "suppose"
                | "that"
                | "the"
                | "then"
                | "these"
                | "this"
                | "under"
                | "we"
                | "where"
                | "which"
                | "while"
                | "whose"
                | "with"
        )
    })
}

/// A word of an exercise about posets that says nothing of which poset is meant.
pub(crate) fn is_topic(word: &str) -> bool {
    is_among(word, |word| {
        matches!(
            word,
            "all"
                | "answer"
                | "arcs"
                | "compute"
                | "constraints"
                | "construct"
                | "count"
                | "cover"
                | "covering"
                | "covers"
                | "define"
                | "defined"
                | "denote"
                | "denoted"
                | "denotes"
                | "dependencies"
                | "determine"
                | "diagram"
                | "does"
                | "draw"
                | "edge"
                | "edges"
                | "element"
                | "elements"
                | "equipped"
                | "example"
                | "exercise"
                | "extension"
                | "extensions"
                | "find"
                | "finite"
                | "following"
                | "follows"
                | "generated"
                | "give"
                | "ground"
                | "hasse"
                | "hold"
                | "holds"
                | "how"
                | "lattice"
                | "level"
                | "linear"
                | "many"
                | "nodes"
                | "number"
                | "only"
                | "order"
                | "ordered"
                | "ordering"
                | "pairs"
                | "partial"
                | "partially"
                | "please"
                | "poset"
                | "problem"
                | "question"
                | "relation"
                | "relations"
                | "represent"
                | "representing"
                | "respect"
                | "set"
                | "show"
                | "sketch"
                | "solution"
                | "there"
                | "together"
                | "vertices"
                | "what"
        )
    })
}

/// A word that can be passed over without changing the poset.
pub(crate) fn is_filler(word: &str) -> bool {
    is_connective(word) || is_topic(word) || word == "a"
}

/// A word that states a relation, so that a name which holds it is likely a sentence.
pub(crate) fn is_relating(word: &str) -> bool {
    is_among(word, |word| {
        matches!(
            word,
            "above"
                | "after"
                | "before"
                | "below"
                | "beats"
                | "contains"
                | "covered"
                | "covers"
                | "depends"
                | "divides"
                | "dominates"
                | "follows"
                | "greater"
                | "less"
                | "must"
                | "needs"
                | "precedes"
                | "implies"
                | "prerequisite"
                | "requires"
                | "than"
                | "then"
        )
    })
}

/// A name as mathematicians make them: a number, or a letter with an index or primes.
pub(crate) fn is_symbol(word: &str) -> bool {
    let mut characters = word.chars();
    let is_index = |c: char| c.is_numeric() || matches!(c, '_' | '\'' | '′' | '\u{302}'..='\u{304}');
    // One Chinese character is a word.
    let is_first = |c: char| (is_word_character(c) && c < '\u{2e80}') || matches!(c, '⊤' | '⊥' | '∅');
    characters.next().is_some_and(is_first) && characters.all(is_index)
}
