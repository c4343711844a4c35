//! How to sample: an importance function, and one of the paper's two algorithms.

use super::by_name::ByName;
use super::entry::ExactOn;
use super::formula::Formula;
use super::{Dependence, End, Entry, Importance, REGISTRY, Setup, Table, descendants};
use crate::error::{Error, Result};
use crate::poset::Poset;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::str::FromStr;
use std::sync::Arc;

const RECURSIVE: &str = "+recursive";
const BOTTOM: &str = "+bottom";

/// How to sample: an importance function, and one of the paper's two algorithms.
///
/// The default is `descendants` under Algorithm 1, from the top. As text, a method is its function's name or
/// formula, followed by `+recursive` for Algorithm 2, and then by `+bottom` if it starts from the bottom.
///
/// ```
/// use hasse_lab::Method;
///
/// let method: Method = "spaces+recursive".parse()?;
/// assert_eq!(method, Method::new("spaces")?.recursive(true));
/// assert_eq!(method.to_string(), "spaces+recursive");
/// # Ok::<(), hasse_lab::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct Method {
    function: Function,
    pub(crate) recursive: bool,
    pub(crate) from: End,
}

#[derive(Clone)]
enum Function {
    Named(&'static Entry),
    Formula(Formula),
    ByName(ByName),
    Custom { name: String, make: Arc<Make> },
}

type Make = dyn Fn(&Poset) -> Box<dyn Importance> + Send + Sync + RefUnwindSafe;

impl Method {
    /// Algorithm 1 with a named function, such as `uniform`, `descendants`, `spaces`, `shared`, `race` or `ideal`,
    /// with a formula of `d`, `i`, `c` and `h`, or with weights by element such as `a=2, b=0.5`.
    ///
    /// # Errors
    /// The text is none of these.
    pub fn new(importance: &str) -> std::result::Result<Self, Error> {
        let function = match REGISTRY.iter().find(|entry| entry.name.eq_ignore_ascii_case(importance.trim()))
        {
            Some(entry) => Function::Named(entry),
            None if importance.contains('=') => Function::ByName(ByName::parse(importance)?),
            None => Function::Formula(Formula::parse(importance)?),
        };
        Ok(Self::of(function))
    }

    /// Algorithm 1 with a function of your own, which `make` sets up for each poset. The method displays as
    /// `name`, but cannot be parsed from it.
    ///
    /// ```
    /// use hasse_lab::{Element, Importance, Method, Remaining, parse, variance};
    ///
    /// struct Squared;
    ///
    /// impl Importance for Squared {
    ///     fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
    ///         remaining.poset().descendant_count(m).pow(2) as f64
    ///     }
    /// }
    ///
    /// let parsed = parse("a > c, b > c, b > d", None)?;
    /// let squared = Method::custom("squared", |_poset| Squared);
    /// assert_eq!(variance(parsed.poset(), &squared)?, variance(parsed.poset(), &"d^2".parse()?)?);
    /// # Ok::<(), hasse_lab::Error>(())
    /// ```
    pub fn custom<I: Importance + 'static>(
        name: &str,
        make: impl Fn(&Poset) -> I + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        let make = Arc::new(move |poset: &Poset| Box::new(make(poset)) as Box<dyn Importance>);
        Self::of(Function::Custom { name: name.to_owned(), make })
    }

    /// Chooses Algorithm 2, which treats each connected component alone.
    #[must_use]
    pub fn recursive(self, recursive: bool) -> Self {
        Self { recursive, ..self }
    }

    /// Chooses the end that samples start from. From the bottom, a custom function is shown the dual poset.
    ///
    /// ```
    /// use hasse_lab::{End, Method, parse, trace, variance};
    ///
    /// let parsed = parse("a > c > root, b > c, d > root", None)?;
    /// let upward = Method::default().starting_from(End::Bottom);
    /// assert_eq!(trace(parsed.poset(), &upward, 1, 0)?.order[0], "root");
    /// assert_eq!(variance(parsed.poset(), &upward)?, 0.0);
    /// # Ok::<(), hasse_lab::Error>(())
    /// ```
    #[must_use]
    pub fn starting_from(self, from: End) -> Self {
        Self { from, ..self }
    }

    fn of(function: Function) -> Self {
        Self { function, recursive: false, from: End::Top }
    }

    pub(crate) fn named(entry: &'static Entry) -> Self {
        Self::of(Function::Named(entry))
    }

    /// The importance function, set up for one poset.
    pub(crate) fn importance(&self, setup: &Setup) -> Result<Box<dyn Importance>> {
        match &self.function {
            Function::Named(entry) => (entry.make)(setup),
            // The table checks every weight, so a bad formula is refused at once, and not by whichever sample
            // first strays onto its bad value.
            Function::Formula(formula) => {
                Ok(Box::new(Table::new(setup.poset, &mut formula.clone(), Dependence::Variables)?))
            }
            Function::ByName(weights) => Ok(Box::new(weights.on(setup.poset)?)),
            Function::Custom { make, .. } => Ok(make(setup.poset)),
        }
    }

    pub(crate) fn uses(&self, entry: &Entry) -> bool {
        matches!(self.function, Function::Named(used) if used.name == entry.name)
    }

    pub(crate) fn depends_on(&self) -> Dependence {
        match self.function {
            Function::Named(entry) => entry.depends_on,
            Function::Formula(_) => Dependence::Variables,
            Function::ByName(_) => Dependence::Element,
            Function::Custom { .. } => Dependence::RemainingSet,
        }
    }

    pub(super) fn exact_on(&self) -> ExactOn {
        match self.function {
            Function::Named(entry) => entry.exact_on,
            _ => ExactOn::Unknown,
        }
    }

    /// Whether its weights are the true counts, on every poset.
    pub(crate) fn is_ideal(&self) -> bool {
        self.exact_on() == ExactOn::AllPosets
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn description(&self) -> Option<&'static str> {
        if let Function::Named(entry) = self.function { Some(entry.description) } else { None }
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn remembers_the_whole(&self) -> bool {
        matches!(self.function, Function::Named(entry) if entry.remembers_the_whole)
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn is_by_name(&self) -> bool {
        matches!(self.function, Function::ByName(_))
    }

    /// Whether elements that differ only in their names are sure to get the same weight.
    pub(super) fn goes_by_shape(&self) -> bool {
        matches!(self.function, Function::Named(_) | Function::Formula(_))
    }
}

impl Default for Method {
    fn default() -> Self {
        Self::named(&descendants::ENTRY)
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> std::result::Result<Self, Error> {
        let (text, from) =
            text.trim_end().strip_suffix(BOTTOM).map_or((text, End::Top), |it| (it, End::Bottom));
        let importance = text.trim_end().strip_suffix(RECURSIVE);
        Ok(Self::new(importance.unwrap_or(text))?.recursive(importance.is_some()).starting_from(from))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let importance = match &self.function {
            Function::Named(entry) => entry.name,
            Function::Formula(formula) => formula.text(),
            Function::ByName(weights) => weights.text(),
            Function::Custom { name, .. } => name,
        };
        let algorithm = if self.recursive { RECURSIVE } else { "" };
        let from = if self.from == End::Bottom { BOTTOM } else { "" };
        f.pad(&[importance, algorithm, from].concat())
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Method").field(&self.to_string()).finish()
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Named(a), Self::Named(b)) => a.name == b.name,
            (Self::Formula(a), Self::Formula(b)) => a == b,
            (Self::ByName(a), Self::ByName(b)) => a == b,
            (Self::Custom { make: a, .. }, Self::Custom { make: b, .. }) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }
}
