import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { AgentReply, AgentRequest } from '../adapter.js';
import { CLIS, type CliName } from './catalog.js';

export interface ModelKey {
  /** Absent for the provider's `apiKey`. */
  variable?: string;
  value: string;
}

/** A variable as the CLI would see it. Empty counts as unset. */
export function readVariable({ provider, env }: AgentRequest, name: string): string | undefined {
  return provider.env[name] || env[name] || undefined;
}

/** The provider's own key comes before any that happens to be in the environment. */
export function findKey(name: CliName, { provider, env }: AgentRequest): ModelKey | undefined {
  if (provider.apiKey) return { value: provider.apiKey };
  return [provider.env, env]
    .flatMap((source) => CLIS[name].keyVariables.map((variable) => ({ variable, value: source[variable] ?? '' })))
    .find(({ value }) => value !== '');
}

/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
export function withoutKeys(name: CliName): NodeJS.ProcessEnv {
  return Object.fromEntries(CLIS[name].keyVariables.map((variable) => [variable, undefined]));
}

/** What to do when a CLI cannot sign in. */
export function keyAdvice(name: CliName, key: ModelKey | undefined): string {
  if (key) return `Check ${key.variable ?? "the provider's apiKey"}.`;
  return `Set ${CLIS[name].keyVariables.join(' or ')}; in Actions, pass it to the work job.`;
}

export function missingKey(name: CliName): AgentReply {
  return {
    exit: { code: 1, timedOut: false, output: '', ms: 0 },
    answer: '',
    usage: { inputTokens: 0, outputTokens: 0, usd: 0 },
    problem: { kind: 'key', message: `There is no key. ${keyAdvice(name, undefined)}` },
  };
}

export function homeOf({ env }: AgentRequest): string {
  return env.HOME ?? os.homedir();
}

/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
export function linkLogin(file: string, folder: string): boolean {
  if (!fs.existsSync(file)) return false;
  fs.mkdirSync(folder, { recursive: true });
  fs.symlinkSync(file, path.join(folder, path.basename(file)));
  return true;
}
