import type { Octokit } from '@octokit/rest';
/** One repository on GitHub, and a client that may act on it. */
export interface Repo {
    api: Pick<Octokit, 'rest' | 'paginate' | 'graphql'>;
    at: {
        owner: string;
        repo: string;
    };
    /** Its page. */
    url: string;
}
export declare function statusOf(error: unknown): number | undefined;
/** Tries again after a fault of GitHub's or the network's. The action must be safe to repeat: it looks before it creates. */
export declare function patiently<Result>(action: () => Promise<Result>): Promise<Result>;
/** Turns some HTTP errors into nothing. */
export declare function unless(...statuses: number[]): (error: unknown) => undefined;
