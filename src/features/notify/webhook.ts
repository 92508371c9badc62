import pRetry, { AbortError } from 'p-retry';
import type { Policy } from '../../policy/policy.js';
import { verdictOf } from '../../report/markdown.js';
import type { Report } from '../../report/report.js';
import { oneLine } from '../../report/style.js';
import { tally } from '../../report/summary.js';
import { messageOf } from '../../support/errors.js';
import { truncate } from '../../support/text.js';

const TIMEOUT_MS = 10_000;

export interface Notice {
  report: Report;
  /** The repository or folder of the run, and the page with its report. */
  place: string;
  url?: string;
}

/**
 * Tells a webhook that a run has ended or needs a person. On failure, returns a warning that omits the secret address.
 */
export async function notify(
  address: string | undefined,
  { on, format }: Policy['notify'],
  notice: Notice,
): Promise<string | undefined> {
  if (!address || !on.some((status) => status === notice.report.status)) return undefined;
  if (!/^https?:\/\//.test(address) || !URL.canParse(address))
    return 'The notification address is not an http or https URL.';
  const isSlack = format === 'slack' || (format === 'auto' && new URL(address).hostname === 'hooks.slack.com');
  const body = JSON.stringify(isSlack ? slackMessage(notice) : plainMessage(notice));
  const post = async (): Promise<void> => {
    const { ok, status } = await fetch(address, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (!ok) throw status >= 500 || status === 429 ? new Error(`HTTP ${status}`) : new AbortError(`HTTP ${status}`);
  };
  return pRetry(post, { retries: 2, minTimeout: 500 }).then(
    () => undefined,
    (error) => `The notification could not be sent: ${messageOf(error).replaceAll(address, '***')}.`,
  );
}

/** A question comes first, since the run waits for nothing but the reader. */
function sentence({ report, place }: Notice): string {
  const asking = report.tasks.find(({ question }) => question !== undefined);
  const outcome = `${report.playbook} ${verdictOf(report)} (${tally(report.tasks)}).`;
  if (!asking) return oneLine(`${place}: ${outcome} ${report.reason?.slice(0, 500) ?? ''}`);
  const how = `Answer with "/baton revise ${asking.id} ANSWER" on the pull request, or with "baton review".`;
  return oneLine(`${place}: ${asking.id} asks: ${truncate(asking.question ?? '', 500)} ${how} ${outcome}`);
}

function plainMessage(notice: Notice): object {
  const { playbook, status, reason, usage, git, tasks } = notice.report;
  const questions = tasks.flatMap(({ id, question }) => (question === undefined ? [] : { task: id, question }));
  return {
    text: sentence(notice),
    playbook,
    status,
    reason,
    questions: questions.length > 0 ? questions : undefined,
    usage,
    branch: git?.branch,
    place: notice.place,
    url: notice.url,
  };
}

/** Slack reads mentions and links only between angle brackets. */
function slackMessage(notice: Notice): object {
  const text = sentence(notice).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return { text: notice.url ? `${text} <${notice.url}|Open>` : text };
}
