/** The value of a token in git's `Authorization` header. It must be masked like the token itself. */
export declare function basicCredential(token: string): string;
/**
 * Gives git a token for these hosts only. It travels in the environment, so it is never on a command line or on disk.
 * `repository` is the job's own, as `owner/name`.
 */
export declare function gitCredentials(token: string, urls: string[], repository?: string): NodeJS.ProcessEnv;
