use super::*;
use crate::ErrorCode;
use crate::exact::blocks::blocks;
use crate::exact::budget::Meter;
use crate::exact::piece::Piece;
use crate::exact::plan::plans;
use crate::exact::recurrence::count_by_recurrence;
use crate::exact::{Budget, count, counts, marginals, orders, variance};
use crate::poset::PosetExt;
use crate::testing::{all_orders, any_poset, references, seeded};
use num_bigint::BigUint;
use proptest::prelude::*;

fn full(poset: &Poset) -> BigUint {
    count(poset, Budget::FULL).unwrap()
}

fn product(factors: impl Iterator<Item = usize>) -> BigUint {
    factors.map(BigUint::from).product()
}

/// The count by the plain recurrence from the top, under one more element that connects the rest.
fn by_recurrence(poset: &Poset) -> BigUint {
    let n = poset.len();
    let topped = numbered(n + 1, poset.cover_indices().chain((0..n).map(|v| (n, v))));
    count_by_recurrence(&Piece::new(&topped, topped.bottom_up()), &mut Meter::new(Budget::FULL)).unwrap()
}

/// The count of a connected poset by each of its plans, whichever would be chosen.
fn by_every_plan(poset: &Poset) -> [BigUint; 3] {
    let meter = &mut Meter::new(Budget::FULL);
    plans(Piece::new(poset, poset.bottom_up()), meter).unwrap().map(|(_, plan)| plan.count(meter).unwrap())
}

#[test]
fn matches_the_references() {
    for reference in references() {
        let counted = count(&reference.poset(), Budget::PAGE).unwrap();
        assert_eq!(counted.to_string(), reference.count, "{}", reference.name);
    }
}

#[test]
fn forests_need_almost_no_budget() {
    let brief = |poset: &Poset| count(poset, Budget::BRIEF).unwrap();
    assert_eq!(brief(&chain(2000)), BigUint::from(1u32));
    assert_eq!(brief(&antichain(2000)), product(1..=2000));
    let tree = binary_tree(1999);
    assert_eq!(brief(&tree), by_recurrence(&tree));
    assert_eq!(brief(&tree.dual()), brief(&tree));
}

#[test]
fn fences_give_the_zigzag_numbers() {
    let mut row = vec![BigUint::from(1u32)];
    for _ in 0..500 {
        let mut next = vec![BigUint::ZERO];
        row.iter().rev().for_each(|entry| next.push(entry + &next[next.len() - 1]));
        row = next;
    }
    assert_eq!(full(&fence(500)), row[500]);
    assert_eq!(full(&fence(90)), by_recurrence(&fence(90)));
}

#[test]
fn grids_of_every_set_width_follow_the_hook_length_formula() {
    for (rows, columns) in [(8, 8), (5, 13), (3, 64), (3, 65), (2, 256), (2, 300)] {
        let hooks = (0..rows * columns).map(|v| v / columns + v % columns + 1);
        let poset = grid(rows, columns);
        let expected = product(1..=rows * columns) / product(hooks);
        assert_eq!([full(&poset), by_recurrence(&poset)], [expected.clone(), expected]);
    }
}

#[test]
fn counts_from_the_cheaper_end() {
    // One more cover keeps it from being a tree. From the leaves there are billions of sets.
    let poset = numbered(127, binary_tree(127).cover_indices().chain([(1, 126)]));
    assert_eq!(count(&poset.dual(), Budget::BRIEF).unwrap(), by_recurrence(&poset));
    assert_eq!(count(&poset, Budget::BRIEF).unwrap(), by_recurrence(&poset));
}

#[test]
fn a_poset_and_its_dual_have_one_count() {
    for seed in 0..20 {
        let poset = random(26 + seed as usize, 8 + seed, seed);
        assert_eq!(
            [by_recurrence(&poset), by_recurrence(&poset.dual())],
            [full(&poset), full(&poset.dual())]
        );
        assert_eq!(full(&poset), full(&poset.dual()));
    }
}

#[test]
fn a_sweep_takes_in_hundreds_of_tops_and_bottoms_at_once() {
    let broom = numbered(501, (1..=500).map(|v| if v <= 300 { (v, 0) } else { (0, v) }));
    let meter = &mut Meter::new(Budget::FULL);
    let [(_, sweep), ..] = plans(Piece::new(&broom, broom.bottom_up()), meter).unwrap();
    assert_eq!(sweep.count(meter).unwrap(), product((1..=300).chain(1..=200)));
}

#[test]
fn two_thousand_elements_need_little_stack() {
    let job = || {
        // A chain, and one element that may go anywhere before its last.
        let poset = numbered(1999, (2..1999).map(|v| (v - 1, v)).chain([(0, 1998)]));
        let uniform = crate::Method::new("uniform").unwrap();
        assert!(variance(&poset, &uniform.recursive(true), Budget::FULL).unwrap() > 0.0);
        assert_eq!(by_recurrence(&poset), 1998u32.into());
        assert_eq!(full(&grid(2, 1000)), product(1002..=2000) / product(1..=1000));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(job).unwrap().join().unwrap();
}

#[test]
fn budgets_trip() {
    let poset = grid(7, 7);
    let budgets = [
        (Budget { work: 100_000, ..Budget::FULL }, "too long"),
        (Budget { bytes: 10_000, ..Budget::FULL }, "too much memory"),
    ];
    for (budget, cause) in budgets {
        let errors = [
            count(&poset, budget).err(),
            variance(&poset, &Default::default(), budget).err(),
            counts(&poset, budget).err(),
            marginals(&poset, budget).err(),
        ];
        for error in errors.map(Option::unwrap) {
            assert_eq!(error.code(), ErrorCode::Budget);
            assert!(error.to_string().contains(cause), "{error}");
        }
    }
}

#[test]
fn a_wide_poset_is_refused_before_the_work_runs_out() {
    let budget = Budget { work: Budget::BRIEF.work, ..Budget::FULL };
    let error = variance(&random(300, 2, 1), &Default::default(), budget).unwrap_err();
    assert!(error.to_string().contains("too much memory"), "{error}");
}

#[test]
fn a_hopeless_count_is_refused_before_the_memory_runs_out() {
    let error = count(&random(300, 2, 1), Budget { bytes: 1 << 20, ..Budget::PAGE }).unwrap_err();
    assert!(error.to_string().contains("too long"), "{error}");
}

#[test]
fn nothing_follows_a_list_that_is_not_an_extension() {
    for after in [&[1, 0, 2][..], &[0, 1], &[0, 1, 7], &[0, 0, 1]] {
        assert!(orders(&binary_tree(3), Some(after), 5).is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn matches_brute_force(poset in any_poset(8)) {
        prop_assert_eq!(full(&poset), all_orders(&poset).len().into());
    }

    #[test]
    fn shortcuts_agree_with_the_recurrence(poset in any_poset(18)) {
        prop_assume!(!poset.is_empty());
        prop_assert_eq!(full(&poset), by_recurrence(&poset));
    }

    #[test]
    fn every_plan_agrees_with_the_recurrence(poset in any_poset(16)) {
        prop_assume!(poset.len() > 1 && blocks(&poset, &mut Meter::new(Budget::FULL)).unwrap().len() == 1);
        let expected = by_recurrence(&poset);
        for counted in by_every_plan(&poset).into_iter().chain(by_every_plan(&poset.dual())) {
            prop_assert_eq!(&counted, &expected);
        }
    }

    #[test]
    fn trees_agree_with_the_recurrence(joins in prop::collection::vec(any::<(usize, bool)>(), 1..24)) {
        let covers = (1..).zip(&joins).map(|(v, &(to, up))| if up { (to % v, v) } else { (v, to % v) });
        let poset = numbered(joins.len() + 1, covers);
        prop_assert_eq!(full(&poset), by_recurrence(&poset));
    }

    #[test]
    fn pages_list_every_order_once(poset in any_poset(6), page in 1..9usize) {
        let all = all_orders(&poset);
        let mut after = None;
        for expected in all.chunks(page) {
            prop_assert_eq!(orders(&poset, after, page), expected);
            after = expected.last().map(Vec::as_slice);
        }
        prop_assert!(orders(&poset, after, page).is_empty());
    }
}
