//! The exercises on order facts. Every answer that could be given is marked as brute force says.

use super::*;

const KINDS: [&str; 6] = ["extremes", "bounds", "join", "lattice", "antichain", "sort"];

/// The order relation, from the covers alone.
struct Brute {
    n: usize,
    at_or_above: Vec<Vec<bool>>,
}

impl Brute {
    fn new(poset: &Poset, is_dual: bool) -> Self {
        let n = poset.len();
        let mut at_or_above: Vec<Vec<bool>> = (0..n).map(|a| (0..n).map(|b| a == b).collect()).collect();
        for _ in 0..n {
            for (a, b) in poset.cover_indices().map(|(a, b)| if is_dual { (b, a) } else { (a, b) }) {
                at_or_above[a] = (0..n).map(|v| at_or_above[a][v] || at_or_above[b][v]).collect();
            }
        }
        Self { n, at_or_above }
    }

    fn those(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.n).filter(|&v| test(v)).collect()
    }

    fn upper_bounds(&self, set: &[usize]) -> Vec<usize> {
        self.those(|v| set.iter().all(|&x| self.at_or_above[v][x]))
    }

    fn join(&self, set: &[usize]) -> Vec<usize> {
        let upper = self.upper_bounds(set);
        self.those(|v| upper.contains(&v) && upper.iter().all(|&u| self.at_or_above[u][v]))
    }

    fn subsets(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..1 << self.n).map(|mask: usize| self.those(|v| mask >> v & 1 == 1))
    }

    fn is_antichain(&self, set: &[usize]) -> bool {
        set.iter().all(|&a| set.iter().all(|&b| a == b || !self.at_or_above[a][b]))
    }

    fn is_order(&self, order: &[usize]) -> bool {
        (0..self.n).all(|late| (0..late).all(|early| !self.at_or_above[order[late]][order[early]]))
    }
}

/// The answers to try, each with whether it is right.
fn answers(kind: &str, poset: &Poset, question: &Question) -> Vec<(String, bool)> {
    let says = |words: &[&str]| words.iter().any(|word| question.prompt.contains(word));
    let brute = Brute::new(poset, says(&["minimal", "least", "lower", "the meet"]));
    let subject = &question.marked[..];
    if kind == "sort" {
        let valid = all_orders(poset);
        let some = valid.iter().step_by(valid.len().div_ceil(40));
        let changed = some.flat_map(|order| {
            let swapped = (0..brute.n).map(|at| {
                let mut order = order.clone();
                order.swap(at, 0);
                order
            });
            swapped.chain([order.iter().rev().copied().collect()])
        });
        let obeys = |order: &[usize]| order.iter().find(|v| subject.contains(v)) == subject.first();
        let all = changed.chain(valid.iter().find(|order| obeys(order)).cloned());
        return all.map(|order| (numbers(&order), brute.is_order(&order) && obeys(&order))).collect();
    }
    let dual = Brute::new(poset, true);
    let fails =
        |pair: &[usize]| pair.len() == 2 && (brute.join(pair).is_empty() || dual.join(pair).is_empty());
    let width = brute.subsets().filter(|set| brute.is_antichain(set)).map(|set| set.len()).max();
    let is_right = |set: &[usize]| match kind {
        "extremes" if says(&["every"]) => set == brute.those(|v| brute.upper_bounds(&[v]) == [v]),
        "extremes" => set == brute.upper_bounds(&brute.those(|_| true)),
        "bounds" => set == brute.upper_bounds(subject),
        "join" => set == brute.join(subject),
        "lattice" if set.is_empty() => !brute.subsets().any(|pair| fails(&pair)),
        "lattice" => fails(set),
        _ => brute.is_antichain(set) && Some(set.len()) == width,
    };
    let typed = |set: &[usize]| if set.is_empty() { "none".to_owned() } else { numbers(set) };
    brute.subsets().map(|set| (typed(&set), is_right(&set))).collect()
}

fn check(kind: &str, poset: &Poset) {
    let mut exercise = (kinds::named(kind).unwrap().exercise)(poset, &sampling(Method::default())).unwrap();
    let mut kept = Vec::new();
    while let Some(question) = exercise.question() {
        let answers = answers(kind, poset, &question);
        for (answer, is_right) in &answers {
            let is_accepted = matches!(exercise.judge(answer), Ok(Verdict::Right | Verdict::Confirmed(_)));
            assert_eq!(
                is_accepted,
                *is_right,
                "{} {answer} {:?}",
                question.prompt,
                poset.covers().collect::<Vec<_>>()
            );
        }
        kept.push(answers.into_iter().rfind(|answer| answer.1).unwrap().0);
        let worked = exercise.settle();
        if let Some(order) = worked.strip_prefix("One such order is ") {
            let element = |name| poset.elements().iter().position(|other| other == name).unwrap();
            let order: Vec<_> = order.trim_end_matches('.').split(", ").map(element).collect();
            *kept.last_mut().unwrap() = numbers(&order);
        }
    }
    assert_eq!(marked(kind, poset, &sampling(Method::default()), &kept).unwrap().score, 1.0);
}

#[test]
fn every_answer_to_a_dealt_exercise_is_marked_as_brute_force_says() {
    for (level, seed) in (1..=5).flat_map(|level| (0..8).map(move |seed| (level, seed))) {
        for kind in KINDS {
            check(kind, &fresh(kinds::named(kind).unwrap(), level, seed, End::Top).unwrap().0);
        }
    }
}

#[test]
fn every_level_deals_both_lattices_and_others() {
    for level in 1..=5 {
        let is_lattice = |&seed: &u32| {
            let (poset, sampling) = fresh(kinds::named("lattice").unwrap(), level, seed, End::Top).unwrap();
            marked("lattice", &poset, &sampling, &["none".to_owned()]).unwrap().done
        };
        assert!((10..=30).contains(&(0..40).filter(is_lattice).count()), "{level}");
    }
}

/// c and d are both just above e and f, between the top a and the bottom b.
const BOW_TIE: &str = "a,b,c,d,e,f\na > c, a > d, c > e, c > f, d > e, d > f, e > b, f > b";

#[test]
fn a_wrong_answer_hears_what_is_wrong_with_it() {
    let talk = |text, kind, turns: &[(&str, &str)]| {
        assert!(dialogue(text, kind, "uniform", &[], turns).done, "{kind}")
    };
    let extremes = [
        ("2 4", "are the minimal"),
        ("0", "ends of the longest chains"),
        ("0 3 4", ""),
        // That leaves out what stands alone, or else all but the longest chains.
        ("2", "There is more"),
        ("1 2 4", "b is not minimal, since c is below it"),
        ("2 4", ""),
        ("0", "a is maximal, but it is not above d"),
        ("none", ""),
        ("1", "c is below b"),
        ("none", ""),
    ];
    talk("a,b,c,d,e\na > b > c, d > c", "extremes", &extremes);
    dialogue("a,b,c,d\na > b, c > b", "extremes", "uniform", &[], &[("0 2", "There is more")]);
    dialogue("a,b,c,d,e\na > b > c, d > c", "extremes", "uniform", &[], &[("0 3", "stands alone")]);
    talk(
        BOW_TIE,
        "lattice",
        &[("none", "not enough"), ("0 2", "their own bounds"), ("4", "two elements"), ("4 5", "")],
    );
    let told = |pair| sheet(BOW_TIE, "lattice", "uniform", &[], &[pair]).feedback.unwrap().text;
    assert!(told("4 5").starts_with("e and f have no join, since each of c and d is a minimal upper bound."));
    assert!(told("2 3").starts_with("c and d have no meet, since each of e and f is a maximal lower bound."));
    talk(
        "a,b,c,d,e\na > b > c, a > d, a > e",
        "antichain",
        &[("0 2", "by way of b"), ("0", "Nothing can be added"), ("2 3 4", "")],
    );
    let sort = [
        ("2 1 3 0", "backwards"),
        ("0 1", "each of the 4"),
        ("0 2 1 3", "wait for b"),
        ("0 3 1 2", ""),
        ("0 3 1 2", "has d before c"),
        ("0 1 2 3", ""),
    ];
    talk("a,b,c,d\na > b > c, a > d", "sort", &sort);
    // The pair is e and f, whose upper bounds are a, c and d.
    for turn in [
        ("1", "the lower bounds"),
        ("2 3", "nearest"),
        ("0 2 3 4 5", "any one"),
        ("0 4", "not above f"),
        ("0", "more"),
    ] {
        dialogue(BOW_TIE, "bounds", "uniform", &[], &[turn]);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_answer_on_any_poset_is_marked_as_brute_force_says(poset in any_poset(7)) {
        prop_assume!(poset.len() > 1);
        KINDS.iter().for_each(|kind| check(kind, &poset));
    }
}
