import { setTimeout } from 'node:timers/promises';
import type { Strings } from '../types.js';
import { Refusal } from './http.js';

export interface Selection<Call> {
  /** Whether the call has taken effect by then. Default `before`. */
  when?: 'before' | 'after';
  /** Default: until the fault is lifted. */
  times?: number;
  only?(call: Call): boolean;
}

export interface Fault<Call> extends Selection<Call> {
  /** Default 500. */
  status?: number;
  message?: string;
  headers?: Strings;
}

export interface Delay<Call> extends Selection<Call> {
  ms: number;
}

export interface Hold<Call> {
  /** The first call that is held. */
  reached: Promise<Call>;
  /** Lets the held calls go on, and holds no more. */
  release(): void;
}

interface Entry<Call> extends Selection<Call> {
  operation: string;
  effect(call: Call): unknown;
}

/** The faults that a test has put into one service. Each is for one operation, or `*` for all. */
export class Faults<Call extends { operation: string }> {
  readonly #entries = new Set<Entry<Call>>();

  /** Returns a function that lifts the fault. */
  fail(operation: string, { status = 500, message = 'Refused by the test', headers, ...selection }: Fault<Call> = {}) {
    const effect = () => Promise.reject(new Refusal(status, message, headers));
    return this.#add({ ...selection, operation, effect });
  }

  /** Returns a function that lifts the fault. */
  delay(operation: string, { ms, ...selection }: Delay<Call>) {
    return this.#add({ ...selection, operation, effect: () => setTimeout(ms) });
  }

  hold(operation: string, selection: Selection<Call> = {}): Hold<Call> {
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    const reached = new Promise<Call>((resolve) => {
      const effect = (call: Call) => {
        resolve(call);
        return released;
      };
      released.then(this.#add({ ...selection, operation, effect }));
    });
    return { reached, release };
  }

  /** Handles a call, with the faults that apply before and after it takes effect. */
  async around<Result>(call: Call, handle: () => Result | Promise<Result>): Promise<Result> {
    await this.#apply('before', call);
    const result = await handle();
    await this.#apply('after', call);
    return result;
  }

  async #apply(moment: 'before' | 'after', call: Call): Promise<void> {
    for (const entry of [...this.#entries]) {
      const { operation, when = 'before', times = Number.POSITIVE_INFINITY, only } = entry;
      if (when !== moment || times <= 0 || ![call.operation, '*'].includes(operation)) continue;
      if (only?.(call) === false) continue;
      entry.times = times - 1;
      await entry.effect(call);
    }
  }

  #add(entry: Entry<Call>): () => void {
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }
}
