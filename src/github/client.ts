import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';

const LONGEST_WAIT_SECONDS = 15 * 60;
const MOST_WAITS = 5;
const UNPACED = { key: () => ({ schedule: async () => {} }) } as never;

/** A client that waits out rate limits. It repeats nothing else, since a POST that failed may have taken effect. */
export function createClient(token: string, baseUrl?: string): Octokit {
  const shouldWait = (seconds: number, _options: unknown, _octokit: unknown, waits: number): boolean =>
    seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS;
  const silent = (): void => {};
  return new (Octokit.plugin(throttling))({
    auth: token,
    baseUrl,
    userAgent: 'baton',
    // A step makes only a few writes, so the plugin's pauses between writes would just cost runner time.
    throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait, write: UNPACED, notifications: UNPACED },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
}
