//! Drawings made from text and from links.

use super::Scene;
use super::link::{self, Link};
use super::settings::Settings;
use crate::app::drawing::Drawing;
use crate::app::layout::{self, Point};
use crate::error::Result;
use crate::poset::{Poset, PosetExt, index_names};
use hasse_formats::encoding::Encoding;
use hasse_formats::options::Column;
use hasse_formats::task_sheet::TaskSheet;
use hasse_formats::{Format, FormatExt, Parsed};
use serde::Serialize;

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct FormatName {
    name: &'static str,
    title: &'static str,
}

impl From<Format> for FormatName {
    fn from(format: Format) -> Self {
        Self { name: format.name(), title: format.title() }
    }
}

/// A larger poset is a smudge at the size of a thumbnail, and slow to lay out.
const MOST_IN_A_THUMBNAIL: usize = 60;

/// Another poset that the same input may mean.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Alternative {
    name: &'static str,
    title: &'static str,
    /// Read the input again with these to get this poset.
    #[tsify(type = "ReadOptions")]
    options: Choice,
    direction: String,
    /// Absent if the poset is too large for a thumbnail.
    drawing: Option<Drawing>,
}

#[derive(Debug, Serialize)]
struct Choice {
    format: &'static str,
    encoding: Option<String>,
}

impl Alternative {
    fn new(Parsed { poset, format, direction, .. }: Parsed, encoding: Option<&str>) -> Self {
        Self {
            name: format.name(),
            title: format.title(),
            options: Choice { format: format.name(), encoding: encoding.map(String::from) },
            direction,
            drawing: (poset.len() <= MOST_IN_A_THUMBNAIL).then(|| Drawing::laid_out(&poset)),
        }
    }
}

/// A drawing made from text, and how the text was understood.
#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Reading {
    pub(crate) drawing: Drawing,
    format: FormatName,
    direction: String,
    notes: Vec<String>,
    alternatives: Vec<Alternative>,
    /// How each column was counted. Empty unless this is a table of scores.
    columns: Vec<Column>,
    /// How a task table was read, if the user should check it.
    table: Option<TaskSheet>,
    /// The encodings that the bytes may be in, the one used first. Empty if they are Unicode.
    encodings: Vec<Encoding>,
    #[tsify(type = "Settings")]
    settings: Settings,
}

impl Reading {
    /// With the drawing that the text was typed over, a small change leaves the elements where they were.
    pub(crate) fn new(parsed: Parsed, before: Option<(&Poset, &[Point])>) -> Self {
        let Scene { parsed, settings } = parsed.into();
        let Parsed {
            poset,
            format,
            notes,
            direction,
            alternatives,
            columns,
            table,
            encodings,
            positions,
            ..
        } = parsed;
        let known = match positions {
            Some(positions) => Some(positions.into_iter().map(|[x, y]| Some(Point { x, y })).collect()),
            None => before.and_then(|(old, points)| kept_points(old, points, &poset)),
        };
        let points = known.map_or_else(|| layout::layout(&poset), |known| layout::extend(&poset, &known));
        let encoding = encodings.first().map(|used| used.label.as_str());
        let alternatives = alternatives.into_iter().map(|other| Alternative::new(other, encoding)).collect();
        Self {
            drawing: Drawing::new(&poset, points),
            format: format.into(),
            direction,
            notes,
            alternatives,
            columns,
            table,
            encodings,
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
    let kept = was.iter().flatten().count();
    let covers = new.cover_indices().count();
    let small =
        new.len() - kept <= 1 && old.len() - kept <= 1 && covers.abs_diff(old.cover_indices().count()) <= 2;
    (kept > 1 && small && new.cover_indices().all(slopes_down))
        .then(|| was.iter().map(|&v| Some(points[v?])).collect())
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct LinkReading {
    drawing: Option<Drawing>,
    #[tsify(type = "Settings")]
    settings: Settings,
    notes: Vec<String>,
}

impl LinkReading {
    pub(crate) fn new(fragment: &str) -> Result<Self> {
        let Link { parsed, settings, mut notes } = link::read(fragment)?;
        let drawing = parsed.map(|parsed| {
            let reading = Reading::new(parsed, None);
            notes.extend(reading.notes);
            reading.drawing
        });
        Ok(Self { drawing, settings, notes })
    }
}
