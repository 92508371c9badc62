import { expect, test } from 'vitest';
import { clientOf, receiveWebhooks, repo, scripts, setUp, workflowOf } from './testing.js';

async function withPull(on: object | string = 'workflow_dispatch') {
  const { github } = await setUp(workflowOf({ job: scripts('true') }, { on }));
  const alice = github.user('alice');
  alice.push([{ a: '1\n' }, {}, { b: '2\n' }], { branch: 'topic' });
  return { github, alice, pull: alice.openPull({ head: 'topic' }), api: clientOf(github).rest };
}

test('a rebase puts a copy of each commit that changes something on the base', async () => {
  const { github, alice, pull } = await withPull();
  const before = alice.push({ c: '' });
  const tip = alice.merge(pull, 'rebase');
  const changes = await github.repository.git('log', '--format=', '--name-only', `${before}..${tip}`);
  expect(changes.split(/\s+/).filter(Boolean)).toEqual(['b', 'a']);
});

test('closed pull requests are listed by base, the last updated first', async () => {
  const { github, alice, pull, api } = await withPull();
  alice.push({ c: '' }, { branch: 'other' });
  const [later, elsewhere] = ['main', 'topic'].map((base) => alice.openPull({ head: 'other', base }));
  for (const each of [later, elsewhere]) alice.close(each);
  github.clock.advance(5_000);
  await api.pulls.update({ ...repo, pull_number: pull.number, state: 'closed' });
  const { data } = await api.pulls.list({ ...repo, base: 'main', state: 'closed', sort: 'updated', direction: 'desc' });
  expect(data.map(({ number }) => number)).toEqual([pull.number, later.number]);
});

test("a review starts the merge commit's workflow, and is sent to the app", async () => {
  const { github, pull } = await withPull('pull_request_review');
  const received = await receiveWebhooks(github.installApp({ permissions: { pull_requests: 'read' } }));
  github.user('bob').review(pull, { body: 'No' });
  await github.idle();
  expect(github.runs).toMatchObject([{ trigger: { sha: pull.mergeSha, ref: 'refs/pull/1/merge' } }]);
  expect(received('pull_request_review')).toMatchObject([{ review: { state: 'changes_requested', body: 'No' } }]);
});

test('a thread takes replies to its first comment only', async () => {
  const { github, pull, api } = await withPull();
  github.user('bob').review(pull, { comments: [{ path: 'a', line: 1, body: 'Why?' }] });
  const at = { ...repo, pull_number: pull.number };
  const reply = (id: number) => api.pulls.createReplyForReviewComment({ ...at, comment_id: id, body: 'Because' });
  const [{ id }] = github.reviewComments;
  await expect(reply((await reply(id)).data.id)).rejects.toMatchObject({ status: 422 });
  expect((await api.pulls.listReviewComments(at)).data).toMatchObject([
    { id, path: 'a', line: 1 },
    { in_reply_to_id: id, body: 'Because' },
  ]);
});
