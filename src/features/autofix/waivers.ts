import type { CheckResult, Incident, Waiver } from '../../core/journal/events.js';
import { describeExit, failedChecks, succeeded } from '../../core/journal/evidence.js';
import { missingCommand } from '../../core/schedule/missing-command.js';
import { requiredChecks } from '../../core/schedule/required-checks.js';
import { plain } from '../../report/style.js';
import { lastLine, truncate } from '../../support/text.js';
import { isSameFailure } from './same-failure.js';

/** Decides, from how the checks fare before any agent has run, which of them a fix must pass. */

const NOT_EXECUTABLE_OR_FOUND = [126, 127];
const NO_PLAYBOOK = { dir: '.converge/playbooks' };

export interface Reproduction {
  /** On the commit that CI tested. */
  results: CheckResult[];
  /** Absent if the base was not tried, or could not be set up. */
  onBase?: CheckResult[];
}

export function decideWaivers(
  { checks, base, missing = [] }: Pick<Incident, 'checks' | 'base' | 'missing'>,
  { results, onBase }: Reproduction,
): Waiver[] {
  const roleOf = (id: string) => checks.find((check) => check.id === id)?.role;
  return failedChecks(results).flatMap((result): Waiver[] => {
    const waive = (cause: Waiver['cause'], detail: string): Waiver[] => [{ check: result.id, cause, detail }];
    const role = roleOf(result.id);
    const there = onBase?.find(({ id }) => id === result.id);
    if (role === 'blocked' && there && succeeded(there)) return [];
    if (role) return waive('failing', describeFailure(result));

    // A command that the base can run, and the pull request cannot, is one that the pull request broke.
    if (cannotRun(result) && (!there || cannotRun(there))) return waive('cannot-run', describeFailure(result));
    // A check may only be slow. It is known to hang if the base gets through it.
    if (result.timedOut && (!there || there.timedOut)) return waive('cannot-run', describeFailure(result));
    const isOnBase = there ? !succeeded(there) && isSameFailure(result.output, there.output) : base?.ci === 'failed';
    if (!isOnBase) return [];
    if (base?.ci === 'passed') return waive('cannot-run', `here it also fails on ${base.branch}, where CI passed`);
    return base?.ci === undefined && missing.length > 0
      ? waive('cannot-run', `here it also fails on ${base?.branch}, perhaps for lack of what CI's job has`)
      : waive('on-base', describeFailure(result));
  });
}

/** The waivers that leave an agent nothing to fix. Empty if a failure was reproduced, or if none recurred. */
export function blockingWaivers(
  { checks }: Pick<Incident, 'checks'>,
  results: CheckResult[],
  waivers: Waiver[],
): Waiver[] {
  const isOpen = ({ id }: CheckResult): boolean =>
    checks.some((check) => check.id === id && !check.role) && !waivers.some(({ check }) => check === id);
  return failedChecks(results).some(isOpen) ? [] : waivers.filter(({ cause }) => cause !== 'failing');
}

/** Waivers come from the agent's own job. An honest one calls no agent unless a step that failed in CI is left to pass. */
export function whyWaiversNeedReview(incident: Pick<Incident, 'checks'>, state: { waivers?: Waiver[] }): string[] {
  const isBypassed = incident.checks.length > 0 && requiredChecks(incident, state).every(({ role }) => role);
  return isBypassed ? ['No step that failed in CI has been checked'] : [];
}

function cannotRun(result: CheckResult): boolean {
  return NOT_EXECUTABLE_OR_FOUND.includes(result.code) || missingCommand(NO_PLAYBOOK, result) !== undefined;
}

function describeFailure(result: CheckResult): string {
  const command = missingCommand(NO_PLAYBOOK, result);
  if (command) return `the command ${command} was not found`;
  const cause = cannotRun(result) && truncate(lastLine(plain(result.output)), 300);
  return `it ${describeExit(result)}${cause ? ` (${cause})` : ''}`;
}
