import type { CheckResult, JournalEvent } from '../core/journal/events.js';
import { describeExit, describeFailures, holds, succeeded } from '../core/journal/evidence.js';
import type { Run } from '../core/run.js';
import { describeUnmet } from '../core/schedule/verification.js';
import { clip, formatDuration, listSome, plural } from '../support/text.js';
import { type Colors, mark, oneLine, warningLine } from './style.js';

/** The log line for an event that the run has just recorded. Most events have none. */
export function eventLine(run: Run, event: JournalEvent, colors: Colors): string | undefined {
  const id = 'task' in event ? (event.task ?? '') : '';
  const state = run.stateOf(id);
  const say = (status: Parameters<typeof mark>[1], text: string): string =>
    [mark(colors, status), id && colors.bold(oneLine(id)), oneLine(clip(text, 600))].filter(Boolean).join(' ');
  const flakesIn = (checks: CheckResult[]): string | undefined => {
    const ids = checks.filter(({ flaky }) => flaky).map((check) => check.id);
    return ids.length > 0 ? say('waiting', `flaky: ${listSome(ids)} failed, and then held twice`) : undefined;
  };

  switch (event.type) {
    case 'attempt-started': {
      const { loop, score } = run.graph.byId.get(id) ?? {};
      const loops = loop ?? score;
      const count = loops ? `wave ${state.wave + 1}` : state.attempts.length > 1 && `attempt ${state.attempts.length}`;
      return say('running', ['started', count, event.agent && `agent ${event.agent}`].filter(Boolean).join(', '));
    }
    case 'agent-called':
      return event.trouble && say('waiting', `${event.agent}: ${event.trouble}`);
    case 'attempt-ended':
      if (event.fault) return say('pending', event.fault);
      return succeeded(event.exit) ? undefined : say('pending', `the body ${describeExit(event.exit)}`);
    case 'checked':
      return state.currentAttempt && !holds(event.evidence)
        ? say('pending', describeFailures(event.evidence))
        : undefined;
    case 'scored':
      if (event.wave === undefined)
        return say(
          'pending',
          event.value === undefined ? `has no score yet: ${event.problem}` : `starts at a score of ${event.value}`,
        );
      return say(
        'pending',
        `wave ${event.wave} is ${event.kept ? 'kept' : 'rolled back'}: ${event.value ?? event.problem}`,
      );
    case 'lesson-drawn':
      return say('pending', `taught a lesson: ${event.lesson.title}`);
    case 'verified':
      return describeUnmet(event) ? say('pending', describeUnmet(event)) : undefined;
    case 'rechecked':
      return event.occasion === 'lane' || holds(event.evidence)
        ? flakesIn(event.evidence.checks)
        : say('failed', `no longer holds: ${describeFailures(event.evidence)}`);
    case 'gate-ran':
      return flakesIn(event.checks);
    case 'verdict-outdated':
      return say('pending', 'is judged again, because its files have changed since the verdict');
    case 'children-linked':
      return say('pending', `spawned ${listSome(event.linked.map((child) => child.id)) || 'nothing new'}`);
    case 'task-waiting':
      if (event.for === 'budget') return say('waiting', 'waits for budget');
      return event.for === 'review' ? say('waiting', 'awaits review') : undefined;
    case 'task-passed':
      return say(
        'passed',
        state.attempts.length > 0 ? `passed (${formatDuration(state.ms)})` : 'passed without running a body',
      );
    case 'task-failed':
      return say('failed', `${event.reason === 'missing-input' ? 'is blocked' : 'failed'}: ${event.message}`);
    case 'task-reopened':
      return event.cause === 'upstream'
        ? undefined
        : say('pending', `reopened: ${event.detail.split(/\n| Do the work/)[0]}`);
    case 'hook-ran':
      return succeeded(event.exit) ? undefined : say('waiting', `hook ${event.hook} ${describeExit(event.exit)}`);
    case 'noted':
      return warningLine(colors, event.note);
    case 'job-lost':
      return say('waiting', `lost job ${event.job}: ${event.reason}`);
    case 'round-opened':
      return colors.dim(
        `Round ${event.round}: ${plural(event.jobs.length, 'job')} (${listSome(event.jobs.map((job) => job.name))})`,
      );
    default:
      return undefined;
  }
}
