import fs from 'node:fs';
import path from 'node:path';
import type { AgentReply, Role } from '../../agents/adapter.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { agentFor } from './call-agent.js';
import { pathsOf } from './inputs-and-outputs.js';

/** Asks in a copy of the files, so that the agent can neither change the work nor read how it was done. */
export async function askInCopy(engine: Engine, task: Task, role: Role, prompt: string): Promise<AgentReply> {
  const top = fs.realpathSync(fs.mkdtempSync(path.join(engine.control.binFolder, 'copy-')));
  const root = path.join(top, path.relative(engine.top, engine.root));
  try {
    await (await import('../../workspace/copy.js')).copyTree(engine.top, top, {
      wanted: pathsOf(engine, task),
      linksDependencies: true,
    });
    fs.mkdirSync(root, { recursive: true });
    // Work that has been paid for gets its verdict, whatever is left of the budget.
    return await agentFor({ ...engine, top, root }, { ...task, allowedTools: undefined }, { isCapped: false }).ask(
      role,
      prompt,
    );
  } finally {
    fs.rmSync(top, { recursive: true, force: true, maxRetries: 3 });
  }
}
