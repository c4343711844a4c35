//! An answer as it is being given: how it is read, and when it costs nothing.

use super::*;

/// Each tried answer's feedback, the answers that were kept, and the score that they replay to.
fn session(
    text: &str,
    kind: &str,
    function: &str,
    path: &[Element],
    typed: &[&str],
) -> (Vec<Feedback>, Vec<String>, f64) {
    let poset = poset(text);
    let sampling = Sampling { path: path.to_vec(), ..sampling(method(function)) };
    let mut kept = Vec::new();
    let mut heard = Vec::new();
    for answer in typed {
        let sheet = Sheet::new(kind.parse().unwrap(), &poset, &sampling, &kept, Some(answer)).unwrap();
        kept.extend(sheet.kept);
        assert_eq!(sheet.score, marked(kind, &poset, &sampling, &kept).unwrap().score, "{answer}");
        heard.extend(sheet.feedback);
    }
    let score = marked(kind, &poset, &sampling, &kept).unwrap().score;
    (heard, kept, score)
}

/// The true share of a is 2/3 and its chance 1/2.
fn four_thirds(typed: &[&str]) -> (Vec<Feedback>, Vec<String>, f64) {
    session("a > c, b", "neglect", "uniform", &[0], typed)
}

fn factorial(n: usize, typed: &[&str]) -> (Vec<Feedback>, Vec<String>, f64) {
    session(&(0..n).map(|v| format!("e{v}")).collect::<Vec<_>>().join(", "), "count", "uniform", &[], typed)
}

#[test]
fn a_right_answer_is_right_however_it_is_typed() {
    let ways = "1,333|1.333|1,33|1,3333|1,333 333|133%|133,3 %|133,333%|133 per cent|１，３３３|１．３３|４／３|１３３％|1。333|١٫٣٣|१.३३|\
        1 1/3|1⅓|⅔/½|4:3|4⁄3|1.33…|1,33...|+1,333|≈ 1,333|4/3 = 1,333|0,667/0,5|,667 / ,5|[2/3]⋅2|2x0,667|\u{200e}1.33\u{a0}|C(4,1)/3,0";
    for answer in ways.split('|') {
        assert_eq!(four_thirds(&[answer]).2, 1.0, "{answer}");
    }
    let ways = "362,880|362.880|362 880|362\u{202f}880|362'880|362’880|362_880|3,62,880|３６２，８８０|362,880.0|362.880,0|\
        40,320 x 9|40.320*9|9 × 40 320|3,6288 × 10⁵|3.6288e5|C(9,2)·10,080|９！|2⁷·2 835|362880.";
    for answer in ways.split('|') {
        assert_eq!(factorial(9, &[answer]).2, 1.0, "{answer}");
    }
}

#[test]
fn a_wrong_answer_is_wrong_however_it_is_typed() {
    for answer in ["1,433", "1333", "13,33", "133", "1,333%", "1 2/3", "3:4", "１．５"] {
        let (heard, kept, _) = four_thirds(&[answer]);
        assert_eq!((&heard[0].tone, kept.len()), (&Tone::Wrong, 1), "{answer}");
    }
    for answer in ["362,881", "362.881", "36,2880", "C(9,2)"] {
        assert_eq!(factorial(9, &[answer]).0[0].tone, Tone::Wrong, "{answer}");
    }
    assert!(four_thirds(&["0,750"]).0[0].text.contains("other way up"));
}

#[test]
fn weights_and_formulas_take_decimal_commas_too() {
    // Under spaces, with five elements, d = 2, 3 and 1 give 6/4, 7/3 and 5/5.
    let walk =
        |weights| session("a,b,c,d,e\na > d, b > d, b > e", "walk", "spaces", &[], &["0 1 2", weights]);
    for weights in ["1,5;2,333;1", "1,500;2.333;１", "1½;2 1/3;100%"] {
        assert_eq!(walk(weights).0[1].tone, Tone::Right, "{weights}");
    }
    let (heard, kept, _) = walk("1,5;2,3;1");
    assert!(heard[1].text.contains("more digits") && kept.len() == 1);
    for answer in ["a=2,0", "a=1, b=0,5, x=0,5", "ａ＝２", "d^1,0", "max(d,1)*1,5"] {
        assert_eq!(session("a,b,x\na > b", "tune", "uniform", &[], &[answer]).2, 1.0, "{answer}");
    }
}

#[test]
fn what_cannot_be_read_or_is_too_rough_costs_nothing() {
    let (heard, kept, score) =
        four_thirds(&["", "a third", "1,2,3", "4//3", "1/0", "1,3", "1,300", "4 3", "½½)", "4/3"]);
    assert!(heard[..9].iter().all(|feedback| feedback.tone == Tone::Note), "{heard:?}");
    assert_eq!((kept.len(), score), (1, 1.0));
}

#[test]
fn the_same_answer_twice_costs_one_try_in_every_way_of_answering() {
    let (heard, kept, score) = factorial(3, &["7", "7", "3 + 4", "８", "7,0", "8", "6"]);
    assert_eq!((kept, score), (["7", "8", "6"].map(String::from).to_vec(), 1.0 / 3.0));
    assert!(heard[1].text.contains("costs no try") && heard[1].help.is_none());
    assert!(heard[4].help.as_ref().unwrap().starts_with("Hint"));
    let text = "a,b,c\na > c";
    for (kind, typed, counted) in [
        ("draw", &["1 0 0 2", "0 2 1 0", "0 1 0 2"][..], 2),
        ("walk", &["0 2", "2 0", "0 1", "1;1", "1;2/2"], 3),
        ("orders", &["2", "2", "0 1 2", "0 1 2", "end", "end"], 3),
        ("tune", &["b=2", "b=2", "b=3", "b=2"], 3),
    ] {
        assert_eq!(session(text, kind, "descendants", &[], typed).1.len(), counted, "{kind}");
    }
}

#[test]
fn a_student_who_can_find_no_more_orders_can_ask_for_help() {
    let (heard, ..) = session("a,b,c\na > c", "orders", "uniform", &[], &["0 1 2", "end", "help", "help"]);
    assert!(heard[2].help.as_ref().unwrap().contains("lack begins") && heard[3].is_worked);
}

/// Version 2 charged for these, and so its students went on to the next question after them.
#[test]
fn answers_that_version_2_kept_lead_to_the_questions_that_they_led_to() {
    let text = "a,b,c,d,e\na > d, b > d, b > e";
    let kept = ["0", "0", "0", "1,5;2,333;1", "1.5;2.3;1", "6/4;7/3;1"];
    let replayed = sheet(text, "walk", "spaces", &[], &kept);
    assert_eq!(replayed.feedback.unwrap().tone, Tone::Right);
    assert!(replayed.question.unwrap().prompt.contains("chance"));
    assert_eq!(sheet("a > c, b", "neglect", "uniform", &[0], &["1,333", "4/3"]).score, 2.0 / 3.0);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_typing_panics_and_what_is_kept_replays_alike(typed in prop::collection::vec("[0-4.,' ()C/;%½²⁻１，…xé+=]{0,8}", 1..4)) {
        four_thirds(&typed.iter().map(String::as_str).collect::<Vec<_>>());
    }
}
