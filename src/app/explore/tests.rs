use super::fold::{fold, level_sizes};
use super::pairs::{pair_count, pair_table};
use super::selection::selection_facts;
use super::typed_order::{OrderVerdict, check_order};
use crate::exact::Budget;
use crate::number::Figure;
use crate::poset::{Poset, PosetExt};
use crate::testing::{all_orders, any_poset, close, numbered, seeded};
use proptest::prelude::*;

fn read(text: &str) -> Poset {
    crate::parse(text, None).unwrap().poset().clone()
}

fn figure(count: usize) -> Figure {
    Figure::count(&count.into())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_fold_has_a_node_for_each_beginning_of_an_order(poset in any_poset(6)) {
        let Some(fold) = fold(&poset) else { return Ok(()) };
        let orders = all_orders(&poset);
        for (k, set) in fold.sets.iter().enumerate() {
            let depth = poset.len() - set.members.len();
            let mut beginnings: Vec<_> = orders.iter().map(|order| &order[..depth]).collect();
            beginnings.dedup();
            let ways = beginnings.iter().filter(|gone| !gone.iter().any(|v| set.members.contains(v))).count();
            assert_eq!((set.ways, fold.tree.iter().filter(|node| node.set == k).count()), (ways as f64, ways));
        }
        let leads_to = |from: usize, to: usize| fold.sets[from].branches.iter().any(|branch| branch.1 == to);
        assert!(fold.tree[1..].iter().all(|node| leads_to(fold.tree[node.parent].set, node.set)));
        assert_eq!(level_sizes(&poset, Budget::PAGE).unwrap().total, figure(fold.sets.len()));
        assert_eq!(fold.nodes, fold.tree.len() as f64);
    }

    #[test]
    fn the_table_of_pairs_counts_the_orders(poset in any_poset(6)) {
        let orders = all_orders(&poset);
        let ahead = |a, b| orders.iter().filter(|order| order.iter().take_while(|&&v| v != b).any(|&v| v == a)).count();
        let table = pair_table(&poset, Budget::PAGE).unwrap();
        let mut fairest = 0;
        for (row, &a) in table.elements.iter().enumerate() {
            for (column, &b) in table.elements.iter().enumerate() {
                let share = ahead(a, b) as f64 / orders.len() as f64;
                let counted = pair_count(&poset, a, b, Budget::PAGE).unwrap();
                assert_eq!((counted.ahead, counted.total), (figure(ahead(a, b)), figure(orders.len())));
                assert!(close(counted.share, share) && (a == b || close(table.shares[row][column], share)));
                fairest = fairest.max(ahead(a, b).min(ahead(b, a)));
            }
        }
        assert_eq!(table.balanced.map_or(0, |(a, b)| ahead(a, b).min(ahead(b, a))), fairest);
    }

    #[test]
    fn a_trial_foretells_what_the_relation_does(poset in any_poset(7).prop_filter("has a pair", |it| it.len() > 1)) {
        let facts = selection_facts(&poset, &[0, 1]);
        assert_ne!(facts.trials.is_some(), facts.interval.is_some());
        let Some([trial, _]) = facts.trials else { return Ok(()) };
        let after = numbered(poset.len(), poset.cover_indices().chain([(0, 1)]));
        let gain = |v| after.descendant_count(v) - poset.descendant_count(v);
        assert_eq!(trial.new_pairs, (0..poset.len()).map(gain).sum::<usize>());
        assert_eq!(trial.uppers, (0..poset.len()).filter(|&v| gain(v) > 0).collect::<Vec<_>>());
        let lost: Vec<_> = poset.cover_indices().filter(|&(a, b)| !after.lower_covers(a).contains(&b)).collect();
        assert_eq!(trial.lost_covers, lost);
    }

    #[test]
    fn just_the_orders_are_valid(poset in any_poset(5), shuffled in Just(vec![0, 1, 2, 3, 4]).prop_shuffle()) {
        let list: Vec<usize> = shuffled.into_iter().filter(|&v| v < poset.len()).collect();
        let typed = check_order(&poset, &list.iter().map(|&v| poset.name(v)).collect::<Vec<_>>().join(" "));
        assert_eq!(typed.verdict == OrderVerdict::Valid, all_orders(&poset).contains(&list));
        if let OrderVerdict::Broken { early, awaited } = typed.verdict {
            assert!(poset.upper_covers(early).contains(&awaited) && !typed.elements.contains(&awaited));
        }
    }
}

#[test]
fn an_order_is_read_however_it_is_typed() {
    let letters = read("a > c, b > c, b > d");
    for text in ["abcd", "b, a; d > c", " \"b\" d a c,"] {
        assert_eq!(check_order(&letters, text).verdict, OrderVerdict::Valid, "{text}");
    }
    let sets = read("\"{1, 2}\" > \"{1}\", \"{1}\" > \"{}\"");
    assert_eq!(check_order(&sets, "{1, 2}, {1}, {}").verdict, OrderVerdict::Valid);
    let unreadable = |text, cause: &str| {
        assert_eq!(
            check_order(&read("divisors of 12"), text).verdict,
            OrderVerdict::Unreadable { cause: cause.into() }
        );
    };
    unreadable("12 6 43", "“43”, in place 3, is not an element.");
    unreadable("12 6 3 3", "“3” is listed twice.");
}

#[test]
fn an_interval_runs_from_the_lower_element_to_the_upper() {
    let poset = read("divisors of 60");
    let number = |name| crate::exploring::find(&poset, name).unwrap();
    let interval = selection_facts(&poset, &[number("12"), number("2")]).interval.unwrap();
    assert_eq!(interval, ["2", "4", "6", "12"].map(number));
}
