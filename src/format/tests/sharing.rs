//! Links and saved files. Those of version 1 are out in the world, so their fixtures never change.

use super::{outline, reads, refuses};
use crate::Poset;
use crate::app::layout::Point;
use crate::format::{Format, Parsed, Settings, parse, read_link, write_link, write_saved};

const LINK: &str = include_str!("../../../tests/fixtures/formats/link-v1.txt").trim_ascii_end();
const SAVED: &str = include_str!("../../../tests/fixtures/formats/saved-v1.json");

fn state() -> (Poset, Option<Vec<Point>>, Settings) {
    let poset = Poset::new(&["a", "c", "é, b", "d"], &[("a", "c"), ("é, b", "c")]).unwrap();
    let positions = [(-40.0, 0.0), (0.0, 80.0), (40.0, 0.0), (120.0, 0.0)].map(|(x, y)| Point { x, y });
    let settings = Settings {
        importance: Some("d+1".into()),
        recursive: Some(true),
        seed: Some(7),
        panels: Some(vec!["diagram".into(), "tree".into()]),
        theme: Some("dark".into()),
        readonly: Some(false),
        autoplay: Some(true),
    };
    (poset, Some(positions.to_vec()), settings)
}

fn state_of(parsed: Parsed) -> (Poset, Option<Vec<Point>>, Settings) {
    (parsed.poset, parsed.positions, parsed.settings)
}

#[test]
fn version_1_is_read_and_written_as_pinned() {
    let (poset, positions, settings) = state();
    assert_eq!(write_link(&poset, positions.as_deref(), &settings), LINK);
    assert_eq!(write_saved(&poset, positions.as_deref(), &settings), SAVED);
    assert_eq!(state_of(read_link(LINK).unwrap().parsed.unwrap()), state());
    assert_eq!(parse(SAVED, None).unwrap().format, Format::HasseLab);
    assert_eq!(state_of(parse(SAVED, None).unwrap()), state());
}

#[test]
fn a_link_cut_anywhere_is_explained() {
    for end in 1..LINK.len() {
        assert!(read_link(&LINK[..end]).unwrap_err().to_string().contains("cut short"), "{end}");
    }
    assert!(read_link(&LINK.replace("a%3Ec", "a%3Ed")).unwrap_err().to_string().contains("damaged"));
}

#[test]
fn a_link_survives_a_sentence_and_a_form() {
    let form = LINK.replace(',', "%2C").replace("%20", "+");
    for link in [format!("#{LINK})."), LINK.replace('&', "&amp;"), form] {
        assert_eq!(state_of(read_link(&link).unwrap().parsed.unwrap()), state());
    }
}

#[test]
fn links_can_be_written_by_hand() {
    let link = read_link("#poset=a>b,a+>+c&importance=d+1&recursive&sed=3").unwrap();
    assert_eq!(outline(&link.parsed.unwrap().poset), "a>b; a>c");
    assert_eq!((link.settings.importance.as_deref(), link.settings.recursive), (Some("d+1"), Some(true)));
    assert!(link.notes[0].contains("“sed”"));
    assert_eq!(read_link("importance=d+%2B+1").unwrap().settings.importance.as_deref(), Some("d + 1"));
    assert!(read_link("seed=3").unwrap().parsed.is_none());
    assert!(read_link("seed=-3").unwrap_err().to_string().contains("seed"));
}

#[test]
fn later_versions_and_damaged_files_are_explained() {
    assert!(read_link("v=2&poset=a").unwrap_err().to_string().contains("version 2"));
    refuses(&SAVED.replace("\"version\": 1", "\"version\": 2"), &["version 2", "newer"]);
    refuses(&SAVED.replace("[0, 80],", ""), &["positions"]);
    refuses(&SAVED.replace("[0, 80]", "[0, 80, 1]"), &["positions"]);
    refuses(&SAVED.replace("[\"a\", \"c\"]", "[\"a\", \"q\"]"), &["cover 1"]);
    refuses(&SAVED[..100], &["not valid JSON"]);
}

#[test]
fn a_written_link_meets_no_guesses() {
    let poset = Poset::new(&["%PDF-1", "dig", "Dig", "dig dig", "x ∘ y"], &[("dig", "Dig")]).unwrap();
    let link = write_link(&poset, None, &Settings::default());
    assert!(link.ends_with(",%22x%20%E2%88%98%20y%22"), "{link}");
    let parsed = read_link(&link).unwrap().parsed.unwrap();
    assert_eq!((parsed.poset, parsed.notes), (poset, vec![]));
}

#[test]
fn a_bad_setting_never_costs_the_poset() {
    let (poset, ..) = state();
    let kept = Settings { seed: Some(7), ..Settings::default() };
    let given = Settings { importance: Some("d +".into()), theme: Some("sepia".into()), ..kept.clone() };
    assert_eq!(read_link(&write_link(&poset, None, &given)).unwrap().settings, kept);
    assert_eq!(
        state_of(parse(write_saved(&poset, None, &given), None).unwrap()),
        (poset.clone(), None, kept)
    );

    let parsed = parse(SAVED.replace("dark", "sepia").replace("readonly", "locked"), None).unwrap();
    assert_eq!((parsed.poset, parsed.settings.theme, parsed.settings.seed), (poset, None, Some(7)));
    assert!(
        parsed.notes[0].contains("“sepia”") && parsed.notes[1].contains("“locked”"),
        "{:?}",
        parsed.notes
    );
}

#[test]
fn a_saved_file_with_the_most_covers_opens_again() {
    let names = (0..2000).map(|v| format!("element number {v}")).collect();
    let covers = (0..1000).flat_map(|upper| (1000..2000).map(move |lower| (upper, lower)));
    let poset = Poset::from_indices(names, covers).unwrap();
    assert!(parse(write_saved(&poset, None, &Settings::default()), None).unwrap().poset == poset);
}

#[test]
fn version_1_may_give_covers_by_index() {
    let file =
        r#"{"format": "hasse-lab", "version": 1, "elements": ["1", "0", "x"], "coverIndices": [[0,1]]}"#;
    reads(Format::HasseLab, file, "1>0; x", &[]);
    refuses(&file.replace("[0,1]", "[0,3]"), &["cover 1"]);
}

#[test]
fn a_saved_file_is_known_with_its_fields_in_any_order() {
    let covers = [r#"["format", "a"]"#; 9].join(",");
    let file = format!(
        r#"{{"covers": [{covers}], "elements": ["format", "a"], "format": "hasse-lab", "version": 1}}"#
    );
    reads(Format::HasseLab, &file, "format>a", &["repeated"]);
}
