name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - uses: actions/cache@v5
        with:
          path: ~/.cache/hasse-lab
          key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock') }}
      # A later clippy may have new warnings, and any warning fails the lint.
      - run: rustup toolchain install 1.95 --profile minimal --component clippy --component rustfmt --no-self-update
      - run: rustup default 1.95
      # The runners come with Chrome and Firefox.
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qq --no-install-recommends webkit2gtk-driver xvfb xauth dbus-x11
      - run: npm run lint
      - if: ${{ !cancelled() }}
        run: npm test
