//! `\foreach \x/\y [count=\i] in {1/a, 2/b} {…}`.

use super::definitions::Definitions;
use super::math;
use super::tex::Tex;
use crate::error::Result;
use crate::format::cursor::check_nesting;

const MOST_VARIABLES: usize = 64;

/// Reads a loop from after its `\foreach`, and hands its body to `turn` with the variables set for each item.
pub(super) fn run(
    tex: &mut Tex,
    definitions: &mut Definitions,
    depth: usize,
    mut turn: impl FnMut(Tex, &mut Definitions) -> Result<()>,
) -> Result<()> {
    let Head { variables, options, list } = head(tex)?;
    let body = body(tex, depth)?;
    let list = definitions.expand(list, depth + 1)?;
    for (index, item) in items(Tex::new(&list, body.line), definitions)?.iter().enumerate() {
        let group = definitions.begin_group();
        let (mut parts, mut value) = (Tex::new(item, body.line).split(b'/'), item.as_str());
        for variable in &variables {
            // A missing part repeats the one before it.
            if variables.len() > 1 {
                value = parts.next().map_or(value, |part| part.unbraced().text);
            }
            definitions.spend(variable.len() + value.len(), body.line)?;
            definitions.set(variable, value);
        }
        for &(key, value) in &options {
            definitions.spend(value.text.len(), value.line)?;
            apply_option(key, value, index, definitions)?;
        }
        turn(body, definitions)?;
        definitions.end_group(group);
    }
    Ok(())
}

struct Head<'a> {
    variables: Vec<&'a str>,
    options: Vec<(&'a str, Tex<'a>)>,
    list: Tex<'a>,
}

fn head<'a>(tex: &mut Tex<'a>) -> Result<Head<'a>> {
    let (mut variables, mut options) = (Vec::new(), Vec::new());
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
fn body<'a>(tex: &mut Tex<'a>, depth: usize) -> Result<Tex<'a>> {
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

fn apply_option(key: &str, mut value: Tex, index: usize, definitions: &mut Definitions) -> Result<()> {
    let variable = value.command().ok_or_else(|| value.not_read(key))?;
    let (name, number) = match key {
        "count" if value.eat("from") => (variable, definitions.evaluate(value)? + index as f64),
        "count" => (variable, index as f64 + 1.0),
        "evaluate" => {
            let name = if value.eat("as") { value.command().unwrap_or(variable) } else { variable };
            let own = format!("\\{variable}");
            (name, definitions.evaluate(if value.eat("using") { value } else { Tex::new(&own, value.line) })?)
        }
        _ => return Err(value.not_read(key)),
    };
    definitions.set(name, &math::spell(number));
    Ok(())
}

/// The items of a list, with runs such as `1,3,...,9` and `a,...,e` written out.
fn items(list: Tex, definitions: &mut Definitions) -> Result<Vec<String>> {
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
        let (from, to) = (value(items.last().map_or("", String::as_str))?, value(last.text)?);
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
