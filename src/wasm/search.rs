//! What the page for building and searching asks.
