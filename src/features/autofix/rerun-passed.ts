import { type CiRun, pullOfCiRun, workflowFileOf } from '../../github/ci-runs.js';
import type { EventContext } from '../../github/event-context.js';
import type { GitHubFeature } from '../../github/hooks.js';
import { linksTo, postStatusComment } from './comments.js';
import { readRecord, suffixOf } from './record.js';

/** A failure is called flaky here and nowhere else: once the re-run that autofix asked for has passed. */
export const rerunHooks: GitHubFeature = {
  ciRun: {
    conclusion: 'success',
    isForReruns: true,
    workflows: ({ autofix }) => autofix.workflows ?? [],
    notListed: 'That workflow is not under autofix.workflows in .github/baton.yml.',
    handle: onRerunPassed,
  },
};

async function onRerunPassed({ repo }: EventContext, ci: CiRun): Promise<string> {
  const pull = await pullOfCiRun(repo, ci);
  const record = pull && (await readRecord(repo, pull.number));
  // The comment is about the workflow's latest fix, which may be for another run by now.
  const last = record?.tries.findLast(({ workflow }) => !workflow || workflow === workflowFileOf(ci));
  if (!pull || !record || record.stopped || last?.outcome !== 'rerun' || !last.cause.startsWith(`${ci.id}.`))
    return 'Autofix is not waiting for that workflow run.';
  await postStatusComment(
    repo,
    { pull: pull.number, suffix: suffixOf(record, last.workflow) },
    '🔁 The failure was flaky',
    `${linksTo([ci])} failed on ${ci.head_sha.slice(0, 7)}, and passed when it was run again.`,
    last.attempts === 0 ? 'No agent was called.' : 'Nothing was changed.',
  );
  return 'The failure was flaky.';
}
