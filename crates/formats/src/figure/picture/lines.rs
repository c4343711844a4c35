//! From the lines that are drawn to relations.

use super::site::{Join, Site, nearest, places};
use super::{MOST_LINES, check_count};
use crate::cursor::line_error;
use crate::draft::Draft;
use crate::figure::point::{Point, point};
use hasse_poset::error::Result;
use hasse_poset::limits::{MAX_ELEMENTS, check_elements};
use rustc_hash::FxHashSet;

/// In centimetres: about the width of a line.
const HAIR: f64 = 0.015;
/// In centimetres: how far off a height may be that depends on the size of text.
const ROUGHNESS: f64 = 0.3;

/// Takes a line that stops just short of an element to end on it.
pub(super) fn snap(sites: &mut [Site], joins: &mut [Join], draft: &mut Draft) {
    let marked = places(sites, Site::is_marked);
    // A corner beside an element that has lines of its own is likelier a bend.
    let target = |site: &Site| {
        let near = (site.degree > 0 && !site.is_marked()).then(|| nearest(site.at, &marked))??;
        (site.degree == 1 || sites[near].degree == 0 || (sites[near].at - site.at).length() < 0.1)
            .then_some(near)
    };
    let targets: Vec<Option<usize>> = sites.iter().map(target).collect();
    for join in joins {
        let ends = join.ends.map(|end| targets[end].unwrap_or(end));
        if ends != join.ends && ends[0] != ends[1] {
            draft.note("A line that stops near an element was taken to end on it", join.line);
            join.ends.iter().for_each(|&end| sites[end].degree -= 1);
            ends.iter().for_each(|&end| sites[end].degree += 1);
            join.ends = ends;
        }
    }
}

/// How far along the line from `from` to `to` a point is, if it is on it and at neither end.
fn share_along(from: Point, to: Point) -> impl Fn(Point) -> Option<f64> {
    let length = (to - from).length();
    let along = (to - from) * length.recip();
    move |at| {
        let is_on = (at - from).dot(point(-along.y, along.x)).abs() < HAIR;
        is_on.then(|| (at - from).dot(along)).filter(|&far| HAIR < far && far < length - HAIR)
    }
}

/// Breaks each straight line at the elements that it runs through, as one line may serve a whole chain.
pub(super) fn split(sites: &mut [Site], joins: Vec<Join>, draft: &mut Draft) -> Result<Vec<Join>> {
    let is_unmarked = !sites.iter().any(|site| site.degree > 0 && site.is_marked());
    let is_stop = |site: &Site| site.is_drawn || site.degree > 0 && (is_unmarked || site.is_marked());
    let stops = places(sites, |site| is_stop(site) || !site.text.is_empty());
    if stops.len() > 2 * MAX_ELEMENTS {
        check_elements(stops.len())?;
    }
    let mut pieces = Vec::new();
    let mut seen = FxHashSet::default();
    let mut crossings = 0;
    for join in joins {
        let [from, to] = join.ends;
        if !seen.insert([from.min(to), from.max(to)]) {
            continue;
        }
        let share = share_along(sites[from].at, sites[to].at);
        let mut passed: Vec<(f64, usize)> = stops
            .iter()
            .filter(|_| !join.is_curved)
            .filter_map(|&(site, at)| Some((share(at)?, site)))
            .collect();
        crossings += passed.len();
        check_count(crossings, 10 * MOST_LINES, "crossings of a node by a line", join.line)?;
        if join.is_named && passed.iter().any(|&(_, site)| sites[site].degree > 0) {
            draft.note(
                "A line runs through a third node, and was taken to join only the two it names",
                join.line,
            );
            passed.retain(|&(_, site)| sites[site].degree == 0);
        }
        if !passed.is_empty() {
            draft.note("A line that runs through an element was taken to stop there and go on", join.line);
        }
        passed.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut start = from;
        for end in passed.into_iter().map(|(_, site)| site).chain([to]) {
            pieces.push(Join { ends: [start, end], ..join });
            start = end;
        }
    }
    sites.iter_mut().for_each(|site| site.degree = 0);
    pieces.iter().flat_map(|piece| piece.ends).for_each(|end| sites[end].degree += 1);
    Ok(pieces)
}

/// The upper end and the lower one.
fn upright(sites: &[Site], join: &Join, draft: &mut Draft) -> Result<[usize; 2]> {
    let [a, b] = join.ends.map(|end| &sites[end]);
    let rise = (a.at.y - b.at.y).abs();
    if rise < HAIR / 10.0 {
        let cause = format!(
            "the line between {} and {} is level, so neither is on top. Draw the greater one higher",
            a.title(),
            b.title()
        );
        return Err(line_error(join.line, &cause));
    }
    if rise < HAIR * (a.at - b.at).length() || (rise < ROUGHNESS && (a.is_rough || b.is_rough)) {
        draft.note("A line is nearly level, so check which of its ends is on top", join.line);
    }
    Ok(if a.at.y > b.at.y { join.ends } else { [join.ends[1], join.ends[0]] })
}

/// `elements` holds the site of each element of the draft.
pub(super) fn relate(sites: &[Site], elements: &[usize], joins: &[Join], draft: &mut Draft) -> Result<()> {
    let mut element_at = vec![None; sites.len()];
    elements.iter().enumerate().for_each(|(v, &site)| element_at[site] = Some(v));
    let mut falls = Vec::new();
    let mut next_down = vec![Vec::new(); sites.len()];
    for join in joins {
        let [upper, lower] = upright(sites, join, draft)?;
        next_down[upper].push(lower);
        falls.push((upper, lower, join.line));
    }
    let is_bend = |site: usize| sites[site].degree == 2 && next_down[site].len() == 1;
    for &(upper, lower, line) in &falls {
        if let Some(loose) =
            [upper, lower].into_iter().find(|&end| element_at[end].is_none() && !is_bend(end))
        {
            let at = sites[loose].title();
            return Err(line_error(line, &format!("a line ends at {at}, where no node, dot or label is")));
        }
    }
    let mut seen = FxHashSet::default();
    for (upper, mut lower, line) in falls {
        let Some(upper) = element_at[upper] else { continue };
        while element_at[lower].is_none() {
            draft.note("A corner with no dot or label was taken for a bend in its line", line);
            lower = next_down[lower][0];
        }
        if let Some(lower) = element_at[lower].filter(|&lower| seen.insert((upper, lower))) {
            draft.relate(upper, lower, line);
        }
    }
    Ok(())
}
