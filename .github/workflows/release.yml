# Builds the installer and the portable archive on each system. A tag such as v1.0.0 also drafts a
# release that holds them.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu, so that the .deb installs on it and on everything newer.
        system: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes fakeroot libgtk-3-0 xvfb
      - run: mvn --batch-mode '-Pinstaller,!checks' package
      - name: See that the bundle's seal is whole in what users download
        if: runner.os == 'macOS'
        run: |
          tar -x -f target/installer/*.tar.gz -C "$RUNNER_TEMP"
          codesign --verify --deep --strict --verbose "$RUNNER_TEMP/pixrom.app"
          # The image shows its licence, and waits for a yes.
          hdiutil attach -readonly -nobrowse -mountpoint "$RUNNER_TEMP/image" target/installer/*.dmg <<<Y >/dev/null
          codesign --verify --deep --strict --verbose "$RUNNER_TEMP/image/pixrom.app"
          hdiutil detach "$RUNNER_TEMP/image"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: |
            target/installer/*.deb
            target/installer/*.msi
            target/installer/*.dmg
            target/installer/*.tar.gz
            target/installer/*.zip
          if-no-files-found: error

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
