#!/usr/bin/env bash
# Packs a release build as a .deb and a tarball, for the server that PG_CONFIG names, and the
# extension postgis as a second pair.
# Usage: package.sh DIRECTORY
set -euo pipefail
umask 022
mkdir -p "$1"
output=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."

PG_CONFIG=${PG_CONFIG:-pg_config}
major=$("$PG_CONFIG" --version | grep -oE '[0-9]+' | head -n 1)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
name=postgresql-$major-sqlmm
architecture=$(dpkg --print-architecture)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Packs the directory $work/PACKAGE. The standard input ends its control file.
pack() {
  local root=$work/$1 file=$output/${1}_${version}_$architecture
  install -D -m 644 LICENSE "$root/usr/share/doc/$1/copyright"
  (cd "$root" && tar --create --gzip --owner 0 --group 0 --file "$file.tar.gz" -- *)
  mkdir "$root/DEBIAN"
  cat >"$root/DEBIAN/control" <<CONTROL
Package: $1
Version: $version
Architecture: $architecture
Maintainer: sqlmm maintainers <${DEBEMAIL:-sqlmm@localhost}>
Installed-Size: $(du -sk "$root" | cut -f 1)
Section: database
Priority: optional
$(cat)
CONTROL
  dpkg-deb --root-owner-group -Zgzip --build "$root" "$file.deb" >/dev/null
  printf '%s\n' "$file.deb" "$file.tar.gz"
}

library=$work/$name$("$PG_CONFIG" --pkglibdir)/sqlmm.so
manual=$work/$name/usr/share/doc/$name
scripts/install.sh install "$work/$name"
strip --strip-unneeded "$library"
mkdir -p "$manual"
cp -r README.md CHANGELOG.md docs examples "$manual"

# dpkg-shlibdeps wants a source package, and warns of every symbol that the server will supply.
mkdir "$work/debian"
touch "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 "$library" 2>/dev/null)
pack "$name" <<CONTROL
Depends: postgresql-$major, ${libraries#shlibs:Depends=}
Description: ISO SQL/MM Spatial and Still Image for PostgreSQL $major
 Geometry with exact arcs and real units, and images that can be searched
 by similarity. Run CREATE EXTENSION sqlmm in a database to use it.
CONTROL

# Packages such as pgRouting's ask for PostGIS under these names, which the real one provides too.
real=postgresql-$major-postgis
scripts/install.sh install-postgis "$work/$name-postgis"
pack "$name-postgis" <<CONTROL
Depends: $name (= $version)
Provides: $real, $real-scripts
Conflicts: $real, $real-scripts, $real-3, $real-3-scripts
Description: The interface of PostGIS 3.3 on sqlmm, for PostgreSQL $major
 An extension named postgis, for applications and dumps that were written
 for PostGIS. It cannot be installed beside the real one.
CONTROL
