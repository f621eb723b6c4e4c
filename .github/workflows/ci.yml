name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: bash .ci/run
      - name: Show what the specs changed
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        run: cargo xtask review "origin/$GITHUB_BASE_REF" >> "$GITHUB_STEP_SUMMARY"
