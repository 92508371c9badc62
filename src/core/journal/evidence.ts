import type { CheckResult, Evidence, Exit } from './events.js';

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

/** One line that names what does not hold. */
export function describeFailures({ outputs, checks }: Evidence): string {
  return [
    ...outputs.map(({ path, problem }) => `output ${path} ${problem}`),
    ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`),
  ].join('; ');
}

/** What does not hold, with each failing command and its output. */
export function detailFailures({ outputs, checks }: Evidence): string {
  return [
    ...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`),
    ...failedChecks(checks).map((check) =>
      `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd(),
    ),
  ].join('\n\n');
}
