import { parseHandle } from '../../engine/stores/artifacts.js';
import { ICONS } from '../../report/markdown.js';
import { inert, link } from '../../report/markdown-syntax.js';
import { UserError } from '../../support/errors.js';
import { clip } from '../../support/text.js';
import { ownComments, upsertComment } from '../comments.js';
import type { DispatchRequest } from '../dispatch-request.js';
import type { EventContext, Requester } from '../event-context.js';
import type { GitHubFeature } from '../hooks.js';
import { mayWrite } from '../permissions.js';
import { FORK_REASON, type Pull } from '../pulls.js';
import { type Repo, withRetry } from '../repo.js';
import type { KnownRun } from '../run-ref.js';
import { dispatchRequestFor, type RunRecord } from '../run-ref.js';
import { cancelRun, runUrl } from '../workflows.js';
import { argumentOf, parseCommand, type SlashCommand, textAfterArgument, unusedWords } from './parse-command.js';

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
    if (command.rest.length > LONGEST_FEEDBACK)
      throw new UserError(
        `Nothing was done: the text has ${command.rest.length} characters, and a command takes ${LONGEST_FEEDBACK}. Shorten it, or put it in the spec or the task.`,
      );
    const requester = { login: comment.login, id: `comment-${comment.id}`, on: Date.parse(comment.createdAt) };
    const answer = await handleCommandOnPull(context, command, requester, comment.pull, features);
    const lines = [answer, remarkOnUnusedWords(command)].filter(Boolean);
    if (lines.length > 0) await reply(lines.join('\n\n'));
    await react('+1');
    return `Carried out /baton ${command.verb}.`;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await react('confused');
    await reply(inert(error.message));
    return error.message;
  }
}

function remarkOnUnusedWords(command: SlashCommand): string | undefined {
  const unused = unusedWords(command);
  if (!unused) return undefined;
  const quoted = inert(clip(unused.replace(/\s+/g, ' '), 100));
  return `\`/baton ${command.verb}\` takes no text, so no agent will read "${quoted}". To ask for a change, use \`/baton revise [task] <text>\`.`;
}

/** Why a pull request takes no more requests for work, if it is not open. */
export function whyClosed({
  state,
  merged_at,
  head,
  base,
}: Pick<Pull, 'state' | 'merged_at'> & Record<'head' | 'base', { ref: string }>): string | undefined {
  if (state === 'open') return undefined;
  if (merged_at)
    return `Nothing was done: this pull request has been merged. To ask for more, push a new or changed spec or task to ${base.ref}, or comment on an open pull request.`;
  const orRun = head.ref.startsWith('baton/') ? ', or comment "/baton run" for a new one' : '';
  return `Nothing was done: this pull request is closed. Reopen it and ask again${orRun}.`;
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

  // A run outlives its own pull request, and `run` is the way to get another.
  const isStillMeant =
    ['status', 'cancel'].includes(command.verb) || (command.verb === 'run' && head.ref.startsWith('baton/'));
  const closed = isStillMeant ? undefined : whyClosed(pull);
  if (closed) throw new UserError(closed);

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
    if (!command.rest) {
      const problem = 'Every run here has passed. To do a task again, name it.';
      return send(withStatus(problem, 'failed', 'paused', 'cancelled', 'running'), () => ({ retry: undefined }));
    }
    // A task's name alone can go to every run, since a run that lacks the task does nothing.
    const { run, rest } = textAfterArgument(command) ? findAddressedRun(runs, command) : { run: undefined, ...command };
    return send(run ? [run] : runs, () => ({ retry: argumentOf({ verb, rest }) }));
  }
  if (verb === 'cancel') {
    for (const run of withStatus('Nothing is running.', 'running')) await cancel(context, run);
    return undefined;
  }

  if (verb !== 'approve' && verb !== 'revise' && verb !== 'reject') return undefined;
  if (verb !== 'approve' && !command.rest) throw new UserError(`Say why: /baton ${verb} <text>`);
  const candidates =
    verb === 'revise'
      ? runs
      : runs.filter(({ record }) => record.awaiting.length > 0 || (verb === 'reject' && record.status !== 'passed'));
  const { run, rest } = findAddressedRun(candidates, command);
  if (verb !== 'approve' && !rest) throw new UserError(`Say why: /baton ${verb} ${run.record.playbook} <text>`);
  const review = { decision: verb, feedback: rest, on: requester.on, by: requester.login };
  // The review is of the commit that was shown, not of a commit that has been pushed since.
  return send([run], ({ commit }) => ({ commit, review }));
}

/**
 * A person's words are for one run. Among several, that is the playbook that the first word names, or else the run in
 * which that task waits for a person, or else the only run that waits. `rest` is without the playbook's name.
 */
function findAddressedRun(runs: KnownRun[], command: SlashCommand): { run: KnownRun; rest: string } {
  const word = argumentOf(command) ?? '';
  const waiting = runs.filter(({ record }) => record.awaiting.length > 0);
  const byPlaybook = runs.length > 1 ? runs.filter(({ record }) => record.playbook === word) : [];
  const byTask = waiting.filter(({ record }) => record.awaiting.includes(word));
  const [run, ...others] = [byPlaybook, byTask, waiting, runs].find((found) => found.length > 0) ?? [];
  if (!run) throw new UserError('No task awaits review.');
  if (others.length > 0)
    throw new UserError(
      `Several playbooks ${others.length + 1 === waiting.length ? 'await review' : 'could be meant'}. Begin with one's name: ${runs.map(({ record }) => record.playbook).join(', ')}.`,
    );
  return { run, rest: byPlaybook.length > 0 ? textAfterArgument(command) : command.rest };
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
