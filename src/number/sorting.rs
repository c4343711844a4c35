//! Sorting by a number, which is nearly all the sorting that the crate does.

pub(crate) trait SortByNumber<T> {
    /// Ascending by [`f64::total_cmp`]. Items with equal numbers keep their order.
    fn sort_by_number(&mut self, number: impl FnMut(&T) -> f64);
}

impl<T> SortByNumber<T> for [T] {
    fn sort_by_number(&mut self, mut number: impl FnMut(&T) -> f64) {
        self.sort_by_cached_key(|item| {
            let bits = number(item).to_bits() as i64;
            // A negative number's other bits count the wrong way.
            if bits < 0 { bits ^ i64::MAX } else { bits }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn it_is_the_stable_sort_by_total_order(numbers in prop::collection::vec(prop_oneof![any::<f64>(), Just(0.0), Just(-0.0)], 0..40)) {
            let [mut sorted, mut expected] = [0; 2].map(|_| (0..numbers.len()).collect::<Vec<_>>());
            sorted.sort_by_number(|&k| numbers[k]);
            expected.sort_by(|&a, &b| numbers[a].total_cmp(&numbers[b]));
            prop_assert_eq!(sorted, expected);
        }
    }
}
