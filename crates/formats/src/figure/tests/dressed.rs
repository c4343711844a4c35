//! Random posets, drawn in each way and read back, whole and damaged.

use crate::tests::outline;
use crate::{Format, parse};
use base64::Engine;
use hasse_poset::testing::{any_poset, seeded};
use hasse_poset::{Poset, PosetExt};
use proptest::prelude::*;
use serde_json::json;

const WAYS: usize = 7;

fn level(poset: &Poset, v: usize) -> usize {
    poset.lower_covers(v).iter().map(|&lower| level(poset, lower) + 1).max().unwrap_or(0)
}

/// Each element has a column of its own, and each line points up or down as a bit of `turns` says.
fn drawn(poset: &Poset, way: usize, turns: u64) -> String {
    let n = poset.len();
    let y = |v| level(poset, v);
    let turned =
        |(k, (a, b)): (usize, (usize, usize))| if turns >> (k % 64) & 1 == 1 { (a, b) } else { (b, a) };
    let covers: Vec<(usize, usize)> = poset.cover_indices().enumerate().map(turned).collect();
    let nodes =
        |form: &dyn Fn(usize, &str) -> String| (0..n).map(|v| form(v, poset.name(v))).collect::<String>();
    let lines =
        |form: &dyn Fn(usize, usize) -> String| covers.iter().map(|&(a, b)| form(a, b)).collect::<String>();
    let picture = |options: &str, body: String| {
        format!("\\begin{{tikzpicture}}[{options}]\n{body}\\end{{tikzpicture}}")
    };
    match way {
        0 => {
            nodes(&|v, name| format!("\\node[draw] (n{v}) at ({v},{}) {{${name}$}}; % no. {v}\n", y(v)))
                + &lines(&|a, b| format!("\\draw[->] (n{a}) to[bend left] (n{b});\n"))
        }
        1 => picture(
            "yscale=-2",
            nodes(&|v, name| format!("\\fill ({v},-{}) circle (1pt) node[left] {{{name}}};\n", y(v)))
                + &lines(&|a, b| format!("\\draw ({a},-{}) to[bend right] ({b},-{});\n", y(a), y(b))),
        ),
        2 => picture(
            "rotate=90, every node/.style={circle, fill}",
            nodes(&|v, name| {
                format!("{{[xshift={}cm] \\node[label=left:{name}] ({v}) at (90:{v}) {{}};}}\n", y(v))
            }) + &format!(
                "\\foreach \\a/\\b in {{{}}} \\path (\\a) edge[bend left] (\\b);",
                lines(&|a, b| format!("{a}/{b},")).trim_end_matches(',')
            ),
        ),
        3 => picture(
            "on grid",
            "\\coordinate (o);\n".to_owned()
                + &nodes(&|v, name| {
                    format!("\\node[draw, above right={} and {v} of o] ({name}) {{{name}}};\n", y(v) + 1)
                })
                + &lines(&|a, b| format!("\\draw (e{a}.north) .. controls (o) .. (e{b}.south);\n")),
        ),
        4 | 5 => {
            let arrow = |(a, b): (usize, usize)| {
                let steps = |from: usize, to: usize, more: &str, less: &str| {
                    more.repeat(to.saturating_sub(from)) + &less.repeat(from.saturating_sub(to))
                };
                match way {
                    4 => format!("\\ar[{}{}, bend left]", steps(y(a), y(b), "u", "d"), steps(a, b, "r", "l")),
                    _ => format!(
                        "\\arrow[curve={{height=6pt}}, from={}-{}, to={}-{}]",
                        n - y(a),
                        a + 1,
                        n - y(b),
                        b + 1
                    ),
                }
            };
            let arrows = |v| covers.iter().copied().filter(|&(a, _)| a == v).map(arrow).collect::<String>();
            let row = |row| {
                nodes(&|v, name| if y(v) == row { format!("{name} {} &", arrows(v)) } else { "&".into() })
            };
            format!(
                "\\begin{{tikzcd}}\n{}\\end{{tikzcd}}",
                (0..n).rev().map(row).collect::<Vec<_>>().join("\\\\\n")
            )
        }
        _ => {
            let vertices = (0..n).map(|v| json!([v, n - y(v), poset.name(v)]));
            let edges = covers.iter().map(|(a, b)| json!([a, b, "", 0, { "curve": 1 }]));
            let array: serde_json::Value =
                [json!(0), json!(n)].into_iter().chain(vertices).chain(edges).collect();
            format!("https://q.uiver.app/#q={}", base64::prelude::BASE64_STANDARD.encode(array.to_string()))
        }
    }
}

const SLIPS: [&str; 24] = [
    "",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    "\\",
    "$",
    ";",
    ",",
    "é",
    "%",
    "&",
    "\\\\",
    "-",
    "1e999",
    "/0",
    "...",
    "#9",
    "\"",
    "\\foreach",
    "\\def\\a",
    "|",
];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_drawn_poset_reads_back(poset in any_poset(10), turns: u64) {
        prop_assume!(!poset.elements().is_empty());
        for text in (0..WAYS).map(|way| drawn(&poset, way, turns)) {
            let parsed = parse(&text, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
            prop_assert_eq!((parsed.format, outline(&parsed.poset)), (Format::Tikz, outline(&poset)), "{}", text);
        }
    }

    #[test]
    fn a_damaged_figure_is_read_or_refused(
        poset in any_poset(4),
        slips in prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, 0..SLIPS.len()), 6),
    ) {
        let exported = include_str!("../../../../../tests/fixtures/figures/first-release.tex").to_owned();
        for text in (0..WAYS).map(|way| drawn(&poset, way, 5)).chain([exported]) {
            let mut text: Vec<char> = text.chars().collect();
            for (at, cut, slip) in &slips {
                let at = at.index(text.len() + 1);
                text.splice(at..(at + cut).min(text.len()), SLIPS[*slip].chars());
                match parse(String::from_iter(&text), Some(Format::Tikz)) {
                    Ok(parsed) => prop_assert!(parsed.positions.is_none_or(|at| at.len() == parsed.poset.len())),
                    Err(error) => prop_assert_ne!(error.code(), hasse_poset::error::ErrorCode::Cycle),
                }
            }
        }
    }
}
