//! Edge lists: two names to a line, as tsort, networkx and spreadsheets have them.

use super::edge_shape::{header, separator, without_data};
use super::rows::{Row, Separator, recurs, rows, sample};
use super::{counts, is_none, is_number, plain_number};
use crate::cursor::line_error;
use crate::draft::{Draft, NO_LINE};
use hasse_poset::error::{Result, quoted};

const DIRECTION: &str = "The first of each pair is on top.";
const PASSED_OVER: &str = "What follows the first two names of a line was passed over";

pub(crate) fn read(text: &str) -> Result<Draft> {
    let separator = separator(text);
    let sample = sample(text, separator);
    let rows = rows(text, separator);
    let is_numeric = |row: &Row| row.filled().all(is_number);
    let over_numbers = || match &sample[..] {
        [first, rest @ ..] if rest.len() > 1 && first.cells.len() > 1 && !first.filled().any(is_number) => {
            rest.iter().all(|row| row.cells.len() > 1 && is_numeric(row)).then_some((first.line, [0, 1]))
        }
        _ => None,
    };
    let mut draft = match header(&sample).or_else(over_numbers) {
        Some((line, columns)) => read_columns(rows, line, columns)?,
        None => {
            let mut draft = read_plain(rows.map(|row| row.map(without_data)), separator)?;
            if text.contains("{'") {
                draft.note(PASSED_OVER, NO_LINE);
            }
            if let Some(line) = lone_first_edge(&sample).filter(|_| separator != Separator::Space) {
                draft.note(
                    "The first row was read as an edge. If it is a header, make it “From” and “To”",
                    line,
                );
            }
            draft
        }
    };
    if let Some(first) = sample.first().filter(|_| draft.len() == 0 && header(&sample).is_some()) {
        return Err(line_error(
            first.line,
            "this is the header of a table, but no row follows it. Put each on a line of its own",
        ));
    }
    draft.note_lookalikes();
    Ok(draft)
}

/// The line of the first row, if none of its names comes again.
fn lone_first_edge(sample: &[Row]) -> Option<usize> {
    let (first, rest) =
        sample.split_first().filter(|(first, rest)| first.cells.len() > 1 && rest.len() > 1)?;
    (!first.filled().take(2).any(|name| is_number(name) || recurs(name, rest))).then_some(first.line)
}

fn read_columns<'a>(
    rows: impl Iterator<Item = Result<Row<'a>>> + Clone,
    header: usize,
    columns: [usize; 2],
) -> Result<Draft> {
    let mut draft =
        Draft::new(if columns[0] < columns[1] { DIRECTION } else { "The second of each pair is on top." });
    let mut width = 0;
    // pandas turns a column of ids into floats when it has blanks.
    let body = || rows.clone().map_while(Result::ok).filter(|row| row.line > header);
    let is_float = |cell: &str| is_none(cell) || (cell.ends_with(".0") && plain_number(cell).is_some());
    let are_floats = columns.map(|column| body().all(|row| is_float(row.cell(column))));
    let padding = if are_floats[0] != are_floats[1]
        && body().any(|row| columns.iter().all(|&column| plain_number(row.cell(column)).is_some()))
    {
        ".0"
    } else {
        ""
    };
    for row in rows {
        let row = row?;
        if row.line < header {
            draft.note("A line above the header was passed over", row.line);
        } else if row.line == header {
            width = row.cells.len();
            let rest = if row.filled().count() > 2 { ", and the other columns were passed over" } else { "" };
            let [upper, lower] = columns.map(|column| quoted(row.cell(column)));
            draft.note(&format!("{upper} and {lower} were read as headings{rest}"), header);
        } else if row.cells.len() > width {
            return Err(line_error(row.line, "this row has more cells than the header"));
        } else {
            let names = columns.map(|column| row.cell(column));
            if names.iter().any(|name| is_none(name)) {
                draft.note("A blank or a word such as “none” was read as no element", row.line);
            }
            add_pair(
                &mut draft,
                names.map(|name| if is_none(name) { "" } else { name.strip_suffix(padding).unwrap_or(name) }),
                row.line,
            )?;
        }
    }
    Ok(draft)
}

/// As in tsort, a name paired with itself only declares its element. So does one paired with nothing.
fn add_pair(draft: &mut Draft, names: [&str; 2], line: usize) -> Result<()> {
    let [upper, lower] = names.map(|name| (!name.is_empty()).then(|| draft.element(name)).transpose());
    if let (Some(upper), Some(lower)) = (upper?, lower?)
        && upper != lower
    {
        draft.relate(upper, lower, line);
    }
    Ok(())
}

fn read_plain<'a>(
    rows: impl Iterator<Item = Result<Row<'a>>> + Clone,
    separator: Separator,
) -> Result<Draft> {
    let mut draft = Draft::new(DIRECTION);
    let rows = rows.clone().skip(counts::read(rows.map_while(Result::ok), &mut draft)?);
    let mut body = rows.clone().map_while(Result::ok).peekable();
    let width = body.peek().map_or(0, |row| row.cells.len());
    let weighted =
        width > 2 && body.all(|row| row.cells.len() == width && row.filled().skip(2).all(is_number));
    if weighted {
        draft.note(PASSED_OVER, NO_LINE);
    }
    for row in rows {
        let row = row?;
        let names = if weighted { &row.cells[..2] } else { &row.cells[..] };
        match names.len() {
            _ if names[0].ends_with(':') => {
                return Err(line_error(
                    row.line,
                    "a list after a colon has no clear direction. Write “a > b”",
                ));
            }
            1 => draft.note("A line with one name was read as an element", row.line),
            2 => {}
            count if count % 2 == 0 && separator == Separator::Space => {
                draft.note("As in tsort, a longer line was read two names at a time", row.line);
            }
            count => {
                let advice = "A table needs a header, such as “From, To” or “Task, Predecessors”";
                return Err(line_error(
                    row.line,
                    &format!("expected two names, but found {count}. {advice}"),
                ));
            }
        }
        for pair in names.chunks(2) {
            add_pair(&mut draft, [&pair[0], pair.get(1).map_or("", |name| name)], row.line)?;
        }
    }
    Ok(draft)
}
