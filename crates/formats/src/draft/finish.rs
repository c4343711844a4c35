//! From a draft to a poset and its notes, or to the cycle that prevents one.

use super::{Draft, NO_LINE};
use crate::position::positions_fit;
use crate::{Format, Parsed};
use hasse_poset::error::{Error, ErrorCode, ErrorCodeExt, ErrorExt, Place, Result, quoted};
use hasse_poset::sort::bottom_up;
use hasse_poset::{Poset, PosetExt};
use rustc_hash::{FxHashMap, FxHashSet};

impl Draft {
    pub(crate) fn finish(mut self, format: Format) -> Result<Parsed> {
        let names = self.names();
        let relations = self.relations().map(|(a, b)| if self.upside_down { (b, a) } else { (a, b) });
        let poset = Poset::from_indices(names.clone(), relations).map_err(|_| self.cycle_error(&names))?;
        if !self.whole_order {
            match self.lines.iter().map(Vec::len).sum::<usize>() - poset.cover_indices().count() {
                0 => {}
                1 => self.note("1 relation follows from the others, so it is not drawn", NO_LINE),
                n => self
                    .note(&format!("{n} relations follow from the others, so they are not drawn"), NO_LINE),
            }
        }
        let notes = self.notes.iter().map(|(remark, line, count)| match (*line, count) {
            (NO_LINE, 1) => format!("{remark}."),
            (NO_LINE, _) => format!("{remark} ({count} times)."),
            (_, 1) => format!("{remark} (line {line})."),
            _ => format!("{remark} ({count} times, first on line {line})."),
        });
        Ok(Parsed {
            positions: self.positions.filter(|positions| positions_fit(positions, &poset)),
            poset,
            format,
            notes: notes.collect(),
            direction: self.direction.to_owned(),
            alternatives: Vec::new(),
            columns: self.columns,
            table: self.table,
            encodings: Vec::new(),
            settings: self.settings,
        })
    }

    /// Distinct, non-empty names. Elements that share a label are told apart by their ids.
    fn names(&mut self) -> Vec<String> {
        let wanted = |v: usize| self.labels[v].as_deref().unwrap_or(&self.ids[v]);
        let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
        for v in 0..self.len() {
            *uses.entry(wanted(v)).or_default() += 1;
        }
        let mut made = FxHashSet::default();
        let names = (0..self.len()).map(|v| {
            let mut name = match (wanted(v), self.id(v)) {
                ("", _) => "unnamed".to_owned(),
                (label, id) if uses[label] > 1 && label != id => format!("{label} ({id})"),
                (label, _) => return label.to_owned(),
            };
            while uses.contains_key(name.as_str()) || !made.insert(name.clone()) {
                name += &format!(" {}", v + 1);
            }
            name
        });
        let names = names.collect();
        if uses.len() < self.len() {
            self.note("Elements that share a label were kept apart, with their ids added", NO_LINE);
        }
        names
    }

    fn cycle_error(&self, names: &[String]) -> Error {
        let mut cycle = bottom_up(&self.below).err().unwrap_or_default();
        cycle.extend(cycle.first().copied());
        let steps = cycle.windows(2).filter_map(|step| {
            self.lines[step[0]].iter().find(|(lower, _)| *lower as usize == step[1]).map(|&(_, line)| line)
        });
        let mut lines: Vec<u32> = steps.filter(|&line| line as usize != NO_LINE).collect();
        lines.sort_unstable();
        lines.dedup();
        let place = match lines[..] {
            [] => String::new(),
            [line] => format!(" on line {line}"),
            [first, .., last] if lines.len() > 8 => format!(" between lines {first} and {last}"),
            _ => format!(" on lines {}", lines.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")),
        };
        if self.upside_down {
            cycle.reverse();
        }
        let shown = |name: &String| if name.len() > 60 { quoted(name) } else { name.clone() };
        let round: Vec<String> = cycle.iter().map(|&v| shown(&names[v])).collect();
        let error = ErrorCode::Cycle.error(format!(
            "The relations{place} form a cycle: {}. No element can be above itself, so remove one of them.",
            round.join(" > ")
        ));
        // The last of the lines is the one that closes the cycle.
        error.at(lines.last().map(|&line| Place::line(line as usize)))
    }
}
