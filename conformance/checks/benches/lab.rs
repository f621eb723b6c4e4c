//! Benchmark: lab.

fn main() {}
