import type { Repo } from '../../github/repo.js';
import type { WorkflowEvent } from './event.js';
/** A repository on this job's GitHub, reached with a token. The REST client loads only when a step first needs it. */
export declare function openRepo({ apiUrl, serverUrl }: WorkflowEvent, fullName: string, token: string): Promise<Repo>;
/** The environment in which git uses a token. It also masks the token's encoded form in the log. */
export declare function credentials({ serverUrl, apiUrl, repositoryName }: WorkflowEvent, token: string): NodeJS.ProcessEnv;
