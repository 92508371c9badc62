import { z } from 'zod';
import { incident, waiver } from '../core/journal/events.js';
import { describeExit, succeeded } from '../core/journal/evidence.js';
import type { Run } from '../core/run.js';
import { requiredChecks } from '../core/schedule/required-checks.js';
import { clip } from '../support/text.js';

const ANSWER_LIMIT = 2_000;

/** What the report of a fix for CI adds. */
export const reportedFix = incident
  .pick({ id: true, pull: true, suffix: true, workflow: true, unchecked: true, missing: true, merge: true })
  .extend({
    /** The commands that the fix had to pass. */
    checks: z.array(z.string()),
    mostAttempts: z.number(),
    /** The pull request's base, if the failure was looked for there. */
    compared: incident.shape.base,
    /** The job whose toolchain they ran on. */
    job: z.string().optional(),
    waivers: z.array(waiver).optional(),
    /** The run stopped because its job could not be set up, or a check could not run. */
    isMisconfigured: z.boolean().optional(),
    /** The agent's last answer, and whether that attempt changed nothing. */
    answer: z.string().optional(),
    isUnchanged: z.boolean().optional(),
    /** How the agent's program ended in that attempt, if it failed. */
    agentFailure: z.string().optional(),
    /** Why a person must look at the fix. */
    review: z.array(z.string()).optional(),
    /** The fix applies only to the merge with the base, which its branch therefore holds. */
    needsBase: z.boolean().optional(),
  });

export type ReportedFix = z.infer<typeof reportedFix>;

export function fixOf(run: Run): ReportedFix | undefined {
  const { request, state, playbook } = run;
  const [task] = playbook.tasks;
  if (!request.incident || !task) return undefined;
  const { id, pull, suffix, workflow, unchecked, missing, merge, base } = request.incident;
  const { waivers, attempts } = run.stateOf(task.id);
  const end = attempts.at(-1)?.end;
  return {
    ...{ id, pull, suffix, workflow, unchecked, missing, merge, waivers },
    compared: base,
    checks: requiredChecks(request.incident, { waivers }).map(({ cmd }) => cmd),
    mostAttempts: state.source?.policy.autofix.attempts ?? 0,
    job: state.source?.recipe?.job,
    isMisconfigured: state.ending?.misconfigured,
    answer: end?.answer && clip(end.answer, ANSWER_LIMIT),
    isUnchanged: end && end.delta === '0' && end.fault === undefined && succeeded(end.exit),
    agentFailure: end && !succeeded(end.exit) ? describeExit(end.exit) : undefined,
    review: state.fixJudgement?.review,
    needsBase: state.fixJudgement?.needsBase,
  };
}
