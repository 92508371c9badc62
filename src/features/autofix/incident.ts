import type { Incident } from '../../core/journal/events.js';
import { workflowFileOf } from '../../github/ci-runs.js';
import { ignoreStatus, type Repo, withRetry } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { deriveCommands } from './derive-commands.js';
import { ciAttemptId, type FixCandidate } from './eligibility.js';
import { excerptOf } from './log-excerpt.js';
import { attemptsUsed, changeRecord } from './record.js';

const MOST_LOGS = 4;
const EXCERPT_CHARACTERS = 16_000;
/** Only the end of a longer log is kept. */
const MOST_LOG_BYTES = 32 * 1024 * 1024;

export interface IncidentOptions {
  /** This workflow run and its attempt. */
  id: string;
  policy: Policy['autofix'];
  /** The text of the workflow that failed, at its commit. */
  workflowText: string;
  redact(text: string): string;
}

/**
 * Gathers the commands and logs for a fix, and records the fix. It counts as one attempt until its real count is known.
 */
export async function openIncident(
  repo: Repo,
  { ci, pull }: FixCandidate,
  options: IncidentOptions,
): Promise<{ incident: Incident; setup: string[] }> {
  const { id, policy, workflowText, redact } = options;
  const { api, at } = repo;
  const jobs = await withRetry(() =>
    api.paginate(api.rest.actions.listJobsForWorkflowRun, { ...at, run_id: ci.id, filter: 'latest', per_page: 100 }),
  );
  const failed = jobs.filter(({ conclusion }) => conclusion === 'failure');
  const derived = deriveCommands(
    workflowText,
    failed.map(({ name, steps = [] }) => ({
      name,
      steps: steps.filter(({ conclusion }) => conclusion === 'failure').map((step) => step.name),
    })),
  );
  const isStated = policy.checks.length > 0;

  const shown = failed.slice(0, MOST_LOGS);
  const logs = [];
  for (const job of shown) {
    const log = await withRetry(() => download(repo, job.id));
    logs.push({
      job: job.name,
      excerpt: log === undefined ? '(The log is gone.)' : excerptOf(redact(log), EXCERPT_CHARACTERS / shown.length),
    });
  }

  const own = { id, cause: ciAttemptId(ci), commit: ci.head_sha, attempts: 1, tried: [] };
  const record = await changeRecord(repo, pull.number, (now) => ({
    ...now,
    tries: [...now.tries.filter((each) => each.id !== id), own],
  }));
  const incident: Incident = {
    id,
    pull: pull.number,
    workflow: { name: ci.name ?? 'CI', file: workflowFileOf(ci), run: ci.id },
    checks: isStated ? policy.checks.map((cmd, index) => ({ id: `check-${index + 1}`, cmd })) : derived.checks,
    unchecked: isStated ? [] : derived.left,
    logs,
    tried: record.tries.flatMap(({ tried }) => tried),
    attempts: Math.max(1, policy.attempts - attemptsUsed(record) + own.attempts),
  };
  return { incident, setup: derived.setup };
}

async function download({ api, at }: Repo, job: number): Promise<string | undefined> {
  const request = { parseSuccessResponseBody: false };
  const response = await api.rest.actions
    .downloadJobLogsForWorkflowRun({ ...at, job_id: job, request })
    .catch(ignoreStatus(404, 410));
  if (!response) return undefined;

  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.data as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    for (bytes += chunk.length; bytes > MOST_LOG_BYTES; ) bytes -= chunks.shift()?.length ?? bytes;
  }
  return Buffer.concat(chunks).toString();
}
