import { setTimeout } from 'node:timers/promises';
import { Refusal } from '../server/http.js';
import type { Strings } from '../types.js';
import type { LoggedRequest } from './api.js';

interface Selection {
  /** Whether the request has taken effect by then. Default `before`. */
  when?: 'before' | 'after';
  /** Default: until the fault is lifted. */
  times?: number;
  only?(request: LoggedRequest): boolean;
}

export interface RestFault extends Selection {
  /** Default 500. */
  status?: number;
  message?: string;
  headers?: Strings;
}

export interface Hold {
  /** The first request that is held. */
  reached: Promise<LoggedRequest>;
  /** Lets the held requests go on, and holds no more. */
  release(): void;
}

interface Entry extends Selection {
  operation: string;
  strike(request: LoggedRequest): unknown;
}

/** `operation` is an `operationId`, `graphql`, or `*` for all. */
export class RestFaults {
  readonly #entries = new Set<Entry>();

  fail(operation: string, { status = 500, message = 'Refused by the test', headers, ...rest }: RestFault = {}) {
    const strike = () => Promise.reject(new Refusal(status, message, headers));
    return this.#add({ ...rest, operation, strike });
  }

  delay(operation: string, { ms, ...selection }: Selection & { ms: number }) {
    return this.#add({ ...selection, operation, strike: () => setTimeout(ms) });
  }

  hold(operation: string, selection: Selection = {}): Hold {
    let open = () => {};
    const gate = new Promise<void>((resolve) => {
      open = resolve;
    });
    const reached = new Promise<LoggedRequest>((resolve) => {
      const strike = (request: LoggedRequest) => {
        resolve(request);
        return gate;
      };
      gate.then(this.#add({ ...selection, operation, strike }));
    });
    return { reached, release: open };
  }

  async apply(moment: 'before' | 'after', request: LoggedRequest): Promise<void> {
    for (const entry of [...this.#entries]) {
      const { operation, when = 'before', times = Number.POSITIVE_INFINITY, only } = entry;
      if (when !== moment || times <= 0 || ![request.operation, '*'].includes(operation)) continue;
      if (only?.(request) === false) continue;
      entry.times = times - 1;
      await entry.strike(request);
    }
  }

  #add(entry: Entry): () => void {
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }
}
