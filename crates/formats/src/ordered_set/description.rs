//! What a description says: its sets, its numbers, the order, and any word that is not understood.

use super::token::Token::{self, Mark, Number, Set, Word};
use super::vocabulary::{HEADINGS, OBSTACLES, PLAIN_WORDS};
use crate::relations::sign_at;
use crate::words::is_filler;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    Divisibility,
    Inclusion,
    Size,
}

/// A word that says which poset to build from a number or a set.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Divisors,
    Subsets,
    Chain,
    Antichain,
    Fence,
    Grid,
    Young,
}

#[derive(Default)]
pub(super) struct Description<'a> {
    pub(super) sets: Vec<&'a str>,
    pub(super) numbers: Vec<u64>,
    /// Whether the numbers are the ends of a run, as in “1 to 10”.
    pub(super) is_run: bool,
    pub(super) families: Vec<Family>,
    pub(super) orders: Vec<Order>,
    /// The order was given as ⊇ or ≥.
    pub(super) is_reversed: bool,
    /// The order stands in brackets with its set, so the words round them can hardly change it.
    pub(super) is_enclosed: bool,
    /// The letters that are related, as in “x divides y”.
    pub(super) variables: Vec<[&'a str; 2]>,
    /// Names or numbers are related one by one, so this is a list of relations.
    pub(super) lists_relations: bool,
    /// Words and marks that would change the poset.
    pub(super) obstacles: Vec<&'a str>,
    pub(super) unknown_words: Vec<&'a str>,
}

fn is_letter(word: &str) -> bool {
    word.chars().nth(1).is_none()
}

/// A letter that does something to the poset after it, as in `K(3x3 grid)` and `J of a fence`.
fn operator<'a>(tokens: &[Token<'a>]) -> Option<&'a str> {
    match *tokens {
        [Word(letter @ "J"), Word("of") | Mark("("), _] => Some(letter),
        [Word("D"), Mark("("), Number(_)] | [Word("a" | "A"), ..] => None,
        [Word(letter), Mark("("), Number(_)] if is_letter(letter) => Some(letter),
        [Word(letter), Mark("("), Word(word)] if is_letter(letter) && !is_letter(word) => Some(letter),
        _ => None,
    }
}

impl<'a> Description<'a> {
    pub(super) fn new(tokens: &[Token<'a>]) -> Self {
        let mut description = Self::default();
        let mut at = 0;
        while at < tokens.len() {
            at += description.take(&tokens[..at], &tokens[at..]);
        }
        if description.orders.is_empty() {
            description.obstacles.extend(tokens.windows(3).find_map(operator));
        }
        description
    }

    /// Notes what the first of the tokens `ahead` say, and returns how many it took.
    fn take(&mut self, before: &[Token<'a>], ahead: &[Token<'a>]) -> usize {
        match *ahead {
            [Word(word), Number(_), ..] if HEADINGS.contains(&&*word.to_lowercase()) => {
                return 1 + ahead[1..]
                    .iter()
                    .take_while(|token| matches!(token, Number(_) | Mark(".")))
                    .count();
            }
            // As the weighted edge `A B 2`.
            [Word(word @ ("B" | "D")), Number(_)] if matches!(before, [Word(first)] if is_letter(first)) => {
                self.unknown_words.push(word)
            }
            [Word("D" | "Div"), Number(_), ..] | [Word("D" | "Div"), Mark("("), Number(_), ..] => {
                self.family(Family::Divisors)
            }
            [Word("B"), Number(_), ..] | [Number(2), Mark("^"), ..] => {
                self.family(Family::Subsets);
                return if ahead[1] == Mark("^") { 2 } else { 1 };
            }
            [Word("P"), Set(_), ..] | [Word("P"), Mark("("), Set(_) | Word(_), Mark(")"), ..] => {
                self.family(Family::Subsets)
            }
            [Word("divides" | "dividing" | "divide") | Mark("|"), Number(_), ..]
                if !matches!(before, [.., Number(_)]) =>
            {
                self.family(Family::Divisors);
            }
            [Number(number), Mark("-"), Word(_), ..] => {
                self.numbers.push(number);
                return 2;
            }
            [Word("to" | "through" | "and") | Mark("." | "…" | "-" | "–"), ..]
                if is_between_numbers(before, ahead) =>
            {
                self.is_run |= ahead[0] != Word("and") || before.contains(&Word("between"));
            }
            [Mark(mark @ "."), Number(_), ..] if matches!(before, [.., Number(_)]) => {
                self.obstacles.push(mark)
            }
            // `a1` is a name, but the `x` of `3x4` is a sign.
            [Word(word), Number(_), ..]
                if is_letter(word) && word != "a" && !matches!(before, [.., Number(_)]) =>
            {
                self.unknown_words.push(word);
            }
            [Word(word), ..] => self.word(word, before, &ahead[1..]),
            [Mark(mark), ..] => self.mark(mark, before, &ahead[1..]),
            [Number(number), ..] => {
                // In “2 is less than 3”, the order stands between two numbers.
                let since_last = before.iter().rev().take_while(|token| !matches!(token, Number(_)));
                let is_related = since_last
                    .clone()
                    .any(|token| matches!(token, Word("less" | "greater" | "divisor" | "subset")));
                self.lists_relations |=
                    is_related && since_last.count() < before.len() && self.families.is_empty();
                self.numbers.push(number);
            }
            [Set(set), ..] => self.sets.push(set),
            [] => {}
        }
        1
    }

    fn family(&mut self, family: Family) {
        if !self.families.contains(&family) {
            self.families.push(family);
        }
    }

    fn word(&mut self, word: &'a str, before: &[Token<'a>], after: &[Token<'a>]) {
        let lower = word.to_lowercase();
        let is_of_a_number =
            matches!(after, [Word("of"), Number(_), ..] | [Word("lattice" | "poset"), _, Number(_), ..]);
        match &*lower {
            "divisors" | "factors" | "divisorposet" => self.family(Family::Divisors),
            "divisor" | "divisibility" if is_of_a_number && !after.contains(&Word("to")) => {
                self.family(Family::Divisors)
            }
            "pow" | "power" | "powerset" | "subsets" | "boolean" | "booleanlattice" => {
                self.family(Family::Subsets)
            }
            "chain" => self.family(Family::Chain),
            "antichain" => self.family(Family::Antichain),
            "fence" | "zigzag" => self.family(Family::Fence),
            "grid" => self.family(Family::Grid),
            "young" | "ferrers" => self.family(Family::Young),
            "divisibility" | "divides" | "divide" | "division" | "divisor" => {
                self.order(Some(Order::Divisibility), before, after)
            }
            "inclusion" | "containment" | "subset" => self.order(Some(Order::Inclusion), before, after),
            "less" | "magnitude" => self.order(Some(Order::Size), before, after),
            "greater" => {
                self.is_reversed = true;
                self.orders.push(Order::Size);
            }
            "usual" if !after.contains(&Word("divisibility")) => self.orders.push(Order::Size),
            "to" | "algebra" | "between" => {}
            word if is_filler(word) || is_letter(word) || PLAIN_WORDS.contains(&word) => {}
            // `aRb` says that a is related to b.
            _ if word.len() == 3 && word.as_bytes()[1] == b'R' => {}
            lower
                if OBSTACLES.contains(&lower)
                    || lower.starts_with("revers")
                    || lower.starts_with("remov") =>
            {
                self.obstacles.push(word)
            }
            _ => self.unknown_words.push(word),
        }
    }

    fn mark(&mut self, mark: &'a str, before: &[Token<'a>], after: &[Token<'a>]) {
        let order = match mark {
            "|" | "/" => Some(Order::Divisibility),
            "⊆" | "⊂" | "⊊" | "⊇" | "⊃" | "⊋" => Some(Order::Inclusion),
            "≤" | "<=" | "<" | "⩽" | "≦" | "≥" | ">=" | ">" | "⩾" | "≧" => Some(Order::Size),
            _ if sign_at(mark).is_some() => None,
            "-" if matches!((before, after), ([.., Word(_)], [Word(_), ..])) => return,
            "×" if self.sets.len() + self.numbers.len() > 0 && matches!(after, [Number(_), ..]) => return,
            // After a number it may be a factorial.
            "!" if matches!(before, [.., Number(_)]) => return self.obstacles.push(mark),
            _ if "\n(),.:;=?!⟨⟩∈⇔\"'“”‘’".contains(mark) => return,
            _ => return self.obstacles.push(mark),
        };
        // A sign names the order after a comma or a word such as “under”. Elsewhere it relates two things.
        let is_named = match before {
            [.., Mark(previous)] => ",;:(\"'“‘".contains(previous),
            [.., Word(word)] => !is_letter(word) || matches!(after, [Word(next), ..] if is_letter(next)),
            [.., Set(_)] => after.is_empty() && mark == "|",
            _ => false,
        };
        self.lists_relations |= !is_named;
        self.is_reversed |= sign_at(mark).is_some_and(|(_, sign)| sign.left_is_upper);
        self.is_enclosed |= matches!(
            (before, after),
            (
                [.., Mark("(" | "⟨"), Set(_) | Word(_), Mark(",")] | [.., Number(_) | Mark(")"), Mark(",")],
                [Mark(")" | "⟩"), ..]
            )
        );
        self.order(order, before, after);
    }

    fn order(&mut self, order: Option<Order>, before: &[Token<'a>], after: &[Token<'a>]) {
        self.orders.extend(order);
        let is_name = |word: &str| !is_filler(word) && !PLAIN_WORDS.contains(&word);
        match (before, after) {
            ([.., Word(left)], [Word(right), rest @ ..]) if is_letter(left) && is_letter(right) => {
                self.lists_relations |= matches!(rest, [Number(_), ..]);
                self.variables.push([left, right]);
            }
            ([.., Number(_) | Set(_)], [Number(_) | Set(_), ..]) => self.lists_relations = true,
            ([.., Number(_) | Set(_)], [Word(word), ..]) | ([.., Word(word)], [Number(_) | Set(_), ..]) => {
                self.lists_relations |= is_name(word);
            }
            ([.., Word(left)], [Word(right), ..]) => {
                self.lists_relations |= is_name(left) && is_name(right) && !is_letter(left)
            }
            _ => {}
        }
    }
}

fn is_between_numbers(before: &[Token], ahead: &[Token]) -> bool {
    let is_dots = |token: &&Token| matches!(token, Mark("." | "…" | ","));
    let is_decimal =
        ahead[0] == Mark(".") && matches!((before, ahead), ([.., Number(_)], [_, Number(_), ..]));
    matches!(before.iter().rfind(|token| !is_dots(token)), Some(Number(_)))
        && matches!(ahead[1..].iter().find(|token| !is_dots(token)), Some(Number(_)))
        && !is_decimal
}
