import type { Task } from '../../playbook/model.js';
import { slug } from '../../support/text.js';
import type { Job, PerJob } from '../journal/events.js';
import type { Run } from '../run.js';
import { affordable } from './budget.js';
import type { NextAction } from './decide-run-action.js';
import { estimator } from './estimate.js';
import { ignoredWritesOf } from './ignored-writes.js';
import { prerequisitesOf, wantsTurn } from './ready.js';
import { whyStop } from './score.js';
import { usesAgent } from './task-traits.js';

/**
 * GitHub's limit on the jobs of a matrix. The limit may also apply to a whole workflow run, so Baton assumes that it
 * does.
 */
const MOST_JOBS = 256;
/** Jobs that a wide round leaves unused, for the rounds after it. */
const RESERVED_JOBS = 32;
/**
 * The most estimated work that is packed into one job. Jobs are billed by the minute, and start-up takes part of the
 * first.
 */
const QUICK_MS = 45_000;

/** After this long, a packed job starts no more lanes. The next round shares them out again, with better estimates. */
const PACKED_JOB_MS = 3 * 60_000;

type Lane = Task[];
type JobContents = Partial<Omit<Job, 'name' | 'lanes' | 'join'>> & { lanes?: Lane[]; join?: Task[] };

/**
 * Builds the matrix of one round: shares out the next action among jobs. `used` counts the workflow run's earlier jobs.
 */
export function jobsFor(run: Run, nextAction: Exclude<NextAction, { do: 'end' }>, used: number): Job[] {
  const perJob = run.request.perJob ?? 'auto';
  if (nextAction.do === 'gate') return nameJobs(run, [{ gate: true }]);
  if (nextAction.do === 'repair') {
    // Scripts go first and by themselves, so that what they change is not mistaken for an agent's doing.
    const scripts = nextAction.tasks.filter((task) => !usesAgent(task));
    const tasks = (scripts.length > 0 ? scripts : nextAction.tasks).slice(0, perJob === 'task' ? 1 : undefined);
    return nameJobs(run, [{ lanes: tasks.map((task) => [task]) }]);
  }

  const { join } = nextAction;
  const jobsLeft = Math.max(1, MOST_JOBS - RESERVED_JOBS - used);
  const withCandidates = nextAction.tasks.filter((task) => candidatesOf(run, task) > 1);
  if (withCandidates.length > 0 && join.length > 0) return nameJobs(run, [{ join }]);
  // Each candidate costs a call, so the budget decides how many there are.
  const candidates = affordable(
    run,
    withCandidates.flatMap((task) =>
      Array.from({ length: candidatesOf(run, task) }, (_, index) => ({ ...task, candidate: index + 1 })),
    ),
  ).slice(0, jobsLeft);
  if (candidates.length > 0)
    return nameJobs(
      run,
      candidates.map((task) => ({ lanes: [[task]], candidate: task.candidate })),
    );

  const tasks = perJob === 'wave' ? nextAction.tasks : affordable(run, nextAction.tasks);
  const lanes = tasks.map((task) => (perJob === 'auto' ? chainFrom(run, task) : [task]));
  const groups = limitGroups(packLanes(run, lanes, perJob), jobsLeft);
  // A round just for the join costs a plan job and a work job, so a quick join is repeated in each job instead.
  const joinMs = join
    .flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? [])
    .reduce((total, { ms }) => total + ms, 0);
  const isShared = join.length === 0 || (perJob === 'auto' && joinMs * groups.length <= 2 * QUICK_MS);
  if (groups.length > 1) return nameJobs(run, isShared ? groups.map((each) => ({ join, lanes: each })) : [{ join }]);
  // A round's only job has all the work, so it can run the join first, and the gate last unless an agent may run in it.
  // A join needs the ignored files that agents wrote, and the gate a job whose setup has never seen them.
  const gate = lanes.length === 0 ? ignoredWritesOf(run).length === 0 : !mayUseAgent(run);
  return nameJobs(run, [{ join, lanes, gate }]);
}

export function takesAnotherLane({ request }: Run, elapsedMs: number): boolean {
  return request.perJob !== 'auto' || elapsedMs <= PACKED_JOB_MS;
}

/** Whether any task of the run, or any task that could be spawned, uses an agent. */
export function mayUseAgent(run: Run): boolean {
  const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
  return run.graph.tasks.some(usesAgent) || templates.some((template) => usesAgent(template.task));
}

/** Names the jobs of the next round. A name is unique in the run, so it also identifies the job on GitHub. */
export function nameJobs(run: Run, jobs: JobContents[]): Job[] {
  return jobs.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
    const [first, ...rest] = lanes.flat();
    const purpose = hooks[0] ?? (join.length > 0 ? 'join' : 'last-gate');
    const label = slug(first?.id ?? purpose, 40) + (rest.length > 0 ? `+${rest.length}` : '');
    const ids = (tasks: Task[]): string[] => tasks.map((task) => task.id);
    return {
      name: `${run.state.lastRound + 1}.${index + 1}-${label}`,
      hooks,
      join: ids(join),
      lanes: lanes.map(ids),
      gate,
      candidate,
    };
  });
}

/** How many jobs try the task's next turn. A score that has stopped needs only one, to pass or fail the task. */
function candidatesOf(run: Run, { id, score }: Task): number {
  return score && !whyStop(score, run.stateOf(id)) ? score.candidates : 1;
}

/** A lane that begins with `first`, and grows for as long as its last task makes exactly one other task ready. */
function chainFrom(run: Run, first: Task): Lane {
  const { graph } = run;
  const chain = new Set([first]);
  const follows = (task: Task): boolean =>
    !chain.has(task) &&
    candidatesOf(run, task) === 1 &&
    wantsTurn(run, task) &&
    prerequisitesOf(run, task).every((other) => chain.has(other) || run.isDone(other));

  for (const last of chain) {
    const dependents = graph.dependentsOf(last).flatMap((dependent) => graph.familyOf(dependent));
    const [next, ...others] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
    if (next && others.length === 0) chain.add(next);
  }
  return [...chain];
}

function packLanes(run: Run, lanes: Lane[], perJob: PerJob): Lane[][] {
  if (perJob === 'task') return lanes.map((lane) => [lane]);
  if (perJob === 'wave') return [lanes];

  const estimate = estimator(run);
  const groups: Lane[][] = [];
  let open: { lanes: Lane[]; ms: number } | undefined;
  for (const lane of lanes) {
    const ms = lane.reduce((total, task) => total + estimate(task), 0);
    if (ms > QUICK_MS) {
      groups.push([lane]);
      continue;
    }
    if (!open || open.ms + ms > QUICK_MS) {
      open = { lanes: [], ms: 0 };
      groups.push(open.lanes);
    }
    open.lanes.push(lane);
    open.ms += ms;
  }
  return groups;
}

/** Merges groups of lanes, in rotation, until there are at most `most`. */
function limitGroups(groups: Lane[][], most: number): Lane[][] {
  const jobs: Lane[][] = groups.slice(0, most).map(() => []);
  for (const [index, lanes] of groups.entries()) jobs[index % most]?.push(...lanes);
  return jobs;
}
