//! A student's unfinished diagram. The elements that have no line yet wait in rows above the rest.

use crate::app::drawing::Drawing;
use crate::app::layout::{Point, layout, shape};
use crate::error::Result;
use crate::poset::PosetExt;
use crate::{Element, Poset};

/// A row of waiting elements is no wider than this, so that it fits a phone.
const ROW_WIDTH: f64 = 330.0;
const GAP: f64 = 26.0;

/// Each of the `lines` is an upper end and then a lower. Lines that make a cycle are refused.
pub(crate) fn sketch(names: &[String], lines: &[[Element; 2]]) -> Result<Drawing> {
    let poset = Poset::from_indices(names.to_vec(), lines.iter().map(|&[upper, lower]| (upper, lower)))?;
    Ok(Drawing::new(&poset, points(&poset)?))
}

fn points(poset: &Poset) -> Result<Vec<Point>> {
    let has_line = |&v: &Element| !poset.lower_covers(v).is_empty() || !poset.upper_covers(v).is_empty();
    let (joined, waiting): (Vec<Element>, Vec<Element>) = (0..poset.len()).partition(has_line);
    let shapes = || poset.elements().iter().map(|name| shape(name));
    let slot = shapes().fold(0.0, |widest, shape| shape.width.max(widest)) + GAP;
    let pitch = shapes().fold(0.0, |tallest, shape| shape.height.max(tallest)) + GAP;
    let rows = waiting.len().div_ceil(((ROW_WIDTH / slot) as usize).max(1));
    let columns = waiting.len().div_ceil(rows.max(1)).max(1);

    let mut points = vec![Point::default(); poset.len()];
    for (row, elements) in waiting.chunks(columns).enumerate() {
        for (column, &v) in elements.iter().enumerate() {
            let x = slot * (column as f64 - (elements.len() - 1) as f64 / 2.0);
            points[v] = Point { x, y: pitch * row as f64 };
        }
    }
    let drawn = layout(&poset.part(&joined)?);
    let least = |of: fn(&Point) -> f64| drawn.iter().map(of).fold(f64::MAX, f64::min);
    let middle = (least(|at| at.x) - least(|at| -at.x)) / 2.0;
    let top = least(|at| at.y);
    for (&v, at) in joined.iter().zip(&drawn) {
        points[v] = Point { x: at.x - middle, y: at.y - top + pitch * rows as f64 + GAP };
    }
    Ok(points)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::numbered;

    #[test]
    fn waiting_elements_fit_a_phone_and_stand_clear_of_the_lines() {
        for lines in [vec![], vec![(0, 1)], vec![(3, 1), (1, 7), (9, 7)]] {
            let points = points(&numbered(10, lines.clone())).unwrap();
            assert!(points.iter().all(|at| at.x.abs() < ROW_WIDTH / 2.0));
            assert!(lines.iter().all(|&(upper, lower)| points[upper].y < points[lower].y));
            for (v, a) in points.iter().enumerate() {
                assert!(points[..v].iter().all(|b| (a.x - b.x).hypot(a.y - b.y) > 50.0));
            }
        }
    }
}
