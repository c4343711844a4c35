//! `count`: the number of linear extensions, by the formula that fits the poset.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{listed, names, still_above};
use crate::app::practice::exercise::{Input, Question, check_size};
use crate::app::practice::kind::{Effort, Kind};
use crate::app::practice::number::{factorial, judge_count, written};
use crate::app::practice::pieces::{height, interleavings, order_count, orders_of, pieces, written_pieces};
use crate::app::practice::script::{Part, Script};
use crate::app::practice::slips::{Slip, slip};
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) const KIND: Kind = Kind {
    uses_direction: true,
    measures: &[|poset, _| Ok(effort(poset))],
    ..Kind::new(
        "count",
        "Count by formula",
        |poset, sampling| Ok(Box::new(script(poset, sampling.words())?)),
        deal,
    )
};

/// 15! is still far inside the whole numbers that a double holds.
const MOST_ELEMENTS: usize = 15;

fn script<'a>(poset: &'a Poset, words: &Words) -> Result<Script<'a>> {
    check_size(poset, "count", MOST_ELEMENTS)?;
    let all: Vec<Element> = (0..poset.len()).collect();
    let pieces = pieces(poset);
    let count = orders_of(poset, &all)?;
    let counts = pieces.iter().map(|piece| orders_of(poset, piece)).collect::<Result<Vec<_>>>()?;
    let (otherwise, hint, sum) = if poset.is_forest() {
        by_forest_formula(poset, words)
    } else if pieces.len() > 1 {
        by_pieces(poset, &pieces, &counts)
    } else {
        by_first_choice(poset, words)?
    };
    let part = Part {
        question: Question::new(Input::Number, "How many linear extensions does it have?"),
        judge: judge_count(count, slips(poset, &pieces, &counts, words), otherwise),
        hint,
        worked: format!("{sum} = {}.", written(count)),
        cells: Vec::new(),
    };
    let task =
        "Count the orders of this poset without listing them. You may type an expression, such as 6!/(4*2).";
    Ok(Script::new(task.to_owned(), &[], vec![part]))
}

/// What to say of an unknown mistake, the hint, and the expression that gives the count.
type Way = (String, String, String);

fn by_forest_formula(poset: &Poset, words: &Words) -> Way {
    let Words { descendant, bottom, .. } = words;
    let n = poset.len();
    let top = poset.bottom_up()[poset.len() - 1];
    let all: Vec<_> = (0..n).map(|v| poset.descendant_count(v).to_string()).collect();
    (
        format!("This is a forest. Divide n! by the number of {descendant}s of every element."),
        format!(
            "Start from {n}!. Counting itself, {} has {}, and an element at the {bottom} has 1.",
            poset.name(top),
            all[top]
        ),
        format!("The forest formula gives {n}!/({})", all.join("·")),
    )
}

fn by_pieces(poset: &Poset, pieces: &[Vec<Element>], counts: &[f64]) -> Way {
    let (ways, formula) = interleavings(pieces);
    let counts: Vec<_> = counts.iter().map(|&count| written(count)).collect();
    (
        "Count the orders of each piece. Multiply those together, and by the ways to interleave the pieces."
            .to_owned(),
        format!(
            "The pieces are {}. They interleave in {formula} = {} ways.",
            written_pieces(poset, pieces),
            written(ways)
        ),
        format!("The interleavings times the pieces’ own counts are {formula} × {}", counts.join(" × ")),
    )
}

/// The orders are split at the first real choice, which a poset that is no forest must have.
fn by_first_choice(poset: &Poset, words: &Words) -> Result<Way> {
    let mut forced = Vec::new();
    let (left, maximal) = loop {
        let left: Vec<Element> = (0..poset.len()).filter(|v| !forced.contains(v)).collect();
        let maximal: Vec<_> =
            left.iter().copied().filter(|&v| still_above(poset, v, &forced).is_empty()).collect();
        match maximal[..] {
            [only] => forced.push(only),
            _ => break (left, maximal),
        }
    };
    let without = |&m: &Element| {
        orders_of(poset, &left.iter().copied().filter(|&v| v != m).collect::<Vec<_>>()).map(written)
    };
    let terms = maximal.iter().map(without).collect::<Result<Vec<_>>>()?;
    let those = if forced.is_empty() {
        "The orders that begin with".to_owned()
    } else {
        format!("Every order begins with {}. Those that go on with", names(poset, &forced))
    };
    Ok((
        format!(
            "Delete each {} element in turn, count the orders of what is left, and add those counts.",
            words.maximal
        ),
        format!("{those} {} number {}.", poset.name(maximal[0]), terms[0]),
        format!("{those} {} number {}", listed(poset, &maximal), terms.join(" + ")),
    ))
}

fn slips(poset: &Poset, pieces: &[Vec<Element>], counts: &[f64], words: &Words) -> Vec<Slip> {
    let Words { maximal, below, up, down, descendant, .. } = words;
    let n = poset.len();
    let formula =
        |d: &dyn Fn(Element) -> usize| (0..n).fold(factorial(n), |count, v| count / d(v).max(1) as f64);
    let mut slips =
        vec![slip(factorial(n), "That counts every arrangement, even those that break the rules.")];
    if pieces.len() > 1 {
        let ways = interleavings(pieces).0;
        let within = "That counts the orders within the pieces, and leaves out the multinomial. The pieces can also be interleaved.";
        let added =
            "That adds the pieces’ counts. Any order of one goes with any order of another, so multiply.";
        slips.extend([
            slip(counts.iter().product(), within),
            slip(ways, "That is the number of interleavings. Each goes with any order of each piece."),
            slip(ways * counts.iter().sum::<f64>(), added),
        ]);
    }
    if poset.is_forest() {
        let is_root = |v| poset.upper_covers(v).is_empty();
        slips.extend([
            slip(
                formula(&|v| poset.descendant_count(v) - 1),
                format!("That leaves each element out of its own {descendant}s. Count it too."),
            ),
            slip(
                formula(&|v| poset.lower_covers(v).len() + 1),
                format!("That counts only the elements just {below} each one. Go all the way {down}."),
            ),
            slip(
                formula(&|v| if is_root(v) { poset.descendant_count(v) } else { 1 }),
                format!("That divides only for the {maximal} elements. Every element has a term."),
            ),
        ]);
    } else {
        slips.push(slip(
            formula(&|v| poset.descendant_count(v)),
            format!("That is the forest formula, but here an element has two lines going {up}. It gives only a lower bound."),
        ));
    }
    slips
}

/// A piece that is no tree has to be counted by cases, which is most of the work.
fn effort(poset: &Poset) -> Effort {
    let has_two_lines_up = |&v: &Element| poset.upper_covers(v).len() > 1;
    let by_cases = pieces(poset).into_iter().filter(|piece| piece.iter().any(has_two_lines_up));
    let mut sizes: Vec<usize> = by_cases.map(|piece| piece.len()).collect();
    sizes.sort_unstable();
    Effort { counts: sizes, amounts: vec![order_count(poset)] }
}

/// Three levels of forests, and then two of posets in small pieces.
fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    if level <= 3 {
        let forest = dealer.forest([5, 6, 8][level - 1], level.min(2))?;
        return Ok((height(&forest) > 2 && order_count(&forest) > 2.0).then_some(forest));
    }
    let poset = dealer.any(2 * level - 2)?;
    let pieces = pieces(&poset);
    let is_in_small_pieces = pieces.len() > 1 && pieces.iter().all(|piece| piece.len() <= level);
    Ok((!poset.is_forest() && is_in_small_pieces).then_some(poset))
}
