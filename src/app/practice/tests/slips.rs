//! A student who makes each slip in turn, at every level, with numbers that are worked out here from scratch.

use super::*;
use crate::app::practice::kinds::walk;

const SEEDS: u32 = 40;

/// What a mistake gives, and words that name it.
type Mistake = (Vec<f64>, &'static str);

struct Student {
    kind: &'static str,
    poset: Poset,
    sampling: Sampling,
    answers: Vec<String>,
    /// How many wrong answers one slip explained, and how many several did.
    tally: [usize; 2],
}

fn factorial(n: usize) -> f64 {
    (1..=n).product::<usize>() as f64
}

fn reach(start: Element, next: impl Fn(Element) -> Vec<Element>) -> Vec<Element> {
    let mut found = vec![start];
    let mut at = 0;
    while let Some(&v) = found.get(at) {
        let new: Vec<_> = next(v).into_iter().filter(|w| !found.contains(w)).collect();
        found.extend(new);
        at += 1;
    }
    found.sort_unstable();
    found
}

impl Student {
    fn new(kind: &'static str, level: usize, seed: u32) -> Self {
        let (poset, sampling) = fresh(kinds::named(kind).unwrap(), level, seed, End::Top).unwrap();
        Self { kind, poset, sampling, answers: Vec::new(), tally: [0; 2] }
    }

    fn d(&self, v: Element) -> f64 {
        reach(v, |v| self.poset.lower_covers(v).to_vec()).len() as f64
    }

    fn piece(&self, v: Element, deleted: &[Element]) -> Vec<Element> {
        let neighbours = |v| [self.poset.lower_covers(v), self.poset.upper_covers(v)].concat();
        reach(v, |v| neighbours(v).into_iter().filter(|w| !deleted.contains(w)).collect())
    }

    fn hears(&self, values: &[f64]) -> Sheet {
        let typed = values.iter().map(f64::to_string).collect::<Vec<_>>().join(";");
        Sheet::new(self.kind.parse().unwrap(), &self.poset, &self.sampling, &self.answers, Some(&typed))
            .unwrap()
    }

    /// Tries each mistake on the open question, and then answers it rightly.
    fn answer(&mut self, right: &[f64], mistakes: &[Mistake]) {
        let passes_for = |typed: &[f64], values: &[f64]| {
            let room = |a: f64, b: f64| {
                if a.fract() == 0.0 { 1e-9 } else { (0.01 * b).max(if b < 0.05 { 0.0 } else { 0.005_001 }) }
            };
            typed.iter().zip(values).all(|(&a, &b)| (a - b).abs() <= room(a, b))
        };
        for (typed, _) in mistakes.iter().filter(|(typed, _)| typed.iter().all(|x| x.is_finite())) {
            let feedback = self.hears(typed).feedback.unwrap();
            assert_eq!(feedback.tone == Tone::Right, passes_for(typed, right), "{typed:?} {feedback:?}");
            if feedback.tone == Tone::Right {
                continue;
            }
            let words_of = |is_wanted: &dyn Fn(&Mistake) -> bool| -> BTreeSet<_> {
                mistakes.iter().filter(|mistake| is_wanted(mistake)).map(|mistake| mistake.1).collect()
            };
            let suspects = words_of(&|(values, _)| passes_for(typed, values));
            let named = words_of(&|(_, words)| feedback.text.contains(words));
            self.tally[usize::from(suspects.len() > 1)] += 1;
            assert_eq!(
                named,
                if suspects.len() == 1 { suspects } else { BTreeSet::new() },
                "{typed:?} {feedback:?}"
            );
        }
        let sheet = self.hears(right);
        assert_eq!(sheet.feedback.unwrap().tone, Tone::Right, "{right:?}");
        self.answers.extend(sheet.kept);
    }

    fn answer_one(&mut self, right: f64, mistakes: &[(f64, &'static str)]) {
        self.answer(
            &[right],
            &mistakes.iter().map(|&(value, words)| (vec![value], words)).collect::<Vec<_>>(),
        );
    }

    /// The right weights, and the wrong ones.
    fn weights(
        &self,
        level: usize,
        maximal: &[Element],
        i: usize,
        deleted: usize,
    ) -> (Vec<f64>, Vec<Mistake>) {
        let n = self.poset.len();
        let is_spaces = level == 3 || level == 5;
        let each = |d: &dyn Fn(Element) -> f64, i: usize| -> Vec<f64> {
            let weight = |d: f64| if is_spaces { (i as f64 + d - 1.0) / (i as f64 - d + 1.0) } else { d };
            maximal.iter().map(|&m| weight(d(m))).collect()
        };
        let ones = vec![1.0; maximal.len()];
        if level == 1 {
            return (ones, Vec::new());
        }
        let d = |m| self.d(m);
        let c = |m| self.poset.lower_covers(m).len() as f64;
        let mut mistakes = vec![
            (ones, "as uniform does"),
            (each(&|m| d(m) - 1.0, i), "out of its own"),
            (each(&|m| c(m) + 1.0, i), "just below"),
            (each(&c, i), "just below"),
        ];
        if is_spaces {
            mistakes.extend([
                (maximal.iter().map(|&m| d(m)).collect(), "descendants alone"),
                (each(&d, i - 1), "one too small"),
                (each(&d, i).iter().map(|weight| 1.0 / weight).collect(), "quotient is upside down"),
                (each(&d, n - deleted), "all the elements left"),
            ]);
            mistakes.extend((deleted > 0).then(|| (each(&d, n), "whole poset")));
        }
        (each(&d, i), mistakes)
    }

    fn walk(&mut self, level: usize) {
        let path = walk::path(&self.poset, &self.sampling).unwrap();
        let mut deleted = Vec::new();
        let mut factors = Vec::new();
        let mut multinomials = 1.0;
        for step in &path.steps {
            if let Some(split) = &step.split {
                let sizes: Vec<_> =
                    split.components.iter().map(|piece| self.piece(piece[0], &deleted).len()).collect();
                let all = factorial(sizes.iter().sum());
                let ways = sizes.iter().fold(all, |ways, &size| ways / factorial(size));
                self.answer_one(
                    ways,
                    &[(1.0, "leaves out"), (all, "rearranges"), (factorial(sizes.len()), "whole pieces")],
                );
                factors.push(ways);
                multinomials *= ways;
            }
            let rest = (0..self.poset.len()).filter(|v| !deleted.contains(v));
            let left: Vec<_> = if level > 3 { self.piece(step.chosen(), &deleted) } else { rest.collect() };
            let is_free = |v: &Element| self.poset.upper_covers(*v).iter().all(|u| deleted.contains(u));
            let maximal: Vec<_> = left.iter().copied().filter(is_free).collect();
            self.answers.extend((left.len() > 1).then(|| numbers(&maximal)));
            let (weights, wrong) = self.weights(level, &maximal, left.len(), deleted.len());
            let at = maximal.iter().position(|&m| m == step.chosen()).unwrap();
            let weight = weights[at];
            let total: f64 = weights.iter().sum();
            factors.push(total / weight);
            if maximal.len() > 1 {
                if level > 1 {
                    self.answer(&weights, &wrong);
                }
                let mut chances = vec![
                    (total / weight, "at most 1"),
                    (weight, "That is its weight"),
                    (weight / (total - weight), "other weights"),
                    (weight / left.len() as f64, "number of elements left"),
                ];
                chances.extend(
                    wrong.iter().map(|(weights, words)| (weights[at] / weights.iter().sum::<f64>(), *words)),
                );
                self.answer_one(weight / total, &chances);
                let choices = (maximal.len() as f64, "number of choices");
                let so_far = (factors.iter().product(), "so far");
                self.answer_one(
                    total / weight,
                    &[(weight / total, "by the chance"), choices, (total, "the total"), so_far],
                );
            }
            deleted.push(step.chosen());
        }
        let estimate: f64 = factors.iter().product();
        let mistakes = [
            (multinomials / estimate, "the chances"),
            (multinomials * multinomials / estimate, "the chances"),
            (estimate / multinomials, "leaves out"),
            (all_orders(&self.poset).len() as f64, "true number"),
            (factors.iter().sum(), "adds"),
        ];
        self.answer_one(estimate, &mistakes);
    }

    fn count(&mut self) {
        let poset = &self.poset;
        let n = poset.len();
        let over = |d: &dyn Fn(Element) -> f64| factorial(n) / (0..n).map(|v| d(v).max(1.0)).product::<f64>();
        let mut mistakes = vec![(factorial(n), "every arrangement")];
        let pieces: BTreeSet<_> = (0..n).map(|v| self.piece(v, &[])).collect();
        if pieces.len() > 1 {
            let counts = || pieces.iter().map(|piece| all_orders(&poset.part(piece).unwrap()).len() as f64);
            let ways = pieces.iter().fold(factorial(n), |ways, piece| ways / factorial(piece.len()));
            let added = ways * counts().sum::<f64>();
            mistakes.extend([
                (counts().product(), "leaves out the"),
                (ways, "of interleavings"),
                (added, "adds"),
            ]);
        }
        if (0..n).all(|v| poset.upper_covers(v).len() < 2) {
            mistakes.extend([
                (over(&|v| self.d(v) - 1.0), "out of its own"),
                (over(&|v| poset.lower_covers(v).len() as f64 + 1.0), "just below"),
                (
                    over(&|v| if poset.upper_covers(v).is_empty() { self.d(v) } else { 1.0 }),
                    "only for the maximal",
                ),
            ]);
        } else {
            mistakes.push((over(&|v| self.d(v)), "lower bound"));
        }
        let count = all_orders(poset).len() as f64;
        // A count that is nearly right is asked for exactly, and earns no name.
        mistakes.retain(|(value, _)| value.fract() == 0.0 || (value / count - 1.0).abs() > 0.01);
        self.answer_one(count, &mistakes);
    }
}

#[test]
fn a_slip_is_named_just_when_no_other_gives_the_same_answer() {
    let mut tally = [0; 2];
    for (level, seed) in (1..=5).flat_map(|level| (0..SEEDS).map(move |seed| (level, seed))) {
        for kind in ["walk", "count"] {
            let mut student = Student::new(kind, level, seed);
            if kind == "walk" {
                student.walk(level)
            } else {
                student.count()
            }
            assert_eq!(marked(kind, &student.poset, &student.sampling, &student.answers).unwrap().score, 1.0);
            tally = [0, 1].map(|index| tally[index] + student.tally[index]);
        }
    }
    println!("named, and left unnamed: {tally:?}");
    assert!(tally[0] > 2000 && tally[1] > 200, "{tally:?}");
}

#[test]
fn the_sum_of_the_lessons_factors_is_not_taken_for_the_true_count() {
    dialogue(
        "a,b,c,d\na > d, b > d",
        "estimate",
        "uniform",
        &[0, 1, 3, 2],
        &[("3+2+2+1", "Multiply the factors of all")],
    );
}

#[test]
fn under_algorithm_2_the_rule_says_that_i_counts_one_piece() {
    for (function, words) in [
        ("spaces", "i counts the elements left."),
        ("spaces+recursive", "i counts the elements left in its piece."),
        ("d/i+recursive", "i the elements left in its piece,"),
    ] {
        assert!(sheet("a > b, c", "walk", function, &[], &[]).task.contains(words), "{function}");
    }
}
