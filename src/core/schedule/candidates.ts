import { groupBy } from '../../support/collections.js';
import type { ResultEntry } from '../job-result.js';
import type { Job, JournalEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { improves } from './score.js';

interface Reported {
  job: Job;
  entries: ResultEntry[];
}

/**
 * Of the jobs that tried the same wave, chooses the job with the best score. `passedOver` holds all that the journal
 * keeps of the other jobs: their agent calls and their scores.
 */
export function chooseCandidates<Result extends Reported>(
  run: Run,
  results: Result[],
): { chosen: Result[]; passedOver: JournalEvent[] } {
  const candidates = results.filter(({ job }) => job.candidate !== undefined);
  const losers = [...groupBy(candidates, ({ job }) => job.lanes[0]?.[0] ?? '')].flatMap(([id, group]) => {
    const { score } = run.graph.get(id);
    const best = group.reduce((leader, result) => {
      const value = keptScoreOf(result);
      const isBetter =
        score && value !== undefined
          ? improves(score, value, keptScoreOf(leader))
          : leader.entries.every(({ unfinished }) => unfinished);
      return isBetter ? result : leader;
    });
    return group.filter((result) => result !== best);
  });

  const passedOver = losers.flatMap(eventsOf).flatMap((event): JournalEvent[] => {
    if (event.type === 'agent-called') return [{ ...event, role: 'candidate' }];
    return event.type === 'scored' && event.wave !== undefined ? [{ ...event, type: 'outscored', kept: false }] : [];
  });
  return { chosen: results.filter((result) => !losers.includes(result)), passedOver };
}

function eventsOf({ entries }: Reported): JournalEvent[] {
  return entries.flatMap(({ events }) => events);
}

function keptScoreOf(result: Reported): number | undefined {
  return eventsOf(result).flatMap((event) =>
    event.type === 'scored' && event.wave !== undefined && event.kept ? (event.value ?? []) : [],
  )[0];
}
