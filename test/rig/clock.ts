export const minute = 60_000;
export const hour = 60 * minute;
export const day = 24 * hour;

/** GitHub's time, by which tokens, artifacts and rate limits expire. Jobs and apps keep the machine's. */
export class Clock {
  #offset = 0;

  now(): number {
    return Date.now() + this.#offset;
  }

  advance(milliseconds: number): void {
    this.#offset += milliseconds;
  }

  timestamp(): string {
    return timestampOf(this.now());
  }
}

/** The API gives whole seconds, so two events can have the same time. */
export function timestampOf(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
}
