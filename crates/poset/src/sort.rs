//! Topological sorting, without recursion: a chain may be 2,000 deep.

use fixedbitset::FixedBitSet;

/// Orders the elements so that each follows all of `related[v]`, or returns a cycle, top first.
pub fn bottom_up(related: &[FixedBitSet]) -> Result<Vec<usize>, Vec<usize>> {
    let n = related.len();
    let mut order = Vec::with_capacity(n);
    let mut done = FixedBitSet::with_capacity(n);
    let mut on_path = FixedBitSet::with_capacity(n);
    let mut unvisited: Vec<_> = related.iter().map(FixedBitSet::ones).collect();
    for root in 0..n {
        let mut path = if done.contains(root) { vec![] } else { vec![root] };
        while let Some(&v) = path.last() {
            on_path.insert(v);
            match unvisited[v].find(|&lower| !done.contains(lower)) {
                Some(lower) if on_path.contains(lower) => {
                    return Err(path.into_iter().skip_while(|&above| above != lower).collect());
                }
                Some(lower) => path.push(lower),
                None => {
                    done.insert(v);
                    order.push(v);
                    path.pop();
                }
            }
        }
    }
    Ok(order)
}

/// Kahn's order of an acyclic cover graph, level by level from the bottom.
pub(crate) fn by_covers(lower_covers: &[Vec<usize>], upper_covers: &[Vec<usize>]) -> Vec<usize> {
    let mut waiting: Vec<usize> = lower_covers.iter().map(Vec::len).collect();
    let mut order: Vec<usize> = (0..waiting.len()).filter(|&v| waiting[v] == 0).collect();
    for next in 0..waiting.len() {
        for &upper in &upper_covers[order[next]] {
            waiting[upper] -= 1;
            if waiting[upper] == 0 {
                order.push(upper);
            }
        }
    }
    order
}
