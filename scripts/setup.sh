#!/usr/bin/env bash
# Installs what a job needs and lacks. Usage: setup.sh build|test|applications|qgis|bench...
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

# A virtual environment keeps a copy of each list that it has installed.
python_packages() {
  local venv=${2:-target/venv}
  local installed=$venv/${1//\//-}
  cmp -s "$1" "$installed" && return
  debian_packages python3-venv
  [[ -x $venv/bin/pip ]] || python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet --requirement "$1"
  cp "$1" "$installed"
}

# Unpacks a package's source distribution, which has its tests, at the version that the applications' list pins.
own_tests() {
  local home=target/applications/$1 pinned
  pinned=$(grep -i "^$1==" tests/applications/requirements.txt)
  [[ -f $home/$pinned ]] && return
  rm -rf "$home"
  target/applications/venv/bin/pip download --quiet --no-deps --no-binary "$1" --dest "$home" "$pinned"
  tar -xf "$home"/*.tar.gz -C "$home" --strip-components 1
  touch "$home/$pinned"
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
    applications)
      debian_packages gdal-bin osm2pgsql "postgresql-$(major_version)"-{postgis-3,pgrouting}
      command -v npm >/dev/null || debian_packages npm
      python_packages tests/applications/requirements.txt target/applications/venv
      own_tests django
      own_tests geoalchemy2
      [[ -d target/applications/node/node_modules/typeorm ]] ||
        npm install --silent --ignore-scripts --prefix target/applications/node sequelize@6 typeorm@0.3 pg@8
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
