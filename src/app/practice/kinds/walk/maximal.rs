//! The question that opens a step of a walk: which elements may be deleted next.

use super::step::Step;
use crate::app::practice::elements::{listed, names, set_in, still_above};
use crate::app::practice::exercise::{Input, Verdict};
use crate::app::practice::script::Part;
use crate::app::practice::words::Words;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

pub(super) fn question<'a>(at: &Step<'a, '_>) -> Part<'a> {
    let Step { poset, words, .. } = *at;
    let Words { maximal, above, up, .. } = words;
    let right = at.step.maximal.clone();
    let deleted = at.deleted.to_vec();
    let is_left = |&v: &Element| right.iter().any(|&m| poset.descendants(m).contains(v));
    let piece: Vec<Element> = (0..poset.len()).filter(is_left).collect();
    let prompt = if piece.len() + deleted.len() < poset.len() {
        format!(
            "Go on with the piece ({}) alone. Press each of its {maximal} elements.",
            names(poset, &piece)
        )
    } else {
        format!("Press each element that is {maximal}{}.", if deleted.is_empty() { "" } else { " now" })
    };
    let mut cells = vec![names(poset, &right)];
    let all = listed(poset, &right);
    if !at.asks_weights() {
        cells.push(at.written_weights().join(", "));
    }
    let worked = if right.len() == 1 {
        cells.extend([all.clone(), "1".to_owned(), "1".to_owned()]);
        format!("Only {all} is {maximal}, so it is deleted with chance 1 and factor 1.")
    } else {
        format!("{all} have nothing left {above} them.")
    };
    Part {
        question: at.question(Input::Elements, prompt, &[]),
        hint: format!(
            "The number of {maximal} elements is {}. Ignore the lines that go {up} to deleted elements.",
            right.len()
        ),
        judge: Box::new(move |answer| judge(poset, &right, &deleted, &set_in(answer, poset)?, words)),
        worked,
        cells,
    }
}

fn judge(
    poset: &Poset,
    right: &[Element],
    deleted: &[Element],
    given: &[Element],
    words: &Words,
) -> Result<Verdict> {
    let Words { maximal, above, up, low, .. } = words;
    if let Some(&v) = given.iter().find(|v| !right.contains(v)) {
        let name = poset.name(v);
        let earlier = still_above(poset, v, deleted);
        return Ok(Verdict::Wrong(if deleted.contains(&v) {
            format!("{name} has already been deleted.")
        } else if earlier.is_empty() {
            format!("{name} is in another piece, which has to wait.")
        } else {
            format!(
                "{name} is not {maximal}: it must wait for {}, still {above} it.",
                listed(poset, &earlier)
            )
        }));
    }
    Ok(match right.iter().find(|m| !given.contains(m)) {
        None => Verdict::Right,
        Some(&m) if poset.upper_covers(m).is_empty() => Verdict::Wrong(format!(
            "There is more. Any element with no line going {up} is {maximal}, however {low} it is drawn."
        )),
        Some(_) => Verdict::Wrong(format!(
            "There is more. An element becomes {maximal} once all those {above} it are deleted."
        )),
    })
}
