import type { JobResult } from '../../engine/plan/collect-results.js';
import { groupBy } from '../../support/collections.js';
import type { JournalEvent } from '../journal/events.js';
import type { Run } from '../run.js';
import { improves } from './score.js';

/**
 * Of the jobs that each tried the same wave, keeps the one with the best score. Of the others, only what they spent and
 * what they tried goes into the journal.
 */
export function chooseCandidates(run: Run, results: JobResult[]): { chosen: JobResult[]; passedOver: JournalEvent[] } {
  const rivals = results.filter(({ job }) => job.candidate !== undefined);
  const losers = [...groupBy(rivals, ({ job }) => job.lanes[0]?.[0] ?? '')].flatMap(([id, group]) => {
    const { score } = run.graph.get(id);
    const best = group.reduce((leader, result) => {
      const value = gainOf(result);
      const isBetter =
        score && value !== undefined ? improves(score, value, gainOf(leader)) : leader.entries.length === 0;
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

function eventsOf({ entries }: JobResult): JournalEvent[] {
  return entries.flatMap(({ events }) => events);
}

function gainOf(result: JobResult): number | undefined {
  return eventsOf(result).flatMap((event) =>
    event.type === 'scored' && event.wave !== undefined && event.kept ? (event.value ?? []) : [],
  )[0];
}
