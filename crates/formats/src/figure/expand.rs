//! Reading definitions, and writing out macros and loops.

use super::definitions::{Definitions, Macro, flat};
use super::foreach::{Head, body, head, items};
use super::math;
use super::tex::Tex;
use crate::cursor::check_nesting;
use hasse_poset::error::Result;

impl Definitions {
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
                let name = name(tex)?;
                let parameters = tex.take_while(|c| c != '{').trim();
                if !"#1#2#3#4#5#6#7#8#9".starts_with(parameters) {
                    return Err(tex.not_read(&format!("\\def\\{name}{parameters}")));
                }
                let body = tex.argument()?;
                let body = if command == "def" { flat(body.text) } else { flat(&self.expand(body, 0)?) };
                self.set_macro(&name, Macro { body, arguments: parameters.len() / 2, default: None });
            }
            "newcommand" | "renewcommand" | "providecommand" | "DeclareMathOperator" => {
                let name = name(tex)?;
                let arguments = tex.group('[')?.and_then(|count| count.text.trim().parse().ok()).unwrap_or(0);
                let default = tex.group('[')?.map(|default| flat(default.text));
                self.set_macro(&name, Macro { body: flat(tex.argument()?.text), arguments, default });
            }
            "pgfmathsetmacro" | "pgfmathtruncatemacro" | "pgfmathsetlengthmacro" | "setlength" => {
                let name = name(tex)?;
                let value = self.evaluate(tex.argument()?)?;
                let value = if command == "pgfmathtruncatemacro" { value.trunc() } else { value };
                let unit = if command.contains("length") { "pt" } else { "" };
                self.set(&name, &format!("{}{unit}", math::spell(value)));
            }
            "tikzstyle" => {
                let name = tex.argument()?;
                let appends = tex.eat("+");
                tex.eat("=");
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
                run_loop(&mut tex, self, depth, |body, definitions| {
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

/// Reads a loop from after its `\foreach`, and hands its body to `turn` with the variables set for each item.
pub(super) fn run_loop(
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
        let mut parts = Tex::new(item, body.line).split(b'/');
        let mut value = item.as_str();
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
