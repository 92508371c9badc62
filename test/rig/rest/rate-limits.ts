import { hour, minute } from '../clock.js';
import { Refusal } from '../server/http.js';
import type { Grant } from '../server/tokens.js';
import type { RateLimits } from '../settings.js';
import type { Site } from '../site.js';
import type { Strings } from '../types.js';

const onGitHub: RateLimits = {
  actionsPerHour: 1000,
  othersPerHour: 5000,
  pointsPerMinute: 900,
  creationsPerMinute: 80,
  creationsPerHour: 500,
};

/** Counts what each account spends, in windows that open with its first request. */
export class RateLimiter {
  readonly #windows = new Map<string, { used: number; endsAt: number }>();

  constructor(private readonly site: Site) {}

  /** Returns the headers that tell of the primary limit, or throws if the request is over any. */
  charge({ kind, actor, repositories }: Grant, method: string): Strings {
    const limits = { ...onGitHub, ...this.site.first.settings.rateLimits };
    const now = this.site.clock.now();
    // The `GITHUB_TOKEN`s of each repository have a budget of their own.
    const spender = kind === 'actions' ? repositories?.[0]?.fullName : actor.login;
    const spend = (name: keyof RateLimits, cost: number) => {
      const key = `${spender} ${name}`;
      const open = this.#windows.get(key);
      const length = name.endsWith('Hour') ? hour : minute;
      const window = open && open.endsAt > now ? open : { used: 0, endsAt: now + length };
      this.#windows.set(key, window);
      const isOver = window.used + cost > limits[name];
      if (!isOver) window.used += cost;
      return { ...window, isOver, limit: limits[name] };
    };

    const primary = spend(kind === 'actions' ? 'actionsPerHour' : 'othersPerHour', 1);
    const headers = {
      'x-ratelimit-limit': String(primary.limit),
      'x-ratelimit-used': String(primary.used),
      'x-ratelimit-remaining': String(Math.max(0, primary.limit - primary.used)),
      'x-ratelimit-reset': String(Math.ceil(primary.endsAt / 1000)),
      'x-ratelimit-resource': 'core',
    };
    if (primary.isOver) throw new Refusal(403, `API rate limit exceeded for ${actor.login}`, headers);

    const secondary = [spend('pointsPerMinute', method === 'GET' ? 1 : 5)];
    if (method === 'POST') secondary.push(spend('creationsPerMinute', 1), spend('creationsPerHour', 1));
    const exceeded = secondary.find(({ isOver }) => isOver);
    if (!exceeded) return headers;
    const wait = String(Math.ceil((exceeded.endsAt - now) / 1000));
    throw new Refusal(403, 'You have exceeded a secondary rate limit', { ...headers, 'retry-after': wait });
  }
}
