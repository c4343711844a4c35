//! Sets the components side by side with their tops level, on several rows if one would be too long.

use super::component::{Component, Spot};
use super::shape::DIAMETER;
use super::{ASPECT, GAP, LEVEL_GAP, bounds};
use std::cmp::Reverse;

/// A second row looks like a lower level, so there is only one while it is this short.
const SHORT_ROW: f64 = 800.0;
/// Even then, wrapping must let the drawing be shown this much larger.
const WRAPPING_COST: f64 = 1.25;

/// Every element's spot in one drawing. An empty level parts each row from the next.
pub(super) fn pack(components: &[Component], drawings: &[Vec<Spot>]) -> Vec<Spot> {
    let mut pieces: Vec<Piece> = components.iter().zip(drawings).map(Piece::new).collect();
    let mut rows = fill_rows(&pieces, f64::INFINITY);
    if rows.iter().any(|row| row.width > SHORT_ROW) {
        pieces.sort_by_key(|piece| Reverse(piece.edges.len()));
        let longest = rows[0].width;
        let limits = std::iter::successors(Some(longest), |limit| Some(limit * 0.95));
        let choices =
            limits.take_while(|&limit| limit > SHORT_ROW / 2.0).map(|limit| fill_rows(&pieces, limit));
        let cost =
            |rows: &[RowOfPieces]| panel_width(rows) * if rows.len() > 1 { WRAPPING_COST } else { 1.0 };
        rows = choices.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or_default();
    }
    let mut spots = vec![Spot::default(); drawings.iter().map(Vec::len).sum()];
    let mut pieces = pieces.iter();
    let mut top = 0;
    for row in rows {
        for (offset, piece) in row.offsets.iter().zip(&mut pieces) {
            for (&v, spot) in piece.elements.iter().zip(piece.spots) {
                spots[v] = Spot { level: top + spot.level, x: offset + spot.x };
            }
        }
        top += row.ends.len() + 1;
    }
    spots
}

struct Piece<'a> {
    elements: &'a [usize],
    spots: &'a [Spot],
    /// The left and right edge of each level.
    edges: Vec<(f64, f64)>,
    /// The leftmost and rightmost centre.
    centres: (f64, f64),
}

impl<'a> Piece<'a> {
    fn new((component, spots): (&'a Component, &'a Vec<Spot>)) -> Self {
        let mut edges = vec![bounds([]); spots.iter().map(|spot| spot.level + 1).max().unwrap_or(0)];
        for (spot, width) in spots.iter().zip(&component.widths) {
            let (left, right) = edges[spot.level];
            edges[spot.level] = (left.min(spot.x - width / 2.0), right.max(spot.x + width / 2.0));
        }
        Self { elements: &component.elements, spots, edges, centres: bounds(spots.iter().map(|spot| spot.x)) }
    }
}

#[derive(Default)]
struct RowOfPieces {
    /// How far each piece is shifted.
    offsets: Vec<f64>,
    /// Where the next element may begin, in each level.
    ends: Vec<f64>,
    /// Where the next centre may be, in any level. This keeps the covers of two pieces apart.
    next_centre: f64,
    width: f64,
}

impl RowOfPieces {
    /// Adds the piece as far left as it goes, unless it would reach past `limit` and is not the first.
    fn add(&mut self, piece: &Piece, limit: f64) -> bool {
        let needs =
            piece.edges.iter().enumerate().map(|(level, edge)| self.ends.get(level).unwrap_or(&0.0) - edge.0);
        let offset = needs.fold(self.next_centre - piece.centres.0, f64::max);
        let width = piece.edges.iter().map(|edge| offset + edge.1).fold(self.width, f64::max);
        if width > limit.max(self.width) && !self.offsets.is_empty() {
            return false;
        }
        self.ends.resize(self.ends.len().max(piece.edges.len()), 0.0);
        for (end, edge) in self.ends.iter_mut().zip(&piece.edges) {
            *end = offset + edge.1 + GAP;
        }
        self.offsets.push(offset);
        self.next_centre = offset + piece.centres.1 + (DIAMETER + GAP) / 2.0;
        self.width = width;
        true
    }
}

fn fill_rows(pieces: &[Piece], limit: f64) -> Vec<RowOfPieces> {
    let mut rows: Vec<RowOfPieces> = Vec::new();
    for piece in pieces {
        if !rows.last_mut().is_some_and(|row| row.add(piece, limit)) {
            let mut row = RowOfPieces::default();
            row.add(piece, limit);
            rows.push(row);
        }
    }
    rows
}

/// About how wide a panel must be to show the rows at full size.
fn panel_width(rows: &[RowOfPieces]) -> f64 {
    let height: f64 = rows.iter().map(|row| row.ends.len() as f64 * (DIAMETER + LEVEL_GAP) + LEVEL_GAP).sum();
    rows.iter().map(|row| row.width).fold(height * ASPECT, f64::max)
}
