//! Posets that are built from others: `J(3x3 grid)`, `product(chain of 2, divisors of 12)`.
//!
//! The grammar is small, and nothing in it is guessed. An operand is another construction, a set with its
//! order, or a list of relations.

mod names;
mod operations;
mod skew;
#[cfg(test)]
mod tests;

use super::cursor::Cursor;
use super::draft::{Draft, NO_LINE};
use super::fit::Fit;
use super::term::{Term, structure};
use super::text::{content_lines, is_blank, offset_in, without_comments};
use super::{Format, gate, ordered_set, relations};
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Place, Result, quoted};
use hasse_poset::{Poset, PosetExt};
use operations::Operation;

/// One text may build this many posets on the way, which bounds its work and its nesting.
const MOST_STEPS: usize = 40;
const OPERANDS: &str = "Write a shape such as “chain of 3”, a set with its order, or relations in brackets, as in (a > b, a > c)";

pub(crate) fn fit(text: &str) -> Fit {
    let term = statement(text);
    Fit::sure_if(call(term).is_some() || skew::rows(term.text).is_some())
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let term = statement(text);
    let mut builder = Builder { text, steps: 0, notes: Vec::new() };
    let poset = builder.operand(term)?;
    let direction = call(term).map_or(ordered_set::CORNER, |(operation, _)| operation.direction());
    let mut draft = Draft::of(&poset, direction)?;
    builder.notes.iter().for_each(|note| draft.note(note.trim_end_matches('.'), NO_LINE));
    Ok(draft)
}

/// The text without the comments ahead of it, a name such as `P =`, or a closing full stop.
fn statement(text: &str) -> Term<'_> {
    let text = without_comments(text).trim_end_matches(|c| is_blank(c) || c == '.');
    let after_name = text.trim_start_matches(char::is_alphanumeric).trim_start_matches(' ').strip_prefix('=');
    Term::new(after_name.unwrap_or(text), 1)
}

/// The operation and what is inside its brackets, if that is all the term holds. `None` inside if they stay open.
fn call(term: Term<'_>) -> Option<(Operation, Option<Term<'_>>)> {
    let after_name = term.text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let operation = Operation::named(&term.text[..term.text.len() - after_name.len()])?;
    after_name.trim_start_matches(' ').strip_prefix('(')?;
    match term.call() {
        Some((_, inside, rest)) => content_lines(rest).next().is_none().then_some((operation, Some(inside))),
        None => Some((operation, None)),
    }
}

/// Splits at the commas outside brackets, but for those between the rows of `Young diagram 4, 2, 1`.
fn operands(inside: Term<'_>) -> Vec<Term<'_>> {
    let mut parts: Vec<Term> = Vec::new();
    for part in inside.split(b",") {
        let is_row = part.text.chars().all(|c| c.is_ascii_digit() || c == '/' || is_blank(c));
        match parts.last_mut().filter(|_| is_row) {
            Some(last) => {
                let start = offset_in(inside.text, last.text).start;
                last.text = &inside.text[start..offset_in(inside.text, part.text).end];
            }
            None => parts.push(part),
        }
    }
    parts
}

/// Whether the term is relations with no brackets round them.
fn is_bare_list(term: Term) -> bool {
    let is_outside = |(at, _, depth): (usize, u8, usize)| {
        depth == 0 && term.text.get(at..).is_some_and(|rest| relations::sign_at(rest).is_some())
    };
    structure(term.text).any(is_outside) && ordered_set::fit(term.text) == Fit::No
}

struct Builder<'a> {
    text: &'a str,
    steps: usize,
    notes: Vec<String>,
}

impl<'a> Builder<'a> {
    fn operand(&mut self, term: Term<'a>) -> Result<Poset> {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            let message = format!("This construction is past the limit of {MOST_STEPS} parts.");
            return Err(ErrorCode::Limit.error(message));
        }
        if let Some((operation, inside)) = call(term) {
            let inside = inside.ok_or_else(|| self.error(term, "a bracket here is never closed"))?;
            return self.apply(operation, term, inside);
        }
        if let Some(rows) = skew::rows(term.text) {
            return skew::shape(rows);
        }
        let listed = term.inside().unwrap_or(term);
        let is_literal = listed.text.starts_with('"') || listed.text.starts_with(relations::MARKER);
        if !is_literal && call(listed).is_some() {
            return self.operand(listed);
        }
        let is_set = !is_literal && ordered_set::fit(term.text) != Fit::No;
        let draft = if is_set { ordered_set::read(term.text)? } else { self.relations(listed)? };
        let parsed = draft.finish(Format::OrderedSet)?;
        self.notes.extend(parsed.notes);
        Ok(parsed.poset)
    }

    fn apply(&mut self, operation: Operation, whole: Term<'a>, inside: Term<'a>) -> Result<Poset> {
        let combine = match operation {
            Operation::Dual => return Ok(self.operand(inside)?.dual()),
            Operation::DownSets => {
                let (poset, note) = operations::down_sets(&self.operand(inside)?)?;
                self.notes.extend(note.map(String::from));
                return Ok(poset);
            }
            Operation::Product => operations::product,
            Operation::Union => operations::union,
            Operation::Stack => operations::stack,
        };
        let parts = operands(inside);
        if parts.len() < 2 {
            let example = format!("{}(chain of 2, 2x3 grid)", operation.name());
            return Err(self.error(whole, &format!("this needs two posets, as in {example}")));
        }
        if let Some(&list) = parts.iter().find(|&&part| parts.len() > 2 && is_bare_list(part)) {
            let cause = "it is not clear where these relations end. Put each poset’s relations in brackets, \
                         as in union((a > b, a > c), chain of 2)";
            return Err(self.error(list, cause));
        }
        combine(&parts.into_iter().map(|part| self.operand(part)).collect::<Result<Vec<_>>>()?)
    }

    /// Names with no relation must be quoted or be several single words, so that a mistyped shape is no element.
    fn relations(&self, term: Term<'a>) -> Result<Draft> {
        // With blanks for what stands before the term, the reader's places are those of the whole text.
        let before = &self.text[..offset_in(self.text, term.text).start];
        let mut text: String = before.chars().map(|c| if c == '\n' { c } else { ' ' }).collect();
        text.push_str(term.text);
        let draft = relations::read(&text)?;
        if term.text.starts_with(relations::MARKER) {
            return Ok(draft);
        }
        let are_words =
            draft.len() > 1 && draft.ids().iter().all(|name| name.chars().all(char::is_alphanumeric));
        if !draft.has_relations() && !are_words && !term.text.starts_with('"') {
            let found = if term.text.is_empty() { "an empty bracket".into() } else { quoted(term.text) };
            return Err(self.error(term, &format!("{found} is not a poset that is known. {OPERANDS}")));
        }
        if let Some(name) =
            draft.ids().iter().find(|name| !text.contains(&format!("\"{name}\"")) && is_poset(name))
        {
            let cause = format!(
                "{} is a poset among the names of elements. To combine posets, use union, stack or product",
                quoted(name)
            );
            return Err(self.error(term, &cause));
        }
        gate::check(&draft, Format::Relations, &text).map(|()| draft)
    }

    fn error(&self, term: Term, cause: &str) -> Error {
        let mut cursor = Cursor::new(self.text);
        cursor.advance(offset_in(self.text, term.text).start);
        let length = term.text.lines().next().map(|line| line.chars().count());
        ErrorCode::Syntax.error_at(Place { length, ..cursor.place() }, cause)
    }
}

fn is_poset(name: &str) -> bool {
    name.contains(' ') && (fit(name) == Fit::Sure || ordered_set::fit(name) == Fit::Sure)
}
