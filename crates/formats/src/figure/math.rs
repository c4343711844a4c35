//! PGF's arithmetic, as far as coordinates use it: `2*sin(60) + 1`, `1.5cm`.

use super::tex::Tex;
use crate::cursor::check_nesting;
use hasse_poset::error::{Result, quoted};

pub(super) const POINTS_PER_CM: f64 = 72.27 / 2.54;
/// TeX's own numbers end far below this.
const LARGEST: f64 = 1e9;

/// A number, which is in points if its formula has a unit anywhere.
#[derive(Clone, Copy)]
pub(super) struct Quantity {
    pub(super) value: f64,
    pub(super) has_unit: bool,
}

pub(super) fn quantity(tex: Tex) -> Result<Quantity> {
    let mut formula = Formula { rest: tex, has_unit: false, depth: 0 };
    match formula.sum().filter(|value| formula.rest.peek().is_none() && value.abs() < LARGEST) {
        Some(value) => Ok(Quantity { value, has_unit: formula.has_unit }),
        None => {
            check_nesting(formula.depth, tex.line)?;
            Err(tex.error(&format!("{} could not be worked out. Write a number", quoted(tex.text.trim()))))
        }
    }
}

pub(super) fn number(tex: Tex) -> Result<f64> {
    Ok(quantity(tex)?.value)
}

/// In centimetres. A bare number is in points.
pub(super) fn length(tex: Tex) -> Result<f64> {
    Ok(number(tex)? / POINTS_PER_CM)
}

/// To five places, as PGF has it, and with no point if it is whole.
pub(super) fn spell(value: f64) -> String {
    ((value * 1e5).round() / 1e5 + 0.0).to_string()
}

struct Formula<'a> {
    rest: Tex<'a>,
    has_unit: bool,
    depth: usize,
}

impl Formula<'_> {
    fn sum(&mut self) -> Option<f64> {
        let mut value = self.product()?;
        while matches!(self.rest.peek(), Some('+' | '-')) {
            value += self.product()?;
        }
        Some(value)
    }

    fn product(&mut self) -> Option<f64> {
        let mut value = self.signed()?;
        loop {
            match () {
                _ if self.rest.eat("*") => value *= self.signed()?,
                _ if self.rest.eat("/") => value /= self.signed()?,
                _ => return Some(value),
            }
        }
    }

    fn signed(&mut self) -> Option<f64> {
        self.depth += 1;
        check_nesting(self.depth, 0).ok()?;
        let signs = self.rest.take_while(|c| matches!(c, '+' | '-' | ' '));
        let mut value = self.atom()? * self.unit();
        if self.rest.eat("^") {
            value = libm::pow(value, self.signed()?);
        }
        self.depth -= 1;
        Some(if signs.bytes().filter(|&sign| sign == b'-').count() % 2 == 1 { -value } else { value })
    }

    fn unit(&mut self) -> f64 {
        let mut ahead = self.rest;
        let points = match ahead.word() {
            "pt" => 1.0,
            "cm" => POINTS_PER_CM,
            "mm" => POINTS_PER_CM / 10.0,
            "in" => 72.27,
            "bp" | "px" => 72.27 / 72.0,
            "pc" => 12.0,
            "em" => 10.0,
            "ex" => 4.3,
            _ => return 1.0,
        };
        self.rest = ahead;
        self.has_unit = true;
        points
    }

    fn atom(&mut self) -> Option<f64> {
        match self.rest.peek()? {
            opening @ ('(' | '{') => {
                self.rest.take(1);
                self.sum().filter(|_| self.rest.eat(if opening == '(' { ")" } else { "}" }))
            }
            '0'..='9' | '.' => self.rest.take_while(|c| c.is_ascii_digit() || c == '.').parse().ok(),
            _ => self.function(),
        }
    }

    fn function(&mut self) -> Option<f64> {
        let name = self.rest.word();
        if name == "pi" {
            return Some(std::f64::consts::PI);
        }
        let x = self.rest.eat("(").then(|| self.sum())??;
        let y = if self.rest.eat(",") { Some(self.sum()?) } else { None };
        self.rest.eat(")").then_some(match (name, y) {
            ("sin", None) => libm::sin(x.to_radians()),
            ("cos", None) => libm::cos(x.to_radians()),
            ("tan", None) => libm::tan(x.to_radians()),
            ("sqrt", None) => x.sqrt(),
            ("abs", None) => x.abs(),
            ("int", None) => x.trunc(),
            ("floor", None) => x.floor(),
            ("ceil", None) => x.ceil(),
            ("round", None) => x.round(),
            ("mod", Some(y)) => x % y,
            ("Mod", Some(y)) => x.rem_euclid(y),
            ("div", Some(y)) => (x / y).trunc(),
            ("min", Some(y)) => x.min(y),
            ("max", Some(y)) => x.max(y),
            ("pow", Some(y)) => libm::pow(x, y),
            _ => return None,
        })
    }
}
