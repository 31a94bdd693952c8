# A tag such as v0.3.0 drafts a release with the page, and a program and a wheel for each system.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  page:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: rustup target add wasm32-unknown-unknown
      - run: web/build
      - run: python3 .ci/notices.py --check
      - run: cargo test --locked
      - run: CHROMIUM=$(command -v google-chrome) npm --prefix web test
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: dist/slewcheck.html
          if-no-files-found: error

  program:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: macos-15, target: aarch64-apple-darwin }
          - { runner: macos-15-intel, target: x86_64-apple-darwin }
          - { runner: windows-2025, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    env:
      TARGET: ${{ matrix.target }}
      # A locked-down machine may lack Microsoft's C runtime.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # On Linux it builds against an old C library, so that the result runs on old systems too.
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --locked --out wheels
      - name: Try the wheel
        run: |
          pip install wheels/*.whl numpy pytest
          pytest python/tests
          slewcheck report 'specs/tender/offer-a*.yaml' --output report.html
          slewcheck verify report.html --against .
      # Without this file, maturin builds the program that needs no Python, against the same C library.
      - run: rm pyproject.toml
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --locked --bindings bin --out program
      - name: Try and pack the program
        run: |
          mkdir dist pack
          cp wheels/*.whl dist
          python -m zipfile --extract program/*.whl unpacked
          cp unpacked/*.data/scripts/slewcheck* LICENSE-* THIRD-PARTY-NOTICES.txt README.md pack
          cd pack
          chmod +x slewcheck*
          ./slewcheck check ../specs/complete.yaml
          if [[ $RUNNER_OS == Windows ]]; then
            python -m zipfile --create "../dist/slewcheck-$TARGET.zip" ./*
          else
            tar czf "../dist/slewcheck-$TARGET.tar.gz" ./*
          fi
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: dist
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [page, program]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: The tag names the version that was built
        run: ls "slewcheck-${GITHUB_REF_NAME#v}"-*.whl
      - run: sha256sum slewcheck* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
