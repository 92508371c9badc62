// A run in Actions on a made-up clock. The scheduler is the real one; jobs, git and GitHub are a model.

import { Run } from '../build/src/core/run.js';
import { nextAction } from '../build/src/core/schedule/decide-run-action.js';
import { gateOf } from '../build/src/core/schedule/gate.js';
import { join } from '../build/src/core/schedule/joins.js';
import { unseenWork } from '../build/src/core/schedule/joins-after-round.js';
import { jobsFor, mayUseAgent, takesAnotherLane } from '../build/src/core/schedule/matrix.js';
import { agentTask } from '../build/src/playbook/generated-playbook.js';

export const MODEL = { startUpMs: 30_000, planMs: 5_000, checkMs: 1_000, runners: 20, roundsPerWorkflow: 6 };

const exit = (ms) => ({ code: 0, timedOut: false, output: '', ms });
const evidence = { outputs: [], checks: [{ ...exit(MODEL.checkMs), id: 'check', cmd: 'check' }] };
const treeOf = (ids) => ({ files: [...ids].sort().join(), carried: '' });

/** Each of `tasks` has an `id`, `needs`, `ms`, and `script` unless it is an agent's. Gives billed minutes and wall time. */
export function simulate(tasks, perJob) {
  const run = new Run(playbookOf(tasks));
  run.record({ type: 'run-started', playbook: 'simulated', vars: {}, select: [], stub: false, perJob });
  run.record({ type: 'source-set' });
  const durations = new Map(tasks.map(({ id, ms }) => [id, ms]));
  const merged = new Set();
  const total = { minutes: 0, ms: 0 };
  const runJobs = (times) => {
    const runners = Array(MODEL.runners).fill(0);
    for (const ms of times.map((work) => MODEL.startUpMs + work)) {
      total.minutes += Math.ceil(ms / 60_000);
      runners[runners.indexOf(Math.min(...runners))] += ms;
    }
    total.ms += Math.max(...runners);
  };

  runJobs([MODEL.planMs]);
  for (let round = 1, used = 0, next = nextAction(run); next.do !== 'end'; next = nextAction(run), round++) {
    if (round > 1 && (round - 1) % MODEL.roundsPerWorkflow === 0) {
      runJobs([MODEL.planMs]);
      used = 0;
    }
    const jobs = jobsFor(run, next, used);
    used += jobs.length;
    run.record({
      type: 'round-opened',
      round,
      jobs,
      agents: jobs.some(({ lanes }) => lanes.length > 0) && mayUseAgent(run),
    });
    const landed = [];
    runJobs(jobs.map((job) => work(run, job, durations, new Set(merged), landed)));

    for (const { task } of landed) merged.add(task);
    run.record({ type: 'head-moved', snapshot: treeOf(merged) });
    run.record({ type: 'round-closed', round });
    for (const event of join(run, unseenWork(run, landed))) run.record(event);
    runJobs([MODEL.planMs]);
  }
  if (merged.size !== tasks.length) throw new Error('The simulated run did not finish');
  return total;
}

function work(run, job, durations, tree, landed) {
  let ms = job.join.length * MODEL.checkMs;
  for (const task of job.join) run.record({ type: 'rechecked', task, occasion: 'join', evidence });
  for (const [lane, ids] of job.lanes.entries()) {
    if (lane > 0 && !takesAnotherLane(run, ms)) break;
    for (const task of ids) {
      run.record({ type: 'turn-started', task, fingerprint: run.fingerprint(run.graph.get(task)), worker: job.name });
      run.record({ type: 'attempt-started', task });
      run.record({ type: 'attempt-ended', task, exit: exit(durations.get(task)) });
      run.record({ type: 'checked', task, evidence });
      run.record({ type: 'task-passed', task });
      landed.push({ task, job: job.name, lane, before: treeOf(tree), after: treeOf(tree.add(task)) });
      ms += durations.get(task) + MODEL.checkMs;
    }
    if (job.lanes.length > 1 || run.state.openRound.jobs.length > 1) ms += (ids.length - 1) * MODEL.checkMs;
  }
  if (!job.gate || nextAction(run).do !== 'gate') return ms;
  const { tasks, fingerprint } = gateOf(run);
  run.record({ type: 'gate-ran', fingerprint, checks: [] });
  return ms + (tasks.length - job.join.length) * MODEL.checkMs;
}

function playbookOf(tasks) {
  const asTask = ({ id, needs, script }) =>
    agentTask({
      id,
      title: id,
      body: script ? { kind: 'shell', script } : { kind: 'agent', prompt: id },
      needs: needs.map((need) => ({ id: need, reason: 'declared' })),
      checks: [{ id: 'check', cmd: 'check' }],
    });
  return {
    tasks: tasks.map(asTask),
    run: { maxTaskAttempts: 3 },
    templates: new Map(),
    supportDigests: new Map(),
    checks: [],
    goals: [],
  };
}

/** The critical path, or the total work over the runners, plus the start-up of a first plan, a work job, the gate and a last plan. */
export function lowerBound(tasks) {
  const ends = new Map();
  for (const { id, needs, ms } of tasks)
    ends.set(id, Math.max(0, ...needs.map((need) => ends.get(need))) + ms + MODEL.checkMs);
  const all = tasks.reduce((total, { ms }) => total + ms + MODEL.checkMs, 0);
  return Math.max(...ends.values(), all / MODEL.runners) + 4 * MODEL.startUpMs;
}
