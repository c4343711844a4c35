//! Tidy trees, either way up, after Reingold and Tilford.

use super::GAP;
use super::component::{Component, Spot};

/// The left and right edges of a subtree in each level, deepest first, measured from its root.
type Outline = Vec<(f64, f64)>;

/// Centres each parent on its children, with the subtrees as close as their outlines allow.
pub(super) fn draw(component: &Component) -> Option<Vec<Spot>> {
    let tree = component.rootings().find(|rooted| rooted.parents.iter().all(|parents| parents.len() <= 1))?;
    let mut outlines = vec![Outline::new(); component.len()];
    // From the parent at first, and from the root in the end.
    let mut xs = vec![0.0; component.len()];
    for &v in tree.order.iter().rev() {
        let mut outline = Outline::new();
        for &child in &tree.children[v] {
            xs[child] = append(&mut outline, std::mem::take(&mut outlines[child]));
        }
        let middle = tree.children[v].last().map_or(0.0, |&last| xs[last] / 2.0);
        for &child in &tree.children[v] {
            xs[child] -= middle;
        }
        shift(&mut outline, -middle);
        outline.push((-component.widths[v] / 2.0, component.widths[v] / 2.0));
        outlines[v] = outline;
    }
    for &v in &tree.order[1..] {
        xs[v] += xs[tree.parents[v][0]];
    }
    Some(tree.spots(&xs))
}

/// Sets `next` against the right side of `outline`, and returns where its root lands.
fn append(outline: &mut Outline, mut next: Outline) -> f64 {
    let facing = outline.iter().rev().zip(next.iter().rev());
    let offset = facing.map(|(left, right)| left.1 + GAP - right.0).fold(0.0, f64::max);
    shift(&mut next, offset);
    if next.len() > outline.len() {
        std::mem::swap(outline, &mut next);
    }
    for (kept, other) in outline.iter_mut().rev().zip(next.iter().rev()) {
        *kept = (kept.0.min(other.0), kept.1.max(other.1));
    }
    offset
}

fn shift(outline: &mut Outline, by: f64) {
    for (left, right) in outline {
        *left += by;
        *right += by;
    }
}
