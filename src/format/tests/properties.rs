//! What holds for every poset and every input.

use crate::Poset;
use crate::format::{Format, parse, write};
use crate::testing::{any_poset, seeded};
use proptest::prelude::*;
use proptest::sample::select;

const WRITTEN: [Format; 7] = [
    Format::Relations,
    Format::Dot,
    Format::Mermaid,
    Format::Sage,
    Format::Matrix,
    Format::Json,
    Format::HasseLab,
];

/// What means something in one format or another, divided by `¦`.
const PIECES: &str = "a¦b¦0¦1¦2¦-1¦x¦ ¦  ¦\n¦\r¦\t¦\0¦\u{a0}¦\u{feff}¦é¦😀¦\"¦'¦“¦\\¦\\n¦\\N¦,¦;¦:¦.¦#¦%¦%%¦&¦&amp;¦#35;¦+¦=¦@¦|¦\
    -¦--¦->¦-->¦<¦>¦≤¦(¦)¦[¦]¦{¦}¦<b>¦/*¦//¦```¦$¦end¦graph¦digraph¦node¦subgraph¦Poset(¦Task¦Predecessors¦source¦\
    target¦none¦true¦sep=¦\"format\": \"hasse-lab\"¦label¦%PDF-¦{\\rtf1}¦⊊¦＞¦e\u{301}¦ and ¦- ¦…¦D12¦divisors of ¦\\prec¦\\begin{pmatrix}¦\\end{pmatrix}¦\\\\¦`¦add_edge(¦dag {¦，";

pub(crate) fn awkward_text(most: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        9 => select(PIECES.split('¦').collect::<Vec<_>>()).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 1..=most).prop_map(|pieces| pieces.concat())
}

pub(crate) fn awkward_poset() -> impl Strategy<Value = Poset> {
    let names = prop::collection::btree_set(awkward_text(3), 6).prop_map(Vec::from_iter).prop_shuffle();
    (any_poset(6), names).prop_map(|(shape, names)| {
        Poset::from_indices(names[..shape.len()].to_vec(), shape.cover_indices()).unwrap()
    })
}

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
