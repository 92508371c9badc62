import { describe, expect, onTestFailed, test, vi } from 'vitest';
import { randoms, SEED, sized } from '../faults/campaign.js';
import { effectsOf, KILLER, needlessRepeats, workload } from '../faults/workload.js';
import { playbook, script } from '../support/playbooks.js';
import { hostedRepository } from '../support/repository.js';

// The real clients pause for seconds after each fault.
vi.setConfig({ testTimeout: 30 * 60_000 });
const SUM = 'x\ny\ndone';

describe('killed', () => {
  const VICTIMS = ['plan-2', 'work-1', 'plan-3', 'work-2', 'plan-1'];
  const undisturbed = {};
  const treeOf = (repo) => repo.github.repository.git('rev-parse', 'baton/default^{tree}');

  test('undisturbed, it passes', async () => {
    const repo = await hostedRepository({ env: { NODE_OPTIONS: KILLER } });
    expect((await repo.pushPlaybook(workload)).conclusion).toBe('success');
    undisturbed.tree = await treeOf(repo);
    undisturbed.effects = Object.fromEntries(VICTIMS.map((job) => [job, effectsOf(repo.project, job)]));
  });

  test.each(randoms(sized(2, 20)).map((share, index) => [VICTIMS[index % VICTIMS.length], share]))(
    'in %s at %f of the way, it ends in the same tree with one pull request, and repeats only the task in hand',
    async (victim, share) => {
      const KILL_AT = String(1 + Math.floor(share * undisturbed.effects[victim]));
      const repo = await hostedRepository({ env: { NODE_OPTIONS: KILLER, KILL_JOB: victim, KILL_AT } });
      const run = await repo.pushPlaybook(workload);
      expect(run.jobs.filter(({ id }) => id.endsWith(victim)).map((job) => job.conclusion)).toContain('failure');
      if (victim.startsWith('plan')) {
        repo.owner.rerun(repo.github.runs[0], { only: 'failed' });
        await repo.settle();
      }

      expect([await treeOf(repo), repo.github.pulls.length, repo.reports().length]).toEqual([undisturbed.tree, 1, 1]);
      expect(repo.status('baton/default').state).toBe('success');
      expect(needlessRepeats(repo.project, victim)).toEqual([]);
    },
  );
});

test.each(Array.from({ length: sized(1, 6) }, (_, index) => SEED + index))(
  'with a fifth of all calls failed, delayed, answered with an error after they took effect, or rate-limited (seed %i): one pull request, one comment, the right verdict',
  async (seed) => {
    const repo = await hostedRepository();
    const { api, artifacts } = repo.github;
    const dice = randoms(5_000, seed);
    const struck = new Set();
    const oneIn = (count, service) => () => dice.pop() < 1 / count && struck.add(service).size > 0;
    const rateLimit = { message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } };
    for (const fault of [{ status: 502 }, { status: 500, when: 'after' }, { status: 403, ...rateLimit }])
      api.fail('*', { ...fault, only: oneIn(20, 'REST') });
    api.delay('*', { ms: 500, only: oneIn(20, 'REST') });
    // Blob storage answers 503 where the artifact service answers 429.
    for (const [calls, busy] of Object.entries({ '*': 429, Blob: 503 })) {
      for (const fault of [{ status: 500 }, { status: 500, when: 'after' }, { status: busy }])
        artifacts.fail(calls, { ...fault, only: oneIn(20, calls) });
      artifacts.delay(calls, { ms: 500, only: oneIn(20, calls) });
    }

    const passes = seed % 2 === 1;
    const last = script('true', { depends_on: ['sum'], check: String(passes) });
    repo.owner.push(playbook({ ...workload, tasks: { ...workload.tasks, last } }));
    await repo.settle();
    const jobs = (await Promise.all(repo.github.runs.map(({ finished }) => finished))).flatMap((run) => run.jobs);
    const failed = jobs.filter(({ conclusion }) => conclusion === 'failure');
    onTestFailed(() => console.error(failed.map(({ name, log }) => `${name}\n${log}`).join('\n')));
    expect([struck.size, await repo.file('sum'), repo.github.pulls.length, repo.reports().length]).toEqual([
      3,
      SUM,
      1,
      1,
    ]);
    expect([repo.status('baton/default').state, repo.github.pulls[0].draft]).toEqual(
      passes ? ['success', false] : ['failure', true],
    );
    expect(repo.report()).toContain(passes ? 'default passed' : 'default failed');
  },
);
