//! One sort for the whole crate. Each use of a slice's own would add its own copy to the download.

/// Sorts ascending by `key`, and leaves equals in the order that they had.
pub(crate) fn sort_by_number<T>(items: &mut [T], key: impl Fn(&T) -> f64) {
    let mut sources = sorted_indices(items.len(), &|index| key(&items[index]));
    for place in 0..items.len() {
        // An item that stood before `place` has been swapped away, to where that entry says.
        let mut source = sources[place] as u32 as usize;
        while source < place {
            source = sources[source] as usize;
        }
        sources[place] = source as u128;
        items.swap(place, source);
    }
}

/// Each entry holds an index in its low bits, under a key that compares as the number does.
#[inline(never)]
fn sorted_indices(count: usize, key: &dyn Fn(usize) -> f64) -> Vec<u128> {
    let ranked = |index: usize| {
        let bits = key(index).to_bits();
        let comparable = if bits >> 63 == 1 { !bits } else { bits | 1 << 63 };
        u128::from(comparable) << 64 | index as u128
    };
    let mut order: Vec<u128> = (0..count).map(ranked).collect();
    order.sort_unstable();
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn agrees_with_the_standard_stable_sort(values in prop::collection::vec(-9.0..9f64, 0..200)) {
            let (mut ours, mut expected) = (values.clone(), values);
            sort_by_number(&mut ours, |value| value.round());
            expected.sort_by(|a, b| a.round().total_cmp(&b.round()));
            prop_assert_eq!(ours, expected);
        }
    }
}
