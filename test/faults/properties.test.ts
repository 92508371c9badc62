import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Run } from '../../src/core/run.js';
import { nextAction } from '../../src/core/schedule/decide-run-action.js';
import { jobsOf, plan } from '../../src/engine/plan/plan-job.js';
import { openCheckpoint, saveCheckpoint } from '../../src/engine/stores/checkpoint.js';
import { FolderStore } from '../../src/engine/stores/folder-artifacts.js';
import { work } from '../../src/engine/work-job.js';
import { ENGINE_FEATURES } from '../../src/features/engine-features.js';
import { parsePolicy } from '../../src/policy/policy.js';
import { summarize } from '../../src/report/summary.js';
import { Git } from '../../src/workspace/git/git.js';
import { PARALLEL, script } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { randoms, SEED, sized } from './campaign.js';

const graph = fc
  .array(fc.uniqueArray(fc.nat(99), { maxLength: 2 }), { minLength: 4, maxLength: 7 })
  .map((all) => all.map((picks, index) => [...new Set(index === 0 ? [] : picks.map((pick) => `t${pick % index}`))]));

/** Each output holds those of the tasks that it needs, so one that started early would fail or differ. */
function projectOf(needs) {
  const task = (wanted, index) =>
    script(`set -e; cat /dev/null ${wanted.join(' ')} > t${index}; echo ${index} >> t${index}`, {
      depends_on: wanted,
      check: `grep -qx ${index} t${index}`,
    });
  return Project.of({
    settings: { run: { ...PARALLEL.run, maxTaskAttempts: 1 } },
    tasks: Object.fromEntries(needs.map((wanted, index) => [`t${index}`, task(wanted, index)])),
  }).commit();
}

/** Real plan and work steps, with each round's jobs finishing in a shuffled order. It notes what every step downloads. */
async function inRounds(project, perJob, seed) {
  const store = new FolderStore(mkdtempSync(join(project.outside, 'store-')));
  const downloads = [];
  const download = store.download.bind(store);
  store.download = (handle, ...rest) => downloads.push(handle) && download(handle, ...rest);
  const site = () => {
    const scratch = mkdtempSync(join(project.outside, 'job-'));
    project.git('clone', '--quiet', '.', join(scratch, 'clone'));
    return { git: new Git(join(scratch, 'clone')), store, scratch };
  };
  const planner = site();
  const ignore = () => {};
  const host = { env: project.env, signal: new AbortController().signal, convergeBin: '/', onOutput: ignore };
  const source = {
    commit: project.git('rev-parse', 'HEAD'),
    project: '.',
    isDefault: true,
    policy: parsePolicy().policy,
  };
  let order = { startRequest: { source, request: { playbook: 'default', vars: {}, select: [], stub: false, perJob } } };
  for (;;) {
    const { run, events } = await plan(planner, {
      ...order,
      features: ENGINE_FEATURES,
      branch: {},
      onWarnings: ignore,
      onEvent: ignore,
    });
    if (run.state.ending) return { run, events, downloads };
    order = { checkpoint: await saveCheckpoint(planner, events, run.state) };
    const ranks = randoms(jobsOf(run).length, seed + run.state.lastRound);
    for (const { name } of jobsOf(run)
      .map((job, index) => ({ ...job, rank: ranks[index] }))
      .sort((a, b) => a.rank - b.rank)) {
      const own = site();
      await work(own, {
        features: ENGINE_FEATURES,
        checkpoint: await openCheckpoint(own, order.checkpoint.handle),
        job: name,
        host,
        onEvent: ignore,
        onWarning: ignore,
      });
    }
  }
}

test.each(fc.sample(fc.noBias(graph), { seed: SEED, numRuns: sized(2, 25) }).map((needs, index) => [index, needs]))(
  'random graph %i: every per-job setting and finishing order gives the tree of a run in place',
  async (index, needs) => {
    const project = projectOf(needs);
    const results = [];
    for (const [place, perJob] of ['auto', 'task', 'wave'].entries())
      results.push(await inRounds(project, perJob, index * 100 + place * 10));
    expect((await project.run()).code).toBe(0);
    const tree = project.git('add', '--all') + project.git('write-tree');

    for (const { run, events, downloads } of results) {
      expect([run.state.ending.status, run.state.head.snapshot.files]).toEqual(['passed', tree]);
      const results = downloads.filter(({ name }) => name?.startsWith('baton-result-')).map(({ id }) => id);
      expect(results, 'no result is downloaded in a later round').toEqual([...new Set(results)]);

      for (let length = 0; length <= events.length; length++) {
        const partial = new Run(run.playbook, events.slice(0, length));
        expect([summarize(partial).tasks.length, nextAction(partial).do]).toEqual([needs.length, expect.any(String)]);
        const { type, task } = events[length] ?? {};
        if (type === 'turn-started')
          expect(
            needs[task.slice(1)].filter((id) => !partial.hasPassed(id)),
            'no task starts before what it needs',
          ).toEqual([]);
      }
    }
  },
);
