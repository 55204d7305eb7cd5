#!/usr/bin/env bash
# Runs a class from the tests' class path, such as a benchmark, in the checkout's top folder.
# The JVM is tuned as the editor's is, so the figures are those that users get.
#
# Usage: src/bench/java.sh CLASS [ARGUMENT...]     CLASS is below pixrom, as in bench.RasterBench.
set -euo pipefail
cd "$(dirname "$0")/../.."
mvn --quiet --batch-mode test-compile dependency:build-classpath \
  -Dmdep.outputFile=target/test.classpath >&2
mapfile -t tuning < <(grep '^-XX' src/launch/editor.options)
# shellcheck disable=SC2086 # The options are separate words.
exec java "${tuning[@]}" ${PIXROM_JAVA_OPTIONS:-} \
  -cp "target/test-classes:target/classes:$(cat target/test.classpath)" "pixrom.$1" "${@:2}"
