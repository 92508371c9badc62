import path from 'node:path';
import type { EventOf } from '../../core/journal/events.js';
import { involvesAgent } from '../../core/schedule/agent-involvement.js';
import type { Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import { listSome } from '../../support/text.js';
import type { Change } from '../../workspace/change-set.js';
import { judgeChanges } from '../../workspace/judge-changes.js';
import { patchOf } from '../../workspace/patch.js';
import { protectionRules } from '../../workspace/protected-patterns.js';
import { Protection } from '../../workspace/protection.js';
import type { Snapshot, SnapshotScope } from '../../workspace/snapshot.js';
import { isLink } from '../../workspace/snapshot.js';
import { deltaOf, ignoredWrites } from '../../workspace/summarise-changes.js';
import type { WorkspaceChanges } from '../../workspace/workspace.js';
import type { Engine } from '../engine.js';
import { forgetSnapshot, saveSnapshot } from '../stores/saved-snapshots.js';
import { pathsOf } from './inputs-and-outputs.js';

/** What a step of a turn changed, once its changes to protected files have been undone. */
export interface Watched<Result> {
  result: Result;
  /** The undone changes that count against the task. Ignored files do not: they are mostly what tools drop as they run. */
  violations: Change[];
  /** The files that hold a secret. */
  secrets: string[];
  hasProgress: boolean;
  patch(): Promise<string | undefined>;
  /** Empty unless an agent has a hand in the task. */
  summary(): Pick<EventOf<'attempt-ended'>, 'delta' | 'ignored'>;
}

/** The name of the snapshot that lets the next start undo what an agent did before its run was killed. */
export const PROTECTED_SNAPSHOT = 'protected';
export const UNDONE = 'undone';
export const HOLDS_A_SECRET = 'holds a secret';
const PATCH_LIMIT = 100_000;

/**
 * Runs one step of a turn, judges its change set, and undoes what is forbidden. A step in which no agent has a hand is not
 * watched, unless it is a body whose changes must be known: in a loop, or in a slot.
 */
export async function watchChanges<Result>(
  engine: Engine,
  task: Task,
  step: () => Promise<Result>,
  { isBody = false } = {},
): Promise<Watched<Result>> {
  const { run, redactor, runFolder } = engine;
  const isAgents = involvesAgent(run, task);
  if (!isAgents && !(isBody && (task.loop || engine.slot)))
    return {
      result: await step(),
      violations: [],
      secrets: [],
      hasProgress: true,
      patch: async () => undefined,
      summary: () => ({}),
    };

  const workspace = await engine.workspace();
  const { scope, snapshot: before } = await snapshotFor(engine, task);
  const { protection } = scope;
  const isSaved = protection && !engine.slot;
  if (isSaved) saveProtected(runFolder, before, protection);

  const judge = async (): Promise<Omit<Watched<Result>, 'result'>> => {
    const changeSet = workspace.diff(before, await workspace.snapshot(scope));
    const { forbidden, allowed, secrets } = await judgeChanges(changeSet, {
      protection,
      ...(isAgents &&
        !redactor.isIdle && {
          redactor,
          declared: outputsOf(engine, task),
          suspects: await suspectsIn(engine, task, changeSet),
        }),
    });
    const aside = path.join(runFolder, UNDONE, String(Date.now()));
    noteUndone(
      engine,
      task,
      'changes to protected files were undone',
      await workspace.restore(changeSet, forbidden, aside),
      aside,
    );
    if (isBody) for (const { file } of allowed) engine.slot?.bodyChanges.add(file);
    if (isSaved) forgetSnapshot(runFolder, PROTECTED_SNAPSHOT);
    return {
      violations: forbidden.filter(({ isIgnored }) => !isIgnored),
      secrets,
      hasProgress: allowed.length > 0,
      summary: () => {
        const outputs = outputsOf(engine, task);
        const work = allowed.filter(({ file, isIgnored }) => !isIgnored || outputs.some((each) => covers(each, file)));
        return isAgents ? { delta: deltaOf(changeSet, work), ignored: ignoredWrites(changeSet, allowed) } : {};
      },
      patch: () =>
        patchOf(
          changeSet,
          allowed.filter(({ isIgnored }) => !isIgnored),
          PATCH_LIMIT,
        ),
    };
  };

  const result = await step().catch(async (error) => {
    await judge();
    throw error;
  });
  return { result, ...(await judge()) };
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

function outputsOf({ top, root }: Engine, task: Task): string[] {
  return task.outputs.map((output) => path.relative(top, path.resolve(root, output.path)));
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
  for (const file of [...earlier, ...outputsOf(engine, task)]) {
    if (after.files.has(file)) suspects.set(file, await form.readOriginal(file));
  }
  return suspects;
}
