import type { CheckResult, Job, JournalEvent } from '../../core/journal/events.js';
import { succeeded } from '../../core/journal/evidence.js';
import type { Status } from './parts.js';

/** A period of one worker's time. `start` and `end` are milliseconds of the run's elapsed time. */
export interface Span {
  worker: string;
  /** Absent for the playbook's own checks. */
  task?: string;
  /** Set where only checks ran. */
  occasion?: string;
  status: Status;
  start: number;
  end: number;
}

const TURN_ENDINGS: Partial<Record<JournalEvent['type'], Status>> = {
  'task-passed': 'passed',
  'task-failed': 'failed',
  'task-waiting': 'waiting',
};

/**
 * The spans of the timeline. Time between a stop and the next start is left out: days of it would make every bar too
 * thin to see.
 */
export function spansOf(events: JournalEvent[], hasEnded: boolean): { spans: Span[]; elapsed: number } {
  const spans: Span[] = [];
  const open = new Map<string, Span>();
  let jobs: Job[] = [];
  let origin = events[0]?.at ?? 0;
  let elapsed = 0;
  let isStopped = false;

  for (const event of events) {
    if (isStopped || event.type === 'run-started') origin = event.at - elapsed;
    if (event.type === 'run-started' || event.type === 'run-ended') isStopped = event.type === 'run-ended';
    // Jobs have their own clocks, and their events arrive job by job.
    const now = Math.max(0, event.at - origin);
    elapsed = Math.max(elapsed, now);

    switch (event.type) {
      case 'run-started':
      case 'run-ended':
      case 'round-closed':
        open.clear();
        break;
      case 'round-opened':
        jobs = event.jobs;
        break;
      case 'turn-started': {
        const span: Span = { worker: event.worker, task: event.task, status: 'cancelled', start: now, end: now };
        spans.push(span);
        open.set(event.task, span);
        break;
      }
      case 'rechecked': {
        const { task, occasion, evidence } = event;
        const job = jobs.find((each) => each.join.includes(task) || (occasion === 'gate' && each.gate));
        if (occasion !== 'lane') spans.push({ ...spanOfChecks(job, evidence.checks, now), task, occasion });
        break;
      }
      case 'gate-ran':
        spans.push({
          ...spanOfChecks(
            jobs.find(({ gate }) => gate),
            event.checks,
            now,
          ),
          occasion: 'gate',
        });
        break;
      default: {
        const span = 'task' in event && event.task !== undefined ? open.get(event.task) : undefined;
        if (span) extend(span, event, now, open);
      }
    }
  }
  if (!hasEnded) for (const span of open.values()) Object.assign(span, { status: 'running', end: elapsed });
  return { spans: spans.filter(({ occasion, start, end }) => !occasion || end > start), elapsed };
}

function extend(span: Span, event: JournalEvent, now: number, open: Map<string, Span>): void {
  const ending = TURN_ENDINGS[event.type];
  span.end = Math.max(span.end, now);
  if (!ending) return;
  // Waiting for children or for the next wave is normal progress, so it is not drawn as waiting for a person.
  const continuesLater = event.type === 'task-waiting' && (event.for === 'children' || event.for === 'wave');
  span.status = continuesLater ? 'pending' : ending;
  open.delete(span.task ?? '');
}

/** `rechecked` and `gate-ran` name no worker and no start, so these come from the job and the checks' durations. */
function spanOfChecks(job: Job | undefined, checks: CheckResult[], end: number): Span {
  const ms = checks.reduce((total, check) => total + check.ms, 0);
  const status = checks.every(succeeded) ? 'passed' : 'failed';
  return { worker: job?.name ?? 'checks', status, start: Math.max(0, end - ms), end };
}
