import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import type { Channel } from '../../agents/adapter.js';
import type { Exit } from '../../core/journal/events.js';
import { messageOf } from '../../support/errors.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import { Capture } from './capture-output.js';
import { killGroupOnExit } from './watchdog.js';

export interface Command {
  file: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  stdin?: string;
  timeoutMs: number;
  signal: AbortSignal;
  /** Ends the command as `signal` does, but is no cancellation. */
  halt?: AbortSignal;
  redactor: Redactor;
  onOutput?: (text: string) => void;
  /** Takes over stdout, which is then neither kept nor redacted. */
  talk?: (channel: Channel) => void;
}

export interface Finished {
  exit: Exit;
  stdout: string;
}

const OUTPUT_LIMIT = 16_000;
const STDOUT_LIMIT = 4_000_000;
/** Between asking a group to stop and killing it. */
const TERMINATE_GRACE_MS = 2_000;
/** For what a command left running to finish writing. */
const DRAIN_GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const EXIT_TIMED_OUT = 124;
const EXIT_NOT_FOUND = 127;

/** Runs a command in a process group of its own, and leaves none of that group behind. Throws only if cancelled. */
export async function runCommand(command: Command): Promise<Finished> {
  const { file, args, cwd, env, stdin, signal, talk } = command;
  signal.throwIfAborted();
  const startedAt = performance.now();
  const output = new Capture(OUTPUT_LIMIT);
  const stdout = new Capture(STDOUT_LIMIT);
  let ending = { code: EXIT_NOT_FOUND, timedOut: false };

  try {
    const stdio = [stdin === undefined && !talk ? 'ignore' : 'pipe', 'pipe', 'pipe'] as const;
    const child = spawn(file, args, { cwd, env, detached: true, stdio: [...stdio] });
    // A command may exit without reading its input.
    child.stdin?.on('error', () => {});
    if (stdin !== undefined) child.stdin?.end(stdin);
    const readers = (talk ? [child.stderr] : [child.stdout, child.stderr]).map((stream) => {
      const reader = command.redactor.stream((text) => {
        if (stream === child.stdout) stdout.write(text);
        output.write(text);
        command.onOutput?.(text);
      });
      stream?.setEncoding('utf8').on('data', reader.write);
      return reader;
    });
    ending = await supervise(child, command);
    for (const reader of readers) reader.end();
  } catch (error) {
    output.write(`Cannot start ${file}: ${messageOf(error)}`);
  }

  signal.throwIfAborted();
  const ms = Math.round(performance.now() - startedAt);
  return { exit: { ...ending, output: output.text, ms }, stdout: stdout.text };
}

async function supervise(
  child: ChildProcess,
  { timeoutMs, signal, halt, talk }: Command,
): Promise<Pick<Exit, 'code' | 'timedOut'>> {
  const { pid } = child;
  if (pid === undefined) throw (await once(child, 'error'))[0];

  const release = killGroupOnExit(pid);
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()));
  const timers: NodeJS.Timeout[] = [];
  const after = (ms: number): Promise<void> =>
    new Promise((resolve) => timers.push(setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS))));
  const terminate = (): void => {
    signalGroup(pid, 'SIGTERM');
    void after(TERMINATE_GRACE_MS).then(() => signalGroup(pid, 'SIGKILL'));
  };

  let expired = false;
  void after(timeoutMs).then(() => {
    expired = true;
    terminate();
  });
  for (const each of [signal, halt]) each?.addEventListener('abort', terminate);

  let running = true;
  // Once the group is gone, its id may be another's.
  const stop = (): void => void (running && terminate());
  if (child.stdin && child.stdout) talk?.({ input: child.stdin, output: child.stdout, stop });

  const [code, killedBy] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  running = false;
  const timedOut = expired;
  await Promise.race([closed, after(DRAIN_GRACE_MS)]);
  signalGroup(pid, 'SIGKILL');
  // A process that left the group may hold the pipes open for good.
  await Promise.race([closed, after(DRAIN_GRACE_MS)]);
  child.stdout?.destroy();
  child.stderr?.destroy();

  for (const timer of timers) clearTimeout(timer);
  for (const each of [signal, halt]) each?.removeEventListener('abort', terminate);
  release();
  return { code: timedOut ? EXIT_TIMED_OUT : (code ?? 128 + constants.signals[killedBy]), timedOut };
}

function signalGroup(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid, signal);
  } catch {
    // The group is already empty.
  }
}
