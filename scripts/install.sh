#!/usr/bin/env bash
# Copies a release build into the server that PG_CONFIG names, or takes it out again.
# Usage: install.sh COMMAND [DESTDIR]
#
#   install          the library, and the extensions sqlmm and sqlmm_postgis
#   install-postgis  the extension postgis, which needs the library. It never replaces real PostGIS.
#   uninstall        all of these
set -euo pipefail
shopt -s nullglob
export LC_ALL=C
cd "$(dirname "$0")/.."

PG_CONFIG=${PG_CONFIG:-pg_config}
library=${2:-}$("$PG_CONFIG" --pkglibdir)/sqlmm.so
extensions=${2:-}$("$PG_CONFIG" --sharedir)/extension
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

# Building stays with the user who has Rust; only the copying is done as root.
as_owner=()
[[ -n ${2:-} || -w $extensions ]] || as_owner=(sudo)

# cargo-pgrx takes any control file beside Cargo.toml for the crate's own, so only one lies there.
controls=(sqlmm.control sql/sqlmm_postgis.control)

text=$(mktemp)
trap 'rm -f "$text"' EXIT

put() { "${as_owner[@]}" install -D -m "$1" "$2" "$3"; }

# Applications read PostGIS's version from that of the extension, so there release 0.2.0 is 3.3.200.
extension_version() {
  local major minor patch
  IFS=. read -r major minor patch <<<"$2"
  if [[ $1 == postgis ]]; then echo "3.3.$((major * 10000 + minor * 100 + patch))"; else echo "$2"; fi
}

# The control file comes last, so that the server never offers an extension without its script.
put_extension() {
  local name new changes old
  name=$(basename "$1" .control)
  new=$(extension_version "$name" "$version")
  scripts/assemble.sh "$name" >"$text"
  put 644 "$text" "$extensions/$name--$new.sql"
  for changes in "sql/upgrades/$name"--*.sql; do
    old=$(basename "${changes##*--}" .sql)
    scripts/assemble.sh "$name" "$old" >"$text"
    put 644 "$text" "$extensions/$name--$(extension_version "$name" "$old")--$new.sql"
  done
  sed "s/@CARGO_VERSION@/$new/" "$1" >"$text"
  put 644 "$text" "$extensions/$name.control"
}

# Real PostGIS has files of the same names. Ours are never links, and say whose they are.
is_our_postgis() { [[ -f $1 && ! -L $1 ]] && grep -q 'This file is part of sqlmm' "$1"; }

case $1 in
  install)
    put 755 "${CARGO_TARGET_DIR:-target}/release/libsqlmm.so" "$library"
    for control in "${controls[@]}"; do put_extension "$control"; done
    ;;
  install-postgis)
    for file in "$extensions/postgis.control" "$extensions"/postgis--*.sql; do
      if [[ -e $file || -L $file ]] && ! is_our_postgis "$file"; then
        echo "PostGIS is installed for this server ($file), and will not be overwritten." >&2
        echo "Remove its package first, or name another server with PG_CONFIG." >&2
        exit 1
      fi
    done
    put_extension sql/postgis.control
    ;;
  uninstall)
    "${as_owner[@]}" rm -f "$library"
    for control in "${controls[@]}"; do
      name=$(basename "$control" .control)
      "${as_owner[@]}" rm -f "$extensions/$name.control" "$extensions/$name"--*.sql
    done
    for file in "$extensions/postgis.control" "$extensions"/postgis--*.sql; do
      if is_our_postgis "$file"; then "${as_owner[@]}" rm -f "$file"; fi
    done
    ;;
  *) echo "Unknown command: $1" >&2 && exit 2 ;;
esac
