import type { AgentReply, AgentRequest } from '../adapter.js';
import { type CliName } from './catalog.js';
export interface ModelKey {
    /** Absent for the provider's `apiKey`. */
    variable?: string;
    value: string;
}
/** A variable as the CLI would see it. Empty counts as unset. */
export declare function readVariable({ provider, env }: AgentRequest, name: string): string | undefined;
/** The provider's own key comes before any that happens to be in the environment. */
export declare function findKey(name: CliName, { provider, env }: AgentRequest): ModelKey | undefined;
/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
export declare function withoutKeys(name: CliName): NodeJS.ProcessEnv;
/** What to do when a CLI cannot sign in. */
export declare function keyAdvice(name: CliName, key: ModelKey | undefined): string;
export declare function missingKey(name: CliName): AgentReply;
export declare function homeOf({ env }: AgentRequest): string;
/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
export declare function linkLogin(file: string, folder: string): boolean;
