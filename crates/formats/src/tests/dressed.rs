//! Random posets, dressed in each notation and read back.

use super::outline;
use crate::parse;
use hasse_poset::testing::{any_poset, seeded};
use hasse_poset::{Poset, PosetExt};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

/// How a list of covers is written: what comes before, between and after them, and each one with `U` for its
/// upper and `L` for its lower element.
#[derive(Clone, Copy, Debug)]
struct CoverSyntax([&'static str; 3], &'static str);

const LINES: [&str; 3] = ["", "\n", "\n"];
const DRESSES: [CoverSyntax; 26] = [
    CoverSyntax(["", ", ", ""], "$L < U$"),
    CoverSyntax(["\\[ ", ", \\quad ", " \\]"], "L \\prec U"),
    CoverSyntax(["\\begin{align*}\n", " \\\\\n", "\n\\end{align*}"], "U &\\geq L"),
    CoverSyntax(["", " and ", "."], "L < U"),
    CoverSyntax(["Suppose that ", ", and ", "."], "L ≤ U"),
    CoverSyntax(["Covers: ", "; ", ""], "U ⊳ L"),
    CoverSyntax(["R = {", ", ", "}"], "L<U"),
    CoverSyntax(["", "，", "。"], "L＜U"),
    CoverSyntax(["", "  ", ""], "U->L"),
    CoverSyntax(LINES, "- `U -> L`"),
    CoverSyntax(LINES, "1. **L** < **U**"),
    CoverSyntax(["The relation {", ", ", "}."], "(L, U)"),
    CoverSyntax(["{", " ", "}"], "(L; U)"),
    CoverSyntax(["", ", ", ""], "<L,U>"),
    CoverSyntax(["$R = \\{", ",\\; ", "\\}$"], "\\langle L, U \\rangle"),
    CoverSyntax(["G = nx.DiGraph([", ", ", "])"], "('U', 'L')"),
    CoverSyntax(["import networkx as nx\nG.add_edges_from([\n", ",\n", "\n])\nnx.draw(G)"], "(\"U\", \"L\")"),
    CoverSyntax([">>> G.edges\nOutEdgeView([", ", ", "])"], "('U', 'L')"),
    CoverSyntax(LINES, "g.add_edge('U', 'L')"),
    CoverSyntax(["Graph[{", ", ", "}]"], "U -> L"),
    CoverSyntax(["{", ", ", "}"], "U \\[DirectedEdge] L"),
    CoverSyntax(["g <- dagitty('dag {\n", "\n", "\n}')"], "U -> L"),
    CoverSyntax(["e <- rbind(", ", ", ")"], "c(\"U\", \"L\")"),
    CoverSyntax(["", ", ", ""], "U-L"),
    CoverSyntax(LINES, "U covers L."),
    CoverSyntax(LINES, "L is less than U"),
];
const NAMES: [&str; 5] = [
    "a b c d e f g h",
    "P Q R S T V W X",
    "2 3 5 8 13 21 34 55",
    "x_1 x_2 x_3 y1 y2 y3 z0 z9",
    "mix bake cool ice serve shop café wash",
];

/// A poset with no lone element and at least three covers, so that a list of covers gives it whole.
fn named_poset() -> impl Strategy<Value = Poset> {
    let names =
        select(&NAMES[..]).prop_flat_map(|names| Just(names.split(' ').collect::<Vec<_>>()).prop_shuffle());
    (any_poset(8), names).prop_filter_map("too few covers", |(shape, names)| {
        let covers: Vec<_> =
            shape.cover_indices().map(|(upper, lower)| (names[upper], names[lower])).collect();
        let is_used = |name: &&str| covers.iter().any(|(upper, lower)| upper == name || lower == name);
        let used: Vec<&str> = names.iter().copied().filter(is_used).collect();
        (covers.len() > 2).then(|| Poset::new(&used, &covers).unwrap())
    })
}

/// The outlines of the reading that is chosen and of those that are offered.
fn outlines(text: &str) -> Result<Vec<String>, TestCaseError> {
    let parsed = parse(text, None).map_err(|error| TestCaseError::fail(format!("{text:?}: {error}")))?;
    Ok([&parsed].into_iter().chain(&parsed.alternatives).map(|parsed| outline(&parsed.poset)).collect())
}

/// The poset in which each name is above those that `is_below` it, by trying every pair.
fn by_every_pair<T>(items: &[T], name: impl Fn(&T) -> String, is_below: impl Fn(&T, &T) -> bool) -> Poset {
    let pairs = (0..items.len()).flat_map(|upper| (0..items.len()).map(move |lower| (upper, lower)));
    let relations = pairs.filter(|&(upper, lower)| upper != lower && is_below(&items[lower], &items[upper]));
    Poset::from_indices(items.iter().map(name).collect(), relations).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(300) })]

    #[test]
    fn covers_are_read_in_every_dress(poset in named_poset()) {
        for CoverSyntax([before, between, after], cover) in DRESSES {
            let written = poset.covers().map(|(upper, lower)| cover.replace('U', upper).replace('L', lower));
            let text = format!("{before}{}{after}", written.collect::<Vec<_>>().join(between));
let read = outlines(&text)?;
let meant = outline(&poset);
            // Between words a hyphen may be part of a name, so the edges are offered if a word comes again.
            let has_words = poset.elements().iter().any(|name| name.len() > 3);
            if has_words && cover == "U-L" {
                prop_assert!(read.contains(&meant) || poset.len() == 2 * poset.covers().count(), "{text:?}: {read:?}");
            } else {
                prop_assert_eq!(&read[0], &meant, "{:?}", text);
            }
        }
    }

    #[test]
    fn lists_of_neighbours_are_read_or_offered(poset in named_poset()) {
        for (sign, comma, close) in [(" -> ", ", ", ""), (" > ", ",", ""), (" -> {", ", ", "}"), (": ", " ", ""), (": [", ", ", "]")] {
            let line = |v: usize| {
                let lowers: Vec<&str> = poset.lower_covers(v).iter().map(|&lower| poset.name(lower)).collect();
                (!lowers.is_empty()).then(|| format!("{}{sign}{}{close}\n", poset.name(v), lowers.join(comma)))
            };
            let text: String = (0..poset.len()).filter_map(line).collect();
            let is_connected = poset.covers().count() + text.lines().count() > poset.len();
            if is_connected {
                let read = outlines(&text)?;
                prop_assert!(read.contains(&outline(&poset)), "{text:?}: {read:?}");
            }
        }
    }

    #[test]
    fn a_set_of_numbers_is_ordered_by_divisibility(numbers in subsequence((1..60u32).collect::<Vec<_>>(), 2..12).prop_shuffle(), form in any::<Index>()) {
        let listed = numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
        let forms = ["({@}, |)", "$(\\{@\\}, \\mid)$", "{@} ordered by divisibility", "Let S = {@}. Draw (S, |)."];
        let text = form.get(&forms).replace('@', &listed);
        let meant = by_every_pair(&numbers, u32::to_string, |lower, upper| upper % lower == 0);
        prop_assert_eq!(&outlines(&text)?[0], &outline(&meant), "{:?}", text);
    }

    #[test]
    fn a_family_of_sets_is_ordered_by_inclusion(masks in subsequence((0..32u32).collect::<Vec<_>>(), 2..12).prop_shuffle()) {
        let name = |mask: &u32| {
            let members = (0..5).filter(|bit| mask >> bit & 1 == 1).map(|bit| bit.to_string());
            format!("{{{}}}", members.collect::<Vec<_>>().join(","))
        };
        let text = format!("({{{}}}, ⊆)", masks.iter().map(name).collect::<Vec<_>>().join(", "));
        let meant = by_every_pair(&masks, name, |lower, upper| lower & upper == *lower);
        prop_assert_eq!(&outlines(&text)?[0], &outline(&meant), "{:?}", text);
    }

    #[test]
    fn a_matrix_in_latex_is_read(poset in any_poset(7).prop_filter("too small", |poset| poset.len() > 2), by_line in any::<bool>()) {
        let row = |v: usize| (0..poset.len()).map(|w| u8::from(poset.descendants(v).contains(w)).to_string()).collect::<Vec<_>>().join(" & ");
        let rows = (0..poset.len()).map(row).collect::<Vec<_>>().join(if by_line { " \\\\\n" } else { " \\\\ " });
        let read = parse(format!("$M = \\begin{{pmatrix}} {rows} \\end{{pmatrix}}$"), None).unwrap().poset;
        prop_assert!(read.len() == poset.len() && read.cover_indices().eq(poset.cover_indices()));
    }
}
