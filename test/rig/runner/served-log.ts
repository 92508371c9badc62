import type { Clock } from '../clock.js';

const byteOrderMark = '\ufeff';

/** A job's log in the form in which GitHub serves it. */
export class ServedLog {
  readonly #lines: string[] = [];

  constructor(private readonly clock: Clock) {}

  add(text: string): void {
    // GitHub's times have seven decimals.
    const time = new Date(this.clock.now()).toISOString().replace('Z', '0000Z');
    for (const line of text.split('\n')) this.#lines.push(`${time} ${line}\n`);
  }

  text(): string {
    return byteOrderMark + this.#lines.join('');
  }
}
