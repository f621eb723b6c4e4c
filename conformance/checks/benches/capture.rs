//! Benchmark: capture.

fn main() {}
