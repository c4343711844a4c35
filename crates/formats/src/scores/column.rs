//! From the cells of a column to the rank of each row in it.

use super::layout::is_missing;
use super::number::{DECIMALS, Decimal, Number, split_unit};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::table::rows::{Row, Separator};
use hasse_poset::error::{Error, Result, quoted};

/// One column of the table, with what a message needs to name a cell of it.
pub(super) struct Cells<'a> {
    pub(super) rows: &'a [Row<'a>],
    pub(super) names: &'a [String],
    pub(super) column: usize,
    pub(super) title: &'a str,
}

/// The decimal mark that the table uses, if some cell shows it and none says otherwise.
pub(super) fn evident_decimal(rows: &[Row], columns: &[usize]) -> Option<Decimal> {
    let cells = rows.iter().flat_map(|row| columns.iter().map(|&column| row.cell(column)));
    let mut shown = cells.filter(|cell| cell.contains(['.', ','])).filter_map(|cell| {
        match DECIMALS.map(|decimal| Number::parse(cell, decimal).is_some()) {
            [true, false] => Some(Decimal::Point),
            [false, true] => Some(Decimal::Comma),
            _ => None,
        }
    });
    shown.next().filter(|&first| shown.all(|decimal| decimal == first))
}

/// How many different numbers are less than each.
fn ranks(numbers: &[Number]) -> Vec<u32> {
    let mut order: Vec<usize> = (0..numbers.len()).collect();
    order.sort_unstable_by_key(|&row| numbers[row]);
    let mut ranks = vec![0; numbers.len()];
    for (rank, equals) in (0..).zip(order.chunk_by(|&a, &b| numbers[a] == numbers[b])) {
        equals.iter().for_each(|&row| ranks[row] = rank);
    }
    ranks
}

impl Cells<'_> {
    fn cell(&self, row: usize) -> &str {
        self.rows[row].cell(self.column)
    }

    fn error(&self, row: usize, fault: &str) -> Error {
        let cause = format!("the score of {} under {} {fault}", quoted(&self.names[row]), quoted(self.title));
        line_error(self.rows[row].line, &cause)
    }

    /// The numbers, or the first row that has none.
    fn numbers(&self, decimal: Decimal) -> std::result::Result<Vec<Number>, usize> {
        (0..self.rows.len()).map(|row| Number::parse(self.cell(row), decimal).ok_or(row)).collect()
    }

    pub(super) fn ranks(
        &self,
        evident: Option<Decimal>,
        separator: Separator,
        draft: &mut Draft,
    ) -> Result<Vec<u32>> {
        let marked = (0..self.rows.len()).find(|&row| self.cell(row).contains(['.', ',']));
        let with_commas = marked.map_or(Err(0), |_| self.numbers(Decimal::Comma));
        let numbers = match (self.numbers(Decimal::Point), with_commas) {
            (Err(first), Err(second)) => return Err(self.bad_cell(first.max(second))),
            (Ok(numbers), Err(_)) | (Err(_), Ok(numbers)) => numbers,
            (Ok(points), Ok(commas)) => match evident {
                Some(Decimal::Point) => points,
                Some(Decimal::Comma) => commas,
                None if ranks(&points) == ranks(&commas) => points,
                None => {
                    let decimal = self.guess_decimal(marked.unwrap_or(0), separator, draft)?;
                    if decimal == Decimal::Point { points } else { commas }
                }
            },
        };
        self.check_units(&numbers)?;
        Ok(ranks(&numbers))
    }

    /// For a cell such as `1,234`, when the order depends on what it means.
    fn guess_decimal(&self, row: usize, separator: Separator, draft: &mut Draft) -> Result<Decimal> {
        let (decimal, remark) = match (self.cell(row).contains(','), separator) {
            (true, Separator::Mark(';')) => {
                (Decimal::Comma, "A comma, as in 1,234, was read as a decimal mark")
            }
            (true, Separator::Mark(',')) => {
                (Decimal::Point, "A comma, as in 1,234, was taken to mark thousands")
            }
            (true, _) => {
                let fault =
                    "whose comma may mark decimals or thousands. Write it with a point, or with no mark";
                return Err(self.error(row, &format!("is {}, {fault}", quoted(self.cell(row)))));
            }
            (false, _) => (Decimal::Point, "A point, as in 1.234, was read as a decimal mark"),
        };
        draft.note(remark, self.rows[row].line);
        Ok(decimal)
    }

    fn bad_cell(&self, row: usize) -> Error {
        let cell = self.cell(row);
        let fault = match () {
            _ if is_missing(cell) => "is missing. Fill it in, or delete its row or its column",
            _ if super::number::is_score(cell) => "has another decimal mark than the scores above it",
            _ if cell.bytes().filter(u8::is_ascii_digit).count() > 38 => "is past the limit of 38 digits",
            _ => &format!("is {}, which is not a number", quoted(cell)),
        };
        self.error(row, fault)
    }

    /// `45%` beside `0.5` or `50` could be either side of it.
    fn check_units(&self, numbers: &[Number]) -> Result<()> {
        let unit = |row: usize| split_unit(self.cell(row).trim_start_matches(['-', '−', '–'])).1;
        let mut rows = (0..numbers.len()).filter(|&row| !numbers[row].is_zero());
        let Some(first) = rows.next() else { return Ok(()) };
        rows.find(|&row| unit(row) != unit(first)).map_or(Ok(()), |row| {
            let [this, that] = [row, first].map(|row| quoted(self.cell(row)));
            Err(self.error(row, &format!("is {this}, but another is {that}. Write them in one unit")))
        })
    }
}
