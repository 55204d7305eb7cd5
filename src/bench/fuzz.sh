#!/usr/bin/env bash
# Fuzzes the readers with Jazzer, a family of formats at a time, from the tests' own samples.
# The corpus and any inputs that crash are kept in target/fuzz.
#
# Usage: src/bench/fuzz.sh [SECONDS [TARGET...]]     SECONDS is for each family; the default is 60.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$PWD/target/fuzz
targets=("${@:2}")
((${#targets[@]})) || targets=(format.read.ImportFuzzer sim.CheckFuzzer)

mvn -q test-compile dependency:build-classpath dependency:copy \
  -Dmdep.outputFile="$work/libraries" \
  -Dartifact=com.code-intelligence:jazzer:0.30.0 -DoutputDirectory="$work"
classes=$PWD/target/test-classes:$PWD/target/classes:$(cat "$work/libraries")

for target in "${targets[@]}"; do
  java -cp "$classes" "pixrom.$target" "$work/$target"
  for family in "$work/$target"/*; do
    (cd "$work" && java -Xmx700m -cp "jazzer-0.30.0.jar:$classes" \
      com.code_intelligence.jazzer.Jazzer --target_class="pixrom.$target" \
      --instrumentation_includes='pixrom.format.**:pixrom.memory.**:pixrom.sim.**:pixrom.board.**' \
      -max_total_time="${1:-60}" -timeout=40 -max_len=6000 -rss_limit_mb=2500 "$family")
  done
done
