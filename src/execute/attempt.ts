import fs from 'node:fs';
import path from 'node:path';
import { feedbackFor, workPrompt } from '../agents/prompt.js';
import { describeExit, succeeded } from '../journal/evidence.js';
import type { Task } from '../playbook/model.js';
import { attemptFolder, execFolder, spawnFolder, stubFolder } from '../schedule/folders.js';
import { hasContract } from '../schedule/step.js';
import { clip } from '../text.js';
import { agentFor } from './agent.js';
import type { Engine } from './engine.js';
import { isPresent } from './files.js';
import { prepareWave } from './loop.js';
import type { Finished } from './process.js';
import { watchProgress } from './progress.js';
import { BODY_TIMEOUT_MS, invoke, localise, withProjectDir } from './shell.js';
import { finishSpawning } from './spawn/finish.js';

const PROMPT_LIMIT = 64_000;
const NOTHING_RAN: Finished = { exit: { code: 0, timedOut: false, output: '', ms: 0 }, stdout: '' };

/** Runs a task's body once, and registers what it spawned. */
export async function runAttempt(engine: Engine, task: Task): Promise<void> {
  const { run, root } = engine;
  const feedback = feedbackFor(run.stateOf(task.id));
  const agent = task.body.kind === 'agent' ? agentFor(engine, task) : undefined;
  const prompt = agent && withProjectDir(engine, workPrompt(run.playbook, task, feedback));

  const folder = prepareFolders(engine, task, feedback);
  if (task.loop) await prepareWave(engine, task);
  const hasProgressed = task.loop && watchProgress(root);
  const patchSince = agent && (await engine.watchChanges?.(engine.control.binFolder));
  const childCount = (): number => run.stateOf(task.id).children.size;
  const childrenBefore = childCount();

  run.record({
    type: 'attempt-started',
    task: task.id,
    agent: agent?.name,
    prompt: prompt && clip(prompt, PROMPT_LIMIT),
  });
  const refusals = engine.control.allowSpawning(task.id);
  try {
    const finished = agent && prompt ? await agent.ask('work', prompt) : await runScript(engine, task, folder);
    const spawnFault = await finishSpawning(engine, task, finished);
    run.record({
      type: 'attempt-ended',
      task: task.id,
      exit: finished.exit,
      fault: refusals[0] ?? bodyFault(engine, task, finished) ?? spawnFault,
      stalled: hasProgressed && childCount() === childrenBefore && !hasProgressed(),
      patch: await patchSince?.(),
    });
  } finally {
    engine.control.forbidSpawning(task.id);
  }
}

function prepareFolders({ root, run }: Engine, task: Task, feedback: string): string {
  const { playbook } = run;
  const folder = path.join(root, attemptFolder(playbook, task.id, run.stateOf(task.id).attempts.length + 1));
  const execOrBelow = task.spawning || task.loop ? spawnFolder(playbook, task.id) : execFolder(playbook, task.id);
  fs.mkdirSync(path.join(root, execOrBelow), { recursive: true });
  fs.mkdirSync(folder, { recursive: true });
  if (feedback) fs.writeFileSync(path.join(folder, 'FEEDBACK.md'), `${feedback}\n`);
  return folder;
}

async function runScript(engine: Engine, task: Task, folder: string): Promise<Finished> {
  if (task.body.kind !== 'shell') return NOTHING_RAN;
  // A file has no size limit, as an argument has, and leaves stdin alone.
  const script = path.join(folder, 'body.sh');
  fs.writeFileSync(script, `${localise(engine, task, task.body.script)}\n`);
  const cwd = path.join(engine.root, engine.run.request.stub ? stubFolder(engine.run.playbook, task.id) : '');
  fs.mkdirSync(cwd, { recursive: true });
  return invoke(engine, task, { file: 'bash', args: [script], cwd, timeoutMs: task.timeoutMs ?? BODY_TIMEOUT_MS });
}

/** Checks decide. A body's exit counts only where they cannot tell: there are none, or it broke off while spawning. */
function bodyFault({ root, run }: Engine, task: Task, { exit }: Finished): string | undefined {
  const checksCannotTell = task.spawning !== undefined || (!hasContract(task) && !task.loop) || run.request.stub;
  if (checksCannotTell && !succeeded(exit)) return `the body ${describeExit(exit)}`;

  // Children that are let go without their input would be blocked, and this task would get no retry.
  const read = new Set(task.bodyFirst ? run.graph.childrenOf(task).flatMap((child) => child.inputs) : []);
  const owed = task.outputs.find((output) => read.has(output.path) && !isPresent(root, output.path));
  return owed && `output ${owed.path}, which a child reads, is missing`;
}
