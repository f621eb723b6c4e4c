//! Benchmark: solve.

fn main() {}
