import type { Octokit } from '@octokit/rest';
import pRetry from 'p-retry';

/** One repository on GitHub, and a client that may act on it. */
export interface Repo {
  api: Pick<Octokit, 'rest' | 'paginate' | 'graphql'>;
  at: { owner: string; repo: string };
  /** The repository's web page. */
  url: string;
}

/** The id stays when a repository is renamed, and is never reused. */
export interface RepoWithId extends Repo {
  id: number;
}

const RETRIES = 4;
const FIRST_PAUSE_MS = 250;

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : undefined;
}

/**
 * Tries again after a server or network error. `action` must be safe to repeat, such as by looking before it creates.
 */
export function withRetry<Result>(action: () => Promise<Result>): Promise<Result> {
  const shouldRetry = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;
  return pRetry(action, { retries: RETRIES, minTimeout: FIRST_PAUSE_MS, factor: 3, randomize: true, shouldRetry });
}

/** A `catch` handler that returns undefined for these HTTP statuses, and throws any other error. */
export function ignoreStatus(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!statuses.includes(statusOf(error) ?? 0)) throw error;
    return undefined;
  };
}
