use crate::testing::{any_poset, every_method, sampler, seeded, sparse_poset};
use crate::{Method, Poset};
use proptest::prelude::*;

fn assert_same_samples(poset: &Poset, method: &Method, seed: u64, samples: std::ops::Range<u64>) {
    let mut plain = sampler(poset, method);
    let mut fast = sampler(poset, method);
    let paths: Vec<_> = samples.clone().map(|sample| plain.path(seed, sample, &[]).unwrap()).collect();
    let mut estimates = Vec::new();
    fast.run(seed, samples.clone(), &mut |estimate| estimates.push(estimate)).unwrap();
    assert_eq!(estimates.len(), paths.len());
    for (&estimate, path) in estimates.iter().zip(&paths) {
        // The two may add and multiply the same numbers in another order.
        assert!(
            ((estimate / path.estimate).to_f64() - 1.0).abs() < 1e-13,
            "{method}: does it keep the promise in its `depends_on`?"
        );
    }
    #[cfg(feature = "wasm")]
    {
        let mut recorded = Vec::new();
        let record = |estimate, bound, order: &[usize]| recorded.push((estimate, bound, order.to_vec()));
        fast.run_recorded(seed, samples, record).unwrap();
        let expected = estimates
            .into_iter()
            .zip(paths)
            .map(|(estimate, path)| (estimate, path.forest_bound, path.deleted()));
        assert_eq!(recorded, expected.collect::<Vec<_>>(), "{method}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_fast_path_draws_the_samples_of_the_plain_one(poset in any_poset(14), seed: u64, first in 0..99u64, count in 0..10u64) {
        for method in every_method() {
            assert_same_samples(&poset, &method, seed, first..first + count);
        }
    }

    #[test]
    fn it_does_so_on_large_posets_that_fall_apart(poset in sparse_poset(200), seed: u64) {
        for method in every_method().filter(|method| !method.is_ideal()) {
            assert_same_samples(&poset, &method, seed, 3..5);
        }
    }
}
