//! What a figure draws, and which poset that shows.
//!
//! The marks and ends of lines at one spot make a [`site`]. Those that are elements are told from captions,
//! labels and bends, and each line then puts its higher end above its lower one.

mod elements;
mod lines;
mod site;
mod spread;

use super::DIRECTION;
use super::point::Point;
use crate::draft::Draft;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Place, Result};

const MOST_MARKS: usize = 10_000;
const MOST_LINES: usize = 50_000;

/// A node, a named coordinate or a dot.
#[derive(Clone, Default)]
pub(super) struct Mark {
    pub(super) at: Point,
    pub(super) line: usize,
    /// The name by which paths refer to it.
    pub(super) id: String,
    pub(super) text: String,
    /// The text that `label=` sets beside it.
    pub(super) label: String,
    /// Whether a dot, a circle or a box is drawn.
    pub(super) is_drawn: bool,
    /// Whether it is a node, and not a mere coordinate.
    pub(super) is_node: bool,
    /// Whether its text stands beside the point, as with `node[left]`.
    pub(super) is_beside: bool,
    /// Whether it stands part of the way along a line.
    pub(super) is_on_line: bool,
    /// Whether its height depends on the size of some text, which only TeX knows.
    pub(super) is_rough: bool,
}

impl Mark {
    /// A cell of a commutative diagram.
    pub(super) fn cell(at: Point, text: String, line: usize) -> Self {
        Self { at, line, text, is_node: true, ..Self::default() }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct End {
    pub(super) at: Point,
    /// The mark that it was given by, if any.
    pub(super) mark: Option<usize>,
}

impl End {
    pub(super) fn bare(at: Point) -> Self {
        Self { at, mark: None }
    }

    pub(super) fn on(mark: usize, picture: &Picture) -> Self {
        Self { at: picture.marks[mark].at, mark: Some(mark) }
    }
}

pub(super) struct Line {
    pub(super) ends: [End; 2],
    pub(super) line: usize,
    pub(super) is_curved: bool,
}

#[derive(Default)]
pub(super) struct Picture {
    pub(super) marks: Vec<Mark>,
    lines: Vec<Line>,
    /// So far, it holds only notes.
    draft: Draft,
}

fn check_count(count: usize, most: usize, what: &str, line: usize) -> Result<()> {
    if count < most {
        return Ok(());
    }
    let cause = format!("this figure is past the limit of {},000 {what}", most / 1000);
    Err(ErrorCode::Limit.error_at(Place::line(line), &cause))
}

impl Picture {
    pub(super) const DASHED: &str = "A dashed or dotted line was read like any other";
    pub(super) const LINE_LABEL: &str = "A label on a line was left out";
    pub(super) const UNDRAWN: &str = "A line that is not drawn was left out";

    pub(super) fn note(&mut self, remark: &str, line: usize) {
        self.draft.note(remark, line);
    }

    pub(super) fn add_mark(&mut self, mut mark: Mark) -> Result<usize> {
        check_count(self.marks.len(), MOST_MARKS, "nodes and dots", mark.line)?;
        if matches!(&*mark.text, "•" | "∘" | "·" | "●" | "○") {
            mark.text = String::new();
            mark.is_drawn = true;
        }
        self.marks.push(mark);
        Ok(self.marks.len() - 1)
    }

    pub(super) fn add_line(&mut self, line: Line) -> Result<()> {
        check_count(self.lines.len(), MOST_LINES, "lines", line.line)?;
        self.lines.push(line);
        Ok(())
    }

    /// Roughly where the figure ends in a direction, which is where captions go.
    pub(super) fn border(&self, way: Point) -> Point {
        let reach = |side: f64, of: fn(&Mark) -> f64| {
            let [least, most] =
                [f64::min, f64::max].map(|pick| self.marks.iter().map(of).reduce(pick).unwrap_or(0.0));
            (least + most + side * (most - least + 0.5)) / 2.0
        };
        Point { x: reach(way.x, |mark| mark.at.x), y: reach(way.y, |mark| mark.at.y) }
    }

    pub(super) fn into_draft(self) -> Result<Draft> {
        let Self { marks, lines, mut draft } = self;
        draft.direction = DIRECTION;
        let (mut sites, mut joins) = site::gather(&marks, &lines, &mut draft)?;
        site::attach_labels(&mut sites);
        lines::snap(&mut sites, &mut joins, &mut draft);
        let joins = lines::split(&mut sites, joins, &mut draft)?;
        let elements = elements::choose(&sites, &mut draft)?;
        elements::name(&sites, &elements, &mut draft)?;
        lines::relate(&sites, &elements, &joins, &mut draft)?;
        let points: Vec<Point> = elements.iter().map(|&site| sites[site].at).collect();
        draft.positions = Some(spread::pixels(&points, draft.ids()));
        Ok(draft)
    }
}
