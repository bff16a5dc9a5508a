#!/usr/bin/env bash
# Throwaway clusters with the current build, each on a private socket and no TCP port.
#
#   cluster.sh create NAME     a new, running cluster whose database "sqlmm" has the extension
#   cluster.sh start|stop|remove NAME
#   cluster.sh env NAME        the variables that clients need, for eval
#   cluster.sh once COMMAND... runs a command against a new cluster, then removes it
#
# With EXTENSION=postgis, a new cluster has our extension postgis in place of the real one, and its
# database "sqlmm" has that extension instead.
#
# A cluster runs from its own copy of the server, so nothing is installed system-wide and no
# privileges are needed. It lies in the temporary directory, where the unprivileged user that
# runs it on behalf of root can reach it; target/clusters/NAME links there.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
PG_CONFIG=${PG_CONFIG:-pg_config}
bindir=$("$PG_CONFIG" --bindir)
SERVER_USER=nobody
EXTENSION=${EXTENSION:-sqlmm}

as_server() {
  if ((EUID == 0)); then
    (cd / && setpriv --reuid "$SERVER_USER" --regid "$(id -g "$SERVER_USER")" --clear-groups "$@")
  else
    "$@"
  fi
}

locate() {
  link=$project/target/clusters/$1
  home=$(readlink "$link" || true)
}

control() { as_server "$home$bindir/pg_ctl" --silent --pgdata "$home/data" --log "$home/server.log" "$@"; }

is_running() { [[ -n $home && -d $home/data ]] && control status >/dev/null; }

# The server finds its files relative to its own binary, which therefore cannot be a link.
copy_server() {
  local directory
  mkdir -p "$home$bindir"
  cp -L "$bindir"/* "$home$bindir"
  # A build in a shell that has this copy on its PATH must still find the real server.
  rm -f "$home$bindir/pg_config"
  for directory in "$("$PG_CONFIG" --sharedir)" "$("$PG_CONFIG" --pkglibdir)" "$("$PG_CONFIG" --libdir)"; do
    # A library directory shared with the rest of the system is found without our help.
    [[ -e $directory/libc.so.6 ]] && continue
    mkdir -p "$home$directory"
    cp -rsnL "$directory"/. "$home$directory" 2>/dev/null || true
  done
  "$project/scripts/install.sh" uninstall "$home"
  "$project/scripts/install.sh" install "$home"
  if [[ $EXTENSION == postgis ]]; then
    # Only the copy's links go: the files that they point to are the system's.
    find "$home$("$PG_CONFIG" --sharedir)/extension" -maxdepth 1 -type l -name 'postgis*' -delete
    "$project/scripts/install.sh" install-postgis "$home"
  fi
}

create() {
  remove
  home=$(mktemp -d "${TMPDIR:-/tmp}/sqlmm.XXXXXX")
  mkdir -p "${link%/*}"
  ln -s "$home" "$link"
  copy_server
  ((EUID != 0)) || chown -hR "$SERVER_USER:" "$home"
  as_server "$home$bindir/initdb" --pgdata "$home/data" --username postgres --auth trust \
    --encoding UTF8 --locale C --no-sync >/dev/null
  printf '%s\n' "listen_addresses = ''" "unix_socket_directories = '$home'" "port = 5432" \
    "fsync = off" "shared_buffers = 256MB" >>"$home/data/postgresql.conf"
  control start
  eval "$(environment)"
  psql -Xq -d postgres -c 'CREATE DATABASE sqlmm'
  psql -Xq -c "CREATE EXTENSION $EXTENSION"
}

stop() { ! is_running || control stop --mode "$1"; }

remove() {
  stop immediate
  [[ -z $home ]] || rm -rf "$home" "$link"
}

environment() {
  # Clients must fail, not fall back to the system's own cluster.
  if [[ -z $home ]]; then
    echo "There is no cluster named ${link##*/}." >&2
    echo "export PGHOST=/nonexistent; false"
    return 1
  fi
  echo "unset PGHOSTADDR PGSERVICE PGOPTIONS;"
  printf 'export PGHOST=%q PGPORT=5432 PGUSER=postgres PGDATABASE=sqlmm' "$home"
  # shellcheck disable=SC2016 # PATH is expanded by the caller.
  printf ' PATH=%q:"$PATH"\n' "$home$bindir"
}

if [[ $1 == once ]]; then
  locate "once-$$"
  trap remove EXIT
  create
  "${@:2}"
  exit
fi

locate "$2"
case $1 in
  create) create ;;
  start) is_running || control start ;;
  stop) stop fast ;;
  remove) remove ;;
  env) environment ;;
  *) echo "Unknown command: $1" >&2 && exit 2 ;;
esac
