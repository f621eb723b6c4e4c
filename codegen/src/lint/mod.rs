//! Finds the datasheet's own mistakes.
