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

type Settings = Pick<AgentRequest, 'provider' | 'env'>;

/** Where an administrator may have given Claude Code a way to sign in. */
export const CLAUDE_MANAGED_SETTINGS = ['/etc/claude-code', '/Library/Application Support/ClaudeCode'];

/** A variable as the CLI would see it. Empty counts as unset. */
export function readVariable({ provider, env }: Settings, name: string): string | undefined {
  return provider.env[name] || env[name] || undefined;
}

/** The provider's own key comes before any that happens to be in the environment. */
export function findKey(name: CliName, { provider, env }: Settings): ModelKey | undefined {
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

export function homeOf({ env }: Settings): string {
  return env.HOME ?? os.homedir();
}

/** The file that holds the user's own login. */
export function loginFileOf(name: 'codex' | 'gemini', settings: Settings): string {
  return name === 'codex'
    ? path.join(readVariable(settings, 'CODEX_HOME') ?? path.join(homeOf(settings), '.codex'), 'auth.json')
    : path.join(homeOf(settings), '.gemini', 'oauth_creds.json');
}

/** Whether a call is sure to fail for want of a key. `isInstalled` is false for a CLI that Baton has yet to install. */
export function hasNoWayToSignIn(
  name: CliName,
  settings: Settings & Pick<AgentRequest, 'trustCheckout'>,
  isInstalled: boolean,
): boolean {
  if (findKey(name, settings)) return false;
  switch (name) {
    case 'codex':
    case 'gemini':
      return !fs.existsSync(loginFileOf(name, settings));
    case 'qwen':
    case 'kimi':
      return true;
    // A login can be in a keychain, so a Claude Code that the user installed is taken to have one.
    case 'claude':
      return !isInstalled && !settings.trustCheckout && !hasClaudeSettings(settings);
    // Pi reads the keys of many more vendors than Baton knows.
    case 'pi':
      return false;
  }
}

/** Settings and variables can sign Claude Code in through a cloud provider, a gateway or a helper. */
function hasClaudeSettings(settings: Settings): boolean {
  const { provider, env } = settings;
  const places = [
    ...['.claude', '.claude.json'].map((each) => path.join(homeOf(settings), each)),
    ...CLAUDE_MANAGED_SETTINGS,
  ];
  return (
    provider.baseUrl !== undefined ||
    Object.entries({ ...env, ...provider.env }).some(([name, value]) => value && /^(?:CLAUDE|ANTHROPIC)_/.test(name)) ||
    places.some((place) => fs.existsSync(place))
  );
}

/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
export function linkLogin(file: string, folder: string): boolean {
  if (!fs.existsSync(file)) return false;
  fs.mkdirSync(folder, { recursive: true });
  fs.symlinkSync(file, path.join(folder, path.basename(file)));
  return true;
}
