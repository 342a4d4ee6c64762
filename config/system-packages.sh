#!/bin/sh
# Installs the system packages that are missing: with apt on Debian, otherwise it names them.
# Usage: system-packages.sh python PYTHON | app PYTHON | test | postgresql
set -eu

packages=""
names=""
need() {
    packages="$packages $1"
    names="$names
  - $2"
}
has() { command -v "$1" >/dev/null 2>&1; }
has_library() { "$python" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))"; }

python=${2:-python3}
case $1 in
python)
    if has "$python" && ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
        echo "Mihwar needs Python 3.11 or later. Name one with: make run PYTHON=python3.11" >&2
        exit 1
    fi
    "$python" -c 'import ensurepip' 2>/dev/null || need python3-venv "Python 3.11 or later, with venv"
    ;;
app)
    has_library pangoft2-1.0 || need "libpango-1.0-0 libpangoft2-1.0-0" "Pango (brew install pango; dnf install pango)"
    has_library harfbuzz-subset || need libharfbuzz-subset0 "HarfBuzz, with its subset library"
    ;;
test)
    has chromium || has chromium-browser || has google-chrome || need chromium "Chromium"
    has pdftotext || need poppler-utils "Poppler's utilities"
    has nginx || [ -x /usr/sbin/nginx ] || need nginx "nginx"
    has xgettext || need gettext "GNU gettext"
    ;;
postgresql)
    has initdb || ls /usr/lib/postgresql/*/bin/initdb >/dev/null 2>&1 || need postgresql "PostgreSQL's server"
    ;;
esac

[ -n "$packages" ] || exit 0
sudo=""
[ "$(id -u)" = 0 ] || sudo=sudo
if has apt-get && { [ -z "$sudo" ] || has sudo; }; then
    echo "Installing:$packages"
    $sudo apt-get update -qq
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
else
    echo "Install these, then run make again (on Debian:$packages):$names" >&2
    exit 1
fi
