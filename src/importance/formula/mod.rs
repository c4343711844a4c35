//! The user's own importance function: arithmetic on `d`, `i`, `c` and `h`.

mod expression;
mod parse;

use super::{Importance, Remaining};
use crate::error::Result;
use crate::poset::Element;
use expression::Expression;
use parse::FormulaKind;

/// The value of a sum with no variables, such as `6!/16`. It may be infinite, or not a number.
#[cfg(feature = "wasm")]
pub(crate) fn value_of(text: &str) -> Result<f64> {
    Ok(parse::parse(text, FormulaKind::Answer)?.evaluate(&|_| unreachable!("an answer has no variables")))
}

#[derive(Clone, Debug)]
pub(super) struct Formula {
    text: String,
    expression: Expression,
}

impl Formula {
    pub(super) fn parse(text: &str) -> Result<Self> {
        Ok(Self { expression: parse::parse(text, FormulaKind::Formula)?, text: text.trim().to_owned() })
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }
}

impl Importance for Formula {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        let poset = remaining.poset();
        self.expression.evaluate(&|variable| match variable {
            'd' => poset.descendant_count(m),
            'i' => remaining.len(),
            'c' => poset.lower_covers(m).len(),
            'h' => poset.height(m),
            _ => unreachable!("the parser knows no other variable"),
        })
    }
}

/// Spacing and spelling make no difference.
impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        self.expression == other.expression
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_usual_precedence() {
        let at = |variable| 2 + "cdhi".find(variable).unwrap();
        for (text, expected) in [
            ("(i+d-1)/(i-d+1)", 7.0 / 3.0),
            ("1 + c*d^2", 19.0),
            ("c^d^2", 512.0),
            ("10 - -d**2", 19.0),
            ("i − d − 1", 1.0),
            ("h / c / c", 1.0),
            (" max(d, sqrt(h))² × .5e1 ", 45.0),
            ("2^-c", 0.25),
            ("2d^2", 18.0),
            ("12/2d", 2.0),
            ("c(d+1)(h-1)", 24.0),
            ("2exp(0) + 1e1+d", 15.0),
            ("i!/d!c! + C(i, c)", 20.0),
        ] {
            assert_eq!(Formula::parse(text).unwrap().expression.evaluate(&at), expected, "{text}");
        }
    }

    #[test]
    fn names_the_cause_and_the_place() {
        for (text, words) in [
            ("d +", "at character 4, but it ends"),
            ("2 3", "at character 3, but has “3”"),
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
