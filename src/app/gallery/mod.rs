//! Example posets: what the gallery shows of each, and how to build it at a chosen size.

mod catalogue;
mod everyday;
mod families;
mod random;
#[cfg(test)]
mod tests;

pub(crate) use random::random_poset;

use crate::Poset;
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::poset::families::lettered;
use catalogue::EXAMPLES;
use serde::Serialize;

/// A poset, or a family of them, on offer in the gallery.
#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub(crate) struct Example {
    pub(crate) id: &'static str,
    pub(crate) title: &'static str,
    /// One line on why it is interesting to count or sample.
    pub(crate) why: &'static str,
    pub(crate) parameters: &'static [Parameter],
    /// Takes one checked value for each parameter.
    #[serde(skip)]
    build: fn(&[f64]) -> Result<Poset>,
}

/// A number that the user may adjust. A whole `step` binds; a fractional one only suggests.
#[derive(Clone, Debug, Serialize, tsify::Tsify)]
pub(crate) struct Parameter {
    pub(crate) label: &'static str,
    pub(crate) min: f64,
    pub(crate) max: f64,
    pub(crate) step: f64,
    pub(crate) default: f64,
}

impl Parameter {
    fn check(&self, value: f64) -> Result<f64> {
        let Self { label, min, max, step, .. } = *self;
        if (min..=max).contains(&value) && (step < 1.0 || (value - min) % step == 0.0) {
            return Ok(value);
        }
        let kind = match step {
            2.0 => "an even number",
            1.0 => "a whole number",
            _ => "a number",
        };
        let code = if step >= 1.0 && value > max { ErrorCode::Limit } else { ErrorCode::Argument };
        Err(code.error(format!("{} must be {kind} from {min} to {max}.", quoted(label))))
    }
}

/// The gallery, in the order shown.
pub(crate) fn examples() -> Vec<Example> {
    EXAMPLES.to_vec()
}

/// Builds an example. Parameters past the end of `values` take their defaults.
pub(crate) fn example(id: &str, values: &[f64]) -> Result<Poset> {
    let Some(example) = EXAMPLES.iter().find(|example| example.id == id) else {
        return Err(ErrorCode::Argument.error(format!("There is no example named {}.", quoted(id))));
    };
    if values.len() > example.parameters.len() {
        let most = example.parameters.len();
        let given = values.len();
        let message = format!("Too many values for {}: it takes {most}, not {given}.", quoted(id));
        return Err(ErrorCode::Argument.error(message));
    }
    let parameters = example.parameters.iter().enumerate();
    let values =
        parameters.map(|(i, parameter)| parameter.check(*values.get(i).unwrap_or(&parameter.default)));
    (example.build)(&values.collect::<Result<Vec<_>>>()?)
}
