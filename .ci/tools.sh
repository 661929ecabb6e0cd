# shellcheck shell=bash
# Helpers for the scripts that test the project from outside.

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# need COMMAND[:PACKAGE]... installs the Debian package of each command that is missing.
need() {
  local tool missing=() sudo=()
  for tool; do
    command -v "${tool%:*}" >/dev/null || missing+=("${tool#*:}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  command -v apt-get >/dev/null || fail "install ${missing[*]} first"
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  echo "Installing ${missing[*]}"
  # One unreachable source makes the update fail, though the others may serve all that is needed.
  "${sudo[@]}" apt-get -qq update </dev/null || echo "Going on with the package lists at hand"
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 \
    install --no-install-recommends "${missing[@]}" </dev/null >/dev/null
}

# contains FILE TEXT... fails, showing the file, unless it holds each text.
contains() {
  local file=$1 text
  shift
  for text; do
    grep -qF -- "$text" "$file" || { tail -n 40 "$file" >&2; fail "$file lacks: $text"; }
  done
}

passed=0
ok() {
  passed=$((passed + 1))
  echo "ok: $*"
}
