//! The user's own importance function: arithmetic on `d`, `i`, `c` and `h`.

use super::Variables;
use crate::error::{Error, ErrorCode, Result, quoted};
use crate::limits::MAX_NESTING;
use crate::number::take_decimal;

/// Bounds the depth of the syntax tree, and the time to tabulate it.
const MAX_CHARACTERS: usize = 500;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Formula {
    Number(f64),
    Variable(char),
    Apply(Operation, Vec<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Sqrt,
    Ln,
    Log2,
    Exp,
    Abs,
    Min,
    Max,
}

/// Each function's name, and how many arguments it takes.
const FUNCTIONS: [(&str, Operation, usize); 9] = [
    ("sqrt", Operation::Sqrt, 1),
    ("ln", Operation::Ln, 1),
    ("log", Operation::Ln, 1),
    ("log2", Operation::Log2, 1),
    ("exp", Operation::Exp, 1),
    ("abs", Operation::Abs, 1),
    ("min", Operation::Min, 2),
    ("max", Operation::Max, 2),
    ("pow", Operation::Power, 2),
];

impl Formula {
    pub(super) fn parse(text: &str) -> Result<Self> {
        if text.chars().count() > MAX_CHARACTERS {
            return Err(ErrorCode::Limit.error("The formula is past the limit of 500 characters."));
        }
        let mut parser = Parser { text, rest: text, depth: 0 };
        let formula = parser.sum()?;
        if parser.rest.trim().is_empty() { Ok(formula) } else { Err(parser.expected("one of + - * / ^")) }
    }

    pub(super) fn evaluate(&self, at: Variables) -> f64 {
        match self {
            Self::Number(value) => *value,
            Self::Variable('d') => at.d as f64,
            Self::Variable('i') => at.i as f64,
            Self::Variable('c') => at.c as f64,
            Self::Variable(_) => at.h as f64,
            Self::Apply(operation, arguments) => {
                let y = arguments.get(1).map_or(0.0, |second| second.evaluate(at));
                operation.apply(arguments[0].evaluate(at), y)
            }
        }
    }
}

impl Operation {
    fn apply(self, x: f64, y: f64) -> f64 {
        match self {
            // min and max would hide an undefined argument.
            _ if x.is_nan() || y.is_nan() => f64::NAN,
            Self::Add => x + y,
            Self::Subtract => x - y,
            Self::Multiply => x * y,
            Self::Divide => x / y,
            Self::Power => libm::pow(x, y),
            Self::Sqrt => x.sqrt(),
            Self::Ln => libm::log(x),
            Self::Log2 => libm::log2(x),
            Self::Exp => libm::exp(x),
            Self::Abs => x.abs(),
            Self::Min => x.min(y),
            Self::Max => x.max(y),
        }
    }

    fn of(self, left: Formula, right: Formula) -> Formula {
        Formula::Apply(self, vec![left, right])
    }
}

/// Recursive descent, one method to a level of precedence.
struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: usize,
}

impl Parser<'_> {
    fn sum(&mut self) -> Result<Formula> {
        let mut sum = self.product()?;
        loop {
            sum = match () {
                () if self.take(&["+"]) => Operation::Add.of(sum, self.product()?),
                () if self.take(&["-", "−"]) => Operation::Subtract.of(sum, self.product()?),
                () => return Ok(sum),
            };
        }
    }

    fn product(&mut self) -> Result<Formula> {
        let mut product = self.signed()?;
        loop {
            product = match () {
                () if self.take(&["*", "·", "×"]) => Operation::Multiply.of(product, self.signed()?),
                () if self.take(&["/", "÷"]) => Operation::Divide.of(product, self.signed()?),
                () => return Ok(product),
            };
        }
    }

    /// Every level of nesting passes through here.
    fn signed(&mut self) -> Result<Formula> {
        if self.depth > MAX_NESTING {
            return Err(ErrorCode::Limit.error("The formula is past the limit of 64 levels of nesting."));
        }
        self.depth += 1;
        let formula = if self.take(&["-", "−"]) {
            Operation::Subtract.of(Formula::Number(0.0), self.signed()?)
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(formula)
    }

    fn power(&mut self) -> Result<Formula> {
        let base = self.atom()?;
        Ok(match () {
            () if self.take(&["^", "**"]) => Operation::Power.of(base, self.signed()?),
            () if self.take(&["²"]) => Operation::Power.of(base, Formula::Number(2.0)),
            () if self.take(&["³"]) => Operation::Power.of(base, Formula::Number(3.0)),
            () => base,
        })
    }

    fn atom(&mut self) -> Result<Formula> {
        if self.take(&["("]) {
            let inner = self.sum()?;
            return self.require(")").map(|()| inner);
        }
        if self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            return take_decimal(&mut self.rest)
                .map(Formula::Number)
                .ok_or_else(|| self.expected("a number"));
        }
        let end = self.rest.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(self.rest.len());
        let (word, after) = self.rest.split_at(end);
        if let [name @ (b'd' | b'i' | b'c' | b'h')] = word.as_bytes() {
            self.rest = after;
            return Ok(Formula::Variable(char::from(*name)));
        }
        let Some(&(_, operation, count)) = FUNCTIONS.iter().find(|(name, ..)| *name == word) else {
            return Err(if word.is_empty() {
                self.expected("a number, d, i, c or h")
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
        self.require(")").map(|()| Formula::Apply(operation, arguments))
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
        ErrorCode::Syntax
            .error(format!("The formula needs {wanted} at character {}, but {found}.", self.column()))
    }

    fn unknown(&self, word: &str) -> Error {
        let word = quoted(word);
        if self.text.trim().chars().all(|c| c.is_ascii_alphabetic()) {
            return ErrorCode::Argument.error(format!(
                "{word} is not an importance function. Use uniform, descendants, spaces, shared, ideal, \
                 or a formula of d, i, c and h."
            ));
        }
        ErrorCode::Syntax.error(format!(
            "The formula has the unknown name {word} at character {}. It knows d, i, c, h and {}.",
            self.column(),
            FUNCTIONS.map(|(name, ..)| name).join(", ")
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_usual_precedence() {
        let at = Variables { d: 3, i: 5, c: 2, h: 4 };
        for (text, expected) in [
            ("(i+d-1)/(i-d+1)", 7.0 / 3.0),
            ("1 + c*d^2", 19.0),
            ("c^d^2", 512.0),
            ("10 - -d**2", 19.0),
            ("i − d − 1", 1.0),
            ("h / c / c", 1.0),
            (" max(d, sqrt(h))² × .5e1 ", 45.0),
            ("2^-c", 0.25),
        ] {
            assert_eq!(Formula::parse(text).unwrap().evaluate(at), expected, "{text}");
        }
    }

    #[test]
    fn names_the_cause_and_the_place() {
        for (text, words) in [
            ("d +", "at character 4, but it ends"),
            ("2d", "at character 2, but has “d”"),
            ("min(d)", "needs “,” at character 6"),
            ("d * alert(1)", "unknown name “alert” at character 5"),
            ("decendants", "is not an importance function"),
            (&"(".repeat(70), "64 levels"),
            (&"d+".repeat(300), "500 characters"),
        ] {
            let message = Formula::parse(text).unwrap_err().to_string();
            assert!(message.contains(words), "{message}");
        }
    }
}
