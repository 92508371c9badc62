import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { setImmediate, setTimeout as wait } from 'node:timers/promises';
import { WorkflowError } from '../errors.js';
import type { CancelGrace } from '../settings.js';
import type { Strings } from '../types.js';
import { killOrphans, killTree } from './process-table.js';

export interface Invocation {
  command: [file: string, ...args: string[]];
  cwd: string;
  env: Strings;
  cancellation: AbortSignal;
  onLine(line: string): void;
}

/** How long to go on reading after a step's exit, when an orphan holds its output open. */
const orphanOutputMs = 250;

/** The processes of one job, of which the runner starts one at a time. */
export class Processes {
  hasVanished = false;
  readonly #trackingId = `github_${randomUUID()}`;
  #entry: ChildProcess | undefined;

  constructor(private readonly grace: CancelGrace) {}

  /** Returns the exit code, or 128 plus the number of the signal that ended the process. */
  async run({ command: [file, ...args], cwd, env, cancellation, onLine }: Invocation): Promise<number> {
    if (this.hasVanished || cancellation.aborted) return exitCodeOf('SIGKILL');
    const child = spawn(file, args, {
      cwd,
      env: { RUNNER_TRACKING_ID: this.#trackingId, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      // In a group of its own, a step that signals its group cannot reach the test.
      detached: true,
    });
    const closed = new Promise((resolve) => child.once('close', resolve));
    const readers = [child.stdout, child.stderr].map((stream) => readLines(stream, onLine));
    const interrupt = () => this.#interrupt(child);
    cancellation.addEventListener('abort', interrupt);
    this.#entry = child;
    try {
      const [code, signal] = await once(child, 'exit');
      // The last turn of the event loop reads what is waiting, however late the timer fired.
      await Promise.race([closed, wait(orphanOutputMs).then(() => setImmediate())]);
      return code ?? exitCodeOf(signal);
    } catch (error) {
      throw new WorkflowError(`Could not start '${file}' in '${cwd}': ${(error as Error).message}`);
    } finally {
      this.#entry = undefined;
      cancellation.removeEventListener('abort', interrupt);
      for (const finish of readers) finish();
    }
  }

  killEntry(): void {
    if (!this.#entry?.kill('SIGKILL')) throw new Error('The job is not running a step');
  }

  vanish(): void {
    this.hasVanished = true;
    const isRunning = this.#entry?.exitCode === null && this.#entry.signalCode === null;
    killTree(this.#trackingId, isRunning ? this.#entry?.pid : undefined);
  }

  killOrphans(): Promise<void> {
    return killOrphans(this.#trackingId);
  }

  /** Only the entry process is signalled. Passing that on to its children is up to it. */
  #interrupt(child: ChildProcess): void {
    const { interruptMs, terminateMs } = this.grace;
    if (!child.kill('SIGINT')) return;
    const terminate = setTimeout(() => child.kill('SIGTERM'), interruptMs);
    const kill = setTimeout(() => child.kill('SIGKILL'), interruptMs + terminateMs);
    child.once('exit', () => {
      clearTimeout(terminate);
      clearTimeout(kill);
    });
  }
}

function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** A lone CR ends a line too. Returns a function that delivers an unfinished line and discards all later output. */
function readLines(stream: Readable, onLine: (line: string) => void): () => void {
  let unfinished = '';
  let isAfterReturn = false;
  const onData = (chunk: string) => {
    const text = isAfterReturn ? chunk.replace(/^\n/, '') : chunk;
    isAfterReturn = chunk.endsWith('\r');
    const lines = text.split(/\r\n|\r|\n/);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  };
  stream.setEncoding('utf8').on('data', onData);
  return () => {
    stream.off('data', onData).resume();
    if (unfinished !== '') onLine(unfinished);
  };
}
