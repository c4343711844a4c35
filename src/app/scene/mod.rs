//! What the page opens and saves: a poset with its positions and settings.

pub(crate) mod reading;
