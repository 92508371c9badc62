#!/usr/bin/env bash
# Runs the real agent CLIs against a mock model, where they can reach nothing else. Arguments go to vitest.
set -euo pipefail
cd "$(dirname "$0")/../.."

# Installs a folder's packages, unless they are newer than its lock file.
install() { [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] || npm ci --prefix "$1" --no-audit --no-fund; }

install test/node24
# Qwen Code, Kimi and Pi need Node 22 or later.
node24=$(echo "$PWD"/test/node24/node_modules/node-*/bin)
PATH="$node24:$PATH" install test/agents/clis

home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
tests=(
  env -i "HOME=$home" "PATH=$node24:/usr/bin:/bin" LANG=C.UTF-8 "BATON_CORPUS=${BATON_CORPUS:-}"
  node node_modules/vitest/vitest.mjs run --config test/agents/vitest.config.ts "$@"
)

apart=(--net --pid --fork --kill-child --mount-proc)
if unshare "${apart[@]}" true 2>/dev/null; then
  unshare "${apart[@]}" bash test/agents/loopback.sh "${tests[@]}"
elif unshare --map-root-user "${apart[@]}" bash test/agents/loopback.sh true 2>/dev/null; then
  unshare --map-root-user "${apart[@]}" bash test/agents/loopback.sh "${tests[@]}"
elif [ "${GITHUB_ACTIONS:-}" = true ]; then
  # GitHub's runners restrict user namespaces, but have sudo. The tests still run as the runner's user.
  sudo -n unshare "${apart[@]}" bash test/agents/loopback.sh \
    setpriv --reuid "$(id -u)" --regid "$(id -g)" --init-groups "${tests[@]}"
else
  echo 'These tests need a network namespace. Run them on Linux, as root or with user namespaces allowed.' >&2
  exit 1
fi
