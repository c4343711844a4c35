# Attaches the script, the site and the npm package to a tag such as v0.1.0, so that their users need no Rust.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          package-manager-cache: false
      - run: npm run release -- --tag "$GITHUB_REF_NAME"
      # A release that was made on GitHub's own page exists already.
      - run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" target/assets/* --clobber
        env:
          GH_TOKEN: ${{ github.token }}
