on: pull_request
jobs:
  panel:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: cargo install --locked --git "$PANELSPEC_REPOSITORY" panelspec-cli
        env:
          PANELSPEC_REPOSITORY: ${{ vars.PANELSPEC_REPOSITORY }}
      - run: panelspec check --strict --format github
