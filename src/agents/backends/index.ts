import type { Backend } from '../adapter.js';
import { command } from './command.js';
import { stub } from './stub.js';

export const BACKENDS = new Map<string, Backend>([
  ['command', { ask: command }],
  ['stub', { ask: stub }],
]);
