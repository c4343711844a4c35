//! Posets made mostly of squares, such as lattices of down-sets, skew shapes and products.
//!
//! Opposite sides of a square are drawn parallel. The covers that are tied so form a band, bands that meet at a fork
//! get different axes, and each axis gets a slope. In J(P) a band is an element of P, and an axis a chain of P.

use super::component::{Component, Spot};
use super::product::widen;
use rustc_hash::FxHashSet;

/// With more axes or elements, parallel lines no longer help the eye.
const MOST_AXES: usize = 4;
const MOST_ELEMENTS: usize = 300;

/// A cover, as its upper and its lower end.
type Cover = (usize, usize);
/// An element's level, and its steps along each axis.
type Cell = (i32, [i32; MOST_AXES]);

pub(super) fn draw(component: &Component) -> Option<Vec<Spot>> {
    let forks = || component.uppers.iter().chain(&component.lowers);
    if component.len() > MOST_ELEMENTS || forks().any(|ends| ends.len() > MOST_AXES) {
        return None;
    }
    let covers: Vec<Cover> =
        (0..component.len()).flat_map(|v| component.lowers[v].iter().map(move |&lower| (v, lower))).collect();
    let bands = bands(component, &covers)?;
    let axes = axes(&covers, &bands)?;
    let cells = cells(component.len(), &covers, |cover| axes[bands[cover]])?;
    let count = axes.iter().flatten().max()? + 1;
    let top = cells.iter().map(|cell| cell.0).min()?;
    let spots = |slopes: Vec<i32>| {
        let x = |steps: &[i32]| steps.iter().zip(&slopes).map(|(steps, slope)| steps * slope).sum::<i32>();
        let mut taken = FxHashSet::default();
        let spot = |(level, steps): &Cell| {
            taken
                .insert((*level, x(steps)))
                .then(|| Spot { level: (level - top) as usize, x: x(steps).into() })
        };
        cells.iter().map(spot).collect::<Option<Vec<Spot>>>()
    };
    let tried = if count == 2 { vec![vec![-1, 1]] } else { slope_choices(count) };
    let drawings = tried.into_iter().filter_map(spots).map(|spots| (spread(&spots), spots));
    widen(component, drawings.min_by(|a, b| a.0.total_cmp(&b.0))?.1)
}

/// Each cover's band, if more than half of the covers are sides of squares.
fn bands(component: &Component, covers: &[Cover]) -> Option<Vec<usize>> {
    let mut bands: Vec<usize> = (0..covers.len()).collect();
    let mut is_side = vec![false; covers.len()];
    for (cover, &(top, left)) in covers.iter().enumerate() {
        for &right in component.lowers[top].iter().filter(|&&right| right != left) {
            for &bottom in
                component.lowers[left].iter().filter(|bottom| component.lowers[right].contains(bottom))
            {
                let opposite = covers.binary_search(&(right, bottom)).ok()?;
                let kept = bands[cover];
                let merged = bands[opposite];
                bands.iter_mut().filter(|band| **band == merged).for_each(|band| *band = kept);
                is_side[cover] = true;
                is_side[opposite] = true;
            }
        }
    }
    (2 * is_side.iter().filter(|&&is_side| is_side).count() > covers.len()).then_some(bands)
}

/// Each band's axis: the first that no band at one of its forks has. A band with no fork has none, and stands upright.
fn axes(covers: &[Cover], bands: &[usize]) -> Option<Vec<Option<usize>>> {
    let mut rivals = vec![Vec::new(); bands.len()];
    for (a, b) in (0..covers.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        if covers[a].0 == covers[b].0 || covers[a].1 == covers[b].1 {
            rivals[bands[a]].push(bands[b]);
            rivals[bands[b]].push(bands[a]);
        }
    }
    let mut axes = vec![None; bands.len()];
    // The band with the most axes ruled out goes next, which needs only two axes wherever two will do.
    loop {
        let ruled_out = |band: usize| {
            rivals[band]
                .iter()
                .filter_map(|&rival| axes[rival])
                .fold(0u32, |set, axis: usize| set | 1 << axis)
        };
        let open = (0..bands.len()).rev().filter(|&band| axes[band].is_none() && !rivals[band].is_empty());
        let Some(band) = open.max_by_key(|&band| ruled_out(band).count_ones()) else { return Some(axes) };
        let axis = ruled_out(band).trailing_ones() as usize;
        if axis >= MOST_AXES || rivals[band].contains(&band) {
            return None;
        }
        axes[band] = Some(axis);
    }
}

/// Walks the covers from the first element. Fails if two ways to an element disagree.
fn cells(size: usize, covers: &[Cover], axis: impl Fn(usize) -> Option<usize>) -> Option<Vec<Cell>> {
    let mut cells = vec![None; size];
    *cells.first_mut()? = Some(Cell::default());
    let mut waiting = vec![0];
    while let Some(v) = waiting.pop() {
        for (cover, &(upper, lower)) in
            covers.iter().enumerate().filter(|(_, ends)| ends.0 == v || ends.1 == v)
        {
            let (other, rise) = if lower == v { (upper, 1) } else { (lower, -1) };
            let (level, mut steps) = cells[v]?;
            axis(cover).into_iter().for_each(|axis| steps[axis] += rise);
            match cells[other].replace((level - rise, steps)) {
                None => waiting.push(other),
                known if known != cells[other] => return None,
                _ => {}
            }
        }
    }
    cells.into_iter().collect()
}

/// Every way to give the axes different slopes from as few as will do. Flatter lines look worse than layers.
fn slope_choices(axes: usize) -> Vec<Vec<i32>> {
    let flattest = axes as i32 / 2;
    (0..axes).fold(vec![Vec::new()], |choices, _| {
        let longer = choices.iter().flat_map(|slopes: &Vec<i32>| {
            let unused = (-flattest..=flattest).filter(|slope| !slopes.contains(slope));
            unused.map(|slope| [&slopes[..], &[slope]].concat())
        });
        longer.collect()
    })
}

/// Least for a narrow drawing that stands upright.
fn spread(spots: &[Spot]) -> f64 {
    let sum: f64 = spots.iter().map(|spot| spot.x).sum();
    spots.iter().map(|spot| spot.x * spot.x).sum::<f64>() * spots.len() as f64 - sum * sum
}
