import type { Incident } from '../../core/journal/events.js';
import { describeFailures } from '../../core/journal/evidence.js';
import type { Attempt } from '../../core/journal/state.js';
import type { Run } from '../../core/run.js';
import type { Repo } from '../../github/repo.js';
import { oneLine } from '../../report/style.js';
import { FIX_TASK } from './playbook.js';
import { changeFixRun } from './record.js';

/** Records a fix's attempts for its pull request. A lost job may have called the agent, so it counts as an attempt. */
export async function countAttempts(repo: Repo, run: Run, incident: Incident): Promise<void> {
  const { attempts, lostJobs } = run.stateOf(FIX_TASK);
  const made = attempts.filter(({ end }) => !end?.excused);
  const count = Math.max(Math.min(made.length + lostJobs, incident.attempts), run.state.ending ? 0 : 1);
  await changeFixRun(repo, incident.pull, incident.id, { attempts: count, tried: made.map(describe) });
}

function describe({ end, evidence }: Attempt): string {
  const said = oneLine(end?.answer ?? '').slice(-300);
  const failure = end?.fault ?? (evidence && describeFailures(evidence));
  const result = failure
    ? `It failed: ${oneLine(failure).slice(0, 200)}.`
    : evidence?.checks.length
      ? 'The checks passed.'
      : 'Nothing could check it.';
  return [said && `The agent said ${JSON.stringify(said)}.`, result].filter(Boolean).join(' ');
}
