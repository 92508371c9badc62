import fs from 'node:fs';
import path from 'node:path';
import type { AgentReply, Role } from '../../agents/adapter.js';
import type { Task } from '../../playbook/model.js';
import { withFolder } from '../../support/files.js';
import { copyForReading, linkDependencies } from '../../workspace/copy-tree.js';
import type { Engine } from '../engine.js';
import { agentFor } from './call-agent.js';
import { pathsOf } from './inputs-and-outputs.js';

/** Asks in a copy of the files, so that the agent can neither change the work nor read how it was done. */
export function askInCopy(engine: Engine, task: Task, role: Role, prompt: string): Promise<AgentReply> {
  return withFolder(fs.realpathSync(engine.control.binFolder), async (top) => {
    const root = path.join(top, path.relative(engine.top, engine.root));
    const declared = pathsOf(engine, task);
    const snapshot = await (await engine.workspace()).snapshot({ declared });
    copyForReading(engine.top, snapshot, top, declared);
    linkDependencies(engine.top, snapshot, top);
    fs.mkdirSync(root, { recursive: true });
    // Work that has been paid for gets its verdict, whatever is left of the budget.
    const agent = agentFor({ ...engine, top, root }, { ...task, allowedTools: undefined }, { isCapped: false });
    return agent.ask(role, prompt);
  });
}
