//! The spots of a figure, each with all that is drawn there.

use super::{Line, MOST_MARKS, Mark, Picture, check_count};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::figure::point::Point;
use hasse_poset::error::{Error, Result, quoted};
use rustc_hash::FxHashMap;

/// How far a label may be from its dot, and the end of a line from its element, in centimetres.
const REACH: f64 = 0.8;
/// How many times as far the next nearest must be, for there to be no doubt.
const MARGIN: f64 = 1.3;

#[derive(Default)]
pub(super) struct Site {
    pub(super) at: Point,
    pub(super) line: usize,
    pub(super) id: String,
    /// The text that is centred on it.
    pub(super) text: String,
    /// The text that stands beside it.
    pub(super) label: String,
    pub(super) is_drawn: bool,
    /// Whether a line ends on a node here that it calls by name.
    pub(super) is_called: bool,
    pub(super) is_rough: bool,
    /// How many lines end here.
    pub(super) degree: usize,
}

impl Site {
    pub(super) fn is_marked(&self) -> bool {
        self.is_drawn || self.is_called || !self.words().is_empty()
    }

    pub(super) fn words(&self) -> &str {
        if self.text.is_empty() { &self.label } else { &self.text }
    }

    /// What to call it in a message.
    pub(super) fn title(&self) -> String {
        match [self.words(), &self.id].into_iter().find(|name| !name.is_empty()) {
            Some(name) => quoted(name),
            None => format!("the point ({:.2}, {:.2})", self.at.x + 0.0, self.at.y + 0.0),
        }
    }

    fn add(&mut self, mark: &Mark, draft: &mut Draft) -> Result<()> {
        let (centred, beside) = if mark.is_beside { ("", &*mark.text) } else { (&*mark.text, "") };
        if self.text.is_empty() {
            self.text = centred.to_owned();
        } else if !centred.is_empty() && centred != self.text {
            return Err(overlap(mark, &self.text));
        }
        for label in [beside, &mark.label].into_iter().filter(|label| !label.is_empty()) {
            if self.label.is_empty() {
                self.label = label.to_owned();
            } else if self.label != label {
                draft.note("A point has a second label, which was left out", mark.line);
            }
        }
        if self.id.is_empty() {
            self.id.clone_from(&mark.id);
        }
        self.is_drawn |= mark.is_drawn;
        self.is_rough |= mark.is_rough;
        Ok(())
    }
}

fn title(mark: &Mark) -> &str {
    if mark.text.is_empty() { &mark.id } else { &mark.text }
}

fn overlap(mark: &Mark, other: &str) -> Error {
    let [this, other] = [title(mark), other].map(quoted);
    line_error(mark.line, &format!("{this} is drawn on top of {other}. Give each its own place"))
}

/// A line between two sites.
#[derive(Clone, Copy)]
pub(super) struct Join {
    pub(super) ends: [usize; 2],
    pub(super) line: usize,
    pub(super) is_curved: bool,
    /// Whether both its ends were given as nodes.
    pub(super) is_named: bool,
}

pub(super) fn gather(marks: &[Mark], lines: &[Line], draft: &mut Draft) -> Result<(Vec<Site>, Vec<Join>)> {
    let mut sites = Vec::<Site>::new();
    let mut indices = FxHashMap::default();
    let mut site_at = |at: Point, line: usize, sites: &mut Vec<Site>| {
        if at.length().is_nan() || at.length() > 1e7 {
            return Err(line_error(line, "this point is too far out to be drawn"));
        }
        // The odd offset keeps round numbers clear of the borders between cells.
        let cell = [at.x, at.y].map(|coordinate| (coordinate * 200.0 + 0.4321).floor() as i64);
        let index = *indices.entry(cell).or_insert(sites.len());
        if index == sites.len() {
            check_count(index, MOST_MARKS, "points", line)?;
            sites.push(Site { at, line, ..Site::default() });
        }
        Ok(index)
    };
    let mut called = FxHashMap::default();
    let mut is_called = vec![false; marks.len()];
    lines
        .iter()
        .flat_map(|line| line.ends)
        .filter_map(|end| end.mark)
        .for_each(|mark| is_called[mark] = true);
    for (mark, is_called) in marks.iter().zip(is_called) {
        if mark.is_on_line && !is_called && !mark.text.is_empty() {
            draft.note(Picture::LINE_LABEL, mark.line);
        } else if is_called
            || mark.is_drawn
            || !mark.text.is_empty()
            || !mark.label.is_empty()
            || !mark.id.is_empty()
        {
            let site = site_at(mark.at, mark.line, &mut sites)?;
            sites[site].add(mark, draft)?;
            sites[site].is_called |= is_called && mark.is_node;
            if is_called && mark.is_node {
                // Lines tell these nodes apart, though the eye cannot.
                let first: &Mark = called.entry(site).or_insert(mark);
                let is_its_label =
                    first.is_beside != mark.is_beside && (first.text.is_empty() || mark.text.is_empty());
                if first.id != mark.id && !is_its_label {
                    return Err(overlap(mark, title(first)));
                }
            }
        }
    }
    let mut joins = Vec::new();
    for &Line { ends, line, is_curved } in lines {
        let [a, b] =
            ends.map(|end| site_at(end.mark.map_or(end.at, |mark| marks[mark].at), line, &mut sites));
        let is_named = ends.iter().all(|end| end.mark.is_some_and(|mark| marks[mark].is_node));
        let ends = [a?, b?];
        if ends[0] == ends[1] {
            draft.note("A line from a point to itself was left out", line);
        } else {
            ends.iter().for_each(|&end| sites[end].degree += 1);
            joins.push(Join { ends, line, is_curved, is_named });
        }
    }
    Ok((sites, joins))
}

/// The one of `among` that is within reach of a point, and plainly nearer than the others.
pub(super) fn nearest(at: Point, among: &[(usize, Point)]) -> Option<usize> {
    let mut best = None;
    let mut least = f64::INFINITY;
    let mut next = f64::INFINITY;
    for &(site, other) in among {
        let square = (other - at).dot(other - at);
        if square < least {
            best = Some(site);
            next = least;
            least = square;
        } else if square < next {
            next = square;
        }
    }
    best.filter(|_| least.sqrt() <= REACH && next.sqrt() >= MARGIN * least.sqrt())
}

pub(super) fn places(sites: &[Site], keep: impl Fn(&Site) -> bool) -> Vec<(usize, Point)> {
    sites.iter().enumerate().filter(|(_, site)| keep(site)).map(|(index, site)| (index, site.at)).collect()
}

/// Gives a dot that has no label the loose text that stands next to it.
pub(super) fn attach_labels(sites: &mut [Site]) {
    let dots = places(sites, |site| (site.is_drawn || site.is_called) && site.words().is_empty());
    let texts = places(sites, |site| site.is_marked() && !site.is_drawn && site.degree == 0);
    let mut pairs: Vec<(f64, usize, usize)> = texts
        .iter()
        .filter_map(|&(text, at)| nearest(at, &dots).map(|dot| ((sites[dot].at - at).length(), text, dot)))
        .collect();
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (_, text, dot) in pairs {
        if sites[dot].words().is_empty() {
            sites[dot].label = std::mem::take(&mut sites[text]).words().to_owned();
        }
    }
}
