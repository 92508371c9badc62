#!/usr/bin/env bash
# Runs the real agent CLIs against a mock model, where they can reach nothing else. Arguments go to vitest.
set -euo pipefail
cd "$(dirname "$0")/../.."

is_installed() { [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ]; }

is_installed test/node24 || npm ci --prefix test/node24 --no-audit --no-fund
# Qwen Code, Kimi and Pi need Node 22 or later.
node24=$(echo "$PWD"/test/node24/node_modules/node-*/bin)
if ! is_installed test/agent-clis/clis; then
  # Only Claude Code needs its install script. The others compile optional terminal support.
  # This keeps to the lock file. `npm ci` refuses it for lacking optional clipboard packages of other platforms.
  PATH="$node24:$PATH" npm install --no-save --prefix test/agent-clis/clis --ignore-scripts --no-audit --no-fund
  PATH="$node24:$PATH" npm rebuild --prefix test/agent-clis/clis @anthropic-ai/claude-code
fi

home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
tests=(
  env -i "HOME=$home" "PATH=$node24:/usr/bin:/bin" LANG=C.UTF-8 BATON_AGENT_CLIS=1 "BATON_CORPUS=${BATON_CORPUS:-}"
  node node_modules/vitest/vitest.mjs run --project agents "$@"
)

apart=(--net --pid --fork --kill-child --mount-proc)
if unshare "${apart[@]}" true 2>/dev/null; then
  unshare "${apart[@]}" bash test/agent-clis/loopback.sh "${tests[@]}"
elif unshare --map-root-user "${apart[@]}" bash test/agent-clis/loopback.sh true 2>/dev/null; then
  unshare --map-root-user "${apart[@]}" bash test/agent-clis/loopback.sh "${tests[@]}"
elif [ "${GITHUB_ACTIONS:-}" = true ]; then
  # GitHub's runners restrict user namespaces, but have sudo. The tests still run as the runner's user.
  sudo -n unshare "${apart[@]}" bash test/agent-clis/loopback.sh \
    setpriv --reuid "$(id -u)" --regid "$(id -g)" --init-groups "${tests[@]}"
else
  echo 'These tests need a network namespace. Run them on Linux, as root or with user namespaces allowed.' >&2
  exit 1
fi
