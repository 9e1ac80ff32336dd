# Knows where the built product is, whether it is current, and how to build it.
# For ./kenshin and the scripts beside this file, which set $root to the checkout and source it.

product=$root/releng/jp.kenshin.product/target/products/kenshin/linux/gtk/x86_64/kenshin
# Lists the sources of the last good build, and bears the time at which that build began.
stamp=$root/releng/jp.kenshin.product/target/sources.list

# Prints the product's source files that pass the given find tests.
sources() (
  cd "$root"
  find pom.xml .mvn target-platform bundles features releng/ecj.prefs releng/jp.kenshin.product \
    \( -name target -o -name src_test -o -name '.polyglot.*' -o -name '.tycho*' -o -name pom.tycho \) \
    -prune -o -type f "$@" -print | LC_ALL=C sort
)

product_is_current() {
  [ -f "$stamp" ] && [ -x "$product/bin/kenshin" ] && [ -z "$(sources -newer "$stamp")" ] &&
    sources | cmp -s - "$stamp"
}

# Waits for any other build of this checkout. The lock lasts until the calling shell ends.
lock_checkout() {
  command -v flock >/dev/null || return 0
  exec 9<"$root"
  flock -n 9 || { echo "kenshin: waiting for another build of this checkout" >&2 && flock 9; }
}

maven() { ./mvnw "$@"; }

# Runs a clean Maven build with the given goals and options.
build() (
  cd "$root"
  if ! command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null; then
    echo "kenshin: the build needs a JDK, 17 or later: sudo apt-get install openjdk-17-jdk maven" >&2
    exit 1
  fi
  case $root in *'#'*)
    # p2 would cut the path there, and write outside the checkout.
    echo "kenshin: Tycho cannot build in a folder whose path has a '#'; move the checkout" >&2
    exit 1 ;;
  esac
  [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8
  started=$(mktemp) || exit 1
  trap 'rm -f "$started"' EXIT
  sources >"$started"
  rm -f "$stamp"
  maven -B clean "$@" </dev/null 9<&- || exit 1
  cp -p "$started" "$stamp"
  chmod a+r "$stamp"
)
