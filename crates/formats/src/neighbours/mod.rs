//! Lists of neighbours: `1 -> 2, 3`, `0 < a,b,c < 1`, `u: v w`, `u v w` and `p-r`.

mod beside_signs;
mod dashes;
mod rows;

use super::draft::Draft;
use super::fit::Fit;
use super::relations::has_signs;
use super::table::rows::head;
use hasse_poset::error::Result;

pub(crate) fn fit(text: &str) -> Fit {
    let sample = head(text);
    match () {
        _ if has_signs(text) => beside_signs::fit(sample),
        _ if dashes::are_in(sample) => dashes::fit(sample),
        _ => rows::fit(sample),
    }
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut draft = match () {
        _ if has_signs(text) => beside_signs::read(text),
        _ if dashes::are_in(head(text)) => dashes::read(text),
        _ => rows::read(text),
    }?;
    draft.note_lookalikes();
    Ok(draft)
}
