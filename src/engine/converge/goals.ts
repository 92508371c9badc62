import fs from 'node:fs';
import path from 'node:path';
import { detailFailures, holds } from '../../core/journal/evidence.js';
import { ARTIFACTS } from '../../core/run-names.js';
import type { Goal } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import type { Engine } from '../engine.js';
import { runChecks } from '../task/checks.js';
import type { Reply } from './protocol.js';
import { type Call, parseFlags, printed, refused } from './reply.js';

const EXIT_NOT_MET = 1;

/** A goal's marker is for a loop's own bookkeeping. The last gate runs every goal's checks whatever the markers say. */
export async function goalsCommand({ engine, args }: Call): Promise<Reply> {
  const { goals } = engine.run.playbook;
  const flags = { force: { type: 'boolean' }, json: { type: 'boolean' }, playbook: { type: 'string' } } as const;
  const { values, positionals } = parseFlags(args, flags);
  const [action, id] = positionals;

  const isDone = (goalId: string): boolean => fs.existsSync(markerOf(engine, goalId));
  const show = ({ dependsOn, ...goal }: Goal): object => ({ ...goal, depends_on: dependsOn, done: isDone(goal.id) });
  const pending = goals.filter((goal) => goal.status === 'active' && !isDone(goal.id));

  if (action === 'list') return printed(JSON.stringify(goals.map(show)));
  if (action === 'pending') return printed(JSON.stringify(pending.map(show)));
  if (action === 'next') {
    const next = pending.find((goal) => goal.dependsOn.every(isDone)) ?? pending[0];
    return printed(JSON.stringify(next ? show(next) : { done: true }));
  }
  if (action !== 'done' && action !== 'undone') {
    throw new UserError('usage: converge goals list | pending | next | done <id> [--force] | undone <id>');
  }

  const goal = goals.find((each) => each.id === id);
  if (!goal) throw new UserError(`There is no goal ${id}. The goals are: ${goals.map((each) => each.id).join(', ')}.`);
  const marker = markerOf(engine, goal.id);
  if (action === 'undone') {
    fs.rmSync(marker, { force: true });
    return printed(`${goal.id} -> pending`);
  }
  const evidence = { outputs: [], checks: values.force ? [] : await runChecks(engine, undefined, goal.checks) };
  if (!holds(evidence)) return refused(`goal ${goal.id} is not met.\n${detailFailures(evidence)}`, EXIT_NOT_MET);
  fs.mkdirSync(path.dirname(marker), { recursive: true });
  fs.writeFileSync(marker, `${goal.description}\n`);
  return printed(`${goal.id} -> done`);
}

function markerOf({ root, run }: Engine, id: string): string {
  return path.join(root, ARTIFACTS, run.playbook.name, 'goals', `${encodeURIComponent(id)}.done`);
}
