import { parseHandle } from '../../engine/stores/artifacts.js';
import { ICONS } from '../../report/markdown.js';
import { inert, link } from '../../report/markdown-syntax.js';
import { UserError } from '../../support/errors.js';
import { ownComments, upsertComment } from '../comments.js';
import type { DispatchRequest } from '../dispatch-request.js';
import type { EventContext, Requester } from '../event-context.js';
import type { GitHubFeature } from '../hooks.js';
import { mayWrite } from '../permissions.js';
import { FORK_REASON } from '../pulls.js';
import { type Repo, withRetry } from '../repo.js';
import type { KnownRun } from '../run-ref.js';
import { dispatchRequestFor, type RunRecord } from '../run-ref.js';
import { cancelRun, runUrl } from '../workflows.js';
import { argumentOf, parseCommand, type SlashCommand } from './parse-command.js';

export interface PullComment {
  id: number;
  body: string;
  login: string;
  isBot: boolean;
  createdAt: string;
  pull: number;
}

const LONGEST_FEEDBACK = 10_000;

export function commentOf(
  comment: { id: number; body?: string; created_at: string; user: { login: string; type?: string } | null },
  pull: number,
): PullComment {
  const { id, body = '', created_at: createdAt, user } = comment;
  return { id, body, createdAt, pull, login: user?.login ?? '', isBot: user?.type !== 'User' };
}

/** Carries out a `/baton` comment on a pull request. Returns what was done, for the log. */
export async function handleComment(
  context: EventContext,
  comment: PullComment,
  features: GitHubFeature[],
): Promise<string> {
  const { repo } = context;
  const command = comment.isBot ? undefined : parseCommand(comment.body);
  if (!command) return 'The comment is not a command.';
  const react = (content: '+1' | '-1' | 'confused'): Promise<unknown> =>
    repo.api.rest.reactions.createForIssueComment({ ...repo.at, comment_id: comment.id, content }).catch(() => {});
  const reply = (markdown: string): Promise<void> =>
    upsertComment(repo, comment.pull, `baton-reply-${comment.id}`, markdown);

  if (!(await mayWrite(repo, comment.login))) {
    await react('-1');
    return `${comment.login} does not have write permission, or this token may not ask. Nothing was done.`;
  }
  try {
    if ('problem' in command) throw new UserError(command.problem);
    const requester = { login: comment.login, id: `comment-${comment.id}`, on: Date.parse(comment.createdAt) };
    const answer = await handleCommandOnPull(context, command, requester, comment.pull, features);
    if (answer) await reply(answer);
    await react('+1');
    return `Carried out /baton ${command.verb}.`;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await react('confused');
    await reply(inert(error.message));
    return error.message;
  }
}

async function handleCommandOnPull(
  context: EventContext,
  command: SlashCommand,
  requester: Requester,
  number: number,
  features: GitHubFeature[],
): Promise<string | undefined> {
  const { repo, runRefs, workflow } = context;
  const pull = (await withRetry(() => repo.api.rest.pulls.get({ ...repo.at, pull_number: number }))).data;
  const { head, base } = pull;
  if (head.repo?.id !== base.repo.id) throw new UserError(FORK_REASON);
  const hook = features.map(({ commands }) => commands?.[command.verb]).find(Boolean);
  if (hook) return void (await hook(context, pull, requester));

  const names = new Set(
    [head.ref, ...(await ownComments(repo, number)).map(({ subject }) => subject)].filter((name) =>
      name.startsWith('baton/'),
    ),
  );
  const found = await Promise.all([...names].map(async (name) => ({ name, ...(await runRefs.read(name)) })));
  const all = found.filter(
    (run): run is KnownRun => run.record !== undefined && (run.name === head.ref || run.record.base === head.ref),
  );
  const named = command.verb === 'run' ? argumentOf(command) : undefined;
  const runs = all.filter(({ record }) => record.playbook === (named ?? record.playbook));

  if (runs.length > 0) {
    const own = runs.filter(({ record }) => context.handlesAllWorkflows || record.workflow === workflow);
    return own.length > 0 ? handleCommand(context, command, requester, own) : undefined;
  }
  if (command.verb !== 'run' || head.ref.startsWith('baton/'))
    throw new UserError(
      'No such run reports on this pull request. Start one with "/baton run <playbook>" on the source branch\'s.',
    );
  await context.send(workflow, { playbook: named, branch: head.ref, commit: head.sha, id: requester.id });
  return undefined;
}

/**
 * Applies a command to runs. The caller has checked permission. Returns a reply in Markdown, if the command has any.
 */
export async function handleCommand(
  context: EventContext,
  command: SlashCommand,
  requester: Requester,
  runs: KnownRun[],
): Promise<string | undefined> {
  const { verb } = command;
  const withStatus = (problem: string, ...statuses: RunRecord['status'][]): KnownRun[] => {
    const fitting = runs.filter(({ record }) => statuses.includes(record.status));
    if (fitting.length === 0) throw new UserError(problem);
    return fitting;
  };
  const send = async (
    targets: KnownRun[],
    more: (record: RunRecord) => DispatchRequest = () => ({}),
  ): Promise<undefined> => {
    for (const { record } of targets)
      await context.send(record.workflow, { ...dispatchRequestFor(record), id: requester.id, ...more(record) });
    return undefined;
  };

  if (verb === 'status') return runs.map(({ record }) => describe(context.repo, record)).join('\n');
  if (verb === 'run') return send(runs, () => ({ select: [] }));
  if (verb === 'retry') {
    const retry = argumentOf(command);
    return send(
      retry
        ? runs
        : withStatus(
            'Every run here has passed. To do a task again, name it.',
            'failed',
            'paused',
            'cancelled',
            'running',
          ),
      () => ({ retry }),
    );
  }
  if (verb === 'cancel') {
    for (const run of withStatus('Nothing is running.', 'running')) await cancel(context, run);
    return undefined;
  }

  if (verb !== 'approve' && verb !== 'revise' && verb !== 'reject') return undefined;
  if (verb !== 'approve' && !command.rest) throw new UserError(`Say why: /baton ${verb} <text>`);
  const { run, feedback } = findReviewedRun(runs, command);
  const review = { decision: verb, feedback: feedback.slice(0, LONGEST_FEEDBACK), on: requester.on };
  // The review is of the commit that was shown, not of a commit that has been pushed since.
  return send([run], ({ commit }) => ({ commit, review }));
}

/** A review is for one run. If several runs await review, the command's first word must name a playbook or a task. */
function findReviewedRun(runs: KnownRun[], command: SlashCommand): { run: KnownRun; feedback: string } {
  const waiting = runs.filter(({ record }) => record.awaiting.length > 0);
  const word = argumentOf(command) ?? '';
  const byPlaybook = waiting.length > 1 ? waiting.filter(({ record }) => record.playbook === word) : [];
  const byTask = waiting.filter(({ record }) => record.awaiting.includes(word));
  const [run, ...others] = [byPlaybook, byTask, waiting].find((found) => found.length > 0) ?? [];
  if (!run) throw new UserError('No task awaits review.');
  if (others.length > 0)
    throw new UserError(
      `Several playbooks await review. Begin with one's name: ${waiting.map(({ record }) => record.playbook).join(', ')}.`,
    );
  return { run, feedback: byPlaybook.length > 0 ? command.rest.replace(/^\S+\s*/, '') : command.rest };
}

async function cancel({ repo, runRefs }: EventContext, { name, record, version }: KnownRun): Promise<void> {
  // Between two workflow runs there is nothing to cancel, so the record tells the next workflow run to stop.
  if (record.handover) await runRefs.write(name, { ...record, cancelled: true }, version);
  else await cancelRun(repo, Number(parseHandle(record.handle).run));
}

function describe(repo: Repo, { playbook, status, handle, commit, spent }: RunRecord): string {
  const cost = spent.usd > 0 ? `, at least ${inert(`$${spent.usd.toFixed(2)}`)} spent` : '';
  return `- ${ICONS[status]} ${inert(playbook)}: ${status} at ${commit.slice(0, 7)}${cost} (${link('workflow run', runUrl(repo, parseHandle(handle).run))})`;
}
