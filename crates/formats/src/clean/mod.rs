//! Undoing what a text was copied with: LaTeX, Markdown, and the sentence round its relations.
//!
//! Each stage rewrites the text and records where every piece came from, so that an error can be placed in
//! what the user typed. Quoted names and comments are never rewritten.

mod edits;
mod evidence;
mod latex;
mod latex_names;
mod latex_table;
pub(crate) mod markdown;
mod punctuation;
mod sentence;
mod sets;
mod spelled;

use super::cursor::Cursor;
use edits::{Edits, Origins};
use hasse_poset::error::{Error, ErrorExt, Place};
use std::cell::OnceCell;

type Stage = fn(&str, &mut Edits);

const NOTATION: [Stage; 7] = [
    latex_table::cells,
    latex::commands,
    markdown::code_and_bold,
    markdown::escaped_signs,
    punctuation::plain_marks,
    markdown::bullets,
    punctuation::angle_pairs,
];
/// `sets::unwrap` runs twice, for the two levels of `({a, b}, {a < b})`.
const STATEMENTS: [Stage; 5] =
    [spelled::signs, sets::unwrap, sets::unwrap, sentence::words, punctuation::composed_accents];

/// How much is undone before a reader sees the text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum View {
    /// Nothing, for formats with a grammar of their own.
    Raw,
    /// As `Notation` if the text is a table in LaTeX. Otherwise nothing, because a cell may hold anything.
    Table,
    /// LaTeX, Markdown and unusual punctuation.
    Notation,
    /// All that, and the words and braces round relations.
    Statements,
}

/// A text, and its views as they are asked for.
pub(crate) struct Input<'a> {
    raw: &'a str,
    notation: OnceCell<Rewritten>,
    statements: OnceCell<Rewritten>,
    is_latex_table: OnceCell<bool>,
}

#[derive(Default)]
struct Rewritten {
    /// `None` if no stage changed anything.
    text: Option<String>,
    origins: Vec<Origins>,
}

impl Rewritten {
    fn new(source: &str, stages: &[Stage]) -> Self {
        let mut rewritten = Self::default();
        for stage in stages {
            let text = rewritten.text.as_deref().unwrap_or(source);
            let mut edits = Edits::new(text);
            stage(text, &mut edits);
            if let Some((text, origins)) = edits.finish() {
                rewritten.text = Some(text);
                rewritten.origins.push(origins);
            }
        }
        rewritten
    }
}

impl<'a> Input<'a> {
    pub(crate) fn new(raw: &'a str) -> Self {
        Self { raw, notation: OnceCell::new(), statements: OnceCell::new(), is_latex_table: OnceCell::new() }
    }

    /// The rewritings that make a view, in order.
    fn layers(&self, view: View) -> Vec<&Rewritten> {
        let notation = || self.notation.get_or_init(|| Rewritten::new(self.raw, &NOTATION));
        let statements = || Rewritten::new(self.text(View::Notation), &STATEMENTS);
        match view {
            View::Raw => Vec::new(),
            View::Table if !self.is_latex_table.get_or_init(|| latex_table::is_in(self.raw)) => Vec::new(),
            View::Table | View::Notation => vec![notation()],
            View::Statements => vec![notation(), self.statements.get_or_init(statements)],
        }
    }

    pub(crate) fn text(&self, view: View) -> &str {
        self.layers(view).into_iter().rev().find_map(|layer| layer.text.as_deref()).unwrap_or(self.raw)
    }

    pub(crate) fn is_changed(&self, view: View) -> bool {
        self.layers(view).iter().any(|layer| layer.text.is_some())
    }

    /// Moves an error from its place in a view to the same place in the raw text.
    pub(crate) fn locate(&self, error: Error, view: View) -> Error {
        let Some(place) = error.place().filter(|_| self.is_changed(view)) else { return error };
        let text = self.text(view);
        let skip = |from: usize, characters: usize| {
            text[from..].char_indices().nth(characters).map_or(text.len(), |(at, _)| from + at)
        };
        let line = text.split_inclusive('\n').take(place.line.saturating_sub(1)).map(str::len).sum();
        let start = skip(line, place.column.map_or(0, |column| column - 1));
        let end = self.origin(skip(start, place.length.unwrap_or(0)), view, Origins::of_end);
        let start = self.origin(start, view, Origins::of);
        let mut cursor = Cursor::new(self.raw);
        cursor.advance(start);
        let found = cursor.place();
        let length = place.length.map(|_| self.raw[start..end.max(start)].chars().count());
        error.at(Some(Place { line: found.line, column: place.column.and(found.column), length }))
    }

    fn origin(&self, offset: usize, view: View, of: fn(&Origins, usize) -> usize) -> usize {
        let stages = self.layers(view).into_iter().flat_map(|layer| &layer.origins);
        let offset = stages.rev().fold(offset, |offset, origins| of(origins, offset));
        (0..=offset.min(self.raw.len())).rfind(|&at| self.raw.is_char_boundary(at)).unwrap_or(0)
    }
}
