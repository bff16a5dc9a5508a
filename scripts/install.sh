#!/usr/bin/env bash
# Copies a release build into the server that PG_CONFIG names, or takes it out again.
# Usage: install.sh install|uninstall [DESTDIR]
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
controls=(sqlmm.control sql/*.control)

put() { "${as_owner[@]}" install -D -m "$1" "$2" "$3"; }

case $1 in
  install)
    put 755 "${CARGO_TARGET_DIR:-target}/release/libsqlmm.so" "$library"
    text=$(mktemp)
    trap 'rm -f "$text"' EXIT
    for control in "${controls[@]}"; do
      name=$(basename "$control" .control)
      sed "s/@CARGO_VERSION@/$version/" "$control" >"$text"
      put 644 "$text" "$extensions/$name.control"
      scripts/assemble.sh "$name" >"$text"
      put 644 "$text" "$extensions/$name--$version.sql"
      for changes in "sql/upgrades/$name"--*.sql; do
        old=$(basename "${changes##*--}" .sql)
        scripts/assemble.sh "$name" "$old" >"$text"
        put 644 "$text" "$extensions/$name--$old--$version.sql"
      done
    done
    ;;
  uninstall)
    "${as_owner[@]}" rm -f "$library"
    for control in "${controls[@]}"; do
      name=$(basename "$control" .control)
      "${as_owner[@]}" rm -f "$extensions/$name.control" "$extensions/$name"--*.sql
    done
    ;;
esac
