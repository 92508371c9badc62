import type { Ending } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { gateOf } from '../../core/schedule/gate.js';
import { listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { undeclaredCarried } from './job-tree.js';

/** In a run with no agent, no gate finds out whether checks need the files that are not published. So all of them are named. */
export async function warnOfUngatedFiles(git: Git, run: Run, { status }: Ending): Promise<void> {
  const { agentRan, notes } = run.state;
  if (status !== 'passed' || agentRan) return;
  const hasChecks =
    gateOf(run).checks.length > 0 || run.graph.tasks.some(({ final, checks }) => final && checks.length > 0);
  const { byOthers } = hasChecks ? await undeclaredCarried(git, run) : { byOthers: [] };
  const note = `The checks ran beside files that the branch does not hold: ${listSome(byOthers, 10)}. A check that needs one would fail on a fresh clone. If that is meant, list the path under outputs or carry.`;
  if (byOthers.length > 0 && !notes.includes(note)) run.record({ type: 'noted', note });
}
