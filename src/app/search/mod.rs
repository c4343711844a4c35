//! What the page for building and searching shows.
