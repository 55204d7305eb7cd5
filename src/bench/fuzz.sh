#!/usr/bin/env bash
# Fuzzes the importers with Jazzer, a family of formats at a time, from the tests' own samples.
# The corpus and any inputs that crash are kept in target/fuzz.
#
# Usage: src/bench/fuzz.sh [SECONDS]     For each family; the default is 60.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$PWD/target/fuzz
fuzzer=pixrom.format.read.ImportFuzzer

mvn -q test-compile dependency:build-classpath dependency:copy \
  -Dmdep.outputFile="$work/libraries" \
  -Dartifact=com.code-intelligence:jazzer:0.30.0 -DoutputDirectory="$work"
classes=$PWD/target/test-classes:$PWD/target/classes:$(cat "$work/libraries")
java -cp "$classes" "$fuzzer" "$work/corpus"

cd "$work"
for family in corpus/*; do
  java -Xmx700m -cp "jazzer-0.30.0.jar:$classes" com.code_intelligence.jazzer.Jazzer \
    --target_class="$fuzzer" --instrumentation_includes='pixrom.format.**:pixrom.memory.**' \
    -max_total_time="${1:-60}" -timeout=40 -max_len=3000 -rss_limit_mb=2500 "$family"
done
