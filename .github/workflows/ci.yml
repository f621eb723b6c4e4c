name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Lints and the compiler's messages change with each Rust, so they are held to one: the oldest
  # that Cargo.toml allows.
  oldest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - name: Install the oldest supported Rust
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml).0
          rustup toolchain install "$version" --profile minimal --component clippy,rustfmt
          echo "RUSTUP_TOOLCHAIN=$version" >> "$GITHUB_ENV"
      - run: bash .ci/run
      - name: Show what the specs changed
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        run: cargo xtask review "origin/$GITHUB_BASE_REF" >> "$GITHUB_STEP_SUMMARY"

  newest:
    runs-on: ubuntu-latest
    env:
      RUSTUP_TOOLCHAIN: stable
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal
      - run: cargo xtask regenerate --check
      - run: cargo test --locked
