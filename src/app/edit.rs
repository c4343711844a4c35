//! Changes to a drawing. Whatever is done to it, it stays a true Hasse diagram.

use super::drawing::Drawing;
use crate::app::layout::{self, Point};
use crate::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use crate::poset::{Poset, PosetExt};
use serde::{Deserialize, Serialize};

#[derive(Debug, Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Edit {
    /// With no position, it goes wherever there is room.
    Add {
        at: Option<Point>,
    },
    Remove {
        elements: Vec<usize>,
    },
    Rename {
        element: usize,
        name: String,
    },
    Move {
        element: usize,
        to: Point,
    },
    /// A move from wherever the edits before it have left the elements.
    Nudge {
        elements: Vec<usize>,
        by: Point,
    },
    Relate {
        upper: usize,
        lower: usize,
    },
    Unrelate {
        upper: usize,
        lower: usize,
    },
    Tidy,
    Flip,
}

#[derive(Debug, Serialize, tsify::Tsify)]
pub(crate) struct Edited {
    /// Absent if the edit was declined.
    pub(super) drawing: Option<Drawing>,
    /// Why it was declined, or what else it changed.
    pub(super) remark: Option<String>,
    /// The chain that stands in the way of a declined relation, top first.
    pub(super) chain: Vec<usize>,
}

pub(crate) fn apply(poset: &Poset, mut points: Vec<Point>, edit: Edit) -> Result<Edited> {
    let mut names = poset.elements().to_vec();
    let mut covers = poset.cover_indices().collect::<Vec<_>>();
    let mut pinned = None;
    let mut remark = None;
    match edit {
        Edit::Add { at } => {
            names.push(fresh_name(&names));
            let poset = Poset::from_indices(names, covers)?;
            let known: Vec<_> = points.into_iter().map(Some).chain([at]).collect();
            return Ok(edited(Drawing::new(&poset, layout::extend(&poset, &known)), None));
        }
        Edit::Remove { elements } => {
            let kept: Vec<usize> = (0..poset.len()).filter(|v| !elements.contains(v)).collect();
            // What was above them stays above what was below them.
            let pairs = (0..kept.len()).flat_map(|upper| (0..kept.len()).map(move |lower| (upper, lower)));
            covers = pairs.filter(|&(a, b)| a != b && poset.descendants(kept[a]).contains(kept[b])).collect();
            (names, points) = kept.iter().map(|&v| (names[v].clone(), points[v])).unzip();
        }
        Edit::Rename { element, name } => {
            let name = name.trim();
            if name.is_empty() {
                return Err(ErrorCode::Argument.error("A name cannot be empty."));
            }
            if name != names[element] && names.iter().any(|taken| taken == name) {
                return Err(ErrorCode::Argument.error(format!("Another element is named {}.", quoted(name))));
            }
            names[element] = name.to_owned();
            pinned = Some(element);
        }
        Edit::Move { element, to } => {
            points[element] = to;
            pinned = Some(element);
        }
        Edit::Nudge { elements, by } => {
            for &element in &elements {
                let Point { x, y } = points[element];
                points[element] = Point { x: (x + by.x).round(), y: (y + by.y).round() };
            }
            pinned = elements.first().copied();
        }
        Edit::Relate { upper, lower } => {
            if let Some(declined) = refuse_cover(poset, upper, lower) {
                return Ok(declined);
            }
            remark = now_implied(poset, upper, lower);
            covers.push((upper, lower));
            pinned = Some(upper);
        }
        Edit::Unrelate { upper, lower } => covers.retain(|&cover| cover != (upper, lower)),
        Edit::Tidy => return Ok(edited(Drawing::laid_out(poset), None)),
        Edit::Flip => {
            let (top, bottom) =
                points.iter().fold((f64::MAX, f64::MIN), |(a, b), p| (p.y.min(a), p.y.max(b)));
            points.iter_mut().for_each(|point| point.y = top + bottom - point.y);
            covers.iter_mut().for_each(|cover| *cover = (cover.1, cover.0));
        }
    }
    let poset = Poset::from_indices(names, covers)?;
    layout::settle(&poset, &mut points, pinned);
    Ok(edited(Drawing::new(&poset, points), remark))
}

fn edited(drawing: Drawing, remark: Option<String>) -> Edited {
    Edited { drawing: Some(drawing), remark, chain: Vec::new() }
}

/// The first of a, b, …, z, a2, b2, … that is free, or the next number if the elements are numbered.
fn fresh_name(names: &[String]) -> String {
    let numbered = !names.is_empty() && names.iter().all(|name| name.parse::<u32>().is_ok());
    let candidate = |k: usize| match (char::from(b'a' + (k % 26) as u8), k / 26) {
        _ if numbered => (k + 1).to_string(),
        (letter, 0) => letter.to_string(),
        (letter, round) => format!("{letter}{}", round + 1),
    };
    (0..=names.len()).map(candidate).find(|name| !names.contains(name)).unwrap_or_default()
}

/// Explains why `upper > lower` cannot be a new cover, if it cannot.
fn refuse_cover(poset: &Poset, upper: usize, lower: usize) -> Option<Edited> {
    let cycle = poset.descendants(lower).contains(upper);
    let (top, bottom) = if cycle { (lower, upper) } else { (upper, lower) };
    let toward_bottom =
        |&v: &usize| poset.lower_covers(v).iter().copied().find(|&w| poset.descendants(w).contains(bottom));
    let chain: Vec<usize> = std::iter::successors(Some(top), toward_bottom).collect();
    if chain.last() != Some(&bottom) {
        return None;
    }
    let mut links: Vec<&str> = chain.iter().map(|&v| poset.name(v)).collect();
    if links.len() > 7 {
        links.splice(3..links.len() - 3, ["…"]);
    }
    let links = links.join(" > ");
    let wanted = format!("{} > {}", poset.name(upper), poset.name(lower));
    let remark = match chain.len() {
        _ if cycle => format!("{wanted} would make a cycle, because {links}."),
        2 => format!("{wanted} is already drawn."),
        _ => format!("{wanted} already follows from {links}, so a Hasse diagram leaves it out."),
    };
    Some(Edited { drawing: None, remark: Some(remark), chain })
}

/// Names the covers that the new cover `upper > lower` makes redundant.
fn now_implied(poset: &Poset, upper: usize, lower: usize) -> Option<String> {
    let mut implied = poset
        .cover_indices()
        .filter(|&(a, b)| poset.descendants(a).contains(upper) && poset.descendants(lower).contains(b));
    let first = implied.next().map(|(a, b)| format!("{} > {}", poset.name(a), poset.name(b)))?;
    Some(match implied.count() {
        0 => format!("{first} now follows from the other relations, so its line is gone."),
        more => {
            format!("{first} and {more} more now follow from the other relations, so their lines are gone.")
        }
    })
}
