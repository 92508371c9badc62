import { listSome } from '../../support/text.js';
import type { CheckResult, EventOf, Evidence, Exit } from './events.js';

const NOT_IN_A_CLONE = 'The checks ran on what a fresh clone would hold, which lacks these files:';
const HOW_TO_PUBLISH =
  'Move what is needed to a path that git tracks, change the ignore rule, or have the project make the file itself.';

export function succeeded(exit: Exit): boolean {
  return exit.code === 0 && !exit.timedOut;
}

export function holds(evidence: Evidence): boolean {
  return evidence.outputs.length === 0 && evidence.checks.every(succeeded);
}

export function failedChecks(checks: CheckResult[]): CheckResult[] {
  return checks.filter((check) => !succeeded(check));
}

export function describeExit(exit: Exit): string {
  return exit.timedOut ? 'timed out' : `exited with ${exit.code}`;
}

/** The evidence of the playbook's own checks. */
export function evidenceOfGate({ checks, unpublished }: EventOf<'gate-ran'>): Evidence {
  return { outputs: [], checks, unpublished };
}

/** One line that names what does not hold. */
export function describeFailures({ outputs, checks, unpublished = [] }: Evidence): string {
  const lacking = unpublished.map(({ path }) => path);
  return [
    ...outputs.map(({ path, problem }) => `output ${path} ${problem}`),
    ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`),
    ...(lacking.length > 0 ? [`a clone would lack ${listSome(lacking)}, which git leaves out`] : []),
  ].join('; ');
}

/** What does not hold, with each failing command and its output. */
export function detailFailures({ outputs, checks, unpublished = [] }: Evidence): string {
  const lacking = unpublished.map(({ path, problem }) => `- ${path} ${problem}.`);
  return [
    ...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`),
    ...failedChecks(checks).map((check) =>
      `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd(),
    ),
    ...(lacking.length > 0 ? [[NOT_IN_A_CLONE, ...lacking, HOW_TO_PUBLISH].join('\n')] : []),
  ].join('\n\n');
}
