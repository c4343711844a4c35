//! What holds for every poset and every input.

use crate::{Format, FormatExt, parse, write};
use hasse_poset::testing::{awkward_poset, awkward_text, seeded};
use proptest::prelude::*;

const WRITTEN: [Format; 7] = [
    Format::Relations,
    Format::Dot,
    Format::Mermaid,
    Format::Sage,
    Format::Matrix,
    Format::Json,
    Format::HasseLab,
];

fn survives(bytes: &[u8]) {
    for format in Format::ALL.map(Some).into_iter().chain([None]) {
        _ = parse(bytes, format);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn writing_then_parsing_returns_the_poset(poset in awkward_poset()) {
        for format in WRITTEN {
            let text = write(&poset, format).unwrap();
            for told in [Some(format), None] {
                let read = parse(&text, told).map(|parsed| parsed.poset);
                prop_assert_eq!(read.as_ref(), Ok(&poset), "{:?} told {:?}: {:?}", format, told, text);
            }
        }
    }

    #[test]
    fn written_json_holds_the_names_for_any_reader(poset in awkward_poset()) {
        let file: serde_json::Value = serde_json::from_str(&write(&poset, Format::HasseLab).unwrap()).unwrap();
        prop_assert_eq!(&file["elements"], &serde_json::json!(poset.elements()));
    }

    #[test]
    fn no_bytes_cause_a_panic(bytes in any::<Vec<u8>>(), text in awkward_text(20)) {
        survives(&bytes);
        survives(text.as_bytes());
    }
}
