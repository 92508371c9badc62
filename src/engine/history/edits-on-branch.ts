import path from 'node:path';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { changesBetween, filesIn } from '../../workspace/git/objects.js';
import { mergeBase } from '../../workspace/git/refs.js';
import type { EngineFeatures } from '../features.js';
import type { BaseChange } from './follow-base.js';

/**
 * A playbook is read from the source, so a task that a person edits on the run's branch is not built. A pass would then be
 * merged together with a text that nothing has checked.
 */
export async function findEditsOnBranch(
  git: Git,
  { hooks }: EngineFeatures,
  run: Run,
): Promise<BaseChange | undefined> {
  const theirs = run.state.anchors.at(-1);
  if (theirs === undefined) return undefined;
  const { source, head } = positionOf(run.state);
  const { file: playbookFile, tasks } = run.playbook;
  const inRepository = (file: string): string => path.posix.join(source.project, file.replace(/#.*/, ''));
  const touched = await changesBetween(git, (await mergeBase(git, theirs, source.commit, [theirs])) ?? theirs, theirs);
  const defining = [playbookFile, ...tasks.filter(({ skip }) => !skip).map(({ location }) => location.file)];
  const files = [...new Set(defining.map(inRepository))].filter((file) => touched.has(file));

  const asRead = new Map((await filesIn(git, source.commit, files)).map(({ file, bytes }) => [file, bytes]));
  const edited = (await filesIn(git, head.commit, files)).filter(({ file, bytes }) => {
    const before = asRead.get(file) ?? bytes;
    const task = tasks.find(({ location }) => inRepository(location.file) === file);
    return !before.equals(bytes) && !(task && hooks.some((hook) => hook.asksTheSame?.(task, before, bytes)));
  });
  if (edited.length === 0) return undefined;
  const base = source.base ?? 'the source commit';
  return {
    is: 'broken',
    reason: `The work is for the text on ${base}, but ${source.branch} has other text in ${listSome(edited.map(({ file }) => file))}. Push the same edit to ${base} to have it built, or undo it.`,
  };
}
