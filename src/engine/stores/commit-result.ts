import path from 'node:path';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import type { TreeFile } from '../../workspace/git/objects.js';
import { commit, filesIn, withFiles } from '../../workspace/git/objects.js';
import type { ResultFiles } from '../features.js';

/** The result of a run in rounds: its head commit, which is read and edited with no checkout. */
export function commitResult(git: Git, run: Run): ResultFiles {
  const { source, request } = positionOf(run.state);
  const inRepository = (file: string): string => path.posix.join(source.project, file);
  const read = (paths: string[]): Promise<TreeFile[]> =>
    filesIn(git, positionOf(run.state).head.snapshot.files, paths.map(inRepository));

  return {
    hasWork: positionOf(run.state).head.commit !== source.commit,
    read: async (paths) =>
      (await read(paths)).map(({ file, bytes }) => ({ file: path.posix.relative(source.project, file), bytes })),
    async write(edits, { message, isProvisional }) {
      const { head } = positionOf(run.state);
      const modes = new Map((await read(edits.map(({ file }) => file))).map(({ file, mode }) => [file, mode]));
      const written = edits.map(({ file, bytes }) => ({
        file: inRepository(file),
        bytes,
        mode: modes.get(inRepository(file)),
      }));
      const tree = await withFiles(git, head.snapshot.files, written);
      if (tree === head.snapshot.files) return;
      const at = isProvisional ? request.at : run.state.ending?.at;
      const made = await commit(git, { tree, parents: [head.commit], message, at });
      run.record(
        isProvisional
          ? { type: 'result-made', commit: made }
          : { type: 'head-moved', commit: made, snapshot: { ...head.snapshot, files: tree } },
      );
    },
  };
}
