import { expect, test } from 'vitest';
import { randoms, SEED, sized } from '../faults/campaign.js';
import { KILLER, workload } from '../faults/workload.js';
import { playbook, script } from '../support/playbooks.js';
import { hostedRepository } from '../support/repository.js';

const SUM = 'x\ny\ndone';

test.each(
  randoms(sized(2, 20)).map((share, index) => [['plan-2', 'work-1', 'plan-3', 'work-2', 'plan-1'][index % 5], share]),
)(
  'the job %s, killed at %f of the way, ends in the same tree with one pull request, and repeats no task that had passed',
  async (victim, share) => {
    const repo = await hostedRepository();
    const { settings } = repo.github;
    let isSpent = false;
    settings.beforeJob = (job) => {
      const isVictim = !isSpent && job.id.endsWith(victim);
      // Each of these jobs has more effects than this.
      Object.assign(
        settings.env,
        isVictim ? { NODE_OPTIONS: KILLER, KILL_AT: String(1 + Math.floor(share * 40)) } : { NODE_OPTIONS: '' },
      );
      isSpent ||= isVictim;
    };
    const run = await repo.pushPlaybook(workload);
    expect(run.jobs.find(({ id }) => id.endsWith(victim)).conclusion).toBe('failure');
    if (victim.startsWith('plan')) {
      repo.owner.rerun(repo.github.runs[0], { only: 'failed' });
      await repo.settle();
    }

    expect([
      await repo.file('sum'),
      repo.github.pulls.length,
      repo.reports().length,
      repo.status('baton/default').state,
    ]).toEqual([SUM, 1, 1, 'success']);
    expect(repo.project.tally.length, 'only the task in hand is done again').toBeLessThanOrEqual(
      victim.startsWith('plan') ? 5 : 6,
    );
  },
);

test.each(Array.from({ length: sized(1, 6) }, (_, index) => SEED + index))(
  'with a fifth of all calls failed, delayed, answered with an error after they took effect, or rate-limited (seed %i): one pull request, one comment, the right verdict',
  async (seed) => {
    const repo = await hostedRepository();
    const { api, artifacts } = repo.github;
    const dice = randoms(5_000, seed);
    let struck = 0;
    const oneIn = (count) => () => dice.pop() < 1 / count && ++struck > 0;
    api.fail('*', { only: oneIn(20), status: 502 });
    api.fail('*', { only: oneIn(20), status: 500, when: 'after' });
    api.fail('*', {
      only: oneIn(20),
      status: 403,
      message: 'You have exceeded a secondary rate limit',
      headers: { 'retry-after': '1' },
    });
    api.delay('*', { only: oneIn(20), ms: 500 });
    artifacts.fail('*', { only: oneIn(20), status: 500 });
    artifacts.fail('*', { only: oneIn(20), status: 429 });
    artifacts.fail('*', { only: oneIn(10), status: 500, when: 'after' });

    const passes = seed % 2 === 1;
    const last = script('true', { depends_on: ['sum'], check: String(passes) });
    repo.owner.push(playbook({ ...workload, tasks: { ...workload.tasks, last } }));
    await repo.settle();
    expect([struck > 3, await repo.file('sum'), repo.github.pulls.length, repo.reports().length]).toEqual([
      true,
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
