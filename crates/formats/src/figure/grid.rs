//! The cells of a matrix in TeX, with `&` between columns and `\\` between rows.

use super::point::{Point, point};
use super::tex::Tex;
use hasse_poset::error::Result;

/// From one column to the next, and from one row to the next.
const PITCH: Point = point(1.5, -1.2);

pub(super) struct Cell<'a> {
    /// The row and the column, counted from 1.
    pub(super) place: [i64; 2],
    /// What stands in `|…|` at its start.
    pub(super) prefix: Option<Tex<'a>>,
    pub(super) content: Tex<'a>,
}

pub(super) fn position([row, column]: [i64; 2]) -> Point {
    point(column as f64 - 1.0, row as f64 - 1.0).stretched(PITCH)
}

/// Visits the cells that hold something. `ampersand` is what parts the columns.
pub(super) fn each_cell<'a>(
    mut tex: Tex<'a>,
    ampersand: &str,
    mut visit: impl FnMut(Cell<'a>) -> Result<()>,
) -> Result<()> {
    let mut place = [1, 1];
    let ampersand = if ampersand.starts_with('\\') { ampersand } else { "&" };
    while tex.peek().is_some() {
        let end = tex.find(|rest| rest.starts_with(b"\\\\") || rest.starts_with(ampersand.as_bytes()));
        let mut content = tex.take(end.unwrap_or(tex.text.len())).trimmed();
        let mut ahead = content;
        let has_prefix = ahead.eat("|") && matches!(ahead.peek(), Some('[' | '('));
        let prefix = has_prefix.then(|| ahead.before("|")).flatten().inspect(|_| content = ahead.trimmed());
        if prefix.is_some() || !content.text.is_empty() {
            visit(Cell { place, prefix, content })?;
        }
        place = match tex.eat(ampersand) {
            true => [place[0], place[1] + 1],
            false => [place[0] + i64::from(tex.eat("\\\\")), 1],
        };
        // Extra space, as in `\\[2em]`. A cell such as `[0,1]` has no unit.
        let mut ahead = tex;
        if tex.text.starts_with('[') && ahead.group('[')?.is_some_and(is_spacing) {
            tex = ahead;
        }
    }
    Ok(())
}

fn is_spacing(tex: Tex) -> bool {
    super::math::quantity(tex).is_ok_and(|length| length.has_unit)
}
