//! Replacing stretches of a text, and finding afterwards where each part came from.

use std::ops::Range;

/// After each replacement and before each removal, the offset in the new text and that in the old one.
pub(super) struct Origins(Vec<(u32, u32)>);

impl Origins {
    /// The offset in the old text of one in the new.
    pub(super) fn of(&self, offset: usize) -> usize {
        let passed = self.0.partition_point(|&(new, _)| new as usize <= offset);
        self.0[..passed].last().map_or(offset, |&(new, old)| old as usize + offset - new as usize)
    }

    /// As [`Origins::of`] for the end of a stretch, which stops short of anything removed after it.
    pub(super) fn of_end(&self, offset: usize) -> usize {
        match self.0.get(self.0.partition_point(|&(new, _)| (new as usize) < offset)) {
            Some(&(new, old)) if new as usize == offset => old as usize,
            _ => self.of(offset),
        }
    }
}

pub(super) struct Edits<'a> {
    source: &'a str,
    /// How much of the source has been copied or replaced.
    done: usize,
    text: String,
    origins: Vec<(u32, u32)>,
}

impl<'a> Edits<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        Self { source, done: 0, text: String::new(), origins: Vec::new() }
    }

    /// Edits go from left to right, and a part that has been replaced already is not replaced again.
    pub(super) fn replace(&mut self, range: Range<usize>, with: &str) {
        if range.end < self.done || (range.is_empty() && with.is_empty()) {
            return;
        }
        self.text += &self.source[self.done..range.start.max(self.done)];
        if with.is_empty() {
            self.origins.push((self.text.len() as u32, range.start.max(self.done) as u32));
        }
        self.text += with;
        self.done = range.end;
        self.origins.push((self.text.len() as u32, self.done as u32));
    }

    /// Removes all but the line breaks, so that each line keeps its number.
    pub(super) fn remove(&mut self, range: Range<usize>) {
        let mut start = range.start;
        for line in self.source[range].split('\n') {
            self.replace(start..start + line.len(), "");
            start += line.len() + 1;
        }
    }

    /// The new text, unless nothing was edited.
    pub(super) fn finish(self) -> Option<(String, Origins)> {
        (!self.origins.is_empty()).then(|| (self.text + &self.source[self.done..], Origins(self.origins)))
    }
}
