//! The table of examples.

use super::{Example, Parameter, everyday, families, lettered, random, random_poset};
use crate::limits::MAX_ELEMENTS;
use crate::poset::PosetExt;
use crate::poset::families::{chain, divisors, subsets, young};

const fn whole(label: &'static str, min: usize, max: usize, default: usize) -> Parameter {
    Parameter { label, min: min as f64, max: max as f64, step: 1.0, default: default as f64 }
}

const fn elements(default: usize) -> Parameter {
    whole("Elements", 1, MAX_ELEMENTS, default)
}

const TREE: &[Parameter] = &[elements(7), whole("Branches", 2, 10, 2)];

pub(super) const EXAMPLES: &[Example] = &[
    Example {
        id: "figure-2",
        title: "The paper’s Figure\u{a0}2",
        why: "Its 25 extensions are few enough to list, yet each importance function weighs a, b and c its own way.",
        parameters: &[],
        build: |_| lettered(5, [(0, 3), (1, 3), (1, 4)]),
    },
    Example {
        id: "figure-1",
        title: "The paper’s Figure\u{a0}1",
        why: "Five extensions. It is no forest, and still every sample weighted by descendants is exact.",
        parameters: &[],
        build: |_| lettered(4, [(0, 2), (1, 2), (1, 3)]),
    },
    Example {
        id: "chain",
        title: "Chain",
        why: "There is never a choice, so there is just one extension.",
        parameters: &[elements(4)],
        build: |values| chain(values[0] as usize),
    },
    Example {
        id: "antichain",
        title: "Antichain",
        why: "Any order will do: n! extensions, the most that n elements can have.",
        parameters: &[elements(4)],
        build: |values| lettered(values[0] as usize, []),
    },
    Example {
        id: "tree",
        title: "Tree, root on top",
        why: "No two branches share a descendant, so from the top one sample weighted by descendants is exact.",
        parameters: TREE,
        build: |values| families::tree(values[0] as usize, values[1] as usize),
    },
    Example {
        id: "tree-up",
        title: "Tree, root at the bottom",
        why: "The same count as with the root on top, but descendants are shared, so samples from the top vary.",
        parameters: TREE,
        build: |values| Ok(families::tree(values[0] as usize, values[1] as usize)?.dual()),
    },
    Example {
        id: "fence",
        title: "Fence",
        why: "Its extensions are the alternating permutations: 1, 1, 2, 5, 16, 61, 272, …",
        parameters: &[elements(7)],
        build: |values| families::fence(values[0] as usize),
    },
    Example {
        id: "crown",
        title: "Crown",
        why: "A fence closed into a ring: all first choices are alike, and the later ones are not.",
        parameters: &[Parameter { step: 2.0, ..whole("Elements", 4, MAX_ELEMENTS, 8) }],
        build: |values| families::crown(values[0] as usize),
    },
    Example {
        id: "subsets",
        title: "Subsets",
        why: "The count explodes: 48 for a set of three, 1,680,384 for four, and about 1.5\u{a0}×\u{a0}10¹⁹ for five.",
        parameters: &[whole("Size of the set", 1, 10, 3)],
        build: |values| subsets(values[0] as usize),
    },
    Example {
        id: "divisors",
        title: "Divisors",
        why: "Only the exponents of the primes matter: 60 and 84 both have 2,452 extensions.",
        parameters: &[whole("Number", 1, 1_000_000, 60)],
        build: |values| divisors(values[0] as u64),
    },
    Example {
        id: "grid",
        title: "Grid",
        why: "Two rows give the Catalan numbers, and the hook length formula counts every other size.",
        parameters: &[whole("Rows", 1, 44, 3), whole("Columns", 1, 44, 3)],
        build: |values| young(&vec![values[1] as usize; values[0] as usize]),
    },
    Example {
        id: "young",
        title: "Young diagram",
        why: "Its extensions are the standard Young tableaux, so the hook length formula checks the estimate.",
        parameters: &[
            whole("Row 1", 1, 40, 4),
            whole("Row 2", 0, 40, 3),
            whole("Row 3", 0, 40, 1),
            whole("Row 4", 0, 40, 0),
            whole("Row 5", 0, 40, 0),
        ],
        build: |values| young(&values.iter().map(|&length| length as usize).collect::<Vec<_>>()),
    },
    Example {
        id: "random",
        title: "Random",
        why: "The paper’s test bed: as it grows, the choice of importance function matters more and more.",
        parameters: &[elements(12), random::PROBABILITY, whole("Seed", 0, 999_999, 1)],
        build: |values| random_poset(values[0] as usize, values[1], values[2] as u64),
    },
    Example {
        id: "breakfast",
        title: "Making breakfast",
        why: "Each extension is one way for a single cook to get through the jobs, from the top down.",
        parameters: &[],
        build: |_| everyday::breakfast(),
    },
    Example {
        id: "moving",
        title: "Moving house",
        why: "Everything waits for the van, so the orders before it and the orders after it multiply.",
        parameters: &[],
        build: |_| everyday::moving(),
    },
];
