import path from 'node:path';
import type { Run } from '../../core/run.js';
import { positionOf } from '../../engine/stores/checkpoint.js';
import { trailerFor } from '../../report/commit-message.js';
import { decodeText } from '../../support/encoding.js';
import { tryRead } from '../../support/files.js';
import type { Git } from '../../workspace/git/git.js';
import { commit, filesIn, withFiles } from '../../workspace/git/objects.js';
import { curate, experienceOf } from './curate.js';
import { KNOWLEDGE, parsePage } from './lesson.js';

/** Commits what a run has learnt on top of its work. Lessons alone are not worth a pull request. */
export async function curateLessons(git: Git, run: Run): Promise<void> {
  const { source, head } = positionOf(run.state);
  const { knowledge } = source.policy;
  const experience = experienceOf(run.state);
  if (!knowledge || head.commit === source.commit || experience.lessons.length + experience.uses.length === 0) return;

  const folder = path.posix.join(source.project, KNOWLEDGE);
  const pages = (await filesIn(git, head.snapshot.files, [folder]))
    .filter(({ file }) => file.endsWith('.md') && path.posix.dirname(file) === folder)
    .map(({ file, bytes }) => parsePage(path.posix.basename(file), tryRead(() => decodeText(bytes)) ?? ''));
  const changes = [...curate(pages, experience, knowledge.mostBytes)].map(([name, text]) => ({
    file: `${folder}/${name}`,
    bytes: text === undefined ? undefined : Buffer.from(text),
  }));
  run.record({ type: 'curated' });
  if (changes.length === 0) return;

  const files = await withFiles(git, head.snapshot.files, changes);
  // With a trailer, this commit gives way if it conflicts with a person's edit on a new base.
  const message = `Update the lessons\n\n${trailerFor(KNOWLEDGE)}`;
  const made = await commit(git, { tree: files, parents: [head.commit], message, at: run.state.ending?.at });
  run.record({ type: 'head-moved', commit: made, snapshot: { ...head.snapshot, files } });
}
