import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { AgentReply } from '../../agents/adapter.js';
import { succeeded } from '../../core/journal/evidence.js';
import type { SpawnedChild } from '../../core/journal/state.js';
import { execFolder, spawnFolder } from '../../core/run-names.js';
import { isFromDiscardedAttempt, renderChild } from '../../core/schedule/spawned.js';
import { linkChildren } from '../../playbook/infer-edges.js';
import type { Task } from '../../playbook/model.js';
import { describeUntestable, untestableOutputs } from '../../playbook/untestable-outputs.js';
import { UserError } from '../../support/errors.js';
import { listSome, plural } from '../../support/text.js';
import type { Engine } from '../engine.js';
import { applyManifest, applySpawnFolder, describeRefusals, MANIFEST } from './manifest.js';
import { registerChild } from './register-child.js';
import { applySeedAnswer } from './seed.js';

const MOST_MANIFEST_ROWS = 1_000;
const REFUSED = 'cannot spawn: ';

/** Removes an earlier attempt's spawn files, which have been applied already. A loop's later waves add to them instead. */
export function clearSpawnFiles(engine: Engine, task: Task): void {
  const { attempts, wave } = engine.run.stateOf(task.id);
  if (!attempts.at(-1)?.end || (task.loop && wave > 0)) return;
  const folder = path.join(engine.root, spawnFolder(engine.run.playbook, task.id));
  for (const stale of [manifestOf(engine, task), ...globSync('*/spawn.yml', { cwd: folder, absolute: true })])
    fs.rmSync(stale, { force: true });
}

/** When a body ends: spawns what it asked for in other ways than by command, and links all its new children. */
export async function finishSpawning(engine: Engine, task: Task, body: AgentReply): Promise<string | undefined> {
  const problems = [
    ...(task.spawning?.apply === 'manual' ? [] : applyFiles(engine, task)),
    ...applyListed(engine, task),
    ...(task.spawning?.seed ? await applySeedAnswer(engine, task, body.answer) : []),
  ];
  if (problems.length === 0) problems.push(...countProblems(engine, task));
  if (problems.length === 0) problems.push(...link(engine, task, succeeded(body.exit)));
  return problems.length > 0 ? `${REFUSED}${listSome(problems, 10)}` : undefined;
}

function applyFiles(engine: Engine, task: Task): string[] {
  const { root, run } = engine;
  const fromFolder = applySpawnFolder(engine, task, path.join(root, spawnFolder(run.playbook, task.id)));
  if (fromFolder || !fs.existsSync(manifestOf(engine, task))) return fromFolder ?? [];
  try {
    const results = applyManifest(engine, task, manifestOf(engine, task), { inherited: task.vars });
    if (task.spawning?.maxChildren === undefined && results.length > MOST_MANIFEST_ROWS) {
      return [`${MANIFEST} has over ${MOST_MANIFEST_ROWS} rows. If that is meant, set spawn.max_children.`];
    }
    return describeRefusals(results, MANIFEST);
  } catch (error) {
    if (error instanceof UserError) return [`${MANIFEST}: ${error.message}`];
    throw error;
  }
}

function applyListed(engine: Engine, task: Task): string[] {
  return (task.spawning?.listed ?? []).flatMap(({ inherit, ...child }) => {
    const result = registerChild(engine, task, { ...child, inherited: inherit ? task.vars : {} });
    return result.ok ? [] : result.error;
  });
}

function countProblems(engine: Engine, task: Task): string[] {
  if (!task.spawning) return [];
  const { minChildren, maxChildren } = task.spawning;
  const count = childrenOf(engine, task).current.length;
  const spawned = `it spawned ${plural(count, 'task')}`;
  if (count < (minChildren ?? 0)) return [`${spawned}, and spawn.min_children is ${minChildren}.`];
  if (count > (maxChildren ?? count)) return [`${spawned}, and spawn.max_children is ${maxChildren}.`];
  const saidNone = minChildren === 0 || fs.existsSync(manifestOf(engine, task));
  return count > 0 || saidNone ? [] : [`${spawned}. If that can be right, set spawn.min_children to 0.`];
}

function link(engine: Engine, parent: Task, bodyFinished: boolean): string[] {
  const { run } = engine;
  const { current, outdated } = childrenOf(engine, parent);
  // A spawner names all its children each time, so one that it no longer names was edited away.
  const namesAll = bodyFinished && (parent.spawning !== undefined || (!parent.loop && current.length > 0));
  const dropped = outdated
    .filter((child) => namesAll || !child.needs || isFromDiscardedAttempt(run.state, child))
    .map(idOf);
  const added = current.filter((child) => !child.needs);
  if (added.length + dropped.length === 0) return [];

  const tasks = new Map(run.graph.byId);
  for (const id of dropped.filter((each) => run.graph.has(each))) {
    for (const member of run.graph.familyOf(run.graph.get(id))) tasks.delete(member.id);
  }
  for (const child of added) tasks.delete(idOf(child));
  const children = added.map((child) => renderChild(run.playbook, child));
  const { needs, problems } = linkChildren(tasks, children, run.playbook.run.workers);
  if (problems.length > 0) return problems.map(({ task, message, hint }) => `${task}: ${message} ${hint}`);

  const linked = children.map(({ id }) => ({ id, needs: needs.get(id) ?? [] }));
  run.record({ type: 'children-linked', task: parent.id, linked, dropped });
  noteUntestableOutputs(engine, children);
  return [];
}

/** A child's vars are known only now, so validation may not have seen the problem. Siblings share one note. */
function noteUntestableOutputs({ run }: Engine, children: Task[]): void {
  const noted = new Set<string>();
  for (const { outputs, vars, location } of children) {
    const [output] = untestableOutputs(outputs);
    if (!output || noted.has(location.file)) continue;
    noted.add(location.file);
    const { message, hint } = describeUntestable(output, Object.keys(vars));
    run.record({ type: 'noted', note: `${location.file}: ${message} ${hint}` });
  }
}

/** What the task has spawned under its present definition, and under earlier ones. */
function childrenOf({ run }: Engine, task: Task): { current: SpawnedChild[]; outdated: SpawnedChild[] } {
  const all = [...run.stateOf(task.id).children].flatMap((id) => run.state.spawned.get(id) ?? []);
  const own = all.filter((child) => child.parent === task.id);
  // The children of a refused attempt are replaced only if the retry spawns any: it may have skipped them for its marker files.
  const { attempts } = run.stateOf(task.id);
  const isReplaced = (child: SpawnedChild): boolean =>
    !child.needs &&
    attempts[child.askedIn - 1]?.end?.fault?.startsWith(REFUSED) === true &&
    own.some(({ askedIn }) => askedIn === attempts.length);
  const isCurrent = (child: SpawnedChild): boolean =>
    child.askedAs === run.fingerprint(task) && !isReplaced(child) && !isFromDiscardedAttempt(run.state, child);
  return { current: own.filter(isCurrent), outdated: own.filter((child) => !isCurrent(child)) };
}

function idOf(child: SpawnedChild): string {
  return child.request.id;
}

function manifestOf({ root, run }: Engine, task: Task): string {
  return path.join(root, execFolder(run.playbook, task.id), MANIFEST);
}
