import path from 'node:path';
import type { EventOf } from '../../core/journal/events.js';
import { involvesAgent } from '../../core/schedule/agent-involvement.js';
import type { Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import { listSome } from '../../support/text.js';
import { mark, markCheckWrites } from '../../workspace/authorship.js';
import { type Change, withoutLineEndingChanges } from '../../workspace/change-set.js';
import { editedDependencies } from '../../workspace/edited-dependencies.js';
import { judgeChanges } from '../../workspace/judge-changes.js';
import { patchOf } from '../../workspace/patch.js';
import { protectionRules } from '../../workspace/protected-patterns.js';
import { Protection } from '../../workspace/protection.js';
import type { Snapshot, SnapshotScope } from '../../workspace/snapshot.js';
import { isLink } from '../../workspace/snapshot.js';
import { deltaOf, ignoredWrites } from '../../workspace/summarise-changes.js';
import type { Unpublishable } from '../../workspace/unpublishable.js';
import type { WorkspaceChanges } from '../../workspace/workspace.js';
import type { Engine } from '../engine.js';
import { forgetSnapshot, saveSnapshot } from '../stores/saved-snapshots.js';
import { pathsOf } from './inputs-and-outputs.js';
import { outputsOf, publishedOutputsOf } from './task-outputs.js';

/** What a step of a turn changed, once its changes to protected files have been undone. */
export interface Watched<Result> {
  result: Result;
  /** The undone changes that count against the task. Ignored files do not: they are mostly what tools drop as they run. */
  violations: Change[];
  /** The files that hold a secret. */
  secrets: string[];
  /** Empty unless the step is an agent's body. */
  unpublishable: Unpublishable[];
  hasProgress: boolean;
  patch(): Promise<string | undefined>;
  /** Empty unless an agent has a hand in the task. */
  summary(): Pick<EventOf<'attempt-ended'>, 'delta' | 'ignored' | 'files'>;
}

/** The name of the snapshot that lets the next start undo what an agent did before its run was killed. */
export const PROTECTED_SNAPSHOT = 'protected';
export const UNDONE = 'undone';
export const HOLDS_A_SECRET = 'holds a secret';
const PATCH_LIMIT = 100_000;
const MOST_FILES = 500;

const UNWATCHED: Omit<Watched<never>, 'result'> = {
  violations: [],
  secrets: [],
  unpublishable: [],
  hasProgress: true,
  patch: async () => undefined,
  summary: () => ({}),
};

/**
 * Runs one step of a turn, judges its change set, and undoes what is forbidden. A step that is not the body runs checks,
 * or a score or a verdict, and what it writes is marked as no work of the task's.
 */
export async function watchChanges<Result>(
  engine: Engine,
  task: Task,
  step: () => Promise<Result>,
  { isBody = false } = {},
): Promise<Watched<Result>> {
  const { run, runFolder } = engine;
  if (isBody) await undoCheckEdits(engine, task);
  if (!needsWatching(engine, task, isBody)) return { result: await step(), ...UNWATCHED };

  const workspace = await engine.workspace();
  const [startedAt, startedAtMs] = [run.state.length, Date.now()];
  const { scope, snapshot: before } = await snapshotFor(engine, task);
  const { protection } = scope;
  const isSaved = protection && !engine.slot;
  if (isSaved) saveProtected(runFolder, before, protection);

  const judge = async (): Promise<Omit<Watched<Result>, 'result'>> => {
    const changeSet = workspace.diff(before, await workspace.snapshot(scope));
    // If a script started beside the checks, nothing tells its work from what they wrote.
    const wasAlone = engine.slot || involvesAgent(run, task) || run.state.length === startedAt;
    if (!isBody && wasAlone) markCheckWrites(changeSet, isAmong(publishedOutputsOf(engine, task)));
    const judged = await judgeStep(engine, task, changeSet, { protection, isBody, startedAtMs });
    if (isSaved) forgetSnapshot(runFolder, PROTECTED_SNAPSHOT);
    return judged;
  };

  const result = await step().catch(async (error) => {
    await judge();
    throw error;
  });
  return { result, ...(await judge()) };
}

/** A script's body is watched only in a loop, and its checks only where what they write must be told from its work. */
function needsWatching({ run, isStored, slot, turns }: Engine, task: Task, isBody: boolean): boolean {
  if (involvesAgent(run, task)) return true;
  if (isBody) return task.loop !== undefined;
  const runsCommands = task.checks.length > 0 || task.loop !== undefined || task.score !== undefined;
  return runsCommands && isStored === true && (slot !== undefined || turns.size === 1);
}

/** Where work is published, a body starts from the files that a clone would have. A loop may count its waves in such a file. */
export async function undoCheckEdits(engine: Engine, task: Task): Promise<void> {
  const workspace = engine.isStored && !task.loop ? await engine.workspace() : undefined;
  if (!workspace?.hasCheckEdits) return;
  const now = await workspace.snapshot({ declared: pathsOf(engine, task) });
  await workspace.undoCheckEdits(now, path.join(engine.runFolder, UNDONE, 'by-checks'));
}

async function judgeStep(
  engine: Engine,
  task: Task,
  changeSet: WorkspaceChanges,
  { protection, isBody, startedAtMs }: { protection?: Protection; isBody: boolean; startedAtMs: number },
): Promise<Omit<Watched<never>, 'result'>> {
  const { run, redactor, runFolder } = engine;
  const workspace = await engine.workspace();
  const isAgents = involvesAgent(run, task);
  const outputs = outputsOf(engine, [task]);
  const lastEnd = run.stateOf(task.id).attempts.findLast(({ end }) => end)?.end;
  const { forbidden, allowed, secrets, unpublishable } = await judgeChanges(changeSet, {
    protection,
    movedSubmodules: isBody ? await workspace.movedSubmodules(changeSet) : [],
    earlierUnpublishable: isBody && task.body.kind === 'agent' ? (lastEnd?.unpublishable ?? []) : undefined,
    ...(isAgents &&
      !redactor.isIdle && { redactor, declared: outputs, suspects: await suspectsIn(engine, task, changeSet) }),
  });
  const unignored = forbidden.filter(({ isIgnored }) => !isIgnored);
  const violations = isBody ? await withoutLineEndingChanges(changeSet, unignored) : unignored;
  const aside = path.join(runFolder, UNDONE, String(Date.now()));
  const undone = await workspace.restore(changeSet, forbidden, aside);
  noteUndone(engine, task, 'changes to protected files were undone', undone, aside);

  for (const { file, how } of isBody && isAgents ? allowed : [])
    if (how === 'added') mark(changeSet.after, file, { madeBy: 'agent' });
  const published = allowed.filter(({ isIgnored }) => !isIgnored);
  return {
    violations,
    secrets,
    unpublishable,
    hasProgress: allowed.length > 0,
    summary: () => {
      if (!isAgents) return {};
      const work = allowed.filter(({ file, isIgnored }) => !isIgnored || isAmong(outputs)(file));
      const inDependencies = workspace.form.git ? editedDependencies(engine.top, changeSet, startedAtMs) : [];
      return {
        delta: deltaOf(changeSet, work),
        ignored: ignoredWrites(changeSet, allowed, isAmong(publishedOutputsOf(engine, task)), inDependencies),
        files: task.verify && published.slice(0, MOST_FILES).map(({ file }) => file),
      };
    },
    patch: () => patchOf(changeSet, published, PATCH_LIMIT),
  };
}

function isAmong(patterns: string[]): (file: string) => boolean {
  return (file) => patterns.some((pattern) => covers(pattern, file));
}

/** A snapshot of the engine's tree that can restore all that is protected from a task. */
export async function snapshotFor(engine: Engine, task: Task): Promise<{ scope: SnapshotScope; snapshot: Snapshot }> {
  const { run, top, root, policy } = engine;
  const workspace = await engine.workspace();
  const declared = pathsOf(engine, task);
  const rules = involvesAgent(run, task) && protectionRules(run, task, path.relative(top, root) || '.', policy.protect);
  const scope = { declared, protection: rules ? new Protection(top, rules) : undefined };
  const snapshot = await workspace.snapshot(scope);

  const protection = scope.protection?.following(
    [...snapshot.files].flatMap(([file, state]) => (isLink(state) ? file : [])),
  );
  if (protection === scope.protection) return { scope, snapshot };
  return { scope: { declared, protection }, snapshot: await workspace.snapshot({ declared, protection }) };
}

function saveProtected(runFolder: string, snapshot: Snapshot, protection: Protection): void {
  const files = new Map([...snapshot.files].filter(([file]) => protection.forbids(file)));
  const { patterns, exempt } = protection;
  saveSnapshot(runFolder, PROTECTED_SNAPSHOT, { snapshot: { ...snapshot, files }, protection: { patterns, exempt } });
}

/** In place, what was undone may be a person's edit, so the note says where it is kept. A job's folder does not outlive it. */
export function noteUndone({ run }: Engine, task: Task, what: string, undone: Change[], aside: string): void {
  if (undone.length === 0) return;
  const kept = run.state.openRound ? '' : ` They are kept in ${path.relative(run.playbook.project.root, aside)}.`;
  run.record({
    type: 'noted',
    task: task.id,
    note: `${task.id}: ${what}: ${listSome(
      undone.map(({ file }) => file),
      10,
    )}.${kept}`,
  });
}

/** A secret from an earlier attempt is still there if nothing has touched it. So may one be from an attempt that was killed. */
async function suspectsIn(
  engine: Engine,
  task: Task,
  { after }: WorkspaceChanges,
): Promise<Map<string, Buffer | undefined>> {
  const { attempts, evidence } = engine.run.stateOf(task.id);
  const named = new Set([
    ...attempts.flatMap(({ end }) => end?.tainted ?? []),
    ...[evidence, ...attempts.map((attempt) => attempt.evidence)]
      .flatMap((each) => each?.outputs ?? [])
      .flatMap((output) => (output.problem === HOLDS_A_SECRET ? output.path : [])),
  ]);
  // The journal has redacted names, and a name may be what holds the secret.
  const earlier =
    named.size > 0 ? [...after.files.keys()].filter((file) => named.has(engine.redactor.redact(file))) : [];
  const { form } = await engine.workspace();
  const suspects = new Map<string, Buffer | undefined>();
  for (const file of [...earlier, ...outputsOf(engine, [task])]) {
    if (after.files.has(file)) suspects.set(file, await form.readOriginal(file));
  }
  return suspects;
}
