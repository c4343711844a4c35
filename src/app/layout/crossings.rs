//! How tangled an order of the rows is.

use super::layers::Layers;

/// Counts the pairs of links that cross, with Barth, Jünger and Mutzel's accumulator tree.
pub(super) fn total(layers: &Layers, places: &[usize]) -> u64 {
    let mut crossings = 0;
    // A Fenwick tree of the links met so far, by their lower ends, counted from the right.
    let mut ends: Vec<u32> = Vec::new();
    for pair in layers.rows.windows(2) {
        let width = pair[1].len();
        ends.clear();
        ends.resize(width + 1, 0);
        for &upper in &pair[0] {
            for &lower in &layers.below[upper] {
                let mut index = width - places[lower] - 1;
                while index > 0 {
                    crossings += u64::from(ends[index]);
                    index &= index - 1;
                }
            }
            for &lower in &layers.below[upper] {
                let mut index = width - places[lower];
                while index <= width {
                    ends[index] += 1;
                    index += index & index.wrapping_neg();
                }
            }
        }
    }
    crossings
}

/// The crossings that two neighbours in a row would add by changing places.
pub(super) fn added_by_swap(layers: &Layers, places: &[usize], left: usize, right: usize) -> isize {
    let mut added = 0;
    for links in [&layers.above, &layers.below] {
        // Crowded nodes are left to the barycentres, which take linear time.
        if links[left].len() * links[right].len() > 150 {
            return 1;
        }
        for &a in &links[left] {
            added += links[right].iter().map(|&b| places[b].cmp(&places[a]) as isize).sum::<isize>();
        }
    }
    added
}

/// Whether reversing every row gives the same picture.
pub(super) fn is_symmetric(layers: &Layers, places: &[usize]) -> bool {
    let mirror = |node| layers.mirror(places, node);
    (0..places.len()).all(|node| {
        let links = &layers.below[node];
        let mirrored = &layers.below[mirror(node)];
        layers.is_element(node) == layers.is_element(mirror(node))
            && links.iter().all(|&lower| mirrored.binary_search(&mirror(lower)).is_ok())
    })
}
