# Pushing a tag such as v1.4.2 tests it, and then moves v1 to it.
name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
concurrency:
  group: release
  queue: max
jobs:
  test:
    uses: ./.github/workflows/ci.yml
  tag:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - run: bash scripts/move-major-tag.sh "$GITHUB_REF_NAME"
