import { expect, test } from 'vitest';
import { BLOCK_ONCE, DIR, playbook, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { hostedRepository } from '../support/repository.js';

const gated = { tasks: { draft: writes('draft', { handoff: { artifact: 'draft' } }), ship: writes('ship') } };
const lastComment = (repo) => repo.github.comments.at(-1);

test('a review gate pauses with no runner waiting, and is answered in comments by people who may write', async () => {
  const repo = await hostedRepository();
  expect((await repo.pushPlaybook(gated)).conclusion).toBe('success');
  expect(repo.report()).toMatch(/is paused.*read \[draft\]\(http.*\/blob\/.*`\/baton approve`/s);
  expect(repo.status('baton/default').state).toBe('pending');

  await repo.say('/baton approve', repo.github.user('reader', 'read'));
  const lift = repo.github.api.fail('repos/get-collaborator-permission-level', { status: 403 });
  await repo.say('/baton approve');
  lift();
  await repo.say('> /baton approve\n\nShould I?');
  expect(repo.github.runs.filter(({ event }) => event === 'workflow_dispatch')).toEqual([]);

  await repo.say('/baton aprove');
  expect(lastComment(repo).body).toContain('Did you mean');
  await repo.say('/baton status');
  expect(lastComment(repo).body).toContain('default: paused');
  await repo.say('/baton revise Make it shorter');
  expect(repo.project.tally).toEqual(['draft', 'draft']);

  // GitHub answers with an error although it has dispatched, so the request goes twice.
  repo.github.api.fail('actions/create-workflow-dispatch', { when: 'after', times: 1 });
  await repo.say('/baton approve draft');
  expect([repo.project.tally.at(-1), repo.github.pulls[0].draft]).toEqual(['ship', false]);
  expect(repo.report()).not.toContain('not awaiting review');
});

test('an approval holds only for the work that was shown', async () => {
  const repo = await hostedRepository();
  await repo.pushPlaybook(gated);
  repo.owner.push({ [`${DIR}/tasks/draft/TASK.md`]: script('echo other > draft', { handoff: { artifact: 'draft' } }) });
  await repo.say('/baton approve');
  expect(repo.report()).toMatch(/is paused.*was not applied/s);

  await repo.say('/baton reject Not this');
  expect(repo.report()).toMatch(/default failed.*rejected: Not this/s);
  expect(repo.project.tally).not.toContain('ship');
});

test('retry gives new attempts to the task that it names, or to all that failed', async () => {
  const flaky = prompt('x', { check: 'test -f "$OUTSIDE/fixed"' });
  const repo = await hostedRepository({ inputs: { 'agent-command': scriptedAgent({}), 'per-job': 'wave' } });
  await repo.pushPlaybook({ settings: { run: { workers: 2, maxTaskAttempts: 1 } }, tasks: { a: flaky, b: flaky } });
  await repo.say('/baton retry b');
  expect(repo.project.tally).toEqual(['a', 'b', 'b']);
  repo.project.write({ '../outside/fixed': '' });
  await repo.say('/baton retry');
  expect(repo.report()).toContain('default passed');
});

test('cancel saves what is finished and says so, and run goes on from there', async () => {
  const repo = await hostedRepository({ inputs: { 'per-job': 'task' } });
  const pushed = repo.pushPlaybook({ tasks: { a: writes('a'), b: script(BLOCK_ONCE) } });
  await (await repo.github.runs[0].job('baton / work-2 (2.1-b)')).logged(/\| blocked/);
  await repo.say('/baton cancel');
  await pushed;
  expect([repo.github.runs[0].conclusion, repo.status('baton/default').state]).toEqual(['cancelled', 'error']);
  expect(repo.report()).toContain('default was cancelled');

  await repo.say('/baton run');
  expect([repo.project.tally, repo.github.pulls[0].draft]).toEqual([['a', 'b', 'b'], false]);
});

test('where two playbooks await review, a command is for one of them, and keeps its selection', async () => {
  const gatedAs = (name) =>
    Object.fromEntries(
      Object.entries(
        playbook({
          tasks: {
            [name]: writes(name, { handoff: { artifact: name }, tags: ['chosen'] }),
            unchosen: writes('unchosen'),
          },
        }),
      ).map(([file, text]) => [file.replace('default', name), text]),
    );
  const repo = await hostedRepository({
    on: { push: { branches: ['main'] }, pull_request: null },
    inputs: { select: 'tag:chosen' },
  });
  repo.owner.push({ ...gatedAs('one'), ...gatedAs('two') }, { branch: 'topic' });
  const pull = repo.owner.openPull({ head: 'topic' });
  await repo.settle();
  await repo.say('/baton approve', repo.owner, pull);
  expect(lastComment(repo).body).toContain('Several playbooks await review');
  await repo.say('/baton approve two', repo.owner, pull);
  expect(repo.reports().map(({ body }) => body.split('\n')[1])).toEqual([
    '### ⏸️ one is paused',
    '### ✅ two passed the selected tasks',
  ]);
  expect(repo.github.statuses.map(({ state }) => state)).not.toContain('success');
});
