use super::census::{Census, CensusRow};
use super::family::member;
use super::relation::Relation;
use crate::Method;
use crate::app::scene::link;
use crate::order::small_posets::posets;
use hasse_formats::binary_relation::BinaryRelation;

#[test]
fn the_census_agrees_with_the_oeis() {
    type Fact = fn(&CensusRow) -> bool;
    let sequences: [(&str, Fact, [usize; 8]); 6] = [
        ("A000608", |row| row.connected, [1, 1, 3, 10, 44, 238, 1650, 14512]),
        ("A000081", |row| row.forest, [1, 2, 4, 9, 20, 48, 115, 286]),
        ("A003430", |row| row.series_parallel, [1, 2, 5, 15, 48, 167, 602, 2256]),
        ("A006966", |row| row.lattice, [1, 1, 1, 2, 5, 15, 53, 222]),
        ("A006981", |row| row.modular, [1, 1, 1, 2, 4, 8, 16, 34]),
        ("A006982", |row| row.distributive, [1, 1, 1, 2, 3, 5, 8, 15]),
    ];
    for size in 1..=8 {
        let rows = Census::new(size).unwrap().rows(0..usize::MAX);
        for (name, holds, counts) in sequences {
            assert_eq!(rows.iter().filter(|row| holds(row)).count(), counts[size - 1], "{name}, {size}");
        }
        let antichain = rows.iter().find(|row| row.height == 1).unwrap();
        assert_eq!((antichain.width, antichain.orders), (size, (1..=size as u32).product()));
    }
}

#[test]
fn a_tile_links_to_its_own_poset() {
    for size in 1..=5 {
        for (tile, poset) in Census::new(size).unwrap().tiles(0..usize::MAX).iter().zip(posets(size).unwrap())
        {
            let parsed =
                link::read(&format!("poset={}&format=relations", tile.text)).unwrap().parsed.unwrap();
            assert_eq!((parsed.poset, parsed.notes), (poset, vec![]), "{}", tile.text);
        }
    }
}

#[test]
fn a_formula_that_fails_names_the_poset() {
    let refusal =
        |text| Census::new(2).unwrap().variances(0..2, &Method::new(text).unwrap()).unwrap_err().to_string();
    assert!(refusal("2 - d").ends_with("The poset is a > b."));
    assert!(refusal("a=2").starts_with("Weights by name"));
}

#[test]
fn each_sum_of_n_is_worked_out() {
    for (family, text) in [
        ("fence of n", "fence of 3"),
        ("union(chain of n, antichain of 2n + 1)", "union(chain of 3, antichain of 7)"),
        ("skew shape n, n-1 / n − 2", "skew shape 3, 2 / 1"),
        ("2xn grid", "2x3 grid"),
        ("nxn grid", "3x3 grid"),
        ("n x n+1 grid", "3 x 4 grid"),
        ("n×2 grid", "3×2 grid"),
        ("an n-element chain", "an 3-element chain"),
        ("divisors of 3*2^n", "divisors of 24"),
        ("divisors of 2n! + 3!", "divisors of 18"),
        ("chain of 10 - n + 1", "chain of 8"),
        ("chain of 2n^2", "chain of 18"),
        ("chain of 2^n-1", "chain of 7"),
        ("({1..n}, |)", "({1..3}, |)"),
    ] {
        assert_eq!(member(family, 3).as_deref(), Ok(text));
    }
    for (family, cause) in [
        ("fence of 8", "needs the letter n"),
        ("chain of n - 4", "“n - 4” is negative"),
        ("chain of 99^99^n", "could not be worked out"),
        ("divisors of (n + 1)!", "without brackets"),
        ("divisors of n!!", "could not be worked out"),
        ("chain of n2", "“n2” could not"),
        (&"n+".repeat(9999), "500 characters"),
    ] {
        assert!(member(family, 3).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

/// Of the 512 relations on three elements, 64 are reflexive, 216 antisymmetric, 171 transitive (A006905) and 19 all
/// three (A001035). Loops aside, 25 have no cycle (A003024).
#[test]
fn every_relation_on_three_elements_is_judged_with_a_true_witness() {
    let mut tally = [0; 5];
    for bits in 0..512 {
        let has = |a: usize, b: usize| bits >> (3 * a + b) & 1 == 1;
        let pairs: Vec<_> = (0..9).map(|k| (k / 3, k % 3)).filter(|&(a, b)| has(a, b)).collect();
        let elements = ["a", "b", "c"].map(String::from).into();
        let found =
            Relation::new(BinaryRelation { elements, pairs: pairs.clone(), is_matrix: false }).unwrap();
        assert!(found.loopless.iter().all(|&a| !has(a, a)));
        assert!(found.two_way.is_none_or(|[a, b]| a != b && has(a, b) && has(b, a)));
        assert!(found.gap.is_none_or(|[a, b, c]| has(a, b) && has(b, c) && !has(a, c)));
        let cycle = found.cycle.clone().unwrap_or_default();
        assert!((0..cycle.len()).all(|k| has(cycle[k], cycle[(k + 1) % cycle.len()])));
        let given = found.arrows.iter().filter(|arrow| arrow.given).map(|arrow| (arrow.from, arrow.to));
        assert_eq!(given.collect::<Vec<_>>(), pairs);
        let axioms = [found.loopless.is_empty(), found.two_way.is_none(), found.gap.is_none()];
        let holds = [&axioms[..], &[axioms == [true; 3], cycle.is_empty()]].concat();
        tally.iter_mut().zip(holds).for_each(|(count, holds)| *count += usize::from(holds));
    }
    assert_eq!(tally, [64, 216, 171, 19, 25 * 8]);
}

#[test]
fn the_closure_tells_its_added_and_its_implied_pairs() {
    let found = Relation::read("{(a, a), (a, b), (b, c)}").unwrap();
    let arrows: Vec<_> =
        found.arrows.iter().map(|arrow| (arrow.from, arrow.to, arrow.given, arrow.through)).collect();
    let expected = [
        (0, 0, true, None),
        (0, 1, true, None),
        (0, 2, false, Some(1)),
        (1, 1, false, None),
        (1, 2, true, None),
        (2, 2, false, None),
    ];
    assert_eq!(arrows, expected);
    let poset = crate::parse(found.text.unwrap(), None).unwrap();
    assert_eq!(poset.poset().covers().collect::<Vec<_>>(), [("b", "a"), ("c", "b")]);
}

#[test]
fn a_set_with_its_order_gives_all_its_pairs() {
    let found = Relation::read("({1, 2, 4}, |)").unwrap();
    let given = found.arrows.iter().filter(|arrow| arrow.given).map(|arrow| (arrow.from, arrow.to));
    assert_eq!(given.collect::<Vec<_>>(), [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)]);
}

#[test]
fn a_relation_too_large_to_draw_is_refused() {
    let pairs: Vec<_> = (1..33).map(|k| format!("({k}, {})", k + 1)).collect();
    assert!(Relation::read(&pairs[1..].join(", ")).is_ok());
    assert!(Relation::read(&pairs.join(", ")).unwrap_err().to_string().contains("this relation has 33"));
}
