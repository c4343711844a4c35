//! Drawings made from text and from links.

use super::Scene;
use super::link::{self, Link};
use super::settings::Settings;
use crate::app::drawing::Drawing;
use crate::app::layout::{self, Point};
use crate::error::Result;
use crate::format::decode::Decoder;
use crate::format::{Format, Parsed};
use crate::poset::{Poset, index_names};
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct FormatName {
    name: &'static str,
    title: &'static str,
}

impl From<Format> for FormatName {
    fn from(format: Format) -> Self {
        Self { name: format.name(), title: format.title() }
    }
}

/// A drawing made from text, and how the text was understood.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Reading {
    pub(crate) drawing: Drawing,
    format: FormatName,
    direction: String,
    notes: Vec<String>,
    alternatives: Vec<FormatName>,
    settings: Settings,
}

impl Reading {
    /// With the drawing that the text was typed over, a small change leaves the elements where they were.
    pub(crate) fn new(parsed: Parsed, before: Option<(&Poset, &[Point])>) -> Self {
        let Scene { parsed, settings } = parsed.into();
        let Parsed { poset, format, notes, direction, alternatives, positions, .. } = parsed;
        let known = match positions {
            Some(positions) => Some(positions.into_iter().map(|[x, y]| Some(Point { x, y })).collect()),
            None => before.and_then(|(old, points)| kept_points(old, points, &poset)),
        };
        let points = known.map_or_else(|| layout::layout(&poset), |known| layout::extend(&poset, &known));
        let alternatives = alternatives.into_iter().map(FormatName::from).collect();
        Self {
            drawing: Drawing::new(&poset, points),
            format: format.into(),
            direction,
            notes,
            alternatives,
            settings,
        }
    }
}

/// The old position of each element, unless so much changed that a fresh layout will look better.
fn kept_points(old: &Poset, points: &[Point], new: &Poset) -> Option<Vec<Option<Point>>> {
    let indices = index_names(old.elements()).ok()?;
    let was: Vec<Option<usize>> =
        new.elements().iter().map(|name| indices.get(name.as_str()).copied()).collect();
    let slopes_down = |(upper, lower): (usize, usize)| match (was[upper], was[lower]) {
        (Some(upper), Some(lower)) => points[upper].y < points[lower].y,
        _ => true,
    };
    let (kept, covers) = (was.iter().flatten().count(), new.cover_indices().count());
    let small =
        new.len() - kept <= 1 && old.len() - kept <= 1 && covers.abs_diff(old.cover_indices().count()) <= 2;
    (kept > 1 && small && new.cover_indices().all(slopes_down))
        .then(|| was.iter().map(|&v| Some(points[v?])).collect())
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct LinkReading {
    drawing: Option<Drawing>,
    settings: Settings,
    notes: Vec<String>,
}

impl LinkReading {
    pub(crate) fn new(fragment: &str, decoder: Decoder) -> Result<Self> {
        let Link { parsed, settings, mut notes } = link::read(fragment, decoder)?;
        let drawing = parsed.map(|parsed| {
            let reading = Reading::new(parsed, None);
            notes.extend(reading.notes);
            reading.drawing
        });
        Ok(Self { drawing, settings, notes })
    }
}
