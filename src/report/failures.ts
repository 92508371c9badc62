import { detailFailures, evidenceOfGate } from '../core/journal/evidence.js';
import type { Run } from '../core/run.js';
import { detailUnmet } from '../core/schedule/verification.js';
import { clip } from '../support/text.js';
import type { Summary } from './summary.js';

export interface Failure {
  title: string;
  detail: string;
}

/** The output that explains each failure: first for the tasks, then for the last gate. */
export function failuresOf(run: Run, { tasks }: Pick<Summary, 'tasks'>): Failure[] {
  const ofTasks = tasks
    .filter(({ status }) => status !== 'skipped')
    .map(({ id }) => {
      const { failure, evidence, attempts, verification } = run.stateOf(id);
      const findings = (evidence && detailFailures(evidence)) || detailUnmet(verification);
      const bodyOutput = attempts.at(-1)?.end?.exit.output.trim();
      const body =
        bodyOutput && ['body', 'checks'].includes(failure?.reason ?? '')
          ? `The body printed:\n${clip(bodyOutput, 600)}`
          : '';
      return {
        title: id,
        detail: failure ? [failure.reason === 'body' ? '' : findings, body].filter(Boolean).join('\n\n') : '',
      };
    });
  const gate = run.state.gate ? detailFailures(evidenceOfGate(run.state.gate)) : '';
  return [...ofTasks, { title: 'The last gate', detail: gate }].filter(({ detail }) => detail);
}
