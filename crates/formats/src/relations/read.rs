//! Reading relations: chains of names joined by signs, separated by commas, semicolons or lines.

use crate::cursor::{Cursor, check_nesting};
use crate::draft::{Draft, NO_LINE};
use crate::quote::unquote;
use crate::text::{is_blank, trim};
use hasse_poset::error::{Result, quoted};
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Sign {
    pub(crate) left_is_upper: bool,
    pub(crate) allows_equal: bool,
}

/// Where one sign begins another, the longer comes first.
const SIGNS: [(&[&str], Sign); 4] = [
    (&[">=", "≥", "⩾", "≧", "⊇", "⪰", "≽", "⊒"], Sign { left_is_upper: true, allows_equal: true }),
    (&["<=", "≤", "⩽", "≦", "⊆", "⪯", "≼", "⊑"], Sign { left_is_upper: false, allows_equal: true }),
    (
        &["-->", "->", "–>", "—>", ">", "→", "⟶", "⊃", "⊋", "⊐", "≻", "⋗"],
        Sign { left_is_upper: true, allows_equal: false },
    ),
    (
        &["<--", "<-", "<", "←", "⟵", "⊂", "⊊", "⊏", "≺", "⋖"],
        Sign { left_is_upper: false, allows_equal: false },
    ),
];
/// These look like relations but give no order, so they must not pass for part of a name.
const FALSE_SIGNS: [char; 15] = ['⇒', '⇐', '⇔', '↔', '≠', '≫', '≪', '↦', '⟹', '⟸', '➔', '➜', '➡', '＞', '＜'];

/// The sign that a text begins with, as it is spelled and what it means.
pub(crate) fn sign_at(text: &str) -> Option<(&'static str, Sign)> {
    // This is asked of nearly every character. In UTF-8, every sign that is not ASCII begins with 0xe2.
    match text.as_bytes() {
        [b'>', b'=', ..] | [b'<', b'=' | b'-', ..] | [b'-', b'-' | b'>', ..] | [0xe2, ..] => {}
        [b'>', ..] => return Some((">", SIGNS[2].1)),
        [b'<', ..] => return Some(("<", SIGNS[3].1)),
        _ => return None,
    }
    let cursor = Cursor::new(text);
    SIGNS.iter().find_map(|(spellings, sign)| Some((*spellings.iter().find(|s| cursor.is_at(s))?, *sign)))
}

/// Whether a line holds a sign, or a stab at one, before any comment.
pub(crate) fn has_sign(line: &str) -> bool {
    let code = if line.contains('#') { line.split(" #").next().unwrap_or(line) } else { line };
    code.char_indices()
        .any(|(at, c)| sign_at(&code[at..]).is_some() || (!c.is_ascii() && FALSE_SIGNS.contains(&c)))
}

pub(crate) fn read(text: &str) -> Result<Draft> {
    let mut draft = Draft::new("The greater element, or the tail of an arrow, is on top.");
    let mut cursor = Cursor::new(text);
    let mut latest = [Chain::Other; 3];
    loop {
        if cursor.take_while(|c| is_blank(c) || c == ',' || c == ';').contains(['\n', ';']) {
            latest = [Chain::Other; 3];
        }
        match cursor.peek() {
            None => break,
            Some('#') => _ = cursor.take_line(),
            Some(_) => {
                latest = [latest[1], latest[2], chain(&mut cursor, &mut draft)?];
                if looks_like_a_group(latest) {
                    draft.note(
                        "A comma ends a relation, so the names beyond it were not related",
                        cursor.line(),
                    );
                }
            }
        }
    }
    draft.note_lookalikes();
    note_stray_prose(&mut draft);
    Ok(draft)
}

/// What a chain was, as far as it bears on the commas round it.
#[derive(Clone, Copy, PartialEq)]
enum Chain {
    /// A name that had not been seen, by itself.
    NewName,
    /// A relation that begins with such a name.
    NewRelation,
    Relation,
    Other,
}

/// `a, b > c` and `a > b, c, d` may mean to relate a whole list. `a > b, c` is the usual way to add a lone `c`.
fn looks_like_a_group(latest: [Chain; 3]) -> bool {
    use Chain::{NewName, NewRelation, Other, Relation};
    matches!(latest, [NewName | Other, NewName, NewRelation] | [NewRelation | Relation, NewName, NewName])
}

fn chain(cursor: &mut Cursor, draft: &mut Draft) -> Result<Chain> {
    let known = draft.len();
    let mut left = draft.exact_element(&name(cursor)?)?;
    let is_new = left == known;
    let mut kind = if is_new { Chain::NewName } else { Chain::Other };
    if is_new && sign_at(cursor.rest()).is_none() && may_lack_sign(draft, left) {
        draft.note("Words with no sign between them were read as one name", cursor.line());
    }
    while let Some((spelling, sign)) = sign_at(cursor.rest()) {
        if spelling == "<-" && cursor.rest()[2..].starts_with(|c: char| c.is_ascii_digit()) {
            return Err(cursor.error("put a space in, to tell “< -1” from the arrow “<- 1”"));
        }
        cursor.advance(spelling.len());
        cursor.skip_spaces();
        let braced = cursor.is_at("{");
        let before = draft.len();
        let right = draft.exact_element(&name(cursor)?)?;
        if braced && spelling == "->" && !draft.id(left).starts_with(['{', '∅']) {
            draft.note("Braces after an arrow were read as one name, not as a group", cursor.line());
        }
        if right == before
            && [" and ", " & ", " ∧ "].iter().any(|link| draft.id(right).contains(link))
            && sign_at(cursor.rest()).is_some()
        {
            draft.note("Words with “and” between two signs were read as one name", cursor.line());
        }
        let (upper, lower) = if sign.left_is_upper { (left, right) } else { (right, left) };
        if upper != lower || !sign.allows_equal {
            draft.relate(upper, lower, cursor.line());
            kind = if is_new { Chain::NewRelation } else { Chain::Relation };
        }
        left = right;
    }
    match cursor.peek() {
        None | Some('\n' | ',' | ';' | '#') => Ok(kind),
        Some(_) => Err(cursor.expected("“>”, “<” or a comma after the name")),
    }
}

/// Whether a lone name may be a relation gone wrong: `b c` after `a > b`, or `a - b`.
fn may_lack_sign(draft: &Draft, v: usize) -> bool {
    let mut words = draft.id(v).split_whitespace();
    let has_words = words.clone().nth(1).is_some();
    has_words && words.any(|word| draft.find(word).is_some() || word.ends_with([':', '-', '|', '–']))
}

/// In a list or a sentence, `- b`, `b.` and `b and c` are likely meant as `b`, if there is one.
fn note_stray_prose(draft: &mut Draft) {
    for v in 0..draft.len() {
        let name = draft.id(v);
        let is_bullet = |word: &str| {
            matches!(word.trim_start_matches(|c: char| c.is_ascii_digit()), "-" | "*" | "•" | "." | ")")
        };
        let mut core =
            name.split_once(' ').filter(|(word, _)| is_bullet(word)).map_or(name, |(_, rest)| rest);
        for aside in [": ", " //", " and "] {
            core = core.split_once(aside).map_or(core, |(before, _)| before);
        }
        core = core.strip_suffix('.').unwrap_or(core);
        if core != name && draft.find(core).is_some() {
            let remark = format!("{} and {} were read as two elements", quoted(name), quoted(core));
            return draft.note(&remark, NO_LINE);
        }
    }
}

/// Reads a name and the spaces after it.
fn name<'a>(cursor: &mut Cursor<'a>) -> Result<Cow<'a, str>> {
    let start = *cursor;
    let name = match unquote(cursor)? {
        Some(name) => Cow::Owned(name),
        None => Cow::Borrowed(bare_name(cursor)?),
    };
    if name.is_empty() {
        return Err(start.expected("a name"));
    }
    cursor.skip_spaces();
    Ok(name)
}

/// Commas inside brackets belong to the name, as in `{1,2}` or `[0, 1)`.
pub(super) fn bare_name<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let start = *cursor;
    let mut open = Vec::new();
    let mut previous = ' ';
    while let Some(c) = cursor.peek() {
        if c.is_ascii_alphanumeric() {
            cursor.take_while(|c| c.is_ascii_alphanumeric());
            previous = c;
            continue;
        }
        let ends =
            c == '\n' || (c == '#' && is_blank(previous)) || (open.is_empty() && matches!(c, ',' | ';'));
        if ends || sign_at(cursor.rest()).is_some() {
            break;
        }
        match c {
            '(' | '[' | '{' => open.push(*cursor),
            ')' | ']' | '}' if open.pop().is_none() => {
                return Err(cursor.error("this bracket was never opened. Put the name in quotes to keep it"));
            }
            '"' if open.is_empty() && is_blank(previous) => {
                return Err(cursor.expected("“>”, “<” or a comma before the quotation mark"));
            }
            _ if open.is_empty() && is_false_sign(previous, c, &cursor.rest()[c.len_utf8()..]) => {
                let advice = "Use “>”, “<” or “->”, or put the name in quotes";
                return Err(cursor.error(&format!("“{c}” is not a relation here. {advice}")));
            }
            _ => {}
        }
        check_nesting(open.len(), cursor.line())?;
        previous = c;
        cursor.next_char();
    }
    match open.first() {
        Some(bracket) => Err(bracket.error("this bracket is not closed before the name ends")),
        None => Ok(trim(cursor.since(start))),
    }
}

/// Catches `a => b`, `a = b`, `a -- b` and `a - > b`, but not `x=1`, `A-` or `dig - day 1`.
fn is_false_sign(previous: char, c: char, after: &str) -> bool {
    let ends_name =
        |text: &str| text.is_empty() || text.starts_with(['\n', ',', ';']) || sign_at(text).is_some();
    match c {
        '=' => is_blank(previous) || after.starts_with(is_blank) || ends_name(after),
        '-' | '~' | '!' if is_blank(previous) => {
            after.starts_with(['-', '=']) || ends_name(after.trim_start_matches([' ', '\t']))
        }
        _ => FALSE_SIGNS.contains(&c),
    }
}
