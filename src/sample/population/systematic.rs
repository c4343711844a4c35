//! Systematic resampling.

/// Lays the weights end to end, from 0 to 1, and sets N pointers 1/N apart, the first at `offset` / N. Each pointer
/// makes one copy of the walk that it lands on. So a walk of weight w has N·w copies on average.
pub(crate) fn systematic(weights: &[f64], offset: f64) -> Vec<usize> {
    let mut walk = 0;
    let mut end = weights[0];
    let landed_on = |pointer: usize| {
        while end <= (pointer as f64 + offset) / weights.len() as f64 && walk + 1 < weights.len() {
            walk += 1;
            end += weights[walk];
        }
        walk
    };
    (0..weights.len()).map(landed_on).collect()
}
