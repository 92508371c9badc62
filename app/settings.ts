import { parseDuration } from '../src/support/duration.js';
import { UserError } from '../src/support/errors.js';

export interface AppSettings {
  host: string;
  port: number;
  apiUrl?: string;
  sweepIntervalMs: number;
  /** How long a claim may stay unfinished before another process takes it over. */
  leaseMs: number;
}

export function readSettings(env: NodeJS.ProcessEnv): AppSettings {
  // Probot would fall back to a secret that everyone knows.
  if (!env.WEBHOOK_SECRET?.trim() || env.WEBHOOK_SECRET === 'development') {
    throw new UserError(
      "WEBHOOK_SECRET is not set, so anyone could send the app events. Set it to the secret in the app's settings on GitHub.",
    );
  }
  const duration = (name: string, fallback: string): number => {
    const ms = parseDuration(env[name] || fallback);
    if (ms === undefined) throw new UserError(`${name} must be a duration such as ${fallback}, or "infinite".`);
    return ms;
  };
  return {
    host: env.HOST || 'localhost',
    port: Number(env.PORT || 3000),
    apiUrl: env.GITHUB_API_URL || undefined,
    sweepIntervalMs: duration('BATON_SWEEP_INTERVAL', '10m'),
    leaseMs: duration('BATON_LEASE', '5m'),
  };
}
