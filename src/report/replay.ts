import type { JournalEvent } from '../core/journal/events.js';
import { evidenceOfGate } from '../core/journal/evidence.js';
import { Run } from '../core/run.js';
import type { Playbook } from '../playbook/model.js';
import { formatDuration } from '../support/text.js';
import { eventLine } from './event-line.js';
import { renderEvidence, renderFindings } from './inspect.js';
import { type Colors, indent, NO_COLORS, oneLine } from './style.js';

export interface ReplayStep {
  /** Since the journal's first event. */
  ms: number;
  type: JournalEvent['type'];
  task?: string;
  text: string;
  detail: string;
}

/** The steps of a run in order, for all its tasks or for the task `only`. */
export function replay(playbook: Playbook, events: JournalEvent[], only?: string): ReplayStep[] {
  const run = new Run(playbook);
  return events.flatMap((event) => {
    run.replay(event);
    const task = 'task' in event ? event.task : undefined;
    const [plainText, detail = ''] = describe(event);
    const text = eventLine(run, event, NO_COLORS) ?? (plainText && oneLine(`· ${task ?? playbook.name} ${plainText}`));
    if (!text || (only !== undefined && task !== only)) return [];
    return { ms: event.at - (events[0]?.at ?? 0), type: event.type, task, text, detail };
  });
}

export function renderStep({ ms, text, detail }: ReplayStep, index: number, count: number, colors: Colors): string {
  const head = `${colors.dim(`${index + 1}/${count} +${formatDuration(Math.max(0, ms))}`)} ${colors.bold(text)}`;
  return detail.trim() ? `${head}\n${indent(detail)}` : head;
}

/** The text for events that have no log line, and the detail that is shown below each step. */
function describe(event: JournalEvent): [text?: string, detail?: string] {
  switch (event.type) {
    case 'run-started':
      return ['started'];
    case 'run-ended':
      return [event.status, event.reason];
    case 'attempt-started':
      return [undefined, event.prompt];
    case 'attempt-ended':
      return ['ended its attempt', [event.exit.output, event.patch].filter(Boolean).join('\n')];
    case 'checked':
    case 'rechecked':
      return [
        event.type === 'checked' ? 'was checked' : `was checked again (${event.occasion})`,
        renderEvidence(event.evidence),
      ];
    case 'gate-ran':
      return ['came to the last gate', renderEvidence(evidenceOfGate(event))];
    case 'verified':
      return ["got a model's judgement", event.problem ?? renderFindings(event.findings)];
    case 'wave-judged':
      return [`got the verdict ${event.verdict}`, event.reasoning];
    case 'reviewed':
      return [`was reviewed: ${event.decision}`, event.feedback];
    case 'task-reopened':
      return ['is to be checked again', event.detail];
    default:
      return [];
  }
}
