//! The crate as its users meet it.

use hasse_lab::{
    Element, ErrorCode, Importance, Method, Poset, Remaining, estimate, sample, trace, variance,
};
use rand::SeedableRng;
use rand::rngs::SmallRng;
use std::collections::BTreeMap;

/// Figure 2 of the paper, which has 25 linear extensions.
fn figure_2() -> Poset {
    Poset::new(&["a", "b", "c", "d", "e"], &[("a", "d"), ("b", "d"), ("b", "e")]).unwrap()
}

struct Rule(fn(Element, &Remaining) -> f64);

impl Importance for Rule {
    fn weight(&self, m: Element, remaining: &Remaining) -> f64 {
        self.0(m, remaining)
    }
}

fn custom(rule: fn(Element, &Remaining) -> f64) -> Method {
    Method::custom("rule", move |_| Rule(rule))
}

#[test]
fn a_poset_tells_its_size_and_maximal_elements() {
    let poset = figure_2();
    assert_eq!((poset.len(), poset.is_empty()), (5, false));
    assert_eq!(poset.maximal().map(|m| poset.name(m)).collect::<Vec<_>>(), ["a", "b", "c"]);
    assert_eq!((poset.descendant_count(1), poset.height(1), poset.lower_covers(1)), (3, 2, &[3, 4][..]));
}

#[test]
fn a_method_reads_back_from_its_text() {
    for text in
        ["uniform", "shared+recursive", "d + 1", "d^2 / i+recursive", "race+bottom", "d+recursive+bottom"]
    {
        assert_eq!(text.parse::<Method>().unwrap().to_string(), text);
    }
    assert_eq!("d+1".parse::<Method>(), Method::new("d + 1"));
    assert_eq!("recursive".parse::<Method>().unwrap_err().code(), ErrorCode::Argument);
}

#[test]
fn a_method_can_go_to_other_threads() {
    fn shareable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(value: T) -> T {
        value
    }
    let (poset, method) = shareable((figure_2(), custom(|m, _| m as f64 + 1.0)));
    let here = variance(&poset, &method);
    assert_eq!(std::thread::spawn(move || variance(&poset, &method)).join().unwrap(), here);
}

#[test]
fn samples_from_any_generator_come_with_the_chance_that_their_estimate_says() {
    let poset = figure_2();
    let mut random = SmallRng::seed_from_u64(1);
    let mut seen = BTreeMap::new();
    for _ in 0..5000 {
        let drawn = sample(&poset, &Method::default(), &mut random).unwrap();
        seen.entry(drawn.order).or_insert((5000.0 / 10f64.powf(drawn.log10_estimate), 0.0)).1 += 1.0;
    }
    let chi_squared: f64 = seen.values().map(|(expected, times)| (times - expected).powi(2) / expected).sum();
    // The 99.9th percentile with 24 degrees of freedom.
    assert!(seen.len() == 25 && chi_squared < 51.2, "{chi_squared}");
}

#[test]
fn a_custom_function_gets_the_answers_of_the_same_formula() {
    let own = custom(|m, remaining| (remaining.poset().descendant_count(m) + remaining.len()) as f64);
    for recursive in [false, true] {
        let [own, formula] =
            [own.clone(), "d + i".parse().unwrap()].map(|method| method.recursive(recursive));
        assert_eq!(trace(&figure_2(), &own, 1, 2), trace(&figure_2(), &formula, 1, 2));
        assert_eq!(estimate(&figure_2(), &own, 999, 1), estimate(&figure_2(), &formula, 999, 1));
        assert_eq!(variance(&figure_2(), &own), variance(&figure_2(), &formula));
    }
}

#[test]
fn a_custom_function_may_tell_like_elements_apart() {
    // Two orders, with chances 1/4 and 3/4: E[f²] / L² − 1 = (4 + 4/3) / 4 − 1.
    let pair = Poset::new(&["a", "b"], &[]).unwrap();
    assert!((variance(&pair, &custom(|m, _| [1.0, 3.0][m])).unwrap() - 1.0 / 3.0).abs() < 1e-15);
}

#[test]
fn a_custom_weight_that_is_not_positive_and_finite_is_refused() {
    for method in [custom(|m, _| m as f64), custom(|_, _| f64::NAN), custom(|_, _| f64::INFINITY)] {
        let poset = figure_2();
        let errors = [
            estimate(&poset, &method, 9, 1).err(),
            trace(&poset, &method, 1, 0).err(),
            variance(&poset, &method).err(),
        ];
        for error in errors.map(Option::unwrap) {
            assert!(error.to_string().starts_with("The importance function gives “"), "{error}");
        }
    }
}

#[test]
fn a_method_from_the_bottom_proves_the_same_count() {
    let parsed = hasse_lab::parse("a > c > root, b > c, d > root", None).unwrap();
    let goal = hasse_lab::Goal::default().importance("uniform+bottom".parse().unwrap());
    let found = hasse_lab::interval(parsed.poset(), &goal).unwrap();
    assert!((found.log10_lower..found.log10_upper).contains(&8f64.log10()));
}
