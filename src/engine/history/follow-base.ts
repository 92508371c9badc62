import type { RunRequest } from '../../core/journal/events.js';
import { definitionOf } from '../../core/schedule/definition.js';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import type { Playbook } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import { GitError } from '../../workspace/git/git.js';
import { mergeBase } from '../../workspace/git/refs.js';
import type { EngineFeatures } from '../features.js';
import { checkOut, loadAt, requireCommit, runBranch, type Source } from '../source-commit.js';

/** How the playbook at the tip of the base branch differs from the one that a run is about. */
export type BaseChange =
  | { is: 'newer'; source: Source; playbook: Playbook }
  /** `reason` is for the run's ending. Work can go on beside a broken playbook, but not for one that is gone. */
  | { is: 'broken' | 'gone'; reason: string };

export interface Following {
  source: Source;
  request: RunRequest;
  playbook: Playbook;
  /** The tip of the base branch. */
  tip?: string;
  /** Set when any newer commit will do, because the run's pull request has been merged. */
  takesAnyTip: boolean;
}

/** Undefined if the run can stay on its source. Only a `newer` source is left checked out. */
export async function findBaseChange(
  git: Git,
  features: EngineFeatures,
  { source, request, playbook, tip, takesAnyTip }: Following,
): Promise<BaseChange | undefined> {
  if (tip === undefined || tip === source.commit || source.isPinned) return undefined;
  const newer = { ...source, commit: await requireCommit(git, tip) };
  let change: BaseChange | undefined;
  try {
    const { playbook: latest } = await loadAt(git, features, newer, request);
    const isSameRun = runBranch(latest, newer) === runBranch(playbook, source);
    const differs = takesAnyTip || definitionOf(latest) !== definitionOf(playbook);
    // A tip that the source holds is an old answer, or a reset, whose own push starts a run.
    if (isSameRun && differs && (await mergeBase(git, tip, source.commit)) !== tip)
      return { is: 'newer', source: newer, playbook: latest };
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof GitError) throw error;
    change =
      error instanceof InvalidPlaybook
        ? {
            is: 'broken',
            reason: `${playbook.name} has changed on ${source.base}, and has errors there. Correct them, and it goes on.`,
          }
        : {
            is: 'gone',
            reason: `${playbook.name} is no longer on ${source.base}. Put it back, or close its pull request.`,
          };
  }
  await checkOut(git, source.commit);
  return change;
}
