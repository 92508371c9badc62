import path from 'node:path';
import type { Run } from '../../core/run.js';
import { positionOf } from '../../engine/stores/checkpoint.js';
import { plural } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { commit, filesIn, withFiles } from '../../workspace/git/objects.js';
import { builtSpecs, markComplete } from './complete.js';

/** Sets the status of the specs that were built, in a commit on top of the work. A run that starts again leaves it behind. */
export async function completeSpecs(git: Git, run: Run): Promise<void> {
  const { source, head, request } = positionOf(run.state);
  const files = builtSpecs(run).map((file) => path.posix.join(source.project, file));
  const marked = (await filesIn(git, head.snapshot.files, files)).map((spec) => ({
    ...spec,
    bytes: markComplete(spec.bytes),
  }));
  const tree = await withFiles(git, head.snapshot.files, marked);
  if (tree === head.snapshot.files) return;
  const message = `Mark ${plural(files.length, 'spec')} complete`;
  run.record({
    type: 'result-made',
    commit: await commit(git, { tree, parents: [head.commit], message, at: request.at }),
  });
}
