//! Links and saved files. Those of version 1 are out in the world, so their fixtures never change.

use super::link::{self, Link};
use super::settings::Settings;
use super::{Scene, save};
use crate::Poset;
use crate::app::layout::Point;
use crate::error::Result;
use crate::testing::seeded;
use hasse_formats::options::ReadOptions;
use hasse_formats::parse_with;
use hasse_poset::testing::outline;
use hasse_poset::testing::{awkward_poset, awkward_text};
use proptest::prelude::*;

const LINK: &str = include_str!("../../../tests/fixtures/formats/link-v1.txt").trim_ascii_end();
const SAVED: &str = include_str!("../../../tests/fixtures/formats/saved-v1.json");

fn state() -> (Poset, Vec<Point>, Settings) {
    let poset = Poset::new(&["a", "c", "é, b", "d"], &[("a", "c"), ("é, b", "c")]).unwrap();
    let positions = [(-40.0, 0.0), (0.0, 80.0), (40.0, 0.0), (120.0, 0.0)].map(|(x, y)| Point { x, y });
    let settings = Settings::valid([
        ("importance", "d+1"),
        ("recursive", "true"),
        ("seed", "7"),
        ("panels", "diagram tree"),
        ("theme", "dark"),
        ("readonly", "false"),
        ("autoplay", "true"),
    ]);
    (poset, positions.to_vec(), settings)
}

fn read_link(fragment: &str) -> Result<Link> {
    link::read(fragment)
}

fn read_file(text: &str) -> Scene {
    hasse_formats::parse(text, None).unwrap().into()
}

fn state_of(Scene { parsed, settings }: Scene) -> (Poset, Vec<Point>, Settings) {
    let points = parsed.positions.into_iter().flatten().map(|[x, y]| Point { x, y });
    (parsed.poset, points.collect(), settings)
}

fn state_of_link(fragment: &str) -> (Poset, Vec<Point>, Settings) {
    let Link { parsed, settings, .. } = read_link(fragment).unwrap();
    state_of(Scene { parsed: parsed.unwrap(), settings })
}

#[test]
fn version_1_is_read_and_written_as_pinned() {
    let (poset, points, settings) = state();
    assert_eq!(link::write(&poset, &points, &settings), LINK);
    assert_eq!(save(&poset, &points, &settings), SAVED);
    assert_eq!(state_of_link(LINK), state());
    assert_eq!(state_of(read_file(SAVED)), state());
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
        assert_eq!(state_of_link(&link), state());
    }
}

#[test]
fn links_can_be_written_by_hand() {
    let link = read_link("#poset=a>b,a+>+c&importance=d+1&recursive&sed=3").unwrap();
    assert_eq!(outline(&link.parsed.unwrap().poset), "a>b; a>c");
    assert_eq!(link.settings.to_pairs(), [("importance", "d+1".into()), ("recursive", "1".into())]);
    assert!(link.notes[0].contains("“sed”"));
    assert_eq!(read_link("importance=d+%2B+1").unwrap().settings.to_pairs()[0].1, "d + 1");
    assert_eq!(read_link("importance=a%3D2%2C+b%3D3").unwrap().settings.to_pairs()[0].1, "a=2, b=3");
    assert_eq!(outline(&read_link("poset=caf%E9>5%").unwrap().parsed.unwrap().poset), "café>5%");
    assert!(read_link("seed=3").unwrap().parsed.is_none());
    assert!(read_link("seed=-3").unwrap_err().to_string().contains("seed"));
}

#[test]
fn a_later_version_is_explained() {
    assert!(read_link("v=4&poset=a").unwrap_err().to_string().contains("version 4"));
}

#[test]
fn what_version_1_lacks_is_written_as_version_2_and_read_back() {
    let (poset, points, _) = state();
    for setting in [
        ("importance", "a=2, \"é, b\"=0.5"),
        ("importance", "race"),
        ("importance", "2d"),
        ("panels", "tree algorithm"),
        ("samples", "1000"),
        ("path", "\"é, b\", a"),
        ("show", "shares forest"),
        ("across", "40"),
        ("conceal", ""),
        ("hide", "bar settings"),
        ("name", "Week 3 & 4."),
    ] {
        let settings = Settings::from_pairs([setting]).unwrap();
        let link = link::write(&poset, &points, &settings);
        let file = save(&poset, &points, &settings);
        assert!(link.starts_with("v=2&") && file.contains("\"version\": 2"), "{link}");
        let whole = (poset.clone(), points.clone(), settings);
        assert_eq!([state_of_link(&format!("{link}).")), state_of(read_file(&file))], [whole.clone(), whole]);
    }
}

#[test]
fn a_written_link_meets_no_guesses() {
    let poset = Poset::new(&["%PDF-1", "dig", "Dig", "dig dig", "x ∘ y"], &[("dig", "Dig")]).unwrap();
    let link = link::write(&poset, &[], &Settings::default());
    assert!(link.ends_with(",%22x%20%E2%88%98%20y%22"), "{link}");
    let parsed = read_link(&link).unwrap().parsed.unwrap();
    assert_eq!((parsed.poset, parsed.notes), (poset, vec![]));
}

#[test]
fn a_bad_setting_never_costs_the_poset() {
    let (poset, ..) = state();
    let kept = Settings::valid([("seed", "7")]);
    let given = Settings::valid([("importance", "d +"), ("theme", "sepia"), ("seed", "7")]);
    assert_eq!(read_link(&link::write(&poset, &[], &given)).unwrap().settings, kept);
    assert_eq!(state_of(read_file(&save(&poset, &[], &given))), (poset.clone(), vec![], kept));

    let Scene { parsed, settings } = read_file(&SAVED.replace("dark", "sepia").replace("readonly", "locked"));
    let names: Vec<_> = settings.to_pairs().into_iter().map(|(name, _)| name).collect();
    assert_eq!((parsed.poset, names), (poset, vec!["importance", "recursive", "seed", "panels", "autoplay"]));
    assert!(
        parsed.notes[0].contains("“sepia”") && parsed.notes[1].contains("“locked”"),
        "{:?}",
        parsed.notes
    );
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_link_holds_any_names(poset in awkward_poset()) {
        let link = read_link(&link::write(&poset, &[], &Settings::default())).unwrap();
        prop_assert_eq!(link.parsed.unwrap().poset, poset);
    }

    #[test]
    fn no_link_causes_a_panic(text in awkward_text(20)) {
        _ = read_link(&text);
        _ = read_link(&format!("poset={text}"));
    }
}

/// What the first release wrote for a poset with awkward names.
#[derive(serde::Deserialize)]
struct Released {
    elements: Vec<String>,
    covers: Vec<(String, String)>,
    snippet: String,
    link: String,
    saved: String,
}

#[test]
fn what_the_first_release_shared_opens_with_the_same_names() {
    let all = include_str!("../../../tests/fixtures/formats/shared-v1.json");
    for Released { elements, covers, snippet, link, saved } in serde_json::from_str::<Vec<_>>(all).unwrap() {
        let poset = Poset::new(&elements, &covers).unwrap();
        assert_eq!(read_snippet(&snippet, true), Ok(poset.clone()), "{snippet:?}");
        assert_eq!(read_link(&link).unwrap().parsed.unwrap().poset, poset, "{link}");
        assert_eq!(read_file(&saved).parsed.poset, poset, "{saved}");
    }
}

fn read_snippet(text: &str, with_settings: bool) -> Result<Poset> {
    let options = ReadOptions { snippet: true, with_settings, ..ReadOptions::default() };
    Ok(parse_with(text.as_bytes(), &options, hasse_formats::transcoding::refuse)?.poset)
}

#[test]
fn an_author_may_still_write_any_format_in_the_attribute() {
    for (text, expected) in [
        ("({1,2,4}, |)", "2>1; 4>2"),
        ("divisors of 4", "2>1; 4>2"),
        ("$a<b$, $b<c$", "b>a; c>b"),
        ("a b\nb c", "a>b; b>c"),
    ] {
        assert_eq!(outline(&read_snippet(text, false).unwrap()), expected);
    }
}
