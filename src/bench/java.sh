#!/usr/bin/env bash
# Runs a class from the tests' class path, such as a benchmark, in the checkout's top folder.
#
# Usage: src/bench/java.sh CLASS [ARGUMENT...]     CLASS is below pixrom, as in bench.RasterBench.
set -euo pipefail
cd "$(dirname "$0")/../.."
mvn --quiet --batch-mode test-compile dependency:build-classpath \
  -Dmdep.outputFile=target/test.classpath >&2
exec java -cp "target/test-classes:target/classes:$(cat target/test.classpath)" "pixrom.$1" "${@:2}"
