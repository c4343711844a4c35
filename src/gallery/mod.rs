//! Example posets.
