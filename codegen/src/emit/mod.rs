//! From tables to files.
