//! Links and saved files. Those of version 1 are out in the world, so their fixtures never change.

use super::{outline, refuses};
use crate::Poset;
use crate::format::{Format, Parsed, Settings, parse, read_link, write_link, write_saved};
use crate::layout::Point;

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
    refuses(&SAVED.replace("[\"a\", \"c\"]", "[\"a\", \"q\"]"), &["cover 1"]);
    refuses(&SAVED[..100], &["not valid JSON"]);
}
