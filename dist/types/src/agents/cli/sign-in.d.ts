import type { Question, Reply } from '../adapter.js';
import { type CliName } from './catalog.js';
export interface Key {
    /** Absent for the provider's `apiKey`. */
    variable?: string;
    value: string;
}
/** A variable as the CLI would see it. Empty counts as unset. */
export declare function setting({ provider, env }: Question, name: string): string | undefined;
/** The provider's own key comes before any that happens to be in the environment. */
export declare function findKey(name: CliName, { provider, env }: Question): Key | undefined;
/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
export declare function withoutKeys(name: CliName): NodeJS.ProcessEnv;
/** What to do when a CLI cannot sign in. */
export declare function keyAdvice(name: CliName, key: Key | undefined): string;
export declare function missingKey(name: CliName): Reply;
export declare function homeOf({ env }: Question): string;
/** Lends a user's login to a scratch folder, if there is one. By a link, so that a refreshed token is kept. */
export declare function borrowLogin(file: string, folder: string): boolean;
