# Runs the tests and tries the launcher on each system, for every push and pull request.
name: tests

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven

      # GitHub sets CI, which turns on the checks and makes a missing simulator a failure.
      - name: Install the simulators
        if: runner.os == 'Linux'
        run: sudo --preserve-env=PATH .ci/install-packages
      - name: Run the checks and both tiers of tests
        if: runner.os == 'Linux'
        run: |
          mvn --batch-mode --no-transfer-progress verify
          mvn --batch-mode --no-transfer-progress -Plong surefire:test
      - name: Run the tests, skipping those that need a simulator
        if: runner.os != 'Linux'
        run: |
          unset CI
          mvn --batch-mode --no-transfer-progress verify

      - name: Try the launcher
        if: ${{ !cancelled() && runner.os != 'Windows' }}
        run: |
          ./pixrom --version
          ./pixrom export samples/bird.pixrom -f coe -o "$RUNNER_TEMP/bird.coe"
          grep memory_initialization_vector "$RUNNER_TEMP/bird.coe"
      - name: Try the launcher for Windows
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        shell: cmd
        run: |
          call pixrom.cmd --version || exit /b 1
          call pixrom.cmd export samples\bird.pixrom -f coe -o "%RUNNER_TEMP%\bird.coe" || exit /b 1
          findstr memory_initialization_vector "%RUNNER_TEMP%\bird.coe"

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-${{ matrix.system }}
          path: target/surefire-reports
