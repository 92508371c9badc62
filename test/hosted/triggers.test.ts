import { expect, test } from 'vitest';
import { WORKFLOW } from '../support/actions.js';
import { playbook, script, writes } from '../support/playbooks.js';
import { hostedRepository, ranJobs, summaryOf } from '../support/repository.js';

const named = (name, text = writes(name)) => ({
  [`.converge/playbooks/${name}/playbook.yml`]: `name: ${name}`,
  [`.converge/playbooks/${name}/tasks/${name}/TASK.md`]: text,
});
const everyPush = { push: null };

test('a push runs each playbook that any of its commits changed, and no other', async () => {
  const repo = await hostedRepository({ on: everyPush, files: named('old') });
  await repo.push([named('one'), named('two'), { 'README.md': 'last' }]);
  expect(repo.github.pulls.map(({ head }) => head).sort()).toEqual(['baton/one', 'baton/two']);

  expect(ranJobs(await repo.push({ notes: '' }))).toEqual(['plan-1']);
  expect(repo.project.tally.sort()).toEqual(['one', 'two']);
});

test('a new branch and a force push count only what the branch itself changed', async () => {
  const repo = await hostedRepository({ on: everyPush, files: named('old') });
  await repo.push([named('topic'), { notes: '' }], { branch: 'topic' });
  expect(repo.github.pulls).toMatchObject([{ head: 'baton/topic--topic', base: 'topic' }]);

  await repo.github.repository.push(repo.project.write(named('old', script('true'))).root);
  await repo.push(named('topic', script('echo new > topic', { outputs: ['topic'] })), {
    branch: 'topic',
    from: 'main',
    force: true,
  });
  expect([repo.project.tally, await repo.file('topic', 'baton/topic--topic')]).toEqual([['topic', 'topic'], 'new']);
  expect(await repo.github.repository.git('log', '--format=%cn', 'topic...baton/topic--topic')).toBe('Baton\nBaton');
});

test('a run for a pull request reports there, one comment a playbook, and passes it only with the work in it', async () => {
  const repo = await hostedRepository({ on: { push: { branches: ['main'] }, pull_request: null } });
  repo.owner.push({ ...named('edits'), ...named('looks', script('true')) }, { branch: 'topic' });
  const pull = repo.owner.openPull({ head: 'topic' });
  const copied = repo.github.user('ada').comment(pull, '<!-- baton%2Fedits-%2Dtopic -->\nMine');
  await repo.settle();

  const statuses = () =>
    Object.fromEntries(
      repo.github.statuses.filter(({ sha }) => sha === pull.headSha).map(({ context, state }) => [context, state]),
    );
  expect(repo.reports().map(({ issue }) => issue)).toEqual([pull.number, pull.number]);
  expect([copied.earlierBodies, statuses()]).toEqual([[], { 'baton/edits': 'pending', 'baton/looks': 'success' }]);

  repo.owner.merge(repo.github.pulls.find(({ head }) => head.startsWith('baton/')));
  await repo.settle();
  expect(statuses()).toEqual({ 'baton/edits': 'success', 'baton/looks': 'success' });
  expect([repo.project.tally.sort(), repo.github.pulls.length]).toEqual([['edits', 'looks'], 2]);
});

test("a fork's pull request runs nothing, even on a maintainer's command", async () => {
  const repo = await hostedRepository({ on: { pull_request: null } });
  const stranger = repo.github.user('eve', 'read');
  stranger.push(playbook({ tasks: { a: writes('a') } }), { branch: 'topic', fork: true });
  stranger.openPull({ head: 'topic', fork: true });
  expect(summaryOf(await repo.settle())).toContain('no secrets and no agents');
  await repo.say('/baton run');
  expect([repo.project.tally, repo.github.comments.at(-1).body]).toEqual([
    [],
    expect.stringContaining("does not run a fork's code"),
  ]);
});

test('a dispatch takes inputs, and a schedule starts a finished run over', async () => {
  const files = playbook({ tasks: { a: script('echo "$CONVERGE_VAR_WORD" >> "$OUTSIDE/words"') } });
  const repo = await hostedRepository({ on: { schedule: [{ cron: '0 0 * * *' }] }, files });
  repo.owner.dispatch(WORKFLOW, { inputs: { request: '{"vars": {"word": "hi"}}' } });
  await repo.settle();
  expect([repo.project.readOutside('words'), repo.github.pulls, repo.status('main').state]).toEqual([
    'hi\n',
    [],
    'success',
  ]);
  for (const runs of [2, 3]) {
    repo.github.schedule();
    await repo.settle();
    expect(repo.project.tally).toHaveLength(runs);
  }
});

test('of pushes that come in a burst, none is dropped', async () => {
  const repo = await hostedRepository();
  for (const name of ['one', 'two']) repo.owner.push(named(name));
  repo.owner.push({ '.converge/playbooks/two/tasks/three/TASK.md': writes('three') });
  await repo.settle();
  expect(repo.project.tally.sort()).toEqual(['one', 'three', 'two']);
});
