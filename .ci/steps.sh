# shellcheck shell=bash
# For scripts that work in a temporary folder, $work, and show a command's output only if it fails. KEEP=1 leaves the folder.
work=$(mktemp -d)
trap '[ -n "${KEEP:-}" ] && echo "Kept $work" || rm -rf "$work"' EXIT

step() {
  echo "[${SECONDS} s] $*"
  "$@" >"$work/log" 2>&1 || { cat "$work/log"; return 1; }
}

# Fails unless the last step's output matches.
printed() {
  grep -Eq -- "$1" "$work/log" || { cat "$work/log"; echo "Expected to see: $1"; return 1; }
}
