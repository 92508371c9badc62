import { Octokit } from '@octokit/rest';
/** A client that waits out rate limits. It repeats nothing else, since a POST that failed may have taken effect. */
export declare function createClient(token: string, baseUrl?: string): Octokit;
