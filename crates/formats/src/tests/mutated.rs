//! Sound inputs of every format, damaged at random. No reader may panic, and an error's place must exist.

use super::by_hand::{counted, outlined};
use super::{asking, typed};
use crate::task_sheet::TableChoice;
use crate::{Format, FormatExt, parse};
use hasse_poset::error::ErrorExt;
use hasse_poset::testing::awkward_text;
use hasse_poset::testing::seeded;
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn sound_inputs() -> Vec<String> {
    let others = [
        include_str!("../../../../tests/fixtures/formats/saved-v1.json"),
        "<graphml><graph><node id='a'><data key='k'>&amp;</data></node><edge source='a' target='a'/></graph></graphml>",
        "jobs: 2\nPRECEDENCE RELATIONS:\njobnr.\n1 1 1 2\n2 1 0\n***",
    ];
    let typed = typed().into_iter().map(|case| case.text).chain(others.map(String::from));
    typed
        .chain(counted().into_iter().map(|case| case.text))
        .chain(outlined().into_iter().map(|case| case.text))
        .collect()
}

/// Bytes are replaced, cut out or repeated, at any offset, so the text need not stay UTF-8.
fn mutated() -> impl Strategy<Value = Vec<u8>> {
    let inputs = sound_inputs();
    let piece = (select(inputs.clone()), any::<Index>(), 1..12usize).prop_map(|(text, start, length)| {
        text.chars().skip(start.index(text.chars().count())).take(length).collect()
    });
    let added = prop_oneof![Just(String::new()), awkward_text(2), piece];
    let mutations = prop::collection::vec((any::<Index>(), 0..5usize, added, 1..4usize), 1..4);
    (select(inputs), mutations).prop_map(|(text, mutations)| {
        let mut bytes = text.into_bytes();
        for (place, lost, added, times) in mutations {
            let at = place.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + lost), added.repeat(times).into_bytes());
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn no_damage_to_a_sound_input_causes_a_panic(bytes in mutated()) {
        let choice = TableChoice { names: Some(bytes.len() % 4), lists: Some(bytes.len() % 3), ..TableChoice::default() };
        for choice in [choice, TableChoice::default()] {
            let sheet = asking(&bytes, choice).ok().and_then(|parsed| parsed.table);
            prop_assert!(sheet.is_none_or(|sheet| sheet.names < sheet.headings.len()));
        }
        for format in Format::ALL.map(Some).into_iter().chain([None]) {
            if let Some(place) = parse(&bytes, format).err().and_then(|error| error.place()) {
                let breaks = bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
                                prop_assert!((1..=breaks + 1).contains(&place.line), "{format:?} {:?}", String::from_utf8_lossy(&bytes));
            }
        }
    }
}
