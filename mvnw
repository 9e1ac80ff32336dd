#!/bin/sh
# Runs the pinned Maven. Any installed mvn fetches it once, through the user's own Maven settings.
set -eu
version=3.9.16
sha256=80ffca22aed9e8b9713a232f3394fd81d7f20322df75efdb2b047dbd3e3a23bb
cache=${KENSHIN_BUILD_CACHE:-$HOME/.m2/kenshin}
home=$cache/apache-maven-$version
if [ ! -x "$home/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "mvnw: install Maven (3.6.3 or later): sudo apt-get install maven" >&2; exit 1; }
  mkdir -p "$cache"
  tmp=$(mktemp -d "$cache/tmp.XXXXXX")
  trap 'rm -rf "$tmp"' EXIT
  # From an empty folder: the old Maven must not see this project's .mvn/extensions.xml.
  (cd "$tmp" && MAVEN_BASEDIR=$tmp mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$tmp")
  archive=$tmp/apache-maven-$version-bin.tar.gz
  actual=$( (sha256sum "$archive" 2>/dev/null || shasum -a 256 "$archive") | cut -d' ' -f1)
  [ "$actual" = "$sha256" ] || { echo "mvnw: checksum mismatch: $actual" >&2; exit 1; }
  tar -xzf "$archive" -C "$tmp"
  [ -d "$home" ] || mv "$tmp/apache-maven-$version" "$home"
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
