#!/usr/bin/env bash
# Runs SQL tests in the database that the libpq variables name. Usage: run.sh [FILE...]
# Each file runs in a transaction that is rolled back, with the functions of assertions.psql.
set -euo pipefail
here=$(dirname "$0")
(($#)) || set -- "$here"/*.sql

passed=0 failed=0
for file; do
  status=0
  report=$(psql -Xq -v ON_ERROR_STOP=1 -o /dev/null -c BEGIN -f "$here/assertions.psql" -f "$file" -c ROLLBACK 2>&1) ||
    status=$?
  good=$(grep -c 'INFO:  ok$' <<<"$report" || true)
  bad=$(grep -c 'INFO:  FAILED' <<<"$report" || true)
  ((status == 0 && good + bad > 0)) || bad=$((bad + 1))
  ((bad == 0)) || grep -v 'INFO:  ok$' <<<"$report" || true
  echo "$file: $good of $((good + bad))"
  passed=$((passed + good)) failed=$((failed + bad))
done
echo "sql: $passed passed, $failed failed"
((failed == 0))
