#!/usr/bin/env bash
# Installs what a job needs and lacks. Usage: setup.sh build|test|qgis|bench...
set -euo pipefail
cd "$(dirname "$0")/.."
PG_CONFIG=${PG_CONFIG:-pg_config}

debian_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "Not a Debian system: make sure that you have the equivalents of $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    as_root=(sudo)
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
}

# The virtual environment keeps a copy of each list that it has installed.
python_packages() {
  local installed=target/venv/${1//\//-}
  cmp -s "$1" "$installed" && return
  debian_packages python3-venv
  [[ -x target/venv/bin/pip ]] || python3 -m venv target/venv
  target/venv/bin/pip install --quiet --requirement "$1"
  cp "$1" "$installed"
}

major_version() { "$PG_CONFIG" --version | grep -oE '[0-9]+' | head -n 1; }

for job; do
  case $job in
    build)
      debian_packages build-essential pkg-config libclang-dev libproj-dev libwebp-dev
      command -v "$PG_CONFIG" >/dev/null || debian_packages libpq-dev
      [[ -x $("$PG_CONFIG" --bindir)/postgres ]] || debian_packages "postgresql-$(major_version)"
      [[ -f $("$PG_CONFIG" --includedir-server)/postgres.h ]] || debian_packages "postgresql-server-dev-$(major_version)"
      ;;
    test)
      debian_packages git procps dpkg-dev shellcheck gdal-bin postgis "postgresql-$(major_version)-postgis-3"
      debian_packages libimage-exiftool-perl libavif-bin libjxl-tools
      python_packages tests/requirements.txt
      ;;
    bench)
      debian_packages "postgresql-$(major_version)-pgrouting"
      python_packages benches/requirements.txt
      ;;
    qgis)
      debian_packages python3-qgis qgis-providers
      ;;
    *)
      echo "Unknown job: $job" >&2
      exit 2
      ;;
  esac
done
