//! What reading gives.

use crate::encoding::Encoding;
use crate::kind::{Format, FormatExt};
use crate::options::Column;
use crate::position::Position;
use crate::task_sheet::TaskSheet;
use hasse_poset::Poset;

/// A poset, and how it was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Parsed {
    /// Its elements are in order of first appearance.
    pub poset: Poset,
    /// The format that it was read as.
    pub format: Format,
    /// One sentence for each kind of thing that was dropped or guessed.
    pub notes: Vec<String>,
    /// One sentence on which way up it was read.
    pub direction: String,
    /// The readings in other formats that fit the input and give another poset.
    pub alternatives: Vec<Parsed>,
    /// How each column of a table of scores was counted.
    pub columns: Vec<Column>,
    /// How a task table was read, if the user should check it.
    pub table: Option<TaskSheet>,
    /// The encodings that the input may be in, the one used first. Empty if it is Unicode.
    pub encodings: Vec<Encoding>,
    /// Where the input placed each element, if it did.
    pub positions: Option<Vec<Position>>,
    /// What a saved file holds under `settings`. The page gives them their meaning.
    pub settings: Vec<SavedSetting>,
}

impl Parsed {
    /// Adds another reading of the same input, if it gives a poset that is not on offer yet.
    pub(crate) fn offer(&mut self, other: Self) {
        if other.poset != self.poset && self.alternatives.iter().all(|known| known.poset != other.poset) {
            let own = self.format.title();
            let rival = other.format.title();
            self.notes.push(format!(
                "This was read as “{own}”. It also fits “{rival}”, which gives another poset."
            ));
            self.alternatives.push(other);
        }
    }

    /// The formats of the alternatives.
    pub fn other_formats(&self) -> Vec<Format> {
        self.alternatives.iter().map(|other| other.format).collect()
    }
}

/// One field of a saved file's `settings`, not yet checked.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedSetting {
    /// Its key.
    pub name: String,
    /// `None` for `null`. The items of an array have commas after them.
    pub value: Option<String>,
    /// Its line in the file.
    pub line: usize,
}
