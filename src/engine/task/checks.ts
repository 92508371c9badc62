import fs from 'node:fs';
import path from 'node:path';
import type { CheckResult, Evidence, Exit } from '../../core/journal/events.js';
import { succeeded } from '../../core/journal/evidence.js';
import { execFolder } from '../../core/run-names.js';
import { reaches, readNumber } from '../../core/schedule/score.js';
import type { Check, Task } from '../../playbook/model.js';
import { tryRead } from '../../support/files.js';
import { readText } from '../../support/read-text.js';
import { clip } from '../../support/text.js';
import { whileCommitted } from '../../workspace/git/while-committed.js';
import type { Engine } from '../engine.js';
import type { Finished } from '../process/run-command.js';
import { runShell } from '../process/shell.js';
import { outputProblems } from './inputs-and-outputs.js';
import { HOLDS_A_SECRET, watchChanges } from './watch-changes.js';

/** Results from one unchanging tree, so that identical commands run once. */
export type CheckCache = Map<string, Exit>;

const PASSING_OUTPUT_LIMIT = 1_000;

export async function gatherEvidence(
  engine: Engine,
  task: Task,
  checks: Check[],
  cache?: CheckCache,
): Promise<Evidence> {
  // Checks run an agent's code, which can change a test or write out a secret as well as the agent can.
  const { result, violations, secrets } = await watchChanges(engine, task, () => {
    const action = (): Promise<CheckResult[]> => runChecks(engine, task, checks, cache);
    const { status, currentAttempt } = engine.run.stateOf(task.id);
    const git = task.commitsBeforeChecks && status === 'running' && currentAttempt && engine.checkout?.git;
    return git ? whileCommitted(git, action) : action();
  });
  // New files, such as snapshots of tests, are removed without blame.
  const tampered = violations
    .filter(({ how }) => how !== 'added')
    .map(({ file, how }) => ({ path: file, problem: `is protected, and was ${how} while the checks ran` }));
  const leaked = secrets.map((file) => ({ path: file, problem: HOLDS_A_SECRET }));
  return { outputs: [...outputProblems(engine.root, task.outputs), ...tampered, ...leaked], checks: result };
}

export async function runChecks(
  engine: Engine,
  checked: Task | undefined,
  checks: Check[],
  cache?: CheckCache,
): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const { id, cmd, timeoutMs, aim, owner } of checks) {
    const task = engine.run.graph.byId.get(owner ?? '') ?? checked;
    if (task) fs.mkdirSync(path.join(engine.root, execFolder(engine.run.playbook, task.id)), { recursive: true });
    if (aim) {
      results.push({ ...withAim(await runShell(engine, task, cmd, timeoutMs), aim), id, cmd });
      continue;
    }
    const key = cache ? cacheKeyOf(engine, task, cmd) : '';
    const known = cache?.get(key);
    const exit = known ? { ...known, ms: 0 } : (await runShell(engine, task, cmd, timeoutMs)).exit;
    cache?.set(key, exit);
    results.push({ ...exit, id, cmd, output: succeeded(exit) ? clip(exit.output, PASSING_OUTPUT_LIMIT) : exit.output });
  }
  return results;
}

function withAim({ exit, stdout }: Finished, aim: NonNullable<Check['aim']>): Exit {
  const found = readNumber(exit, stdout);
  if ('value' in found && reaches(aim, found.value)) return exit;
  return {
    ...exit,
    code: exit.code || 1,
    output: 'value' in found ? `The score is ${found.value}, and the target ${aim.target}.` : found.problem,
  };
}

/** A check's cache key. It has the vars, and the task's id if the command or a script that it names reads a per-task variable. */
function cacheKeyOf({ run, root }: Engine, task: Task | undefined, cmd: string): string {
  const asks = (text: string): boolean => /(?:CONVERGE|BATON)_(?!VAR_|WORKSPACE|PLAYBOOK)/.test(text);
  const named = (cmd.match(/[\w./-]+/g) ?? []).flatMap(
    (word) => tryRead(() => readText(path.resolve(root, word))) ?? [],
  );
  const isPerTask = cmd.includes('scripts/') || [cmd, ...named].some(asks);
  return JSON.stringify([cmd, (task ?? run.playbook).vars, isPerTask ? task?.id : undefined]);
}
