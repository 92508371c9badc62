#!/usr/bin/env bash
# Brings up the loopback interface of a new network namespace, and runs a command there.
set -euo pipefail
PATH="$PATH:/usr/sbin:/sbin"

if command -v ip >/dev/null; then
  ip link set lo up
else
  # Small images lack iproute2, but git brings Perl. 0x8914 is SIOCSIFFLAGS, and 1 is IFF_UP.
  perl -e 'socket(S, 2, 2, 0) && ioctl(S, 0x8914, $r = pack("a16 s x22", "lo", 1)) or die "Cannot bring up lo: $!\n"'
fi
# Not exec: as the namespace's first process, this shell reaps orphans.
"$@"
exit
