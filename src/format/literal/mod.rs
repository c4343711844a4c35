//! The formats made of nested brackets: textbook pairs, Sage and Macaulay2.

pub(super) mod fit;
pub(super) mod pairs;
pub(super) mod sage;
mod source;

use super::cursor::line_error;
use super::draft::Draft;
use super::term::Term;
use crate::error::{Result, quoted};
use crate::limits::check_elements;

/// Adds the elements of a list such as `[a, b]`, `{1..4}` or `range(4)`.
fn add_elements(draft: &mut Draft, list: Term) -> Result<()> {
    for name in names(list)? {
        draft.element(&name)?;
    }
    Ok(())
}

fn names(list: Term) -> Result<Vec<String>> {
    let list = list.unwrapped(&["list", "toList", "set", "Set", "tuple"]);
    let numbers = |first: i64, end: i64| {
        check_elements(usize::try_from(end.saturating_sub(first).max(0)).unwrap_or(usize::MAX))?;
        Ok((first..end).map(|number| number.to_string()).collect())
    };
    let number = |text: &str| text.trim().parse::<i32>().ok().map(i64::from);
    if let Some(("range", arguments, "")) = list.call() {
        match arguments.split(b",").take(3).map(|bound| number(bound.text)).collect::<Vec<_>>()[..] {
            [Some(end)] => return numbers(0, end),
            [Some(first), Some(end)] => return numbers(first, end),
            _ => {}
        }
    }
    if let Some((first, last)) = list.inside().unwrap_or(list).text.split_once("..")
        && let (Some(first), Some(last)) = (number(first), number(last))
    {
        return numbers(first, last + 1);
    }
    let mut names = Vec::new();
    for item in list.items("a list of elements")? {
        names.push(item.name()?.into_owned());
        check_elements(names.len())?;
    }
    Ok(names)
}

/// What becomes of a name that no list has declared.
#[derive(Clone, Copy, PartialEq)]
enum Undeclared {
    Add,
    Refuse,
}

/// Records `(lower, upper)`. A reflexive pair only declares its element.
fn add_pair(draft: &mut Draft, pair: Term, undeclared: Undeclared) -> Result<()> {
    let ends = pair.pair().ok_or_else(|| pair.expected("a pair such as (1, 2)"))?;
    let [lower, upper] = ends.map(|end| {
        let name = end.name()?;
        if undeclared == Undeclared::Refuse && draft.find(&name).is_none() {
            return Err(line_error(end.line, &format!("{} is not among the listed elements", quoted(&name))));
        }
        draft.element(&name)
    });
    let (lower, upper) = (lower?, upper?);
    if lower != upper {
        draft.relate(upper, lower, pair.line);
    }
    Ok(())
}

fn add_pairs(draft: &mut Draft, list: Term, undeclared: Undeclared) -> Result<()> {
    list.items("a list of pairs")?.try_for_each(|pair| add_pair(draft, pair, undeclared))
}
