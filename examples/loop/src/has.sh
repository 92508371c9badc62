has() { command -v "$1" >/dev/null; }
