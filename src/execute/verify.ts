import fs from 'node:fs';
import path from 'node:path';
import type { Reply, Role } from '../agents/adapter.js';
import { readFindings, verifierPrompt } from '../agents/verifier.js';
import { describeExit, succeeded } from '../journal/evidence.js';
import type { Task } from '../playbook/model.js';
import { clip } from '../text.js';
import { agentFor } from './agent.js';
import type { Engine } from './engine.js';

const TRIES = 2;

/** Has a fresh agent judge each of the task's criteria. */
export async function verify(engine: Engine, task: Task): Promise<void> {
  const { criteria = [], ai = [] } = task.verify ?? {};
  const prompt = verifierPrompt(task, await changeOf(engine, task));
  let problem = '';
  for (let tries = 0; tries < TRIES; tries++) {
    const { exit, answer, trouble } = await askAside(
      engine,
      ai.length > 0 ? { ...task, ai } : task,
      'verifier',
      prompt,
    );
    const findings = !trouble && succeeded(exit) ? readFindings(answer, criteria) : undefined;
    if (findings) return engine.run.record({ type: 'verified', task: task.id, findings });

    if (trouble) problem = `the verifier stayed unavailable: ${trouble.message}`;
    else if (!succeeded(exit)) problem = `the verifier ${describeExit(exit)}`;
    else problem = `the verifier's answer could not be read: ${JSON.stringify(clip(answer.trim(), 300))}`;
    if (trouble) break;
  }
  engine.run.record({ type: 'verified', task: task.id, findings: [], problem });
}

/** Asks in a copy of the files, so that the agent can neither change the work nor read how it was done. */
export async function askAside(engine: Engine, task: Task, role: Role, prompt: string): Promise<Reply> {
  const top = fs.realpathSync(fs.mkdtempSync(path.join(engine.control.binFolder, 'copy-')));
  const root = path.join(top, path.relative(engine.top, engine.root));
  try {
    await (await import('../workspace/copy.js')).copyTree(engine.top, top);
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

/** In a work job, HEAD is where the turn began. In place, attempts keep their patches. Absent if the change is not known. */
export async function changeOf({ run, root, control }: Engine, task: Task): Promise<string | undefined> {
  const { attempts, work } = run.stateOf(task.id);
  const known = (patches: (string | undefined)[]): string | undefined =>
    patches.some((patch) => patch !== undefined) ? patches.join('') : undefined;
  if (!run.state.openRound) return known(attempts.map(({ end }) => end?.patch));

  const patchSince = await (await import('../workspace/watch.js')).watchChanges(root, control.binFolder, 'HEAD');
  return known([...work.filter(({ merged }) => merged).map(({ patch }) => patch), await patchSince()]);
}
