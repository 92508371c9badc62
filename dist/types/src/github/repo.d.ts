import type { Octokit } from '@octokit/rest';
/** One repository on GitHub, and a client that may act on it. */
export interface Repo {
    api: Pick<Octokit, 'rest' | 'paginate' | 'graphql'>;
    at: {
        owner: string;
        repo: string;
    };
    /** The repository's web page. */
    url: string;
}
/** The id stays when a repository is renamed, and is never reused. */
export interface RepoWithId extends Repo {
    id: number;
}
export declare function statusOf(error: unknown): number | undefined;
/**
 * Tries again after a server or network error. `action` must be safe to repeat, such as by looking before it creates.
 */
export declare function withRetry<Result>(action: () => Promise<Result>): Promise<Result>;
/** A `catch` handler that returns undefined for these HTTP statuses, and throws any other error. */
export declare function ignoreStatus(...statuses: number[]): (error: unknown) => undefined;
