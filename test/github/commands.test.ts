import { expect, test } from 'vitest';
import type { DispatchRequest } from '../../src/github/dispatch-request.js';
import type { EventContext } from '../../src/github/event-context.js';
import type { GitHubFeature } from '../../src/github/hooks.js';
import { readRetryText } from '../../src/github/read-retry-text.js';
import type { RunRecord } from '../../src/github/run-ref.js';
import { restRunRefs } from '../../src/github/run-ref-rest.js';
import { handleComment } from '../../src/github/triggers/handle-command.js';
import { emptyProject, policyOf, recordOf } from './fixtures.js';

const PERMISSION = 'repos/get-collaborator-permission-level';

/** An open pull request: of a run with this record, or else from a person's branch. */
async function openPull({ record, fork = false }: { record?: Partial<RunRecord>; fork?: boolean } = {}) {
  const { github, owner, repo } = await emptyProject();
  const head = record ? 'baton/default' : 'topic';
  const author = fork ? github.user('outsider', 'read') : owner;
  author.push({ work: '' }, { branch: head, fork });
  const pull = author.openPull({ head, fork });
  const sent: DispatchRequest[] = [];
  const context: EventContext = {
    repo,
    runRefs: restRunRefs(repo),
    policy: policyOf(),
    workflow: 'baton.yml',
    handlesAllWorkflows: false,
    send: async (_workflow, request) => void sent.push(request),
  };
  if (record) await context.runRefs.write(head, recordOf(record));
  const say = (body: string, { user = owner, isBot = false, features = [] as GitHubFeature[] } = {}) => {
    const { id } = user.comment(pull, body);
    const createdAt = new Date(0).toISOString();
    return handleComment(
      context,
      { id, body, isBot, createdAt, login: user.account.login, pull: pull.number },
      features,
    );
  };
  return { github, repo, owner, pull, sent, say };
}

test.each([
  ['admin', 1],
  ['maintain', 1],
  ['write', 1],
  ['triage', 0],
  ['read', 0],
] as const)('a command from someone whose role is %s starts %i runs', async (role, count) => {
  const { github, sent, say } = await openPull();
  await say('/baton run', { user: github.user('someone', role) });
  expect(sent).toHaveLength(count);
});

test("a bot's comment is no command", async () => {
  const { say } = await openPull();
  expect(await say('/baton run', { isBot: true })).toBe('The comment is not a command.');
});

test("a writer's command on a fork's pull request is refused", async () => {
  const { say } = await openPull({ fork: true });
  expect(await say('/baton run')).toContain("does not run a fork's code");
});

test.each([404, 403])('HTTP %i in answer to the question of permission is a no', async (status) => {
  const { github, say } = await openPull();
  github.api.fail(PERMISSION, { status });
  expect(await say('/baton run')).toContain('does not have write permission');
});

test.each([
  ['a rate limit', { status: 403, message: 'API rate limit exceeded' }],
  ['an expired token', { status: 401 }],
])('%s leaves the command unanswered, so that it can be tried again', async (_, fault) => {
  const { github, say } = await openPull();
  github.api.fail(PERMISSION, fault);
  await expect(say('/baton run')).rejects.toMatchObject({ status: fault.status });
  expect(github.api.calls('reactions/create-for-issue-comment')).toEqual([]);
});

test('a server error in answer to the question of permission is asked again', async () => {
  const { github, sent, say } = await openPull();
  github.api.fail(PERMISSION, { status: 502, times: 1 });
  await say('/baton run');
  expect(sent).toHaveLength(1);
});

test.each<[string, Partial<RunRecord>, object[]]>([
  ['/baton run', { select: ['a'] }, [{ playbook: 'default', branch: 'main', select: [] }]],
  ['/baton retry', { select: ['a'] }, [{ select: ['a'], retry: undefined }]],
  ['/baton retry', { status: 'passed' }, []],
  ['/baton retry `a`', { status: 'passed' }, [{ retry: 'a' }]],
  ['/baton retry', { workflow: 'other.yml' }, []],
  ['/baton approve', { awaiting: ['a'], commit: 'shown' }, [{ commit: 'shown', review: { decision: 'approve' } }]],
  ['/baton approve', { awaiting: [] }, []],
  ['/baton revise Shorter', { awaiting: ['a'] }, [{ review: { decision: 'revise', feedback: 'Shorter' } }]],
  ['/baton revise a Shorter', { status: 'passed' }, [{ review: { feedback: 'a Shorter', by: 'octocat' } }]],
  ['/baton reject Wrong', { status: 'passed' }, []],
  ['/baton revise', { awaiting: ['a'] }, []],
])('%s, on a run with %j, dispatches %j', async (body, record, requests) => {
  const { sent, say } = await openPull({ record });
  await say(body);
  expect(sent).toMatchObject(requests);
});

test("a feature's command is given the pull request", async () => {
  const { say } = await openPull();
  const heads: string[] = [];
  await say('/baton fix', { features: [{ commands: { fix: async (_, pull) => void heads.push(pull.head.ref) } }] });
  expect(heads).toEqual(['topic']);
});

test.each(['run default', 'status', 'stop'])('/baton %s says that it has no use for more words', async (command) => {
  const { github, say } = await openPull({ record: {} });
  await say(`/baton ${command} in dollars`);
  expect(github.comments.at(-1)?.body).toContain('no agent will read "in dollars"');
});

test('a text that is too long is refused, and not cut short', async () => {
  const { say } = await openPull({ record: {} });
  expect(await say(`/baton revise ${'x'.repeat(10_001)}`)).toContain('Nothing was done: the text has 10001 characters');
});

test.each([
  ['merge', 'revise Shorter', 'has been merged'],
  ['merge', 'status', 'Carried out'],
  ['close', 'retry', 'Reopen it'],
  ['close', 'run', 'Carried out'],
] as const)('after a %s, /baton %s is answered with "%s"', async (action, command, answer) => {
  const { owner, pull, say } = await openPull({ record: {} });
  owner[action](pull);
  expect(await say(`/baton ${command}`)).toContain(answer);
});

test.each([
  ['/baton retry a', undefined],
  ['/baton retry `a` Use EUR,\nnot USD', 'Use EUR,\nnot USD'],
])('the request for %j leads to the text %j', async (body, text) => {
  const { repo, sent, say } = await openPull({ record: {} });
  await say(body);
  expect((await readRetryText(async () => repo, sent[0])).retryText).toBe(text);
});
