//! Macros and styles, and the limit on how much they and loops may make of a figure.

use super::tex::Tex;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Roughly the bytes that may be looked at. Without a limit, a few nested loops would never end.
const MOST_WORK: usize = 40_000_000;
/// What a command, an option or a turn of a loop costs beside its bytes.
const STEP: usize = 16;
/// The style that holds what `\tikzset` says ahead of the picture.
pub(super) const PREAMBLE: &str = "every picture/preamble";

#[derive(Clone, Default)]
pub(super) struct Macro {
    pub(super) body: Rc<str>,
    pub(super) arguments: usize,
    /// The value of the first argument, if that is optional.
    pub(super) default: Option<Rc<str>>,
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
pub(super) fn flat(text: &str) -> Rc<str> {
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

    pub(super) fn set_macro(&mut self, name: &str, definition: Macro) {
        self.macros.set(name, definition);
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
}
