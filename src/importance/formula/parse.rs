//! Reading a formula, or a sum that a student gives as an answer.

use super::expression::{Expression, Operation};
use crate::error::{Error, ErrorCode, ErrorCodeExt, Result, quoted};
use crate::importance::REGISTRY;
use crate::limits::MAX_NESTING;

/// Bounds the depth of the syntax tree, and the time to tabulate it.
const MAX_CHARACTERS: usize = 500;

/// Each function's name, and how many arguments it takes.
const FUNCTIONS: [(&str, Operation, usize); 12] = [
    ("sqrt", Operation::Sqrt, 1),
    ("ln", Operation::Ln, 1),
    ("log", Operation::Ln, 1),
    ("log2", Operation::Log2, 1),
    ("exp", Operation::Exp, 1),
    ("abs", Operation::Abs, 1),
    ("min", Operation::Min, 2),
    ("max", Operation::Max, 2),
    ("pow", Operation::Power, 2),
    ("C", Operation::Choose, 2),
    ("choose", Operation::Choose, 2),
    ("binom", Operation::Choose, 2),
];

/// What is being read. An answer has no variables.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FormulaKind {
    Formula,
    #[cfg(feature = "wasm")]
    Answer,
}

pub(super) fn parse(text: &str, subject: FormulaKind) -> Result<Expression> {
    let mut parser = Parser { text, rest: text, depth: 0, subject };
    if text.chars().count() > MAX_CHARACTERS {
        return Err(parser.error(ErrorCode::Limit, "is past the limit of 500 characters"));
    }
    let formula = parser.sum()?;
    if parser.rest.trim().is_empty() { Ok(formula) } else { Err(parser.expected("one of + - * / ^")) }
}

/// Recursive descent, one method to a level of precedence.
struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
    subject: FormulaKind,
}

impl Parser<'_> {
    fn sum(&mut self) -> Result<Expression> {
        let mut sum = self.product()?;
        loop {
            sum = match () {
                () if self.take(&["+"]) => Operation::Add.of(sum, self.product()?),
                () if self.take(&["-", "−"]) => Operation::Subtract.of(sum, self.product()?),
                () => return Ok(sum),
            };
        }
    }

    fn product(&mut self) -> Result<Expression> {
        let mut product = self.side_by_side()?;
        loop {
            product = match () {
                () if self.take(&["*", "·", "×"]) => Operation::Multiply.of(product, self.side_by_side()?),
                () if self.take(&["/", "÷"]) => Operation::Divide.of(product, self.side_by_side()?),
                () => return Ok(product),
            };
        }
    }

    /// Factors with no sign between them hold together, so that `6!/4!2!` divides by both.
    fn side_by_side(&mut self) -> Result<Expression> {
        let mut product = self.signed()?;
        loop {
            let read = self.text[..self.text.len() - self.rest.len()].trim_end();
            let next = self.rest.trim_start();
            let follows = next.starts_with(|c: char| c == '(' || c.is_ascii_alphabetic())
                || next.starts_with(|c: char| c.is_ascii_digit()) && read.ends_with(['!', ')']);
            if !follows {
                return Ok(product);
            }
            product = Operation::Multiply.of(product, self.signed()?);
        }
    }

    /// Every level of nesting passes through here.
    fn signed(&mut self) -> Result<Expression> {
        if self.depth > MAX_NESTING {
            return Err(self.error(ErrorCode::Limit, "is past the limit of 64 levels of nesting"));
        }
        self.depth += 1;
        let formula = if self.take(&["-", "−"]) {
            Operation::Subtract.of(Expression::Number(0.0), self.signed()?)
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(formula)
    }

    fn power(&mut self) -> Result<Expression> {
        let mut base = self.atom()?;
        if self.take(&["!"]) {
            base = Expression::Apply(Operation::Factorial, vec![base]);
        }
        Ok(match () {
            () if self.take(&["^", "**"]) => Operation::Power.of(base, self.signed()?),
            () if self.take(&["²"]) => Operation::Power.of(base, Expression::Number(2.0)),
            () if self.take(&["³"]) => Operation::Power.of(base, Expression::Number(3.0)),
            () if self.take(&["%"]) => Operation::Divide.of(base, Expression::Number(100.0)),
            () => base,
        })
    }

    fn atom(&mut self) -> Result<Expression> {
        if self.take(&["("]) {
            let inner = self.sum()?;
            return self.require(")").map(|()| inner);
        }
        if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return self.number();
        }
        let end = self.rest.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(self.rest.len());
        let (word, after) = self.rest.split_at(end);
        if let [name @ (b'd' | b'i' | b'c' | b'h')] = word.as_bytes()
            && self.subject == FormulaKind::Formula
        {
            self.rest = after;
            return Ok(Expression::Variable(char::from(*name)));
        }
        let Some(&(_, operation, count)) = FUNCTIONS.iter().find(|(name, ..)| *name == word) else {
            return Err(if word.is_empty() {
                self.expected(if self.subject == FormulaKind::Formula {
                    "a number, d, i, c or h"
                } else {
                    "a number"
                })
            } else {
                self.unknown(word)
            });
        };
        self.rest = after;
        let mut arguments = Vec::new();
        for opening in ["(", ","].into_iter().take(count) {
            self.require(opening)?;
            arguments.push(self.sum()?);
        }
        self.require(")").map(|()| Expression::Apply(operation, arguments))
    }

    /// The longest start of what is left that is a number. The `e` of `2exp(d)` is no part of it.
    fn number(&mut self) -> Result<Expression> {
        let most =
            self.rest.find(|c: char| !c.is_ascii_digit() && !".eE+-".contains(c)).unwrap_or(self.rest.len());
        let longest = (1..=most).rev().find_map(|end| Some((self.rest[..end].parse().ok()?, end)));
        let (number, end) = longest.ok_or_else(|| self.expected("a number"))?;
        self.rest = &self.rest[end..];
        Ok(Expression::Number(number))
    }

    /// Passes any space, and then one of `spellings` if it is next.
    fn take(&mut self, spellings: &[&str]) -> bool {
        self.rest = self.rest.trim_start();
        let after = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling));
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn require(&mut self, sign: &str) -> Result<()> {
        if self.take(&[sign]) { Ok(()) } else { Err(self.expected(&quoted(sign))) }
    }

    fn column(&self) -> usize {
        self.text[..self.text.len() - self.rest.len()].chars().count() + 1
    }

    fn expected(&self, wanted: &str) -> Error {
        let found = self.rest.chars().next().map_or("it ends".into(), |c| format!("has “{c}”"));
        self.error(ErrorCode::Syntax, &format!("needs {wanted} at character {}, but {found}", self.column()))
    }

    fn error(&self, code: ErrorCode, fault: &str) -> Error {
        code.error(format!(
            "The {} {fault}.",
            if self.subject == FormulaKind::Formula { "formula" } else { "answer" }
        ))
    }

    fn unknown(&self, word: &str) -> Error {
        let word = quoted(word);
        if self.subject != FormulaKind::Formula {
            return self.error(
                ErrorCode::Syntax,
                &format!("has {word} at character {}, which is not a number", self.column()),
            );
        }
        if self.text.trim().chars().all(|c| c.is_ascii_alphabetic()) {
            return ErrorCode::Argument.error(format!(
                "{word} is not an importance function. Use {}, or a formula of d, i, c and h.",
                REGISTRY.iter().map(|entry| entry.name).collect::<Vec<_>>().join(", ")
            ));
        }
        ErrorCode::Syntax.error(format!(
            "The formula has the unknown name {word} at character {}. It knows d, i, c, h and {}.",
            self.column(),
            FUNCTIONS.map(|(name, ..)| name).join(", ")
        ))
    }
}
