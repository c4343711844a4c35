//! The parts of `\foreach \x/\y [count=\i] in {1/a, 2/b} {…}`.

use super::definitions::Definitions;
use super::math;
use super::tex::Tex;
use crate::cursor::check_nesting;
use hasse_poset::error::Result;

const MOST_VARIABLES: usize = 64;

pub(super) struct Head<'a> {
    pub(super) variables: Vec<&'a str>,
    pub(super) options: Vec<(&'a str, Tex<'a>)>,
    pub(super) list: Tex<'a>,
}

pub(super) fn head<'a>(tex: &mut Tex<'a>) -> Result<Head<'a>> {
    let mut variables = Vec::new();
    let mut options = Vec::new();
    while !tex.eat("in") {
        if variables.len() > MOST_VARIABLES {
            return Err(tex.error("this loop has more than 64 variables"));
        }
        if let Some(group) = tex.group('[')? {
            options.extend(group.options());
        } else if !tex.eat("/") {
            variables.push(tex.command().ok_or_else(|| tex.expected("a variable or “in”"))?);
        }
    }
    Ok(Head { variables, options, list: tex.argument()? })
}

/// A group, another loop, or a command up to its semicolon.
pub(super) fn body<'a>(tex: &mut Tex<'a>, depth: usize) -> Result<Tex<'a>> {
    check_nesting(depth, tex.line)?;
    if let Some(group) = tex.group('{')? {
        return Ok(group);
    }
    let mut ahead = *tex;
    if ahead.eat("\\foreach") {
        head(&mut ahead)?;
        body(&mut ahead, depth + 1)?;
    } else {
        ahead.until(";")?;
    }
    Ok(tex.take(tex.text.len() - ahead.text.len()))
}

/// The items of a list, with runs such as `1,3,...,9` and `a,...,e` written out.
pub(super) fn items(list: Tex, definitions: &mut Definitions) -> Result<Vec<String>> {
    let mut items: Vec<String> = Vec::new();
    let mut parts = list.split(b',').filter(|_| !list.text.trim().is_empty());
    while let Some(part) = parts.next() {
        definitions.spend(0, part.line)?;
        if part.text != "..." {
            if part.text.contains("...") {
                return Err(part.not_read(part.text));
            }
            items.push(part.unbraced().text.to_owned());
            continue;
        }
        let last = parts.next().ok_or_else(|| part.error("the dots in this list need an item after them"))?;
        let is_letter = |item: &str| matches!(item.as_bytes(), [letter] if letter.is_ascii_alphabetic());
        let value = |item: &str| match is_letter(item) {
            true => Ok(f64::from(item.as_bytes()[0])),
            false => math::number(Tex::new(item, part.line)),
        };
        let from = value(items.last().map_or("", String::as_str))?;
        let to = value(last.text)?;
        let step = match &items[..] {
            [.., before, _] => from - value(before)?,
            _ => 1f64.copysign(to - from),
        };
        for k in 1..=((to - from) / step + 1e-6) as usize {
            definitions.spend(32, part.line)?;
            let next = from + k as f64 * step;
            items.push(if is_letter(last.text) { char::from(next as u8).into() } else { math::spell(next) });
        }
    }
    Ok(items)
}
