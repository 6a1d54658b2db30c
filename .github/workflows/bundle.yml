name: Test and bundle

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle runs on the glibc it was built with, or a newer one: build on an old system.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Qt's system libraries, a Chinese font and a virtual screen
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          xargs sudo apt-get install --yes --no-install-recommends poppler-utils < packaging/linux/packages.txt
      - name: Install Inno Setup
        if: runner.os == 'Windows'
        run: choco install innosetup --yes --no-progress
      - name: Build the bundle and run its self-test
        run: python run.py bundle
      - uses: actions/upload-artifact@v4
        with:
          name: floodplanner-${{ runner.os }}
          path: dist/floodplanner-*
          if-no-files-found: error
      - name: Run the tests
        if: ${{ !cancelled() }}
        run: python run.py test
