//! One poset of each shape.
