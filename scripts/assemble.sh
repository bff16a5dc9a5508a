#!/usr/bin/env bash
# Prints the install script of an extension, or its upgrade script from the release OLD.
# Usage: assemble.sh NAME [OLD]
#
# An upgrade is the file of changes, then the install script made repeatable: CREATE becomes CREATE OR REPLACE,
# and the lines from "-- @once VERSION" to "-- @end" are left out if OLD is that version or a later one.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."
name=$1 old=${2:-}

if [[ -n $old ]]; then
  printf '\\echo Use "ALTER EXTENSION %s UPDATE" to load this file. \\quit\n' "$name"
  cat "sql/upgrades/$name--$old.sql"
fi

# The line "-- @systems" stands for the rows of spatial_ref_sys, which are listed once by each version of PROJ.
systems=${CARGO_TARGET_DIR:-target}/spatial_ref_sys-$(pkg-config --modversion proj).sql
if [[ $name == postgis && (! -s $systems || crates/geometry/src/bin/spatial_ref_sys.rs -nt $systems) ]]; then
  cargo run --quiet --release --locked --no-default-features -p sqlmm-geometry --bin spatial_ref_sys >"$systems.$$"
  mv "$systems.$$" "$systems"
fi

awk -v old="$old" -v systems="$systems" '
  function rank(version, part) { split(version, part, "."); return (part[1] * 1000 + part[2]) * 1000 + part[3] }
  function fail(problem) { print problem > "/dev/stderr"; failed = 1; exit 1 }
  function expect_closed() { if (opened) fail(opened ": @once has no @end") }

  FNR == 1 { expect_closed(); print "" }
  /^ *-- @once [0-9]+\.[0-9]+\.[0-9]+$/ {
    expect_closed()
    opened = FILENAME ":" FNR
    omitted = old != "" && rank(old) >= rank($3)
    next
  }
  /^ *-- @end$/ && opened { opened = omitted = 0; next }
  /-- *@(once|end)/ { fail(FILENAME ":" FNR ": expected \"-- @once X.Y.Z\", then \"-- @end\", each on its own line") }
  omitted { next }
  /^-- @systems$/ { while ((getline row <systems) > 0) print row; next }
  old != "" {
    while (match($0, /CREATE (FUNCTION|PROCEDURE|AGGREGATE|VIEW|TRIGGER|RULE)/))
      $0 = substr($0, 1, RSTART - 1) "CREATE OR REPLACE" substr($0, RSTART + length("CREATE"))
  }
  { print }
  END { if (!failed) expect_closed() }
' "sql/$name"/*.sql
