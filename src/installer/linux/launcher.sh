#!/bin/sh
# Runs the installed pixrom. It takes the place of jpackage's launcher, which asks the package
# manager where it is on every start and so takes longer than a whole export.
set -eu

lib=$(readlink -f -- "$0")
lib=${lib%/*/*}/lib
# shellcheck source=src/launch/common.sh
. "$lib/launch/common.sh"
use_utf8_file_names
choose_kind "$@"

# shellcheck disable=SC2086 # The user's options are separate words.
exec "$lib/runtime/bin/java" "@$lib/launch/$kind.options" \
  ${simulates:+"@$lib/launch/check.options"} ${PIXROM_JAVA_OPTIONS:-} \
  --module MAIN_CLASS "$@"
