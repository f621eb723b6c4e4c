//! Exact numbers, decoding and the evaluator, with no panel.

mod conditions;
mod evaluator;
mod intervals;
mod numbers;
mod text;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
