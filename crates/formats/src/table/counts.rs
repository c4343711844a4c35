//! The numbers of elements and edges that may head an edge list.

use super::rows::Row;
use crate::cursor::line_error;
use crate::draft::Draft;
use hasse_poset::error::Result;
use hasse_poset::limits::check_elements;

/// Returns how many rows are counts, and adds the numbered elements that these promise.
pub(super) fn read<'a>(rows: impl Iterator<Item = Row<'a>> + Clone, draft: &mut Draft) -> Result<usize> {
    let numbers = |row: Row| row.filled().map(|cell| cell.parse().ok()).collect::<Option<Vec<u32>>>();
    let mut top = rows.clone().map(|row| numbers(row).unwrap_or_default());
    let (taken, stated, stated_edges) =
        match (&top.next().unwrap_or_default()[..], &top.next().unwrap_or_default()[..]) {
            (&[elements], &[edges]) => (2, elements as usize, Some(edges as usize)),
            (&[elements, edges], _) => (1, elements as usize, Some(edges as usize)),
            (&[count], _) => (1, count as usize, None),
            _ => return Ok(0),
        };
    let line = rows.clone().next().map_or(1, |row| row.line);
    let is_pair = taken == 1 && stated_edges.is_some();
    let mut edges = 0;
    let mut lowest = usize::MAX;
    let mut highest = 0;
    let mut numbered = true;
    for row in rows.skip(taken) {
        edges += 1;
        for number in row.filled().take(2).map(element_number) {
            numbered &= number.is_some();
            (lowest, highest) = number.map_or((lowest, highest), |v| (lowest.min(v), highest.max(v)));
        }
        if is_pair && (!numbered || highest > stated || Some(edges) > stated_edges) {
            return Ok(0);
        }
    }
    let first = usize::from(lowest > 0);
    let fits = numbered && highest < stated.saturating_add(first);
    match stated_edges {
        Some(stated) if is_pair && (stated != edges || edges == 0 || !fits) => return Ok(0),
        Some(stated) if stated != edges => {
            return Err(line_error(
                line,
                &format!("the list is said to have {stated} edges, but has {edges}"),
            ));
        }
        Some(_) if numbered && !fits => {
            return Err(line_error(
                line,
                &format!("the list is said to have {stated} elements, but names {highest}"),
            ));
        }
        None if !fits && numbered && stated != edges => return Ok(0),
        _ => {}
    }
    let remark = match () {
        _ if is_pair => {
            "The first line was read as counts of elements and edges. If it is an edge, move it down"
        }
        _ if fits => "The count at the top was read as the number of elements",
        _ => "The count at the top was passed over",
    };
    draft.note(remark, line);
    if fits {
        check_elements(stated)?;
        for number in first..first + stated {
            draft.element(&number.to_string())?;
        }
    }
    Ok(taken)
}

/// `01` is a name of its own, and not the element 1 that a count promises.
fn element_number(name: &str) -> Option<usize> {
    name.parse().ok().filter(|_| name == "0" || !name.starts_with(['0', '+']))
}
