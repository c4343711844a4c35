//! Macros and styles, and the limit on how much they and loops may make of a figure.

use super::tex::Tex;
use super::{foreach, math};
use crate::error::{ErrorCode, Place, Result};
use crate::format::cursor::check_nesting;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Roughly the bytes that may be looked at. Without a limit, a few nested loops would never end.
const MOST_WORK: usize = 40_000_000;
/// What a command, an option or a turn of a loop costs beside its bytes.
const STEP: usize = 16;
/// The style that holds what `\tikzset` says ahead of the picture.
pub(super) const PREAMBLE: &str = "every picture/preamble";

#[derive(Clone, Default)]
struct Macro {
    body: Rc<str>,
    arguments: usize,
    /// The value of the first argument, if that is optional.
    default: Option<Rc<str>>,
}

#[derive(Default)]
pub(super) struct Definitions {
    macros: Scoped<Macro>,
    styles: Scoped<Rc<str>>,
    work: usize,
}

/// A map whose entries can be undone, as TeX undoes them at the end of a group.
#[derive(Default)]
struct Scoped<T> {
    values: FxHashMap<Rc<str>, T>,
    replaced: Vec<(Rc<str>, Option<T>)>,
}

impl<T> Scoped<T> {
    fn set(&mut self, name: &str, value: T) {
        let name: Rc<str> = name.into();
        self.replaced.push((name.clone(), self.values.insert(name, value)));
    }

    fn undo(&mut self, kept: usize) {
        for (name, old) in self.replaced.drain(kept..).rev() {
            match old {
                Some(old) => self.values.insert(name, old),
                None => self.values.remove(&name),
            };
        }
    }
}

/// On one line, so that using it does not move the lines after it.
fn flat(text: &str) -> Rc<str> {
    text.replace('\n', " ").into()
}

impl Definitions {
    pub(super) fn spend(&mut self, bytes: usize, line: usize) -> Result<()> {
        self.work = self.work.saturating_add(bytes).saturating_add(STEP);
        if self.work > MOST_WORK {
            let cause = "this figure is past the limit of 40 million steps, with its loops and macros";
            return Err(ErrorCode::Limit.error_at(Place::line(line), cause));
        }
        Ok(())
    }

    pub(super) fn begin_group(&self) -> [usize; 2] {
        [self.macros.replaced.len(), self.styles.replaced.len()]
    }

    pub(super) fn end_group(&mut self, [macros, styles]: [usize; 2]) {
        self.macros.undo(macros);
        self.styles.undo(styles);
    }

    pub(super) fn set(&mut self, name: &str, value: &str) {
        self.macros.set(name, Macro { body: flat(value), ..Macro::default() });
    }

    pub(super) fn style(&self, name: &str) -> Option<Rc<str>> {
        self.styles.values.get(name).cloned()
    }

    pub(super) fn set_style(&mut self, name: &str, options: Tex, appends: bool) -> Result<()> {
        let old = self.style(name).filter(|_| appends).unwrap_or_default();
        self.styles.set(name, flat(&format!("{old},{}", options.text)));
        self.spend(old.len() + options.text.len(), options.line)
    }

    pub(super) fn add_to_every_picture(&mut self, options: Tex) -> Result<()> {
        self.set_style(PREAMBLE, options, true)
    }

    /// Reads what follows `command`, if that is a definition.
    pub(super) fn read(&mut self, command: &str, tex: &mut Tex) -> Result<bool> {
        let start = tex.text.len();
        let outcome = self.define(command, tex);
        // A group that is never closed was sought to the end.
        self.spend(if outcome.is_ok() { start - tex.text.len() } else { start }, tex.line)?;
        outcome
    }

    fn define(&mut self, command: &str, tex: &mut Tex) -> Result<bool> {
        let name = |tex: &mut Tex| {
            tex.eat("*");
            tex.argument()?.command().map(str::to_owned).ok_or_else(|| tex.expected("a macro’s name"))
        };
        match command {
            "def" | "edef" => {
                let (name, parameters) = (name(tex)?, tex.take_while(|c| c != '{').trim());
                if !"#1#2#3#4#5#6#7#8#9".starts_with(parameters) {
                    return Err(tex.not_read(&format!("\\def\\{name}{parameters}")));
                }
                let body = tex.argument()?;
                let body = if command == "def" { flat(body.text) } else { flat(&self.expand(body, 0)?) };
                self.macros.set(&name, Macro { body, arguments: parameters.len() / 2, default: None });
            }
            "newcommand" | "renewcommand" | "providecommand" | "DeclareMathOperator" => {
                let name = name(tex)?;
                let arguments = tex.group('[')?.and_then(|count| count.text.trim().parse().ok()).unwrap_or(0);
                let default = tex.group('[')?.map(|default| flat(default.text));
                self.macros.set(&name, Macro { body: flat(tex.argument()?.text), arguments, default });
            }
            "pgfmathsetmacro" | "pgfmathtruncatemacro" | "pgfmathsetlengthmacro" | "setlength" => {
                let name = name(tex)?;
                let value = self.evaluate(tex.argument()?)?;
                let value = if command == "pgfmathtruncatemacro" { value.trunc() } else { value };
                let unit = if command.contains("length") { "pt" } else { "" };
                self.set(&name, &format!("{}{unit}", math::spell(value)));
            }
            "tikzstyle" => {
                let (name, appends, _) = (tex.argument()?, tex.eat("+"), tex.eat("="));
                let options = tex.group('[')?.ok_or_else(|| tex.expected("a style in square brackets"))?;
                self.set_style(name.text.trim(), options, appends)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub(super) fn evaluate(&mut self, formula: Tex) -> Result<f64> {
        math::number(Tex::new(&self.expand(formula, 0)?, formula.line))
    }

    /// The body of the macro `name`, if there is one, with its arguments taken from `tex`.
    pub(super) fn call(&mut self, name: &str, tex: &mut Tex) -> Result<Option<Rc<str>>> {
        let Some(Macro { body, arguments, default }) = self.macros.values.get(name).cloned() else {
            return Ok(None);
        };
        self.spend(body.len(), tex.line)?;
        if arguments == 0 {
            return Ok(Some(body));
        }
        let mut values = Vec::new();
        if let Some(default) = &default {
            values.push(tex.group('[')?.map_or(&**default, |given| given.text));
        }
        while values.len() < arguments.min(9) {
            values.push(tex.argument()?.text);
        }
        self.substitute(&body, &values, tex.line).map(Some)
    }

    /// Puts `values` in the places of `#1`, `#2` and so on.
    pub(super) fn substitute(&mut self, body: &str, values: &[&str], line: usize) -> Result<Rc<str>> {
        let mut pieces = body.split('#');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let value = piece.bytes().next().and_then(|digit| values.get(digit.wrapping_sub(b'1') as usize));
            self.spend(value.map_or(0, |value| value.len()), line)?;
            text.extend(value.map_or(["#", piece], |value| [value, &piece[1..]]));
        }
        Ok(flat(&text))
    }

    /// The text with its macros and loops written out.
    pub(super) fn expand(&mut self, mut tex: Tex, depth: usize) -> Result<String> {
        check_nesting(depth, tex.line)?;
        self.spend(tex.text.len(), tex.line)?;
        let mut text = String::new();
        loop {
            text += tex.take_while(|c| c != '\\');
            let line = tex.line;
            let Some(name) = tex.command() else { return Ok(text) };
            if name == "foreach" {
                foreach::run(&mut tex, self, depth, |body, definitions| {
                    text += &definitions.expand(body, depth + 1)?.replace('\n', " ");
                    Ok(())
                })?;
            } else if let Some(body) = self.call(name, &mut tex)? {
                let body = self.expand(Tex::new(&body, line), depth + 1)?;
                // A letter would otherwise lengthen the name of a command that stands before it.
                let stem = text.bytes().rev().take(32).find(|byte| !byte.is_ascii_alphabetic());
                text.extend([if stem == Some(b'\\') { " " } else { "" }, &body]);
            } else {
                text.extend(["\\", name]);
                continue;
            }
            text.extend(std::iter::repeat_n('\n', tex.line - line));
        }
    }
}
