# shellcheck shell=sh
# What the checkout's launcher and the installed one have in common.

# Java decodes arguments and file names by the locale, and under C, or a locale that is not
# installed, it cannot open a file whose name is not ASCII.
use_utf8_file_names() {
  case ${LC_ALL:-} in C.UTF-8) return ;; esac
  case $(locale charmap 2>/dev/null || :) in
    ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets kind to cli or editor, which picks the JVM's options, and simulates if check.options are to
# follow them. Either kind can run any command.
# shellcheck disable=SC2034 # The launchers read it.
choose_kind() {
  simulates=
  case ${1:-} in
    check) kind=cli simulates=yes ;;
    export | import | render | kit | info | modes | boards | formats) kind=cli ;;
    help | -h | --help | -V | --version) kind=cli ;;
    *) kind=editor ;;
  esac
}
