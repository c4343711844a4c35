mod bottom;
mod facts;
mod given;
mod many_walks;
mod slips;
mod variants;

use super::deal::fresh;
use super::exercise::{Question, Sampling, Verdict};
use super::kinds::{self, KINDS, NAMES};
use super::marking::{Feedback, Tone};
use super::sheet::{Assignment, Sheet};
use super::variant::variant;
use crate::error::Result;
use crate::poset::PosetExt;
use crate::testing::{all_orders, any_poset, close, method, seeded};
use crate::{Element, End, Method, Poset};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn sampling(method: Method) -> Sampling {
    Sampling { method, seed: 1, path: Vec::new(), from: End::Top }
}

fn marked(kind: &str, poset: &Poset, sampling: &Sampling, answers: &[String]) -> Result<Sheet> {
    Sheet::new(kind.parse()?, poset, sampling, answers, None)
}

fn numbers(elements: &[Element]) -> String {
    elements.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
}

fn poset(text: &str) -> Poset {
    hasse_formats::parse(text, None).unwrap().poset
}

/// The elements of each poset here are listed first, so that a is 0, b is 1 and so on.
fn sheet(text: &str, kind: &str, function: &str, path: &[Element], answers: &[&str]) -> Sheet {
    let answers: Vec<_> = answers.iter().map(|&answer| answer.to_owned()).collect();
    marked(kind, &poset(text), &Sampling { path: path.to_vec(), ..sampling(method(function)) }, &answers)
        .unwrap()
}

/// Gives each answer in turn. One that is paired with no words must be right, and the others must hear theirs.
#[track_caller]
fn dialogue(text: &str, kind: &str, function: &str, path: &[Element], turns: &[(&str, &str)]) -> Sheet {
    let answers: Vec<_> = turns.iter().map(|turn| turn.0).collect();
    for (index, (answer, words)) in turns.iter().enumerate() {
        let feedback = sheet(text, kind, function, path, &answers[..=index]).feedback.unwrap();
        let said = format!("{} {}", feedback.text, feedback.help.unwrap_or_default());
        assert!(
            said.contains(words) && (feedback.tone == Tone::Right) == words.is_empty(),
            "{answer}: {said}"
        );
    }
    sheet(text, kind, function, path, &answers)
}

#[test]
fn a_walk_names_each_slip() {
    // Under descendants, a has 4 and b has 3. Without a, b has 3 and c has 3.
    let turns = [
        ("0", "no line going up"),
        ("0 1 2", "c is not maximal: it must wait for a"),
        ("1 0", ""),
        ("3;2", "out of its own descendants"),
        ("2;2", "only the elements just below"),
        ("4;1+2", ""),
        ("3/5", "out of its own descendants"),
        ("0.57", ""),
        ("4/7", "multiplies by the chance"),
        ("7/4", ""),
        ("1", "becomes maximal"),
        ("1 2", ""),
        ("3;3", ""),
        ("50%", ""),
        ("2", ""),
        ("2", ""),
        ("3", ""),
        ("4/7 * 1/2", "multiplies the chances"),
        ("3", "true number"),
        ("7/4 x 2 = 3.5", ""),
    ];
    let done = dialogue("a,b,c,d,e\na > c > d > e, b > d", "walk", "descendants", &[0, 1], &turns);
    assert!(done.done && done.question.is_none());
    assert_eq!(done.working.rows[0], ["a, b", "4, 3", "a", "4/7", "7/4"]);
    // Of the eleven parts, three took three tries and three took two.
    assert!(close(done.score, (5.0 + 3.0 / 3.0 + 3.0 * 2.0 / 3.0) / 11.0));
}

#[test]
fn a_split_is_a_factor_of_the_estimate() {
    let turns = [
        ("1", "leaves out the multinomial"),
        ("4!/3!1!", ""),
        ("3", "another piece"),
        ("0 1", ""),
        ("1/2", ""),
        ("2", ""),
        ("1", ""),
        // That leaves out the multinomial, or else multiplies it by the chance.
        ("2", "Multiply the factors of all"),
        ("8", ""),
    ];
    assert!(dialogue("a,b,c,d\na > c, b > c", "walk", "uniform+recursive", &[0, 1, 2, 3], &turns).done);
}

#[test]
fn a_walk_tells_of_an_element_that_goes_unasked_and_ends_with_the_count() {
    let after = |answers: &[&str]| sheet("p > q, r > s", "walk", "uniform+recursive", &[0, 1, 2, 3], answers);
    assert!(after(&["6", "0"]).question.unwrap().prompt.starts_with("q was alone in its piece"));
    assert!(after(&["6", "0", "2", "6"]).feedback.unwrap().text.ends_with("The true count is 6."));
}

#[test]
fn the_hint_for_a_count_passes_over_a_forced_start() {
    let turns =
        [("99", "in turn"), ("98", "begins with t. Those that go on with a number 2."), ("97", "2 + 3 = 5")];
    assert!(dialogue("t > a > c, t > b > c, b > d", "count", "uniform", &[], &turns).done);
}

#[test]
fn a_second_miss_gets_a_hint_and_a_third_the_worked_step() {
    let forest = "u > v, u > w, w > x, y > z";
    let turns = [
        ("6!/3", "out of its own"),
        ("1/0", "no value"),
        ("6!/(3*2*2)", "Hint: Start from 6!"),
        ("3", "6!/(4·1·2·1·2·1) = 45"),
    ];
    let worked = dialogue(forest, "count", "uniform", &[], &turns);
    assert_eq!((worked.done, worked.score), (true, 0.0));
    for (answer, words) in [
        ("60", "This is a forest"),
        ("3", "multinomial"),
        ("90", "only for the maximal"),
        ("45.3", "exact whole"),
        ("seven", "not a number"),
        ("4 5", "character 3"),
    ] {
        assert!(!dialogue(forest, "count", "uniform", &[], &[(answer, words)]).done);
    }
    assert_eq!(dialogue(forest, "count", "uniform", &[], &[("", "Type a number"), ("6!/16", "")]).score, 1.0);
    let turns = [("5", "leaves out the multinomial"), ("15", "number of interleavings"), ("C(6,2)*5", "")];
    assert!(close(dialogue("a > c, b > c, b > d, x > y", "count", "uniform", &[], &turns).score, 1.0 / 3.0));
    assert!(
        dialogue(
            "a, b, c, d, e, f, g",
            "count",
            "uniform",
            &[],
            &[("5040.1", "whole number"), ("5,040", "")]
        )
        .done
    );
}

#[test]
fn a_number_may_be_written_in_many_ways() {
    let seven = "a, b, c, d, e, f, g";
    let figure_2 = "a,b,c,d,e\na > d, b > d, b > e";
    for answer in
        ["5040", " 5 040 ", "5\u{202f}040", "5040.", "7!", "7! =", "L = 7x6 X 5·4×3*2", "C(7,2)·2!5!"]
    {
        dialogue(seven, "count", "uniform", &[], &[(answer, "")]);
    }
    // Under descendants, a has 2 of the total weight 6.
    let chance = |turn| dialogue(figure_2, "chance", "descendants", &[0], &[turn]);
    for answer in ["1/3", "2 ÷ 6", "2/(2+3+1)", ".33", "0,333", "33%", "33,3 %", "1/3 ≈ 0.33", "~0.333"] {
        assert_eq!(chance((answer, "")).score, 1.0);
    }
    for turn in [("0.3", "more digits"), ("six", "“six”"), ("1:3", "character 2"), ("1 1/3", "character 3")]
    {
        assert_eq!(chance(turn).feedback.unwrap().tone, Tone::Note);
    }
    assert_eq!(chance(("0.35", "total weight")).feedback.unwrap().tone, Tone::Wrong);
}

#[test]
fn a_drawing_is_told_what_is_wrong_with_it() {
    let text = "2, 3, 4, 12\n12 > 4 > 2, 12 > 3";
    assert!(sheet(text, "draw", "uniform", &[], &[]).task.contains("divisibility on {2, 3, 4, 12}"));
    assert!(sheet("subsets of {1,2}", "draw", "uniform", &[], &[]).task.contains("inclusion"));
    assert!(sheet("a > b > c", "draw", "uniform", &[], &[]).task.contains("a\u{a0}>\u{a0}c"));
    for turn in [
        ("3 2 2 0 3 1 3 0", "12 to 2 is implied, since 4"),
        ("0 2", "upside down"),
        ("1 0", "Neither"),
        ("3 2 2 0", "12 needs another"),
        ("3 9", "does not have"),
        ("3", "Draw a line"),
        ("3 1 2 0 3 2", ""),
    ] {
        dialogue(text, "draw", "uniform", &[], &[turn]);
    }
}

#[test]
fn a_list_of_orders_must_be_called_complete() {
    let turns = [
        ("2", "c must wait for a"),
        ("0", "So far: a"),
        ("0 1 2", ""),
        ("0 1 2", "already"),
        ("end", "lack begins a, c"),
        ("1 0 2", ""),
        ("0 2 1", ""),
        ("end", ""),
    ];
    let done = dialogue("a,b,c\na > c", "orders", "uniform", &[], &turns);
    assert!(done.done && close(done.score, (2.0 / 3.0 + 1.0 / 3.0 + 2.0) / 4.0));
}

#[test]
fn tuning_costs_nothing_and_shows_the_worst_fork() {
    let text = "a,b,x\na > b";
    let start = sheet(text, "tune", "uniform", &[], &[]);
    // Equal weights give the estimates 2, 4 and 4, and so the variance 1/9. The target is a tenth of that.
    assert!(start.task.contains("under 0.011"), "{}", start.task);
    assert_eq!(start.question.unwrap().marked, [0, 2]);
    let turns = [
        ("ideal", "does not count"),
        ("d - 1", "must be positive"),
        ("1", "0.111"),
        ("x=2", "a gets too little"),
        ("x=3", "ratio 2 : 1"),
        ("2d", ""),
    ];
    let done = dialogue(text, "tune", "uniform", &[], &turns);
    assert!(done.done && done.score == 1.0 && done.question.is_some());
}

#[test]
fn the_lessons_questions_have_the_papers_answers() {
    dialogue("a > c, b > c, b > d", "mean", "uniform", &[], &[("28/5", "equally likely"), ("5", "")]);
    dialogue(
        "a,b,c,d,e\na > d, b > d, b > e",
        "chance",
        "descendants",
        &[1],
        &[("1/3", "as uniform does"), ("3", "its weight"), ("1/2", "")],
    );
    dialogue("a > c, b", "neglect", "uniform", &[0], &[("3/4", "other way up"), ("1.33", "")]);
}

#[test]
fn an_unsuitable_poset_is_refused_with_the_reason() {
    for (text, kind, words) in [
        ("a", "walk", "2 to 12"),
        ("a,b,c,d,e", "orders", "at most 30"),
        ("a,b", "draw", "above another"),
        ("a,b,c", "tune", "improved"),
        ("a > b, c,d,e,f,g,h,i,j,k,l", "tune", "too wide"),
    ] {
        let refusal = marked(kind, &poset(text), &sampling(Method::default()), &[]).unwrap_err();
        assert!(refusal.to_string().contains(words), "{kind}");
    }
    let refusal = marked("walk", &poset("a > c, b"), &sampling(method("race")), &[]).unwrap_err();
    assert!(refusal.to_string().contains("by hand"));
}

#[test]
fn each_name_leads_to_its_own_kind_and_no_other_name_to_any() {
    for kind in KINDS {
        assert!(matches!(kind.name.parse(), Ok(Assignment::Practice(found)) if found.title == kind.title));
    }
    assert!("sing".parse::<Assignment>().is_err_and(|error| error.to_string().contains("“sing”")));
}

#[test]
fn every_level_deals_exercises_that_can_be_set_and_that_differ() {
    for (kind, level) in KINDS.iter().flat_map(|kind| (1..=5).map(move |level| (kind, level))) {
        let dealt: Vec<_> = (0..12).map(|seed| fresh(kind, level, seed, End::Top).unwrap()).collect();
        assert!(dealt.iter().all(|(poset, sampling)| !marked(kind.name, poset, sampling, &[]).unwrap().done));
        assert!(dealt.iter().filter(|(poset, _)| *poset == dealt[0].0).count() < 4, "{} {level}", kind.name);
    }
}

#[test]
fn past_level_1_none_of_the_papers_functions_meets_a_target() {
    for (level, seed) in (2..=5).flat_map(|level| (0..6).map(move |seed| (level, seed))) {
        let (poset, sampling) = fresh(kinds::named("tune").unwrap(), level, seed, End::Top).unwrap();
        let answers = ["1", "d", "(i+d-1)/(i-d+1)"].map(str::to_owned);
        assert!(!marked("tune", &poset, &sampling, &answers).unwrap().done, "{level} {seed}");
    }
}

#[test]
fn a_variant_follows_the_student_and_keeps_the_shape() {
    let given = poset("u > v, u > w, w > x, y > z, y > t");
    let own = |student: &str| {
        variant(kinds::named("count").unwrap(), &given, sampling(Method::default()), student, 3).unwrap().0
    };
    assert_eq!(own("Student 7"), own("  student  7"));
    let all: Vec<_> = (0..12).map(|number| own(&number.to_string())).collect();
    assert!(all.iter().all(|poset| poset.is_forest() && poset.len() == 7 && poset.covers().count() == 5));
    assert!(all.iter().any(|poset| all_orders(poset).len() != all_orders(&all[0]).len()));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn brute_force_gets_full_marks(poset in any_poset(6)) {
        let orders = all_orders(&poset);
        let ends: Vec<_> = poset.cover_indices().flat_map(<[_; 2]>::from).collect();
        let listing = orders.iter().rev().map(|order| numbers(order)).chain(["end".to_owned()]).collect();
        for (kind, answers) in [("count", vec![orders.len().to_string()]), ("orders", listing), ("draw", vec![numbers(&ends)])] {
            match marked(kind, &poset, &sampling(Method::default()), &answers) {
                Ok(sheet) => prop_assert!(sheet.done && sheet.score == 1.0),
                Err(_) => prop_assert!(poset.len() < 2 || orders.len() > 30 || ends.is_empty()),
            }
        }
    }

    #[test]
    fn no_answers_panic_or_leave_the_range_of_scores(poset in any_poset(6), recursive: bool, answers in prop::collection::vec("[0-6 ;!/.=ed]{0,5}", 0..60)) {
        for kind in NAMES {
            if let Ok(sheet) = marked(kind, &poset, &sampling(method("spaces").recursive(recursive)), &answers) {
                prop_assert!((0.0..=1.0).contains(&sheet.score));
            }
        }
    }
}
