#!/usr/bin/env bash
# Packs a release build as a .deb and a tarball, for the server that PG_CONFIG names.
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
file=$output/${name}_${version}_$architecture

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
library=$root$("$PG_CONFIG" --pkglibdir)/sqlmm.so
manual=$root/usr/share/doc/$name

scripts/install.sh install "$root"
strip --strip-unneeded "$library"
mkdir -p "$manual"
cp -r README.md docs examples "$manual"
cp LICENSE "$manual/copyright"
(cd "$root" && tar --create --gzip --owner 0 --group 0 --file "$file.tar.gz" -- *)

# dpkg-shlibdeps wants a source package, and warns of every symbol that the server will supply.
mkdir "$work/debian" "$root/DEBIAN"
touch "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 "$library" 2>/dev/null)
cat >"$root/DEBIAN/control" <<CONTROL
Package: $name
Version: $version
Architecture: $architecture
Maintainer: sqlmm maintainers <${DEBEMAIL:-sqlmm@localhost}>
Installed-Size: $(du -sk "$root" | cut -f 1)
Depends: postgresql-$major, ${libraries#shlibs:Depends=}
Section: database
Priority: optional
Description: ISO SQL/MM Spatial and Still Image for PostgreSQL $major
 Geometry with exact arcs and real units, and images that can be searched
 by similarity. Run CREATE EXTENSION sqlmm in a database to use it.
CONTROL
dpkg-deb --root-owner-group -Zgzip --build "$root" "$file.deb" >/dev/null
printf '%s\n' "$file.deb" "$file.tar.gz"
