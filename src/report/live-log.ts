import type { JournalEvent } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { eventLine } from './event-line.js';
import { type Colors, oneLine, plain } from './style.js';

const LONGEST_LINE = 8_000;
const MOST_SHOWN = 1024 * 1024;

/** Turns a run's events, and its tasks' output, into whole lines. */
export class LiveLog {
  readonly #print: (line: string) => void;
  readonly #colors: Colors;
  readonly #streams = new Map<string, { unfinished: string; shown: number }>();

  constructor(print: (line: string) => void, colors: Colors) {
    this.#print = print;
    this.#colors = colors;
  }

  event(run: Run, event: JournalEvent): void {
    if ('task' in event && (event.type === 'attempt-ended' || event.type === 'wave-judged'))
      this.#endOutput(event.task);
    const line = eventLine(run, event, this.#colors);
    if (line !== undefined) this.#print(line);
  }

  output(source: string, text: string): void {
    const stream = this.#streams.get(source) ?? { unfinished: '', shown: 0 };
    this.#streams.set(source, stream);
    if (stream.shown > MOST_SHOWN) return;
    stream.shown += text.length;

    const lines = (stream.unfinished + text).split(/\r\n|\r(?!$)|\n/);
    stream.unfinished = (lines.at(-1)?.length ?? 0) < LONGEST_LINE ? (lines.pop() ?? '') : '';
    if (stream.shown > MOST_SHOWN) lines.push('[no more output is shown; "baton inspect" has its end]');
    this.#show(source, lines);
  }

  #endOutput(source: string): void {
    const unfinished = this.#streams.get(source)?.unfinished;
    if (unfinished) this.#show(source, [unfinished]);
    this.#streams.delete(source);
  }

  #show(source: string, lines: string[]): void {
    const prefix = this.#colors.dim(`  ${oneLine(source)} |`);
    if (lines.length > 0) this.#print(lines.map((line) => `${prefix} ${plain(line).trimEnd()}`).join('\n'));
  }
}
