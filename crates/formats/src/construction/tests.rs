use crate::tests::{count_orders, fails, reads, refuses};
use crate::{Format, parse};
use hasse_poset::error::ErrorCode;
use hasse_poset::testing::{any_poset, seeded};
use hasse_poset::{Poset, PosetExt};
use proptest::prelude::*;

fn built(text: &str) -> Poset {
    parse(text, None).unwrap_or_else(|error| panic!("{text}: {error}")).poset
}

#[test]
fn sizes_and_counts_are_those_of_sagemath() {
    for (text, elements, covers, maximal, count) in [
        ("J(3x3 grid)", 20, 30, 1, 41526),
        ("dual(Young diagram 4, 2, 1)", 7, 7, 1, 35),
        ("product(chain of 2, divisors of 12)", 12, 20, 1, 2452),
        ("fence of 8", 8, 7, 4, 1385),
        ("stack(antichain of 2, chain of 3)", 5, 4, 2, 2),
        ("union(chain of 3, 2x3 grid)", 9, 9, 2, 420),
        ("skew shape 4, 3 / 1", 6, 6, 2, 14),
        ("J(fence of 4)", 8, 10, 1, 12),
    ] {
        let poset = built(text);
        let found = (poset.len(), poset.cover_count(), poset.maximal().count(), count_orders(&poset));
        assert_eq!(found, (elements, covers, maximal, count), "{text}");
    }
}

#[test]
fn commas_part_operands_but_not_rows() {
    for (text, size) in [
        ("product(Young diagram 2, 1, 2x3 grid)", 18),
        ("union(skew shape 4, 3 / 2, 1, Young diagram 2, 2, chain of 1)", 9),
        ("product(({2, 3, 6}, |), P({a, b}))", 12),
        ("stack(a > b, c < d)", 4),
        ("product((a > b, a > c), {x > y})", 6),
        ("# Problem\nQ = Dual( J(J(antichain of 3)) ).", 20),
        ("J(a, b, c)", 8),
        ("J(\"chain of 3\")", 2),
        ("J(# relations\n$x$ > a | b\n)", 3),
        ("skew shape (3, 2, 1)/(2, 1)", 3),
        ("stack(chain of 2, antichain of 0, chain of 2)", 4),
        ("product(chain of 2, antichain of 0)", 0),
    ] {
        assert_eq!(built(text).len(), size, "{text}");
    }
}

#[test]
fn names_say_what_each_element_is() {
    let names = |text| built(text).elements().join(" ");
    assert_eq!(names("J(a > b, a > c)"), "∅ b c bc abc");
    assert_eq!(names("J(up > down)"), "∅ {down} {up,down}");
    assert_eq!(names("J(roof > walls > floor)"), "∅ {floor} {walls} {roof}");
    assert_eq!(names("product(chain of 2, divisors of 3)"), "(a,1) (a,3) (b,1) (b,3)");
    assert_eq!(names("union(chain of 2, chain of 1)"), "a₁ b₁ a₂");
    reads(Format::OrderedSet, "stack(x > y, divisors of 2)", "2>1; x>y; y>2", &[]);
    reads(Format::OrderedSet, "fence of 3", "b>a; b>c", &[]);
}

#[test]
fn what_is_unclear_is_refused() {
    refuses("J(chian of 3)", &["“chian of 3” is not a poset", "column 3"]);
    refuses("union(P, Q)", &["“P” is not a poset"]);
    refuses("dual()", &["empty bracket"]);
    refuses("J(dual(3x3 grid)", &["never closed"]);
    refuses("product(chain of 3)", &["two posets"]);
    refuses("union(a > b, a > c, chain of 2)", &["where these relations end"]);
    refuses("J(a > b, chain of 2)", &["“chain of 2” is a poset"]);
    refuses("J(chain of 2, chain of 2)", &[]);
    refuses("K(2x3 grid)", &["“K” is not understood"]);
    refuses("J of a 2x3 grid", &["“J” is not understood"]);
    refuses("skew shape 3, 1 / 2, 2", &["does not fit"]);
    refuses("skew shape 1, 3 / 1", &["longer"]);
    fails(ErrorCode::Cycle, "dual(\na > b,\nb > a)", &["lines 2, 3"]);
    reads(Format::Relations, "J(x) > J(y)", "J(x)>J(y)", &[]);
}

#[test]
fn a_large_construction_stops_at_the_limit() {
    for text in [
        "J(antichain of 2000)",
        "J(J(J(4x4 grid)))",
        "J(chain of 2000)",
        "product(chain of 50, chain of 41)",
        "union(chain of 2000, chain of 1)",
        "fence of 2001",
        "skew shape 18446744073709551615, 9 / 1",
    ] {
        fails(ErrorCode::Limit, text, &["2,000"]);
    }
    fails(ErrorCode::Limit, format!("{}chain of 2{}", "dual(".repeat(5000), ")".repeat(5000)), &["40 parts"]);
    assert_eq!(built("J(chain of 1999)").len(), 2000);
}

/// As an operand, with every name in quotes.
fn listed(poset: &Poset) -> String {
    let elements = poset.elements().iter().map(|name| format!("{name:?}"));
    let covers = poset.covers().map(|(upper, lower)| format!("{upper:?} > {lower:?}"));
    format!("({})", elements.chain(covers).collect::<Vec<_>>().join(", "))
}

proptest! {
    #![proptest_config(seeded(100))]
    #[test]
    fn each_construction_meets_its_definition(p in any_poset(6), q in any_poset(5)) {
        prop_assume!(!p.is_empty() && !q.is_empty());
        let is_above = |poset: &Poset, a: usize, b: usize| poset.descendants(a).contains(b);
        let both = |name: &str| built(&format!("{name}({}, {})", listed(&p), listed(&q)));
        let pairs = |n: usize| (0..n).flat_map(move |a| (0..n).map(move |b| (a, b)));

        let product = both("product");
        for (a, b) in pairs(p.len() * q.len()) {
            let n = q.len();
            prop_assert_eq!(is_above(&product, a, b), is_above(&p, a / n, b / n) && is_above(&q, a % n, b % n));
        }
        for (name, is_stacked) in [("union", false), ("stack", true)] {
            let joined = both(name);
            for (a, b) in pairs(p.len() + q.len()) {
                let expected = match (a.checked_sub(p.len()), b.checked_sub(p.len())) {
                    (None, None) => is_above(&p, a, b),
                    (Some(a), Some(b)) => is_above(&q, a, b),
                    (in_q, _) => is_stacked && in_q.is_none(),
                };
                prop_assert_eq!(is_above(&joined, a, b), expected);
            }
        }
        let is_closed = |set: &usize| p.cover_indices().all(|(upper, lower)| set >> upper & 1 <= set >> lower & 1);
        let sets: Vec<usize> = (0..1 << p.len()).filter(is_closed).collect();
        let inclusions = pairs(sets.len()).filter(|&(a, b)| sets[a] & sets[b] == sets[b]).count();
        let lattice = built(&format!("J{}", listed(&p)));
        prop_assert_eq!(lattice.len(), sets.len());
        prop_assert_eq!((0..sets.len()).map(|v| lattice.descendant_count(v)).sum::<usize>(), inclusions);
    }
}
