//! The formats made of nested brackets: textbook pairs, Sage and Macaulay2.

pub(crate) mod fit;
mod named;
pub(crate) mod pairs;
pub(crate) mod sage;
pub(crate) mod source;

use super::cursor::line_error;
use super::draft::Draft;
use super::ordered_set::members::members;
use super::term::Term;
use hasse_poset::error::{Result, quoted};
use hasse_poset::limits::check_elements;

/// Adds the elements of a list such as `[a, b]`, `{1..4}` or `range(4)`.
pub(crate) fn add_elements(draft: &mut Draft, list: Term) -> Result<()> {
    let names = names(list)?;
    draft.count_group(names.len())?;
    for name in names {
        draft.exact_element(&name)?;
    }
    Ok(())
}

pub(crate) fn names(list: Term) -> Result<Vec<String>> {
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
    if list.text.starts_with('{')
        && (list.text.contains('…') || list.text.contains(".."))
        && !list.text.contains('"')
    {
        return members(list.inside().unwrap_or(list).text);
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

/// The ends of `(a, b)`, or of `(a; b)` as it is written where the comma is the decimal mark.
fn ends(pair: Term) -> Option<[Term; 2]> {
    let mut items = pair.inside()?.split(b",;");
    let ends = [items.next()?, items.next()?];
    // Sage prints each edge with its label.
    (items.next().is_none_or(|label| matches!(label.text, "None" | "\"\"")) && items.next().is_none())
        .then_some(ends)
}

/// Records `(lower, upper)`. A reflexive pair only declares its element.
fn add_pair(draft: &mut Draft, pair: Term, undeclared: Undeclared) -> Result<()> {
    let Some(ends) = ends(pair) else {
        // A list of one among the pairs, as in `[[3], [1, 2]]` or `[(3,), (1, 2)]`, declares an element.
        let is_list = |inside: &Term| pair.text.starts_with('[') || inside.text.ends_with(',');
        let items = pair.inside().filter(is_list).map(|inside| inside.split(b","));
        let lone = items.and_then(|mut items| items.next().filter(|_| items.next().is_none()));
        let lone = lone.ok_or_else(|| pair.expected("a pair such as (1, 2)"))?;
        draft.note("A list of one name among the pairs was read as an element", pair.line);
        return draft.element(&lone.name()?).map(drop);
    };
    let [lower, upper] = ends.map(|end| {
        let name = end.name()?;
        if undeclared == Undeclared::Refuse && draft.find(&name).is_none() {
            return Err(line_error(end.line, &format!("{} is not among the listed elements", quoted(&name))));
        }
        draft.element(&name)
    });
    let lower = lower?;
    let upper = upper?;
    if lower != upper {
        draft.relate(upper, lower, pair.line);
    } else {
        draft.loops.grow_and_insert(lower);
    }
    Ok(())
}

fn add_pairs(draft: &mut Draft, list: Term, undeclared: Undeclared) -> Result<()> {
    if list.text == "∅" {
        return Ok(());
    }
    for (between, pair) in list.inside().ok_or_else(|| list.expected("a list of pairs"))?.groups() {
        if !between.text.bytes().all(|byte| b",; \n".contains(&byte)) {
            let is_code = list.text.contains(" for ") || list.text.contains("lambda");
            let culprit = if is_code { list } else { between.split(b",;").next().unwrap_or(between) };
            return Err(culprit.expected("a pair such as (1, 2)"));
        }
        pair.map_or(Ok(()), |pair| add_pair(draft, pair, undeclared))?;
    }
    Ok(())
}
