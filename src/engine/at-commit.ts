import type { Trees } from '../core/journal/events.js';
import { positionOf } from '../core/journal/position.js';
import type { Git } from '../workspace/git/git.js';
import { treeOf } from '../workspace/git/objects.js';
import { fetchCommit } from '../workspace/git/refs.js';
import type { TreeWriter } from '../workspace/git/tree-writer.js';
import type { Engine, WorkCheckout } from './engine.js';
import { runSetup, SetupFailed } from './setup/run-setup.js';

/** Another commit is shown in the job's own folder, because what set-up installed may know that folder's path. */
export function workCheckout(engine: Engine, git: Git, writer: TreeWriter): WorkCheckout {
  const show = async (commit: string, trees: Trees): Promise<boolean> => {
    await writer.checkOut(trees);
    await writer.moveHead(commit);
    const { recipe } = positionOf(engine.run.state).source;
    const isSetUp = await runSetup(engine, { recipe }).then(
      () => true,
      (error) => (error instanceof SetupFailed ? false : Promise.reject(error)),
    );
    await writer.checkOut(trees);
    return isSetUp;
  };

  return {
    git,
    async atCommit(commit, action) {
      if (!(await fetchCommit(git, commit).catch(() => undefined))) return undefined;
      const [head, own] = [await git.run(['rev-parse', 'HEAD']), writer.trees];
      const isSetUp = await show(commit, { ...own, files: await treeOf(git, commit) });
      const result = isSetUp ? await action() : undefined;
      // A set-up that cannot be run twice fails here too, which leaves its first results to go by.
      await show(head, own);
      return result;
    },
  };
}
