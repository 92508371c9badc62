import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { UserError } from '../errors.js';
import type { Ending, Job, JournalEvent, RunRequest } from '../journal/events.js';
import { fold } from '../journal/fold.js';
import type { Diagnostic } from '../playbook/diagnostics.js';
import type { Playbook } from '../playbook/model.js';
import { covers, isGlob } from '../playbook/paths.js';
import { agenda } from '../schedule/agenda.js';
import { jobsFor, mayUseAgent, nameJobs } from '../schedule/jobs.js';
import { join, looseEnds } from '../schedule/joins.js';
import { repairs } from '../schedule/repair.js';
import { Run } from '../schedule/run.js';
import { CANCELLED, start, withRememberedVars } from '../schedule/start.js';
import { pathsIn } from '../workspace/objects.js';
import { openCheckpoint, positionOf, saveCheckpoint } from './checkpoint.js';
import { closeRound } from './close.js';
import type { Site } from './site.js';
import { loadAt, type Source, setSource } from './source.js';
import type { Handle } from './store.js';

export interface PlanOrder {
  /** The last checkpoint. One from another workflow run, or local start, is resumed. */
  handle?: Handle;
  /** What to run, asked for only when a run starts or resumes. `playbook` is the name that the journal has. */
  wish(playbook?: string): Promise<{ source: Source; request: RunRequest }>;
  /** Take in what the round finished, and open no other. */
  cancelled?: boolean;
  onWarnings(warnings: Diagnostic[]): void;
  /** Hears of the plan's own decisions. The jobs have told of theirs. */
  onEvent(run: Run, event: JournalEvent): void;
}

export interface Planned {
  handle: Handle;
  run: Run;
  /** The next matrix. Empty when the run has ended. */
  jobs: Job[];
  /** The whole journal. */
  events: JournalEvent[];
}

/** A plan: folds the round's results into the last checkpoint, decides the next round, and saves a new checkpoint. */
export async function plan(site: Site, order: PlanOrder): Promise<Planned> {
  const { handle } = order;
  const checkpoint = handle ? await openCheckpoint(site, handle) : [];
  const news: JournalEvent[] = [];
  const open = (playbook: Playbook): Run => {
    const opened = new Run(playbook, [...checkpoint, ...news]);
    opened.listen((event, origin) => {
      news.push(event);
      if (origin === 'here') order.onEvent(opened, event);
    });
    return opened;
  };

  let run: Run | undefined;
  let ending: Ending | undefined;
  if (handle) {
    const state = fold(checkpoint);
    const { source, request } = positionOf(state);
    run = open((await loadAt(site.git, source, request)).playbook);
    if (state.ending && handle.run === site.store.run) return { handle, run, jobs: [], events: checkpoint };
    if (state.openRound) ending = await closeRound(site, run, checkpoint, state.openRound);
  }
  if (!run || handle?.run !== site.store.run) {
    run = await begin(site, order, run, open);
    ending = undefined;
  }

  for (const event of repairs(run)) run.record(event);
  if (order.cancelled) ending = CANCELLED;
  const next = ending ?? nextRound(run);
  const jobs = Array.isArray(next) ? next : [];
  if (Array.isArray(next)) {
    const agents = jobs.some((job) => job.lanes.length > 0) && mayUseAgent(run);
    const nonce = randomBytes(12).toString('hex');
    run.record({ type: 'round-opened', round: run.state.lastRound + 1, nonce, origin: site.store.run, agents, jobs });
  } else {
    run.record({ type: 'run-ended', ...next });
  }
  const events = [...checkpoint, ...news];
  return { handle: await saveCheckpoint(site, events, run.state), run, jobs, events };
}

async function begin(
  site: Site,
  order: PlanOrder,
  earlier: Run | undefined,
  open: (playbook: Playbook) => Run,
): Promise<Run> {
  const wish = await order.wish(earlier?.playbook.name);
  const { source } = wish;
  const request = { ...withRememberedVars(wish.request, earlier?.state), budget: source.policy.budget };
  const { playbook, warnings } = await loadAt(site.git, source, request);
  order.onWarnings(warnings);
  if (earlier && earlier.playbook.name !== playbook.name) {
    throw new UserError(
      `The journal is of the playbook ${earlier.playbook.name}, not ${playbook.name}. Pass that playbook's own journal, or none.`,
    );
  }

  const run = open(playbook);
  const hasMoved = earlier !== undefined && earlier.state.source?.commit !== source.commit;
  const paths = new Set(await pathsIn(site.git, await setSource(site.git, run, source)));
  start(run, request, (output) => {
    const inRepository = path.posix.join(source.project, output);
    // What lies outside the repository does not travel, so no job can be expected to have it.
    if (path.isAbsolute(output) || inRepository.startsWith('../') || output.includes('{{')) return true;
    return isGlob(output) ? [...paths].some((each) => covers(inRepository, each)) : paths.has(inRepository);
  });
  const unchecked = hasMoved ? looseEnds(run).filter((task) => task.final) : [];
  for (const event of join(run, new Map(unchecked.map((task) => [task, []])))) run.record(event);
  return run;
}

function nextRound(run: Run): Job[] | Ending {
  const { rounds } = run.state;
  const { hooks } = run.playbook.project;
  const next = agenda(run);
  if (next.do === 'end') {
    // Hooks are the repository's own programs, so even the last one needs a work job.
    const event = next.ending.status === 'passed' ? 'project:complete' : 'project:fail';
    const isDue = next.ending.status !== 'paused' && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event);
    return isDue ? nameJobs([{ hooks: [event] }]) : next.ending;
  }

  const most = positionOf(run.state).source.policy.limits.rounds;
  if (rounds.length >= most) {
    return {
      status: 'failed',
      reason: `A run may take at most ${most} rounds. Run again to go on, or raise limits.rounds in .github/baton.yml.`,
    };
  }
  const jobs = jobsFor(
    run,
    next,
    rounds.reduce((total, round) => total + round.jobs.length, 0),
  );
  if (rounds.length === 0 && hooks['project:start']) jobs[0]?.hooks.push('project:start');
  return jobs;
}
