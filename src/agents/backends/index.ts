import type { Adapter, Backend } from '../adapter.js';
import { CLIS, type CliName } from '../cli/catalog.js';
import { command } from './command.js';
import { stub } from './stub.js';

/** Every run loads this file, so each adapter is loaded only when it is first called. */
function lazy(load: () => Promise<{ ask: Adapter }>): Adapter {
  return async (request) => (await load()).ask(request);
}

function cli(name: CliName, load: () => Promise<{ ask: Adapter }>): [string, Backend] {
  return [name, { ask: lazy(load), keyVariables: CLIS[name].keyVariables }];
}

export const BACKENDS = new Map<string, Backend>([
  cli('claude', () => import('./claude.js')),
  cli('codex', () => import('./codex.js')),
  cli('gemini', () => import('./gemini.js')),
  cli('qwen', () => import('./qwen.js')),
  cli('kimi', () => import('./kimi.js')),
  cli('pi', () => import('./pi.js')),
  ['acp', { ask: lazy(() => import('./acp.js')) }],
  ['command', { ask: command }],
  ['stub', { ask: stub }],
]);
