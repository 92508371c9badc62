import { z } from 'zod';
import { type EventOf, type Job, snapshot, workEvent } from './journal/events.js';
import { FORMAT } from './journal/format.js';

export const RESULT_FILE = 'result.json';

export type Round = Pick<EventOf<'round-opened'>, 'round' | 'nonce'>;

/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
export const entry = z.object({
  events: z.array(workEvent),
  turn: z
    .object({
      lane: z.int().nonnegative(),
      snapshot,
      leftBehind: z.array(z.string()),
      /** The carried files that only the turn's checks wrote. A clash over one is no conflict. */
      byChecks: z.array(z.string()).optional(),
    })
    .optional(),
  /** In place of `turn`, for a turn that has not ended: all its events so far. A later entry of the task replaces it. */
  unfinished: z.object({ lane: z.int().nonnegative() }).optional(),
});

const jobEnd = z.object({
  how: z.enum(['finished', 'interrupted', 'misconfigured']),
  message: z.string().optional(),
});

/** A job uploads its entries in parts, as it goes. Parts may overlap, so that trying an upload again is harmless. */
export const resultPart = z.object({
  format: z.literal(FORMAT),
  round: z.int(),
  nonce: z.string(),
  job: z.string(),
  /** How many of the job's entries come before these. */
  from: z.int().nonnegative(),
  entries: z.array(entry),
  /** On the last part. */
  end: jobEnd.optional(),
});

export type ResultEntry = z.infer<typeof entry>;
export type JobEnd = z.infer<typeof jobEnd>;
export type ResultPart = z.infer<typeof resultPart>;

/** A part's name goes on with `<attempt>-<part>`. No job of an earlier round can know the nonce. */
export function resultPrefix({ nonce }: Round, job: Job['name']): string {
  return `baton-result-${job}-${nonce}-`;
}

/** Whether a turn's work goes into the run's tree. Otherwise it stays in the journal, as a patch. */
export function isKept({ events }: Pick<ResultEntry, 'events'>): boolean {
  const last = events.at(-1);
  if (last?.type !== 'task-waiting') return last?.type === 'task-passed';
  return last.for !== 'reset' && last.for !== 'budget' && last.for !== 'question';
}

/** What an unfinished turn may report: what it spent and found. All else would speak of files that never arrive. */
const UNFINISHED_EVENTS = new Set([
  'turn-started',
  'checked',
  'planned',
  'attempt-started',
  'agent-called',
  'attempt-ended',
  'noted',
]);

/** Drops each unfinished turn that a later entry replaces, and trims the others to what they may report. */
export function latestEntries(entries: ResultEntry[]): ResultEntry[] {
  const taskOf = ({ events: [first] }: ResultEntry): string | undefined =>
    first?.type === 'turn-started' ? first.task : undefined;
  const latest = new Map(entries.map((each) => [taskOf(each), each]));
  return entries.flatMap((each) => {
    if (!each.unfinished) return each;
    if (latest.get(taskOf(each)) !== each) return [];
    return { events: each.events.filter(({ type }) => UNFINISHED_EVENTS.has(type)), unfinished: each.unfinished };
  });
}

/** What a job left: its entries up to the first that is refused or missing. */
export interface JobResult {
  job: Job;
  entries: ResultEntry[];
  end?: JobEnd;
  refusal?: string;
}
