//! Encodings, line endings and limits.

use super::{fails, outline, refuses, typed};
use crate::options::ReadOptions;
use crate::{Format, parse, parse_with};
use hasse_poset::error::ErrorCode::{Limit, Syntax};
use hasse_poset::error::{ErrorExt, Place};

#[test]
fn encodings_and_line_endings_change_nothing() {
    for text in typed().into_iter().map(|typed| typed.text.replace('\r', "")) {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let saved: [Vec<u8>; 5] = [
            text.replace('\n', "\r").into(),
            utf16(&text, u16::to_le_bytes),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            marked.into(),
        ];
        for bytes in saved {
            assert_eq!(parse(bytes, None), parse(&text, None));
        }
    }
}

#[test]
fn other_bytes_are_windows_1252_with_a_note() {
    let parsed = parse(b"caf\xe9 > \x80", None).unwrap();
    assert_eq!(outline(&parsed.poset), "café>€");
    assert!(parsed.notes[0].contains("Windows-1252"));
    assert_eq!(outline(&parse(b"caf\xc3\xa9 > \x80", None).unwrap().poset), "café>€");
}

#[test]
fn older_encodings_give_their_names_and_the_others_are_offered() {
    for (label, names) in [
        ("windows-1251", ["Фундамент", "стены", "крыша"]),
        ("gbk", ["设计", "开发", "测试"]),
        ("shift_jis", ["設計", "ソフト開発", "表の作成"]),
        ("euc-kr", ["설계", "개발", "시험"]),
        ("windows-1252", ["Größe", "été", "à faire"]),
    ] {
        let text = format!("Task,Predecessors\n{0},\n{1},{0}\n{2},{1}\n", names[0], names[1], names[2]);
        let (bytes, ..) = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text);
        let parsed = parse(&bytes, None).unwrap();
        assert_eq!(parsed.poset.elements(), names);
        assert_eq!(parsed.encodings[0].label, label);
        assert!(parsed.encodings[0].preview.starts_with(names[0]) && parsed.encodings.len() > 1, "{label}");
    }
}

#[test]
fn a_chosen_encoding_is_used_or_refused() {
    let read = |label: &str| {
        let options = ReadOptions { encoding: Some(label.into()), ..ReadOptions::default() };
        parse_with(b"\xe4\xe0 > x", &options, crate::transcoding::transcode)
            .map(|parsed| (outline(&parsed.poset), parsed.notes))
    };
    assert_eq!(read("windows-1252"), Ok(("äà>x".into(), vec![])));
    assert_eq!(read("koi8-r"), Ok(("ДЮ>x".into(), vec![])));
    assert!(read("klingon").unwrap_err().to_string().contains("“klingon”"));
}

#[test]
fn an_error_is_placed_in_the_text_as_it_was_typed() {
    let place = |text: &str| {
        let Place { line, column, length } = parse(text, None).unwrap_err().place().unwrap();
        (line, column, length)
    };
    assert_eq!(place("- $\\alpha \\prec b$\n- $b \\prec c$, $c \\foo d$"), (2, Some(17), Some(8)));
    assert_eq!(place("$é \\prec b \\prec \\prec c$"), (1, Some(18), None));
    assert_eq!(place("Task,Predecessors\nA,\nB,Q"), (3, None, Some(3)));
    assert_eq!(place("a > b\nb > c\nc > a"), (3, None, Some(5)));
    refuses("$a \\prec b \\prec \\prec c$", &["line 1, column 18"]);
}

#[test]
fn files_that_are_not_read_are_named() {
    fails(Syntax, "*Vertices 2\n*Arcs\n1 2", &["Pajek"]);
    fails(Syntax, "Creator \"igraph\"\nVersion 1\ngraph\n[\n directed 1\n]", &["GML"]);
    fails(Syntax, "1 First\n2 Second\n#\n1 2", &["Trivial Graph Format"]);
    fails(Syntax, "a > b\r\x01c", &["line 2", "control character"]);
    fails(Syntax, b"PK\x03\x04....", &["Excel", "CSV"]);
    fails(Syntax, b"\x00\x01\x02\x03 a > b", &["binary"]);
}

#[test]
fn each_limit_is_named() {
    let chain = |n: usize| (0..n).map(|v| v.to_string()).collect::<Vec<_>>().join(" > ");
    assert_eq!(parse(chain(2000), None).unwrap().poset.len(), 2000);
    fails(Limit, chain(2001), &["2,000 elements"]);
    fails(Limit, format!("{}\n", "0 ".repeat(2001)).repeat(3), &["2,000 elements"]);
    fails(Limit, "Poset((range(2000000000), []))", &["2,000 elements"]);
    fails(Limit, vec![b' '; (16 << 20) + 1], &["16 MB"]);
    for (start, level) in [
        ("a > ", "("),
        ("digraph {", "{"),
        ("graph TD\n", "subgraph s\n"),
        ("Poset(", "["),
        ("{\"nodes\":", "["),
        ("<graphml>", "<graph>"),
    ] {
        fails(Limit, start.to_owned() + &level.repeat(100_000), &["64 levels"]);
    }
    assert!(parse(format!("digraph {}a{}", "{".repeat(64), "}".repeat(64)), None).is_ok());
}

#[test]
fn a_named_format_overrides_the_content() {
    let read = |name: &str| outline(&parse("1,2\n2,3", Some(name.parse().unwrap())).unwrap().poset);
    assert_eq!((read("edges"), read("Relations")), ("1>2; 2>3".into(), "1; 2; 3".into()));
    assert!("xlsx".parse::<Format>().unwrap_err().to_string().contains("graphml"));
}

/// Each took minutes or more while some work was redone for every row, tag or subgraph.
#[test]
fn long_parts_do_not_multiply_with_many_short_ones() {
    let long = 4_000_000;
    let many = 200_000;
    let inner = "subgraph s\nend\n".repeat(many);
    let mermaid = format!("graph TD\nsubgraph {}\n{inner}a\nend", "s".repeat(long));
    let spaces = " ".repeat(long);
    let tags = "<x/>".repeat(many);
    let graphml = format!(
        "<graphml><graph><node id='a'><NodeLabel>{spaces}</NodeLabel>{tags}</node></graph></graphml>"
    );
    let tasks = format!("Task{}\n{}", ",Pred".repeat(499), "a\n".repeat(many));
    for text in [mermaid, graphml, tasks] {
        assert_eq!(outline(&parse(text, None).unwrap().poset), "a");
    }
}

#[test]
fn a_list_beside_a_relation_gets_a_note() {
    let noted = |text: &str| parse(text, None).unwrap().notes.iter().any(|note| note.contains("comma ends"));
    for text in ["a, b > c, d", "a > b, c, d", "x > y\na, b, c < d"] {
        assert!(noted(text), "{text}");
    }
    for text in ["a > b, c", "a, b, c, a > b", "a, b\nc > d", "a; b > c", "a > b, c, d > e"] {
        assert!(!noted(text), "{text}");
    }
}
