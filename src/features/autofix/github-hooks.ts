import type { GitHubFeature } from '../../github/hooks.js';
import { countAttempts } from './count-attempts.js';
import { FIX_TASK } from './playbook.js';
import { publishFix } from './publish-fix.js';
import { startRequestForFix } from './start-request.js';
import { onCiFailed, startOver, stop } from './triggers.js';

export const autofixHooks: GitHubFeature = {
  ciRun: {
    conclusion: 'failure',
    workflows: ({ autofix }) => autofix.workflows ?? [],
    notListed: 'That workflow is not under autofix.workflows in .github/baton.yml.',
    handle: onCiFailed,
  },
  commands: {
    fix: (context, pull, requester) => startOver(context, pull, requester.id),
    stop: (context, pull) => stop(context, pull.number),
  },

  // With `review`, the failure is feedback for a run that exists.
  startRequest: ({ fix, review }, context) => (fix && !review ? startRequestForFix(context, fix) : undefined),
  // Each CI failure is a run of its own. Attempts are counted across those runs, on the pull request's record.
  oneShotRun: ({ incident }) =>
    incident && {
      restart: { fix: incident.workflow.run },
      // If no agent was called, any changes are files that the checks left behind, and not a fix.
      mayPush: (run) => run.state.ending?.status === 'passed' && run.stateOf(FIX_TASK).attempts.length > 0,
    },
  async afterPlan(run, repo) {
    if (run.request.incident) await countAttempts(await repo(), run, run.request.incident);
  },

  async publish(repo, publication) {
    if (!publication.report.fix) return false;
    await publishFix(repo, publication);
    return true;
  },
};
