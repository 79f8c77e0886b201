# A tag such as v0.2.0 makes a draft release, with the program for each system and the browser page.
# It also puts the page on GitHub Pages, whose source must be set to "GitHub Actions". The
# environment github-pages must allow these tags.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  program:
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu, glibc: "2.28" }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu, glibc: "2.28" }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc, extension: .exe }
    runs-on: ${{ matrix.os }}
    env:
      TARGET: ${{ matrix.target }}
      PROGRAM: cofactor${{ matrix.extension }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup toolchain install 1.95 --profile minimal --target "$TARGET"
      - run: rustup default 1.95
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - if: ${{ !matrix.glibc }}
        run: cargo build --locked --release --target "$TARGET"
      # Zig links against an older C library than the runner's, so the program runs on more systems.
      - if: ${{ matrix.glibc }}
        run: |
          python3 -m venv "$RUNNER_TEMP/zig"
          source "$RUNNER_TEMP/zig/bin/activate"
          pip install cargo-zigbuild ziglang
          cargo zigbuild --locked --release --target "$TARGET.$GLIBC"
        env:
          GLIBC: ${{ matrix.glibc }}
      - run: .ci/pack "target/$TARGET/release/$PROGRAM" "$TARGET" "cofactor-$GITHUB_REF_NAME-$TARGET"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: cofactor-*.tar.gz

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup toolchain install 1.95 --profile minimal --target wasm32-unknown-unknown
      - run: rustup default 1.95
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: web/build
      - run: tar -czf "cofactor-$GITHUB_REF_NAME-page.tar.gz" -C target site
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: cofactor-*.tar.gz
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/site

  host:
    needs: [program, page]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  draft:
    needs: [program, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum cofactor-*.tar.gz > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "$GITHUB_REF_NAME" --notes "See CHANGELOG.md." SHA256SUMS cofactor-*.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
