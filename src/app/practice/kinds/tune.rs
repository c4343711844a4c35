//! `tune`: weights or a formula that bring the exact variance of Algorithm 1 under a target.

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::{listed, still_above};
use crate::app::practice::exercise::{Exercise, Input, Question, Verdict, Working, check_size, note};
use crate::app::practice::kind::Kind;
use crate::app::why::ChanceAndShare;
use crate::error::Result;
use crate::exact::{self, Budget};
use crate::importance::by_name::Fixed;
use crate::importance::{REGISTRY, Remaining, Setup, weigh};
use crate::number::Figure;
use crate::poset::PosetExt;
use crate::{Element, Method, Poset, variance};

pub(super) const KIND: Kind =
    Kind::new("tune", "Tune the weights", |poset, _| Ok(Box::new(Tune::new(poset, false)?)), deal);

const MOST_ELEMENTS: usize = 16;
/// With more sets that can remain, finding the target would keep the student waiting.
const MOST_FORKS: usize = 600;
const TRIES_SHOWN: usize = 4;
/// A variance this small is not worth lowering.
const NEGLIGIBLE: f64 = 1e-4;
/// A lower target takes more patience than insight.
const FINEST_TARGET: f64 = 0.003;

/// A set that can remain.
struct Fork {
    deleted: Vec<Element>,
    maximal: Vec<Element>,
    /// The true share of each maximal element.
    shares: Vec<f64>,
    /// The fraction of all the orders that pass through it.
    traffic: f64,
}

pub(in crate::app::practice) struct Tune<'a> {
    poset: &'a Poset,
    forks: Vec<Fork>,
    target: f64,
    /// Weights that meet the target, which shows that it can be met.
    witness: Vec<f64>,
    /// The paper's functions, each with its variance.
    rivals: Vec<(Method, f64)>,
    tries: Vec<(Method, f64)>,
    question: Question,
    hint: String,
}

impl<'a> Tune<'a> {
    /// The target is the best variance of the paper's functions if the student is to `beat_the_paper`.
    pub(in crate::app::practice) fn new(poset: &'a Poset, beat_the_paper: bool) -> Result<Self> {
        check_size(poset, "tune", MOST_ELEMENTS)?;
        let forks = forks(poset)?;
        let mut rivals = Vec::new();
        for entry in REGISTRY.iter().filter(|entry| entry.in_paper) {
            let method = Method::new(entry.name)?;
            rivals.push((method.clone(), variance(poset, &method)?));
        }
        let uniform = rivals[0].1;
        let paper = rivals.iter().map(|rival| rival.1).fold(f64::MAX, f64::min);
        let (witness, least) = best_weights(poset)?;
        let target = match () {
            () if beat_the_paper => paper,
            () if paper > NEGLIGIBLE && least < 0.5 * paper => two_digits((least + paper) / 2.0),
            () if uniform > NEGLIGIBLE && least < 0.5 * uniform => {
                two_digits(least + (uniform - least) / 10.0)
            }
            () => {
                return note(
                    "The exercise “tune” needs a poset on which equal weights can be much improved.",
                );
            }
        };
        let question = Question::new(Input::Function, "");
        let hint = String::new();
        let mut tune = Self { poset, forks, target, witness, rivals, tries: Vec::new(), question, hint };
        tune.show_worst_fork(&Method::new("uniform")?)?;
        Ok(tune)
    }

    /// The fork at which the chances stray most from the true shares, allowing for how many orders pass it.
    fn show_worst_fork(&mut self, method: &Method) -> Result<()> {
        let poset = self.poset;
        let mut r =
            method.importance(&Setup { poset, exact_counts: &|| exact::counts(poset, Budget::PAGE) })?;
        let mut worst = -1.0;
        let mut weights = Vec::new();
        for Fork { deleted, maximal, shares, traffic } in
            self.forks.iter().filter(|fork| fork.maximal.len() > 1)
        {
            let total =
                weigh(&mut *r, &Remaining::new(poset, maximal, poset.len() - deleted.len()), &mut weights)?;
            let neglect = |index: usize| shares[index] * total / weights[index];
            let harm =
                traffic * ((0..maximal.len()).map(|index| shares[index] * neglect(index)).sum::<f64>() - 1.0);
            if harm <= worst + 1e-12 {
                continue;
            }
            worst = harm;
            let when = if deleted.is_empty() {
                "at the first choice".to_owned()
            } else {
                format!("after deleting {}", listed(poset, deleted))
            };
            let gauge = |index: usize| {
                ChanceAndShare::new(maximal[index], [weights[index], total], [shares[index], 1.0])
            };
            let prompt = format!("Under {method}, the chances stray most from the true shares {when}.");
            self.question = Question {
                deleted: deleted.clone(),
                marked: maximal.clone(),
                gauges: (0..maximal.len()).map(gauge).collect(),
                ..Question::new(
                    Input::Function,
                    if harm < 1e-12 {
                        format!("Under {method}, every chance is its true share.")
                    } else {
                        prompt
                    },
                )
            };
            let m =
                maximal[(0..maximal.len()).max_by(|&a, &b| neglect(a).total_cmp(&neglect(b))).unwrap_or(0)];
            self.hint = format!(
                "{} gets too little chance {when}. It has d = {}. Give it more weight than you did, beside its rivals.",
                poset.name(m),
                poset.descendant_count(m)
            );
        }
        Ok(())
    }

    /// Whether none of the paper's functions would do as an answer, and yet rough weights would.
    fn is_a_fair_challenge(&self) -> bool {
        self.target > FINEST_TARGET && !self.rivals.iter().any(|rival| self.is_met(rival.1))
    }

    fn is_met(&self, variance: f64) -> bool {
        variance < self.target * (1.0 - 1e-9)
    }
}

impl Exercise for Tune<'_> {
    fn task(&self) -> String {
        format!(
            "Find weights or a formula that bring the relative variance under {}. Try as often as you like.",
            two_digits(self.target)
        )
    }

    fn parts(&self) -> usize {
        1
    }

    fn question(&self) -> Option<Question> {
        Some(self.question.clone())
    }

    fn working(&self) -> Working {
        let latest = &self.tries[self.tries.len().saturating_sub(TRIES_SHOWN)..];
        let rows = self
            .rivals
            .iter()
            .chain(latest)
            .map(|(method, variance)| vec![method.to_string(), amount(*variance)]);
        Working { headings: vec!["Function", "Relative variance"], rows: rows.collect() }
    }

    fn judge(&mut self, answer: &str) -> Result<Verdict> {
        if answer.trim().is_empty() {
            return note("Type a formula first, such as d + h, or weights such as a=2, b=0.5.");
        }
        let method = Method::new(answer)?;
        if method.description().is_some() {
            return note("A ready-made function does not count. Write a formula or weights of your own.");
        }
        let variance = variance(self.poset, &method)?;
        self.show_worst_fork(&method)?;
        self.tries.retain(|(earlier, _)| *earlier != method);
        self.tries.push((method, variance));
        Ok(match () {
            () if self.is_met(variance) => Verdict::Right,
            () if variance < self.target * (1.0 + 1e-9) => {
                Verdict::Wrong("That is a dead heat with the target. Change it a little.".into())
            }
            () => Verdict::Wrong(format!(
                "The relative variance is {}. Bring the chances nearer to the true shares.",
                amount(variance)
            )),
        })
    }

    fn hint(&self) -> String {
        self.hint.clone()
    }

    fn settle(&mut self) -> String {
        if let Some(&(_, variance)) = self.tries.last().filter(|last| self.is_met(last.1)) {
            return format!(
                "The relative variance is {}, which is under the target. Can you go lower?",
                amount(variance)
            );
        }
        let marked = &self.question.marked;
        let lightest = marked.iter().map(|&m| self.witness[m]).fold(f64::MAX, f64::min);
        let ratios: Vec<_> =
            marked.iter().map(|&m| two_digits(self.witness[m] / lightest).to_string()).collect();
        format!("Good weights for {} are in the ratio {}.", listed(self.poset, marked), ratios.join(" : "))
    }

    fn is_a_search(&self) -> bool {
        true
    }
}

fn amount(variance: f64) -> String {
    Figure::amount(variance).label()
}

fn two_digits(x: f64) -> f64 {
    format!("{x:.1e}").parse().unwrap_or(x)
}

fn forks(poset: &Poset) -> Result<Vec<Fork>> {
    let counts = exact::counts(poset, Budget::PAGE)?;
    let fork = |deleted: Vec<Element>| {
        let is_maximal = |v: &Element| !deleted.contains(v) && still_above(poset, *v, &deleted).is_empty();
        let maximal: Vec<_> = (0..poset.len()).filter(is_maximal).collect();
        let mut each = vec![0.0; poset.len()];
        counts.beginning_with(&maximal, &mut each);
        let shares = maximal.iter().map(|&m| each[m] / each.iter().sum::<f64>()).collect();
        Fork { deleted, maximal, shares, traffic: 0.0 }
    };
    let mut forks = vec![Fork { traffic: 1.0, ..fork(Vec::new()) }];
    let mut next = 0;
    while next < forks.len() && forks[next].deleted.len() + 1 < poset.len() {
        for index in 0..forks[next].maximal.len() {
            let deleted = [&forks[next].deleted[..], &[forks[next].maximal[index]]].concat();
            let is_same = |other: &Fork| {
                other.deleted.len() == deleted.len() && deleted.iter().all(|v| other.deleted.contains(v))
            };
            let onward = forks.iter().position(is_same).unwrap_or(forks.len());
            if onward == forks.len() {
                forks.push(fork(deleted));
            }
            forks[onward].traffic += forks[next].traffic * forks[next].shares[index];
        }
        if forks.len() > MOST_FORKS {
            return note(
                "This poset is too wide for the exercise “tune”. Give it more lines or fewer elements.",
            );
        }
        next += 1;
    }
    Ok(forks)
}

/// Good weights by element, and their variance. It starts from `descendants`, and changes one weight at a time.
fn best_weights(poset: &Poset) -> Result<(Vec<f64>, f64)> {
    let variance_of =
        |weights: Vec<f64>| variance(poset, &Method::custom("", move |_| Fixed(weights.clone())));
    let mut weights: Vec<f64> = (0..poset.len()).map(|v| poset.descendant_count(v) as f64).collect();
    let mut least = variance_of(weights.clone())?;
    for stride in [1.5, 1.5, 1.2, 1.2, 1.1, 1.1] {
        for (v, factor) in (0..poset.len()).flat_map(|v| [(v, stride), (v, 1.0 / stride)]) {
            let mut changed = weights.clone();
            changed[v] *= factor;
            let variance = variance_of(changed.clone())?;
            if variance < least * (1.0 - 1e-9) {
                weights = changed;
                least = variance;
            }
        }
    }
    Ok((weights, least))
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = dealer.any(level + 3)?;
    let teaches = match level {
        1 => poset.is_forest() && Tune::new(&poset, false).is_ok(),
        _ => Tune::new(&poset, false).is_ok_and(|tune| tune.is_a_fair_challenge()),
    };
    Ok(teaches.then_some(poset))
}
