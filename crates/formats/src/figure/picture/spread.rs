//! From a figure's centimetres to the page's pixels.

use crate::Position;
use crate::figure::point::Point;

/// The least distance in pixels between two elements, one above the other.
const ROW: f64 = 72.0;
/// However close two elements are, the drawing grows no larger than this.
const LONGEST_SIDE: f64 = 200_000.0;

/// Keeps the figure's proportions, at the least size that leaves room for every name.
pub(super) fn pixels(points: &[Point], names: &[String]) -> Vec<Position> {
    let half_width = |name: &String| (5.0 * name.chars().take(20).count() as f64 + 14.0).max(ROW / 2.0);
    let half_widths: Vec<f64> = names.iter().map(half_width).collect();
    let mut scale = 0f64;
    let mut side = f64::MIN_POSITIVE;
    for (v, &at) in points.iter().enumerate() {
        for (w, &other) in points[..v].iter().enumerate() {
            let across = (at.x - other.x).abs();
            let up = (at.y - other.y).abs();
            scale = scale.max(((half_widths[v] + half_widths[w]) / across).min(ROW / up));
            side = side.max(across).max(up);
        }
    }
    let scale = scale.min(LONGEST_SIDE / side);
    let left = points.iter().map(|at| at.x).fold(f64::INFINITY, f64::min);
    let top = points.iter().map(|at| at.y).fold(f64::NEG_INFINITY, f64::max);
    points.iter().map(|at| [((at.x - left) * scale).round(), ((top - at.y) * scale).round()]).collect()
}
