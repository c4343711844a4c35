//! From the bottom, an exercise is the one on the dual poset, with each word of direction turned.

use super::*;

const OPPOSITES: [(&str, &str); 8] = [
    ("maximal", "minimal"),
    ("Maximal", "Minimal"),
    ("above", "below"),
    ("up", "down"),
    ("top", "bottom"),
    ("low", "high"),
    ("descendants", "ancestors"),
    ("descendant", "ancestor"),
];

/// All that the student is told, in words. The name of a function and some idioms do not turn.
fn words_of(sheet: &Sheet) -> Vec<String> {
    let mut text = format!("{:?} {:?} {:?} {} ", sheet.task, sheet.question, sheet.feedback, sheet.score);
    text += &sheet.working.headings.join(" ");
    for fixed in ["function is descendants", "upside down", " from the bottom up", "Orders are drawn. "] {
        text = text.replace(fixed, "");
    }
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn turned(word: &String) -> String {
    let both_ways = OPPOSITES.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
    both_ways.into_iter().find(|(from, _)| from == word).map_or(word.clone(), |(_, to)| to.to_owned())
}

#[test]
fn every_sentence_and_mark_is_the_mirror_of_the_one_from_the_top() {
    let tries = [
        "0",
        "1;1",
        "0 1",
        "2",
        "1/2",
        "3;2",
        "d",
        "0 1 2 3",
        "2 1",
        "end",
        "6",
        "1",
        "5 4 3 2 1 0",
        "1;1;1",
        "24",
        "d+1",
    ];
    for kind in KINDS.iter().filter(|kind| kind.uses_direction) {
        for (level, seed) in (1..=4).flat_map(|level| (0..3).map(move |seed| (level, seed))) {
            let (hanging, downward) = fresh(kind, level, seed, End::Top).unwrap();
            let (standing, upward) = fresh(kind, level, seed, End::Bottom).unwrap();
            assert_eq!(standing, hanging.dual());
            let length = if kind.name == "walk" { 80 } else { tries.len() };
            let answers: Vec<String> =
                tries.iter().cycle().take(length).map(|&answer| answer.to_owned()).collect();
            for given in (0..=length).filter(|given| kind.name != "tune" || given % 8 == 0) {
                let told = |poset, sampling| {
                    words_of(&marked(kind.name, poset, sampling, &answers[..given]).unwrap())
                };
                let mirrored: Vec<_> = told(&hanging, &downward).iter().map(turned).collect();
                assert_eq!(told(&standing, &upward).join(" "), mirrored.join(" "));
            }
        }
    }
}

#[test]
fn a_walk_from_the_bottom_weighs_minimal_elements_by_what_is_above_them() {
    let upward = Sampling { from: End::Bottom, path: vec![2], ..sampling(method("descendants")) };
    let answers = ["2 3", "3;2", "3/5", "5/3", "0 3"].map(str::to_owned);
    let sheet = marked("walk", &poset("a,b,c,d\na > c, b > c, b > d"), &upward, &answers).unwrap();
    assert_eq!(sheet.working.rows[0], ["c, d", "3, 2", "c", "3/5", "5/3"]);
    assert_eq!(sheet.feedback.unwrap().text, "a and d have nothing left below them.");
}

#[test]
fn a_variant_of_a_forest_that_stands_on_its_roots_is_one_too() {
    let given = poset("u > v, u > w, w > x, y > z, y > t").dual();
    for student in ["1", "2", "3", "4"] {
        let upward = Sampling { from: End::Bottom, ..sampling(Method::default()) };
        assert!(
            variant(kinds::named("count").unwrap(), &given, upward, student, 3).unwrap().0.dual().is_forest()
        );
    }
}
