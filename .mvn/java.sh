# shellcheck shell=sh
# What ./rollquote, benchmarks/run and the archive's bin/rollquote share.

fail() {
  printf 'rollquote: %s\n' "$1" >&2
  exit 3
}

# find_java WHAT sets $java, or tells the user to install a WHAT.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null || fail "$java was not found. Install a $1, 17 or later, and put it on PATH or in JAVA_HOME."
  java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${java_version:-0}" -ge 17 ] || fail "$java is not Java 17 or later. Install a newer $1, and put it on PATH or in JAVA_HOME."

  # In an ASCII locale Java cannot open a path with an accent in it.
  [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8
}

# launch INSTALLATION EXAMPLES [ARGUMENT...]
launch() {
  installation=$1
  examples=$2
  shift 2
  case $installation in
    *:*) fail "Java cannot run a program below $installation, which has a colon in its path. Move it." ;;
  esac
  exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms16m -Drollquote.examples="$examples" \
    -jar "$installation/lib/local-stack.jar" "$@"
}
