import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/**
 * Commands run in process groups of their own, so they would outlive a Baton that is killed outright and race with
 * the resumed run. This shell is told of the live groups, and kills them when its input closes.
 */
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';

const groups = new Set<number>();
let input: Socket | undefined;

/** Has the process group killed if this process dies. Returns a function that cancels this. */
export function killGroupOnExit(pid: number): () => void {
  groups.add(pid);
  report();
  return () => {
    groups.delete(pid);
    report();
  };
}

function report(): void {
  input ??= start();
  input.write(`${[...groups].map((pid) => -pid).join(' ')}\n`);
}

function start(): Socket {
  const watchdog = spawn('bash', ['-c', SCRIPT], { detached: true, cwd: '/', stdio: ['pipe', 'ignore', 'ignore'] });
  const socket = watchdog.stdin as Socket;
  // A run can do without the watchdog, so its errors are ignored.
  watchdog.on('error', () => {}).unref();
  return socket.on('error', () => {}).unref();
}
