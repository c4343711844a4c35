//! Exact answers, by dynamic programming over the remaining sets.
