//! Components that wait for their turn.

use crate::poset::Element;

/// A stack of components, each known by its maximal elements and its size.
#[derive(Default)]
pub(crate) struct SetAside {
    /// The maximal elements of each, end to end. Those past the last component's are left over.
    maximal: Vec<Element>,
    /// Where each one's maximal elements end, and its size.
    components: Vec<(usize, usize)>,
}

impl SetAside {
    pub(crate) fn len(&self) -> usize {
        self.components.len()
    }

    pub(crate) fn clear(&mut self) {
        self.components.clear();
    }

    /// The sizes of all but the first `skipped`.
    pub(crate) fn sizes(&self, skipped: usize) -> impl Iterator<Item = usize> + Clone {
        self.components[skipped..].iter().map(|&(_, size)| size)
    }

    #[inline]
    pub(super) fn push(&mut self, maximal: &[Element], size: usize) {
        self.maximal.truncate(self.end());
        maximal.iter().for_each(|&v| self.maximal.push(v));
        self.components.push((self.maximal.len(), size));
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Option<(&[Element], usize)> {
        let (end, size) = self.components.pop()?;
        Some((&self.maximal[self.end()..end], size))
    }

    fn end(&self) -> usize {
        self.components.last().map_or(0, |&(end, _)| end)
    }
}
