# shellcheck shell=sh disable=SC2154
# Sourced by ./rollquote and benchmarks/run, which set $root. Sets $java; `build MODULE` sets $app.

. "$root/.mvn/java.sh"
find_java JDK

# Each state of the sources gets its own copy of MODULE/target/app, so a rebuild never touches a jar that is in use.
build() {
  builds=$root/target/builds
  app=$builds/$1-$(fingerprint)
  [ ! -d "$app" ] || return 0
  command -v mvn >/dev/null || fail "mvn was not found. Install Maven 3.8 or later, and put it on PATH."
  mkdir -p "$builds" 2>/dev/null || fail "cannot build: $root is not writable."
  (
    if command -v flock >/dev/null; then flock 9; fi
    [ ! -d "$app" ] || exit 0
    echo "Building $1. The first build downloads its libraries, which can take a few minutes." >&2
    cd "$root" || exit
    mvn -B -q -Dquick -pl "$1" -am package </dev/null >&2 9>&- || fail "the build failed; Maven's messages are above."
    remove_unused_builds "$1"
    cp -R "$1/target/app" "$app.part"
    mv "$app.part" "$app"
  ) 9>"$builds/lock"
}

fingerprint() (
  cd "$root" || exit
  find pom.xml .mvn examples ./*/pom.xml ./*/src \( -path '*/src/test' -o -path '*/src/*-test' \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum | tr ' ' -
)

remove_unused_builds() {
  running=$(ps -A -ww -o args= 2>/dev/null) || return 0
  for old in "$builds/$1"-*; do
    case $running in
      *"/${old##*/}/"*) ;;
      *) rm -rf "$old" ;;
    esac
  done
}
