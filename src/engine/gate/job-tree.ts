import path from 'node:path';
import type { Job, Trees } from '../../core/journal/events.js';
import { isSameTrees, positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { ignoredWriterOf } from '../../core/schedule/ignored-writes.js';
import type { Git } from '../../workspace/git/git.js';
import { EMPTY_FOLDER, emptyTreeLike, withFiles } from '../../workspace/git/objects.js';
import type { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Engine } from '../engine.js';
import { runSetup, SetupFailed } from '../setup/run-setup.js';
import { type GateTree, type GateView, hiddenIn, sortUndeclared } from './gate-tree.js';

/** The carried files of a run that its playbook does not declare. */
export async function undeclaredCarried(git: Git, run: Run): Promise<Pick<GateTree, 'byAgents' | 'byOthers'>> {
  const { source, head } = positionOf(run.state);
  const { carried } = head.snapshot;
  const entries =
    carried === emptyTreeLike(carried) ? [] : await git.list(['ls-tree', '-r', '-z', '--name-only', carried]);
  const files = entries.map((entry) =>
    path.posix.basename(entry) === EMPTY_FOLDER ? path.posix.dirname(entry) : entry,
  );
  return sortUndeclared(run, source, files, ignoredWriterOf(run));
}

/**
 * Checks out a job's tree and runs `setup` on it. In the job of a gate that follows agents' work, `setup` runs without
 * the agents' undeclared files, so that nothing is built from them.
 */
export async function prepareJobTree(engine: Engine, git: Git, writer: TreeWriter, job: Job): Promise<GateTree> {
  const { run, policy } = engine;
  const { source, head } = positionOf(run.state);
  const { recipe } = source;
  const sourceFiles = writer.trees.files;
  // A run may start with carried files, such as CI's logs, from which nothing is built.
  const hasWork = [...run.state.tasks.values()].some(({ attempts }) => attempts.length > 0);
  const hides = job.gate && job.lanes.length === 0 && run.state.agentRan;
  const { byAgents, byOthers } = hides ? await undeclaredCarried(git, run) : { byAgents: [], byOthers: [] };
  const treesOf = async (view: GateView): Promise<Trees> => {
    const removed = hiddenIn(view, { byAgents, byOthers }).flatMap((file) => [
      { file },
      { file: `${file}/${EMPTY_FOLDER}` },
    ]);
    return { ...head.snapshot, carried: await withFiles(git, head.snapshot.carried, removed) };
  };

  const setUp = async (trees: Trees): Promise<SetupFailed | undefined> => {
    await writer.checkOut(trees);
    await writer.moveHead(head.commit);
    const failure = await runSetup(engine, { recipe, isSourceTree: trees.files === sourceFiles && !hasWork }).then(
      () => undefined,
      (error) => (error instanceof SetupFailed ? error : Promise.reject(error)),
    );
    // What setup does to tracked files is no task's work.
    if (recipe || policy.setup.length > 0) await writer.checkOut(trees);
    return failure;
  };
  const failure = await setUp(await treesOf('with-others'));
  if (failure && (byAgents.length === 0 || (await setUp(head.snapshot)))) throw failure;

  const show = async (view: GateView): Promise<void> => {
    const trees = await treesOf(view);
    if (byAgents.length + byOthers.length === 0 || isSameTrees(writer.trees, trees)) return;
    // Setup may build on the agents' files. One that cannot be run twice fails here, which leaves its first results to go by.
    const needsSetup = byAgents.length > 0 && (view !== 'clone' || isSameTrees(writer.trees, head.snapshot));
    await (needsSetup ? setUp(trees) : writer.checkOut(trees));
  };
  return { byAgents, byOthers, setupFailure: failure?.result, show, close: () => {} };
}
