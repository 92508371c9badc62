import path from 'node:path';
import type { Role } from '../../agents/adapter.js';
import { judgePrompt, readJudgement } from '../../agents/rubric-judge.js';
import { readFindings, verifierPrompt } from '../../agents/verifier.js';
import type { Finding } from '../../core/journal/events.js';
import { describeExit, succeeded } from '../../core/journal/evidence.js';
import type { TaskState } from '../../core/journal/state.js';
import { requestsForVerifier } from '../../core/schedule/requests.js';
import type { Task, Verify } from '../../playbook/model.js';
import { clip } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { askInCopy } from './ask-in-copy.js';
import { digestFiles } from './inputs-and-outputs.js';

interface Question {
  role: Role;
  prompt: string;
  read(answer: string): Finding[] | Finding | undefined;
}

const TRIES = 2;

/** Has fresh agents judge the task's criteria, and score it by each of its rubrics. */
export async function verify(engine: Engine, task: Task, { criteria, rubrics, ai }: Verify): Promise<void> {
  const patch = changeOf(engine.run.stateOf(task.id));
  const requests = requestsForVerifier(engine.run, task);
  const ofCriteria: Question = {
    role: 'verifier',
    prompt: verifierPrompt(task, patch, requests),
    read: (answer) => readFindings(answer, criteria),
  };
  const ofRubrics = rubrics.map(
    (rubric): Question => ({
      role: 'judge',
      prompt: judgePrompt(task, rubric, patch, requests),
      read: (answer) => readJudgement(answer, rubric),
    }),
  );

  const findings: Finding[] = [];
  for (const question of [...(criteria.length > 0 ? [ofCriteria] : []), ...ofRubrics]) {
    const found = await ask(engine, ai.length > 0 ? { ...task, ai } : task, question);
    if (typeof found === 'string')
      return engine.run.record({ type: 'verified', task: task.id, findings: [], problem: found });
    findings.push(...found);
  }
  engine.run.record({ type: 'verified', task: task.id, findings, digest: digestJudged(engine, task) });
}

/** A digest of the files that a verdict on the task is about: its outputs, and all that its attempts changed. */
export function digestJudged({ run, top, root }: Engine, task: Task): string | undefined {
  const changed = run
    .stateOf(task.id)
    .attempts.flatMap(({ end }) => end?.files ?? [])
    .map((file) => path.relative(root, path.join(top, file)));
  const judged = [...new Set([...task.outputs.map((output) => output.path), ...changed])].sort();
  return digestFiles(root, judged);
}

/** The findings, or why there are none. */
async function ask(engine: Engine, task: Task, { role, prompt, read }: Question): Promise<Finding[] | string> {
  for (let tries = 1; ; tries++) {
    const { exit, answer, problem } = await askInCopy(engine, task, role, prompt);
    if (problem) return `the ${role} stayed unavailable: ${problem.message}`;
    const found = succeeded(exit) && read(answer);
    if (found) return [found].flat();
    if (tries < TRIES) continue;
    return succeeded(exit)
      ? `the ${role}'s answer could not be read: ${JSON.stringify(clip(answer.trim(), 300))}`
      : `the ${role} ${describeExit(exit)}`;
  }
}

/** The patches of the attempts whose work is in the files. Undefined if none of them has one. */
function changeOf({ attempts }: Readonly<TaskState>): string | undefined {
  const patches = attempts
    .filter(({ isDiscarded, scored }) => !isDiscarded && scored?.kept !== false)
    .map(({ end }) => end?.patch);
  return patches.some((patch) => patch !== undefined) ? patches.join('') : undefined;
}
