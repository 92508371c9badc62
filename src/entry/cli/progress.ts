import type { createLogUpdate } from 'log-update';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Observer } from '../../engine/local-run-options.js';
import type { Diagnostic } from '../../playbook/diagnostics.js';
import { LiveLog } from '../../report/live-log.js';
import { oneLine } from '../../report/style.js';
import { formatDuration } from '../../support/text.js';
import type { Output } from './output.js';

type Live = ReturnType<typeof createLogUpdate>;

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 100;
const MOST_LIVE_ROWS = 8;

/** Shows a run as it goes: plain lines, and on a terminal the running tasks below them. */
export class Progress implements Observer {
  readonly #output: Output;
  readonly #liveLog: LiveLog;
  readonly #live?: Live;
  readonly #timer?: NodeJS.Timeout;
  readonly #runningSince = new Map<string, number>();
  readonly #passed = new Set<string>();
  readonly #warned = new Set<string>();
  #total = 0;

  static async open(output: Output): Promise<Progress> {
    if (!output.stream.isTTY || process.env.TERM === 'dumb') return new Progress(output);
    // Hiding the cursor would install signal handlers that end the process before it has saved its work.
    return new Progress(output, (await import('log-update')).createLogUpdate(output.stream, { showCursor: true }));
  }

  private constructor(output: Output, live?: Live) {
    this.#output = output;
    this.#liveLog = new LiveLog((line) => this.#above(() => output.print(line)), output.colors);
    this.#live = live;
    this.#timer = live && setInterval(() => this.#draw(), FRAME_MS).unref();
  }

  event(run: Run, event: JournalEvent): void {
    this.#liveLog.event(run, event);
    this.#total = Math.max(this.#total, run.graph.byId.size);
    const ids = event.type === 'run-started' ? [...run.graph.byId.keys()] : 'task' in event ? [event.task ?? ''] : [];
    for (const id of ids) {
      const { status } = run.stateOf(id);
      if (status !== 'running') this.#runningSince.delete(id);
      else if (!this.#runningSince.has(id)) this.#runningSince.set(id, Date.now());
      if (status === 'passed') this.#passed.add(id);
      else this.#passed.delete(id);
    }
  }

  output(source: string, text: string): void {
    this.#liveLog.output(source, text);
  }

  diagnostics(warnings: Diagnostic[]): void {
    this.#above(() => this.#output.diagnostics(warnings));
  }

  warn(message: string): void {
    // Each job of an isolated run may find the same problem.
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#above(() => this.#output.printError(`warning: ${message}`));
  }

  close(): void {
    clearInterval(this.#timer);
    this.#live?.clear();
  }

  #above(write: () => void): void {
    this.#live?.clear();
    write();
  }

  #draw(): void {
    const { colors } = this.#output;
    const now = Date.now();
    const spinner = colors.cyan(FRAMES[Math.floor(now / FRAME_MS) % FRAMES.length]);
    const running = [...this.#runningSince].slice(0, MOST_LIVE_ROWS);
    const rows = running.map(([id, since]) => `${spinner} ${oneLine(id)} ${colors.dim(formatDuration(now - since))}`);
    this.#live?.(['', ...rows, colors.dim(`${this.#passed.size} of ${this.#total} passed`)].join('\n'));
  }
}
