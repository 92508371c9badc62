import type { Task } from '../../playbook/model.js';
import { slug } from '../../support/text.js';
import type { Job, PerJob } from '../journal/events.js';
import type { Run } from '../run.js';
import { affordable } from './budget.js';
import { estimator } from './estimate.js';
import type { NextAction } from './next-action.js';
import { prerequisitesOf, wantsTurn } from './ready.js';
import { whyStop } from './score.js';
import { usesAgent } from './task-traits.js';

/** GitHub's limit on a matrix. Whether it also bounds a whole workflow run is not documented, so it is taken to. */
const MOST_JOBS = 256;
/** Left for the rounds after a wide one. */
const RESERVED_JOBS = 32;
/** A job is billed by the minute, and starting it takes part of the first. */
const QUICK_MS = 45_000;

/** Tasks that were packed as quick, and are not, go back to be shared out by what has been measured. */
const PACKED_JOB_MS = 3 * 60_000;

type Lane = Task[];
type Draft = Partial<Omit<Job, 'name' | 'lanes' | 'join'>> & { lanes?: Lane[]; join?: Task[] };

/** Shares out the agenda among the jobs of one round. `used` counts the jobs that the workflow run has had. */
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
  const room = Math.max(1, MOST_JOBS - RESERVED_JOBS - used);
  const contested = nextAction.tasks.filter((task) => candidatesOf(run, task) > 1);
  if (contested.length > 0 && join.length > 0) return nameJobs(run, [{ join }]);
  // Each candidate costs a call, so the budget decides how many there are.
  const rivals = affordable(
    run,
    contested.flatMap((task) =>
      Array.from({ length: candidatesOf(run, task) }, (_, index) => ({ ...task, candidate: index + 1 })),
    ),
  ).slice(0, room);
  if (rivals.length > 0)
    return nameJobs(
      run,
      rivals.map((task) => ({ lanes: [[task]], candidate: task.candidate })),
    );

  const tasks = perJob === 'wave' ? nextAction.tasks : affordable(run, nextAction.tasks);
  const lanes = tasks.map((task) => (perJob === 'auto' ? chainFrom(run, task) : [task]));
  const groups = squeeze(group(run, lanes, perJob), room);
  // A round of its own costs two jobs and their start-up, so a join that is quick is done by each job instead.
  const joinMs = join
    .flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? [])
    .reduce((total, { ms }) => total + ms, 0);
  const isShared = join.length === 0 || (perJob === 'auto' && joinMs * groups.length <= 2 * QUICK_MS);
  if (groups.length > 1) return nameJobs(run, isShared ? groups.map((each) => ({ join, lanes: each })) : [{ join }]);
  // A lone job sees all there is, so it can do the join before its tasks and the gate after them.
  return nameJobs(run, [{ join, lanes, gate: lanes.length === 0 || !mayUseAgent(run) }]);
}

export function takesAnotherLane({ request }: Run, elapsedMs: number): boolean {
  return request.perJob !== 'auto' || elapsedMs <= PACKED_JOB_MS;
}

/** Whether a job that takes turns might run an agent, in its tasks or in those that they spawn. */
export function mayUseAgent(run: Run): boolean {
  const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
  return run.graph.tasks.some(usesAgent) || templates.some((template) => usesAgent(template.task));
}

/** A name is never used twice in a run, so it also finds the job on GitHub. */
export function nameJobs(run: Run, drafts: Draft[]): Job[] {
  return drafts.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
    const [first, ...rest] = lanes.flat();
    const errand = hooks[0] ?? (join.length > 0 ? 'join' : 'last-gate');
    const label = slug(first?.id ?? errand, 40) + (rest.length > 0 ? `+${rest.length}` : '');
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

/** A turn that only concludes needs one job. */
function candidatesOf(run: Run, { id, score }: Task): number {
  return score && !whyStop(score, run.stateOf(id)) ? score.candidates : 1;
}

/** The task, and what follows it for as long as each step makes just one other task ready. */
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
    const [next, ...rivals] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
    if (next && rivals.length === 0) chain.add(next);
  }
  return [...chain];
}

function group(run: Run, lanes: Lane[], perJob: PerJob): Lane[][] {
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

/** Deals groups out evenly, when there are more of them than there may be jobs. */
function squeeze(groups: Lane[][], most: number): Lane[][] {
  const jobs: Lane[][] = groups.slice(0, most).map(() => []);
  for (const [index, lanes] of groups.entries()) jobs[index % most]?.push(...lanes);
  return jobs;
}
