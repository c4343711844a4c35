//! Relations, textbook pairs, Sage and Macaulay2.

use super::{fails, reads, refuses};
use crate::Format::{Copied, Edges, Pairs, Relations, Sage};
use hasse_poset::error::ErrorCode;

#[test]
fn relations_take_any_name() {
    reads(Relations, "a > c, d < b -> e", "a>c; b>d; b>e", &[]);
    reads(Relations, "(1,2) > (1,1)\n[0, 1) ⊂ [0, 2)", "(1,2)>(1,1); [0, 2)>[0, 1)", &[]);
    reads(Relations, "C# > x', “a, b” > x' # why", "C#>x'; a, b>x'", &[]);
    reads(Relations, "graph > tree\ndigraph > tree", "digraph>tree; graph>tree", &[]);
    reads(Relations, "task > prerequisites, a > b", "a>b; task>prerequisites", &[]);
    reads(Relations, "{1}, {2}, {1,2}", "{1,2}; {1}; {2}", &["No sign"]);
    reads(Relations, "a ≤ a, 0, 1", "0; 1; a", &["Lists of neighbours"]);
    reads(Relations, "wash the car\nfeed the cat", "feed the cat; wash the car", &["No sign"]);
    reads(Relations, "a > dig, Dig > A", "Dig>A; a>dig", &["letter case"]);
    reads(Relations, "# nothing yet\n", "", &["blank"]);
    reads(Relations, "dig -> pour\ndig drain", "dig>pour; dig drain", &["no sign"]);
}

#[test]
fn strict_inclusions_are_signs() {
    reads(Relations, "a ⊊ b ⊏ c, e ⊋ d ⊐ c", "b>a; c>b; d>c; e>d", &[]);
}

#[test]
fn a_text_that_share_may_have_written_is_offered_as_it_stands() {
    for text in ["1. a > b\n2. b > c", "a > b.\nb > c."] {
        assert_eq!(reads(Copied, text, "a>b; b>c", &["also fits"]).other_formats(), [Relations]);
    }
    reads(Copied, "- a > b\n- b > c", "a>b; b>c", &[]);
    reads(Relations, "1. dig > wash and dry", "1. dig>wash and dry", &[]);
}

#[test]
fn words_that_may_split_an_element_in_two_are_noted() {
    reads(Relations, "a -> b: first\nb -> c", "a>b: first; b>c", &["two elements"]);
    reads(Relations, "wash < dry and sort < fold", "dry and sort>wash; fold>dry and sort", &["“and”"]);
    reads(Relations, "Ａ1 > x, A1 > y", "A1>y; Ａ1>x", &["width"]);
    reads(Edges, "from,to\na,b.\nb,c", "a>b.; b>c", &["headings", "full stop"]);
}

#[test]
fn a_slip_in_relations_is_an_error_and_not_another_format() {
    for slip in [
        "a >> b",
        "a >",
        "> a",
        "a => b",
        "a <> b",
        "a ➔ b",
        "a - > b",
        "a <-> b",
        "a > (b",
        "a > \"b",
        "a > b, c = d",
    ] {
        refuses(&format!("x > y\n{slip}"), &["line 2, column"]);
        refuses(slip, &["line 1, column"]);
    }
}

#[test]
fn a_cycle_is_spelled_out_with_its_lines() {
    fails(ErrorCode::Cycle, "t > a\na > b\nb > c\nc > a", &["lines 2, 3, 4", "a > b > c > a"]);
    fails(ErrorCode::Cycle, "a > a", &["a > a"]);
}

#[test]
fn textbook_pairs() {
    reads(Pairs, "A = {1,2,3}, R = {(1,2)}.", "2>1; 3", &[]);
    reads(Pairs, "({a, b, c}, {(a, b)})", "b>a; c", &[]);
    reads(Pairs, "$R = \\{(1,1), (1,2)\\}$", "2>1", &[]);
    reads(Pairs, "≤ = {⟨a,a'⟩,\n ⟨a',b⟩, ⟨a,b⟩}", "a'>a; b>a'", &[]);
    reads(Pairs, "(1,2), (1,3)\n(3,4)", "2>1; 3>1; 4>3", &[]);
    reads(Pairs, "{(∅,{1}), ({1},{1,2}), ({1, 2},{1,2})}", "{1, 2}>{1}; {1}>∅", &[]);
    refuses("{(1,2),\n(1,2,3)}", &["line 2", "a pair"]);
    refuses("A = {1,2}\nR = {(1,3)}", &["line 2", "“3”"]);
    refuses("{(1,2),(2,3)", &["never closed"]);
    reads(Pairs, "{(1,2) (2,3)}", "2>1; 3>2", &[]);
    refuses("{(1,2), 3}", &["a pair"]);
}

#[test]
fn sage_in_each_of_its_forms() {
    reads(Sage, "{1: [2, 3], 4: []}", "2>1; 3>1; 4", &[]);
    reads(Sage, "{\"a\": [\"b\"]}", "b>a", &[]);
    reads(Sage, "{(0,0): [(0, 1)]}", "(0, 1)>(0, 0)", &[]);
    reads(Sage, "sage: P = Poset({1:[2],\n....: 2:[3]}, facade=True) # chain", "2>1; 3>2", &[]);
    reads(Sage, "E = [1..3]; R = [(1,2)]\nP = Poset((E, R))\nP.show()", "2>1; 3", &["line 3"]);
    reads(Sage, "Poset((range(3), []))", "0; 1; 2", &[]);
    reads(Sage, "Poset(([1,2], [[1,2]])).dual()", "1>2", &[]);
    reads(Sage, "Poset(DiGraph([(1,2),(2,3),(3,4)]))", "2>1; 3>2; 4>3", &[]);
    reads(Sage, "Poset([[1,2],[],[]], element_labels=['x','y','z'])", "y>x; z>x", &["upper covers"]);
    reads(Sage, "sage: P.cover_relations()\n[[1, 2], [1, 3]]", "2>1; 3>1", &["line 1"]);
    reads(Sage, "[[(0, 0), (0, 1)], [(0, 0), (1, 0)]]", "(0, 1)>(0, 0); (1, 0)>(0, 0)", &[]);
    reads(Sage, "[[{}, {1}], [{1}, {1, 2}]]", "{1, 2}>{1}; {1}>{}", &[]);
    refuses("Poset({0: [1], 1: [2]}, element_labels=['x', 'y'])", &["labels do not match"]);
    refuses("Poset((divisors(12), lambda a, b: a < b))", &["Code is not run"]);
    refuses("Poset(([1,2,4], lambda a, b: b % a == 0))", &["Code is not run"]);
    refuses("Poset({i: [i+1] for i in range(4)})", &["Code is not run"]);
}

#[test]
fn a_list_in_poset_means_what_it_does_in_sage_and_pairs_are_offered() {
    let text = "Poset([[1,2],[3,4],[3,4]])";
    let parsed = reads(Sage, text, "1>0; 2>0; 3>1; 3>2; 4>1; 4>2", &["upper covers", "Textbook pairs"]);
    assert_eq!(parsed.other_formats(), [Pairs]);
    fails(ErrorCode::Cycle, "Poset([[1,2],[2,3],[1,3]])", &["Or choose", "Textbook pairs"]);
}

#[test]
fn macaulay2() {
    reads(Sage, "i1 : P = poset {{a,b},{b,c}} -- a chain", "b>a; c>b", &[]);
    reads(Sage, "G = {x, x^2, y};\nR = {(x, x^2)};\nposet(G, R)", "x^2>x; y", &[]);
    reads(Sage, "{{1, 2}, {1, 3}}", "2>1; 3>1", &[]);
}
