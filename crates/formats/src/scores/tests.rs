use super::number::{Decimal, Number};
use crate::options::{Column, ReadOptions, Sense};
use crate::tests::{fails, outline, reads, refuses};
use crate::{Format, Parsed, parse, parse_with};
use hasse_poset::Poset;
use hasse_poset::error::ErrorCode;
use hasse_poset::testing::{any_poset, seeded};
use proptest::prelude::*;

const TREES: &str = "tree,height,girth\nash,1,2\nelm,2,1\nfir,3,3\n";
const ORDER: &str = "fir>ash; fir>elm";

/// As [`reads`], whatever other formats the text may also fit.
#[track_caller]
fn scores(text: &str, expected: &str, remarks: &[&str]) {
    let rivals = parse(text, None).map_or(0, |parsed| parsed.alternatives.len());
    reads(Format::Scores, text, expected, &[remarks, &vec!["also fits"; rivals]].concat());
}

fn with(text: &str, columns: &[(&str, Sense)]) -> hasse_poset::error::Result<Parsed> {
    let columns = columns.iter().map(|&(name, sense)| Column { name: name.into(), sense }).collect();
    parse_with(
        text.as_bytes(),
        &ReadOptions { columns, ..ReadOptions::default() },
        crate::transcoding::transcode,
    )
}

#[test]
fn tables_are_read_however_they_are_set() {
    for (text, remarks) in [
        ("tree;height;girth\nash;1,5;10\nelm;1,75;9,5\nfir;2;1.000,5", &[][..]),
        ("tree  max height  girth\nash   1,5  2,5\nelm   2,5  1,5\nfir   3,5  3,5", &[]),
        ("    height girth\nash -2 45%\nelm −1 5%\nfir 0 100%", &[]),
        (",2019,2020\nash,1,2\nelm,2,1\nfir,3,3", &[]),
        ("tree,2019,2020\nash,1,2\nelm,2,1\nfir,3,3", &[]),
        ("tree,before,after\nash,11,12\nelm,12,11\nfir,13,13", &[]),
        ("tree,first,second\nash,1,2\nelm,2,1\nfir,3,3", &[]),
        ("tree,tall,wide\nash,0,1\nelm,1,0\nfir,1,1", &[]),
        ("tree,tall,wide\nash,no,yes\nelm,yes,no\nfir,yes,yes", &[]),
        ("tree,age\theight\tgirth\nash\t$1\t2\nelm\t$2\t1\nfir\t$1,200.50\t**3**", &[]),
        ("ash 1 2\nelm 2 1\nfir 3 3", &["No header"]),
        (
            "Trees, 2020\n\ntree,h,g\nash,1,2\nelm,2,1\nfir,3,3\nTotal,6,6\nSource: us",
            &["above", "sums up", "no scores"],
        ),
        ("rank,tree,kind,h,g\n1,ash,x,1,2\n2,elm,y,2,1\n3,fir,x,3,3", &["“rank”, “kind”"]),
        (
            "\\begin{tabular}{l|rr}\ntree & h & g \\\\ \\hline\nash & 1 & 2\\% \\\\\nelm & $2$ & 1\\% \\\\\nfir & 3 & 3\\%\n\\end{tabular}",
            &[],
        ),
    ] {
        scores(text, ORDER, remarks);
    }
    scores("city a b\nNew York 2 3\nOslo 1 2\nRio de Janeiro 3 1", "New York>Oslo; Rio de Janeiro", &[]);
    scores("id,x,y\n7,1,2\n8,2,3\n9,3,1", "8>7; 9", &["read as names"]);
    scores("x,y\n1.5,2\n2.5,3\n3.5,1", "row 2>row 1; row 3", &["numbered"]);
}

#[test]
fn columns_are_turned_round_or_left_out() {
    let turned = with(TREES, &[("girth", Sense::Lower)]).unwrap();
    assert_eq!(outline(&turned.poset), "elm>ash; fir");
    let listed: Vec<_> = turned.columns.iter().map(|column| (&*column.name, column.sense)).collect();
    assert_eq!(listed, [("height", Sense::Higher), ("girth", Sense::Lower)]);
    assert_eq!(outline(&with(TREES, &[("height", Sense::Ignored)]).unwrap().poset), "ash>elm; fir>ash");
    let none = with(TREES, &[("height", Sense::Ignored), ("girth", Sense::Ignored)]).unwrap_err();
    assert_eq!(none.code(), ErrorCode::Argument);
    assert!(with(TREES, &[("age", Sense::Lower)]).unwrap().notes[0].contains("no column “age”"));
    assert!(with(&format!("{TREES}oak,4,"), &[("girth", Sense::Ignored)]).is_ok());
}

#[test]
fn equal_rows_merge_and_near_ones_do_not() {
    let equal = format!("{TREES}oak,3.0,30e-1");
    scores(&equal, "fir = oak>ash; fir = oak>elm", &["such as “fir = oak” (line 5)"]);
    let near =
        "n,x,y\na,9007199254740993,0.1\nb,9007199254740992,0.1\nc,9007199254740992,0.10000000000000000001";
    scores(near, "a>b; c>b", &[]);
    let rising = ["-1e400", "-10", "-9.5", "-0.01", "-0", "1e-400", ".5", "2", "1 000", "1e400"];
    assert!(rising.map(|cell| Number::parse(cell, Decimal::Point).unwrap()).is_sorted_by(|a, b| a < b));
}

#[test]
fn a_bad_cell_is_named() {
    for (row, cause) in [
        ("oak,,4", "“oak” under “height” is missing"),
        ("oak,4", "“oak” under “girth” is missing"),
        ("oak,NA,NA", "“oak” under “height” is missing"),
        ("oak,4,<0.5", "“<0.5”, which is not a number"),
        ("oak,4,50%", "one unit"),
        ("oak,4,4,5", "4 cells"),
        (",4,4", "no name"),
    ] {
        refuses(&format!("{TREES}{row}"), &["line 5", cause]);
    }
    refuses("tree,h,g\n,1,2\n,2,1", &["line 2", "no name"]);
    refuses("tree,h,g\nash,,\nelm,2,1\nfir,3,3", &["line 2", "missing"]);
    refuses("tree\th\tg\nash\t1,234\t2\nelm\t900\t1", &["line 2", "decimals or thousands"]);
    let rows: String = (0..2001).map(|k| format!("r{k},{k},7\n")).collect();
    fails(ErrorCode::Limit, format!("name,x,y\n{rows}"), &["2,000"]);
}

#[test]
fn other_tables_stay_what_they_are() {
    for (format, text) in [
        (Format::Matrix, ",a,b,c\na,0,1,1\nb,0,0,0\nc,0,0,0"),
        (Format::Matrix, "a 0 1 1\nb 0 0 0\nc 0 0 0"),
        (Format::Edges, "a,b,3\nb,c,4\na,d,5"),
        (Format::Edges, "1 2 0.5\n2 3 1.5\n1 4 2"),
        (Format::Edges, "label,source,target\nx,1,2\ny,2,3"),
        (Format::Edges, "u,v,w\n1,2,7\n2,3,9"),
        (Format::Tasks, "Task,Days,Predecessors\nDig,3,\nPour,2,1\nBuild,5,2"),
    ] {
        assert_eq!(parse(text, None).unwrap().format, format, "{text}");
    }
    refuses("Task,Days,Cost\nDig,3,100\nPour,2,300", &["redecessors"]);
    assert!(parse("ash 3\nelm 4\nfir 5", None).unwrap().other_formats().contains(&Format::Scores));
    assert!(parse("tree,age\nash,3\nelm,4\nfir,5", None).unwrap().other_formats().contains(&Format::Edges));
}

/// A column for each element, in which it and those above it score high. Their order is then the poset's.
fn table(poset: &Poset, way: usize, lows: &[i32]) -> String {
    fn is_over(poset: &Poset, v: usize, w: usize) -> bool {
        v == w || poset.lower_covers(v).iter().any(|&lower| is_over(poset, lower, w))
    }
    let (start, between, end, mark, unit) = [
        ("", ",", "", ".", ""),
        ("", "\t", "", ".", "%"),
        ("", ";", "", ",", " %"),
        ("  ", "   ", "", ",", ""),
        ("", " ", "", ".", "e3"),
        ("| ", " | ", " |", ".", ""),
        ("", " & ", " \\\\", ".", "\\%"),
    ][way];
    let line = |cells: Vec<String>| format!("{start}{}{end}\n", cells.join(between));
    let columns = || 0..poset.len();
    let header = line(["name".to_owned()].into_iter().chain(columns().map(|w| format!("test{w}"))).collect());
    let rows = columns().map(|v| {
        let score = |w: usize| format!("{}{mark}5{unit}", lows[w] + 3 * i32::from(is_over(poset, v, w)));
        line([poset.name(v).to_owned()].into_iter().chain(columns().map(score)).collect())
    });
    let text = header + &rows.collect::<String>();
    if way == 6 { format!("\\begin{{tabular}}{{lr}}\n{text}\\end{{tabular}}") } else { text }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_poset_as_scores_reads_back(poset in any_poset(9), lows in prop::collection::vec(-12..110, 9)) {
        prop_assume!(poset.len() > 1);
        for text in (0..7).map(|way| table(&poset, way, &lows)) {
            let parsed = parse(&text, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
            prop_assert_eq!((parsed.format, outline(&parsed.poset)), (Format::Scores, outline(&poset)), "{}", text);
        }
    }

    #[test]
    fn a_damaged_table_is_read_or_refused(
        poset in any_poset(4),
        slips in prop::collection::vec((any::<prop::sample::Index>(), 0..9usize, "[,;\t\n \"|%é0e.-]{0,2}"), 8),
    ) {
        for way in 0..7 {
            let mut text: Vec<char> = table(&poset, way, &[0, 9, -3, 999]).chars().collect();
            for (at, cut, slip) in &slips {
                let at = at.index(text.len() + 1);
                text.splice(at..(at + cut).min(text.len()), slip.chars());
                let text = String::from_iter(&text);
                super::fit(&text);
                let code = parse(&text, Some(Format::Scores)).err().map(|error| error.code());
                prop_assert!(matches!(code, None | Some(ErrorCode::Syntax)), "{}", text);
            }
        }
    }
}
