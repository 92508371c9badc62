import type { AgentReply, AgentRequest } from '../adapter.js';
import { type CliName } from './catalog.js';
export interface ModelKey {
    /** Absent for the provider's `apiKey`. */
    variable?: string;
    value: string;
}
type Settings = Pick<AgentRequest, 'provider' | 'env'>;
/** Where an administrator may have given Claude Code a way to sign in. */
export declare const CLAUDE_MANAGED_SETTINGS: string[];
/** A variable as the CLI would see it. Empty counts as unset. */
export declare function readVariable({ provider, env }: Settings, name: string): string | undefined;
/** The provider's own key comes before any that happens to be in the environment. */
export declare function findKey(name: CliName, { provider, env }: Settings): ModelKey | undefined;
/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
export declare function withoutKeys(name: CliName): NodeJS.ProcessEnv;
/** What to do when a CLI cannot sign in. */
export declare function keyAdvice(name: CliName, key: ModelKey | undefined): string;
export declare function missingKey(name: CliName): AgentReply;
export declare function homeOf({ env }: Settings): string;
/** The file that holds the user's own login. */
export declare function loginFileOf(name: 'codex' | 'gemini', settings: Settings): string;
/** Whether a call is sure to fail for want of a key. `isInstalled` is false for a CLI that Baton has yet to install. */
export declare function hasNoWayToSignIn(name: CliName, settings: Settings & Pick<AgentRequest, 'trustCheckout'>, isInstalled: boolean): boolean;
/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
export declare function linkLogin(file: string, folder: string): boolean;
export {};
