import fs from 'node:fs';
import path from 'node:path';
import type { AgentRequest } from './adapter.js';
import type { ChosenAgent } from './choose-agent.js';
import { isCliName } from './cli/catalog.js';
import { findOnPath, notOnPath } from './cli/install.js';
import { hasNoWayToSignIn, keyAdvice } from './cli/sign-in.js';

/** What would stop an agent's first call. */
export interface SetupProblem {
  message: string;
  /** The program that is missing or cannot sign in. Absent if no command could mend the problem. */
  program?: string;
}

type AgentHost = Pick<AgentRequest, 'root' | 'env' | 'toolFolder' | 'trustCheckout' | 'versions'>;

/** A program and its arguments, with nothing for the shell to decide or expand. */
const PLAIN_COMMAND = /^([\w./+-]+)(?: [^;&|$`<>()\n]*)?$/;
/** What a task's shell finds without the inherited PATH. */
const PROVIDED = new Set(
  '. baton builtin cd command converge echo eval exec exit false printf read source test time true'.split(' '),
);

/** Looks for a missing program or key, without running anything. Whether a key is accepted shows only in a call. */
export function setupProblemOf({ name, provider }: ChosenAgent, host: AgentHost): SetupProblem | undefined {
  const { backend, command = '' } = provider;
  if (!isCliName(backend)) return backend === 'stub' ? undefined : missingCommand(command, host);

  const isInstalled = findOnPath(backend, host.env.PATH) !== undefined;
  if (!isInstalled && !host.toolFolder) return { program: backend, message: notOnPath(backend, host.versions) };
  if (!hasNoWayToSignIn(backend, { ...host, provider }, isInstalled)) return undefined;
  return {
    program: backend,
    message: `The agent ${name} cannot sign in: There is no key. ${keyAdvice(backend, undefined)}`,
  };
}

function missingCommand(command: string, { root, env }: AgentHost): SetupProblem | undefined {
  const program = PLAIN_COMMAND.exec(command.trim())?.[1];
  if (program === undefined || PROVIDED.has(program)) return undefined;
  const folders = [...(env.PATH ?? '').split(path.delimiter), 'node_modules/.bin'];
  const isThere = (program.includes('/') ? ['.'] : folders).some((folder) =>
    fs.existsSync(path.resolve(root, folder, program)),
  );
  if (isThere) return undefined;
  return {
    program,
    message: `The agent command cannot run: ${program} is not found. Install it, or correct its path.`,
  };
}
