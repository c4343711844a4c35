//! The syntax tree of a formula, and its value.

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expression {
    Number(f64),
    Variable(char),
    Apply(Operation, Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operation {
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
    Factorial,
    Choose,
}

impl Expression {
    pub(super) fn evaluate(&self, variable: &impl Fn(char) -> usize) -> f64 {
        match self {
            Self::Number(value) => *value,
            Self::Variable(name) => variable(*name) as f64,
            Self::Apply(operation, arguments) => {
                let y = arguments.get(1).map_or(0.0, |second| second.evaluate(variable));
                operation.apply(arguments[0].evaluate(variable), y)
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
            Self::Factorial => factorial(x),
            Self::Choose => (factorial(x) / factorial(y) / factorial(x - y)).round(),
        }
    }

    pub(super) fn of(self, left: Expression, right: Expression) -> Expression {
        Expression::Apply(self, vec![left, right])
    }
}

/// Only a whole number has one, and past 170 it is too large for a double.
fn factorial(x: f64) -> f64 {
    if x < 0.0 || x.fract() != 0.0 { f64::NAN } else { (2..=x.min(171.0) as u32).map(f64::from).product() }
}
