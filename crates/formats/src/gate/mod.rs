//! Refusing a reading that is likely not what was meant.
//!
//! In several formats any text can be a name, so a notation that no reader knows would become a poset of its
//! own fragments. Where the format was guessed, the names must look like names. A quoted one always does.

mod resemblance;

use super::Format;
use super::cursor::Cursor;
use super::draft::Draft;
use super::quote::unquote;
use super::table::rows::head;
use super::term::Term;
use super::text::{content_lines, is_blank, is_word_character, words};
use super::unquoted::Unquoted;
use super::words::{is_connective, is_filler, is_relating, is_symbol, is_topic};
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result, quoted};
use resemblance::{has_sentences, is_code, is_family, is_sign, is_tex};
use rustc_hash::FxHashSet;

/// Of a longer name, only this many words are looked at.
const MOST_WORDS: usize = 100;

/// What a name looks like, and a line on how to write the poset instead.
struct Resemblance(&'static str, &'static str);

const TEX: Resemblance =
    Resemblance("LaTeX or Markdown that is not understood", "Write relations as $a \\prec b$, $b \\le c$");
const CODE: Resemblance =
    Resemblance("code", "Code is not run here, so paste its edges, as in [(1, 2), (2, 3)]");
const SIGN: Resemblance =
    Resemblance("a relation whose sign is not known", "Write relations as a < b, b < c");
const DOTS: Resemblance = Resemblance("a gap in a list", "Write every element out, as in a1 < a2 < a3");
const DRAWING: Resemblance =
    Resemblance("part of a drawing", "Write each line of it as a relation, as in a < b, a < c");
const PROSE: Resemblance = Resemblance("part of a sentence", "Write only the relations, as in a < b, b < c");
const ROW: Resemblance =
    Resemblance("several names with no sign between them", "Write relations as a < b, b < c");
const SET: Resemblance =
    Resemblance("a set with no order", "Give the order too, as in ({1, 2, 4}, |) or ({1, 2, 4}, ≤)");
const HEADING: Resemblance =
    Resemblance("the head of a list", "Put each list on the line of its head, as in a: b, c");
const OUTLINE: Resemblance =
    Resemblance("an item of an indented outline", "Write each step as a relation, as in a > b, a > c");

pub(crate) fn check(draft: &Draft, format: Format, text: &str) -> Result<()> {
    let context = Context::new(draft, format, text);
    let mut doubts = draft.ids().iter().filter_map(|name| Some((name, context.doubt(name)?))).peekable();
    if doubts.peek().is_none() {
        return Ok(());
    }
    let in_quotes = quoted_names(text, draft);
    let Some((name, Resemblance(likeness, advice))) = doubts.find(|(name, _)| !in_quotes.contains(*name))
    else {
        return Ok(());
    };
    let cause =
        format!("{} looks like {likeness}. {advice}. If it is a name, put it in quotes", quoted(name));
    let mut cursor = Cursor::new(text);
    cursor.advance(text.find(name.as_str()).unwrap_or(0));
    let length = cursor.is_at(name).then(|| name.chars().count());
    Err(ErrorCode::Syntax.error_at(Place { length, ..cursor.place() }, &cause))
}

fn quoted_names(text: &str, draft: &Draft) -> FxHashSet<String> {
    let mut characters = Unquoted::new(text);
    let mut names = FxHashSet::default();
    while let Some((at, _)) = characters.next() {
        if let Ok(Some(name)) = unquote(&mut Cursor::new(&text[at..characters.at]))
            && draft.has(&name)
        {
            names.insert(name);
        }
    }
    names
}

struct Context<'a> {
    draft: &'a Draft,
    /// Whether the names were typed between signs or one to a line, so that they may hold stray words.
    is_free_text: bool,
    is_edge_list: bool,
    has_relations: bool,
    /// Whether at least half of the names are single letters or numbers.
    is_symbolic: bool,
    /// Whether the lines are words of a sentence, which an edge list takes two at a time.
    is_sentence: bool,
    /// The first line that is indented further than the first of all.
    indented: Option<&'a str>,
}

impl<'a> Context<'a> {
    fn new(draft: &'a Draft, format: Format, text: &'a str) -> Self {
        let count = |test: fn(&str) -> bool| draft.ids().iter().filter(|name| test(name)).count();
        let indent = |line: &str| line.len() - line.trim_start_matches(is_blank).len();
        let mut lines = head(text).lines().filter(|line| content_lines(line).next().is_some());
        let margin = lines.next().map_or(0, indent);
        Self {
            draft,
            is_free_text: matches!(format, Format::Relations | Format::Copied | Format::Neighbours),
            is_edge_list: format == Format::Edges,
            has_relations: draft.has_relations(),
            is_symbolic: 2 * count(is_symbol) >= draft.len(),
            is_sentence: format == Format::Edges && has_sentences(text),
            indented: lines
                .find(|line| indent(line) > margin + 1 || (line.starts_with('\t') && margin == 0))
                .filter(|_| !text.contains(',')),
        }
    }

    fn doubt(&self, name: &str) -> Option<Resemblance> {
        let parts: Vec<&str> = words(name).take(MOST_WORDS).collect();
        match () {
            _ if name.chars().all(|c| "/\\| ".contains(c)) => Some(DRAWING),
            _ if is_tex(name) => Some(TEX),
            _ if name.contains(is_sign) || parts.iter().any(|word| matches!(*word, "|" | "~")) => Some(SIGN),
            _ if matches!(name, "…" | "..." | ".." | "etc" | "etc.") => Some(DOTS),
            _ if self.is_sentence && (is_connective(name) || is_relating(name) || is_family(name)) => {
                Some(PROSE)
            }
            _ if self.is_edge_list && matches!(name, "=" | "-" | "*" | "•" | ":") => Some(SIGN),
            _ if self.is_edge_list && (name.ends_with("):") || name.ends_with(");")) => Some(CODE),
            _ if self.is_edge_list
                && name.contains(['(', '[', '{']) != name.contains([')', ']', '}'])
                && name.len() > 2 =>
            {
                Some(CODE)
            }
            _ if self.is_edge_list
                && name.contains(": ")
                && parts.first().is_some_and(|word| is_topic(word)) =>
            {
                Some(PROSE)
            }
            _ if !self.is_free_text => None,
            _ if name.ends_with(':') => Some(HEADING),
            _ if is_code(name) => Some(CODE),
            _ if self.has_relations => self.among_relations(&parts),
            _ => self.in_a_list(name, &parts),
        }
    }

    /// Long names are usual, so words are doubted only where they cling to a symbol.
    fn among_relations(&self, parts: &[&str]) -> Option<Resemblance> {
        let [first, .., last] = *parts else { return None };
        let is_element = |word: &str| is_symbol(word) && self.draft.has(word);
        let is_related = |word: &str| {
            (is_symbol(word) && word != "A" && word != "a") || (self.draft.has(word) && self.draft.has(last))
        };
        let is_prose = |word: &&str| word.len() > 1 && (is_filler(word) || is_relating(word));
        let has_symbol = [first, last].into_iter().any(|word| is_symbol(word.trim_end_matches([':', '.'])));
        match () {
            _ if first.starts_with(['(', '[', '{']) => None,
            _ if parts.iter().all(|word| is_symbol(word)) && parts.iter().any(|word| is_element(word)) => {
                Some(ROW)
            }
            _ if parts.iter().any(is_prose) && (is_element(first) || is_element(last)) => Some(PROSE),
            _ if self.is_symbolic && parts.iter().any(is_prose) && (has_symbol || parts.len() > 4) => {
                Some(PROSE)
            }
            _ if parts.iter().any(|word| is_relating(word)) && parts.len() > 2 && is_related(first) => {
                Some(PROSE)
            }
            _ if self.is_symbolic && parts.len() > 2 && is_element(last) => Some(PROSE),
            _ => None,
        }
    }

    /// With no relation in it, the text must be a plain list of names.
    fn in_a_list(&self, name: &str, parts: &[&str]) -> Option<Resemblance> {
        let is_bracketed = name.starts_with(['{', '[']) && name.ends_with(['}', ']']);
        let is_group = name.starts_with(['{', '[', '(']) && Term::new(name, 1).inside().is_some();
        let has_words = parts.len() > 1 && !is_group;
        let is_about_posets = |word: &&str| is_topic(word) && parts.len() > 2;
        match () {
            _ if is_bracketed && self.draft.len() == 1 && name.contains([',', ' ']) => Some(SET),
            _ if self.indented.is_some_and(|line| line.trim() == name) => Some(OUTLINE),
            _ if name.contains('|') => Some(SIGN),
            _ if !is_group && (name.contains("[[") || name.contains("[(")) => Some(CODE),
            _ if !has_words => {
                (name.contains(['(', '[']) && name.len() > 8 && name.starts_with(is_word_character))
                    .then_some(CODE)
            }
            _ if parts.iter().all(|word| is_symbol(word) || !word.contains(is_word_character)) => Some(ROW),
            _ if name.contains('{')
                && !parts.iter().any(|word| {
                    word.len() > 3 && !is_filler(word) && word.chars().all(char::is_alphabetic)
                }) =>
            {
                Some(SET)
            }
            _ if parts[0].strip_suffix(':').is_some_and(|label| is_filler(label) || is_symbol(label)) => {
                Some(PROSE)
            }
            _ if parts.len() > 5
                || name.contains(['{', '=', '?'])
                || (name.ends_with('.') && parts.len() > 2) =>
            {
                Some(PROSE)
            }
            _ if parts.iter().any(|word| is_relating(word) || is_about_posets(word) || is_family(word)) => {
                Some(PROSE)
            }
            _ if parts.len() > 2 && is_symbol(parts[0]) && is_symbol(parts[parts.len() - 1]) => Some(PROSE),
            _ => None,
        }
    }
}
