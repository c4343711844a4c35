//! The order of the rows: one is above another if it ranks at least as high in every column.

use crate::draft::{Draft, NO_LINE};
use fixedbitset::FixedBitSet;
use hasse_poset::error::{ErrorCode, ErrorCodeExt, Result, quoted};
use hasse_poset::limits::MAX_ELEMENTS;
use rustc_hash::FxHashMap;

/// An element of more rows than this is named by the first few.
const MOST_NAMES: usize = 4;

/// `ranks` holds, for each column, the rank of each row. `lines` holds the line of each row.
pub(super) fn build(names: &[String], lines: &[usize], ranks: &[Vec<u32>], draft: &mut Draft) -> Result<()> {
    let groups = equal_rows(names.len(), ranks)?;
    let mut merged = None;
    let mut twins = None;
    for group in &groups {
        let mut name = joint_name(group, names);
        let line = lines[group[0]];
        if let Some(&second) = group.get(1) {
            let remark = || format!("Rows with equal scores became one element, such as {}", quoted(&name));
            draft.note(merged.get_or_insert_with(remark), lines[second]);
        }
        if draft.has(&name) {
            let remark = || format!("Rows that share a name, such as {}, were kept apart", quoted(&name));
            draft.note(twins.get_or_insert_with(remark), line);
        }
        while draft.has(&name) {
            name += &format!(" (line {line})");
        }
        draft.exact_element(&name)?;
    }
    // Going up each column in turn, an element keeps below it only those that have been passed.
    let mut everything = FixedBitSet::with_capacity(groups.len());
    everything.insert_range(..);
    let mut below = vec![everything; groups.len()];
    for column in ranks {
        let mut order: Vec<(u32, usize)> = groups.iter().map(|group| column[group[0]]).zip(0..).collect();
        order.sort_unstable();
        let mut passed = FixedBitSet::with_capacity(groups.len());
        for equals in order.chunk_by(|a, b| a.0 == b.0) {
            passed.extend(equals.iter().map(|&(_, v)| v));
            equals.iter().for_each(|&(_, v)| below[v].intersect_with(&passed));
        }
    }
    for (upper, lowers) in below.iter().enumerate() {
        lowers.ones().filter(|&lower| lower != upper).for_each(|lower| draft.relate(upper, lower, NO_LINE));
    }
    Ok(())
}

/// The sets of rows that are equal in every column, in order of first appearance.
fn equal_rows(count: usize, ranks: &[Vec<u32>]) -> Result<Vec<Vec<usize>>> {
    let mut groups = Vec::<Vec<usize>>::new();
    let mut indices = FxHashMap::default();
    for row in 0..count {
        let profile: Vec<u32> = ranks.iter().map(|column| column[row]).collect();
        let index = *indices.entry(profile).or_insert(groups.len());
        if index == MAX_ELEMENTS {
            return Err(
                ErrorCode::Limit.error("This table is past the limit of 2,000 rows with different scores.")
            );
        }
        groups.resize_with(groups.len().max(index + 1), Vec::new);
        groups[index].push(row);
    }
    Ok(groups)
}

fn joint_name(group: &[usize], names: &[String]) -> String {
    let shown = if group.len() > MOST_NAMES { MOST_NAMES - 1 } else { group.len() };
    let name = group[..shown].iter().map(|&row| &*names[row]).collect::<Vec<_>>().join(" = ");
    if shown < group.len() { format!("{name} and {} more", group.len() - shown) } else { name }
}
