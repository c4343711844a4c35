//! The members of a set as it is written: `2, 3, 5`, `{1}, {1, 2}`, or a run such as `1, 3, …, 9`.

use crate::term::Term;
use crate::text::{trim, words};
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::limits::{MAX_ELEMENTS, check_elements};

/// Takes what is inside the braces.
pub(crate) fn members(inside: &str) -> Result<Vec<String>> {
    let has_commas = inside.contains([',', ';']);
    let items = Term::new(inside, 1).split(if has_commas { b",;" } else { b" \n" });
    let mut members = Vec::new();
    let mut is_in_run = false;
    for item in items.map(|item| trim(item.text)) {
        // Dots may lack their commas, as in `1..10` and `3 … 9`.
        let dots = item.find("..").or(item.find('…')).filter(|_| !item.contains(['{', '(', '"']));
        let (before, after) = dots.map_or((item, ""), |at| item.split_at(at));
        for (is_after_dots, name) in
            [(false, trim(before)), (true, trim(after.trim_start_matches(['.', '…', ' '])))]
        {
            is_in_run |= is_after_dots && dots.is_some();
            if !name.is_empty() {
                if std::mem::take(&mut is_in_run) {
                    let run = run(&members, name).ok_or_else(|| unclear_run(inside))?;
                    members.extend(run.take(MAX_ELEMENTS));
                }
                members.push(words(name).collect::<Vec<_>>().join(" "));
                check_elements(members.len())?;
            }
        }
    }
    if is_in_run { Err(unclear_run(inside)) } else { Ok(members) }
}

fn unclear_run(inside: &str) -> Error {
    ErrorCode::Syntax.error(format!(
        "The dots in {} do not stand for a run with even steps and an end. Write it as {{2, 4, …, 20}}, or list it.",
        quoted(inside)
    ))
}

/// A name as a stem and a count, as `x` and 3 in `x3`. A letter by itself counts through the alphabet.
fn counted(name: &str) -> Option<(Option<&str>, i64)> {
    match name.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => Some((None, i64::from(*letter))),
        _ => {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
            Some((Some(stem), name[stem.len()..].parse::<i32>().ok()?.into()))
        }
    }
}

/// The names that dots stand for, between those `before` them and `last`.
fn run<'a>(before: &[String], last: &'a str) -> Option<impl Iterator<Item = String> + use<'a>> {
    let (stem, end) = counted(last)?;
    let count = |name: &String| counted(name).filter(|(own, _)| *own == stem).map(|(_, count)| count);
    let latest: Vec<i64> = before.iter().rev().take(3).map_while(count).collect();
    let start = *latest.first()?;
    let step = latest.get(1).map_or(1, |previous| start - previous);
    let is_even = latest.windows(2).all(|pair| pair[0] - pair[1] == step);
    let steps = (end - start)
        .checked_div(step)
        .filter(|&steps| is_even && steps > 0 && start + steps * step == end)?;
    Some((1..steps).map(move |taken| match stem {
        Some(stem) => format!("{stem}{}", start + taken * step),
        None => char::from((start + taken * step) as u8).to_string(),
    }))
}
