//! `tune`: weights or a formula that bring the exact variance of Algorithm 1 under a target.

mod forks;
mod target;

use crate::app::practice::dealer::Dealer;
use crate::app::practice::elements::listed;
use crate::app::practice::exercise::{Exercise, Input, Question, Verdict, Working, check_size, note};
use crate::app::practice::kind::Kind;
use crate::app::why::ChanceAndShare;
use crate::error::Result;
use crate::exact::{self, Budget};
use crate::importance::{Remaining, Setup, weigh};
use crate::number::Figure;
use crate::poset::PosetExt;
use crate::{End, Method, Poset, variance};
use forks::{Fork, forks};
use target::{Target, finishing_effort, starting_effort, two_digits};

pub(super) const KIND: Kind = Kind {
    uses_direction: true,
    measures: &[starting_effort, finishing_effort],
    ..Kind::new(
        "tune",
        "Tune the weights",
        |poset, sampling| Ok(Box::new(Tune::new(poset, false, sampling.from)?)),
        deal,
    )
};

const MOST_ELEMENTS: usize = 16;
const TRIES_SHOWN: usize = 4;
/// A lower target takes more patience than insight.
const FINEST_TARGET: f64 = 0.003;

pub(in crate::app::practice) struct Tune<'a> {
    poset: &'a Poset,
    from: End,
    forks: Vec<Fork>,
    target: Target,
    tries: Vec<(Method, f64)>,
    question: Question,
    hint: String,
}

impl<'a> Tune<'a> {
    /// The target is the best variance of the paper's functions if the student is to `beat_the_paper`.
    pub(in crate::app::practice) fn new(poset: &'a Poset, beat_the_paper: bool, from: End) -> Result<Self> {
        check_size(poset, "tune", MOST_ELEMENTS)?;
        let forks = forks(poset)?;
        let target = Target::new(poset, beat_the_paper)?;
        let question = Question::new(Input::Function, "");
        let hint = String::new();
        let mut tune = Self { poset, from, forks, target, tries: Vec::new(), question, hint };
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
        self.target.variance > FINEST_TARGET && !self.target.is_met_by_a_rival()
    }
}

impl Exercise for Tune<'_> {
    fn task(&self) -> String {
        let direction = if self.from == End::Bottom { "Orders are drawn from the bottom up. " } else { "" };
        format!(
            "{direction}Find weights or a formula that bring the relative variance under {}. Try as often as you like.",
            two_digits(self.target.variance)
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
            .target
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
            () if self.target.is_met(variance) => Verdict::Right,
            () if variance < self.target.variance * (1.0 + 1e-9) => {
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
        if let Some(&(_, variance)) = self.tries.last().filter(|last| self.target.is_met(last.1)) {
            return format!(
                "The relative variance is {}, which is under the target. Can you go lower?",
                amount(variance)
            );
        }
        let marked = &self.question.marked;
        let lightest = marked.iter().map(|&m| self.target.witness[m]).fold(f64::MAX, f64::min);
        let ratios: Vec<_> =
            marked.iter().map(|&m| two_digits(self.target.witness[m] / lightest).to_string()).collect();
        format!("Good weights for {} are in the ratio {}.", listed(self.poset, marked), ratios.join(" : "))
    }

    fn is_a_search(&self) -> bool {
        true
    }
}

fn amount(variance: f64) -> String {
    Figure::amount(variance).label()
}

fn deal(dealer: &mut Dealer, level: usize) -> Result<Option<Poset>> {
    let poset = dealer.any(level + 3)?;
    let teaches = match level {
        1 => poset.is_forest() && Tune::new(&poset, false, End::Top).is_ok(),
        _ => Tune::new(&poset, false, End::Top).is_ok_and(|tune| tune.is_a_fair_challenge()),
    };
    Ok(teaches.then_some(poset))
}
