import type { CiStep } from '../ci-job.js';
import { inSequence } from '../shell/write-script.js';
import { type Draft, dropped } from './job-scope.js';
import { usedOutputs, withOutputs } from './outputs.js';

/** Decides what only the whole job shows. `earlierJobs` has the steps of the jobs that it needs. */
export function settleSteps(drafts: Draft[], earlierJobs: Draft[][], env: unknown): CiStep[] {
  const steps = connectOutputs(borrowOutputs(drafts, earlierJobs, env), env).map(dropIfQuiet);
  return joinServers(placeUnknown(steps)).map(
    ({ isUnknown, isQuiet, isBorrowed, startsServer, outputs, uploads, ...step }) => step,
  );
}

function textsOf(steps: Draft[]): unknown {
  return steps.filter(({ isQuiet }) => !isQuiet).map(({ cmd, prepares }) => [cmd, prepares]);
}

/** Puts first the steps of other jobs whose outputs this job uses, with the steps that those depend on. */
function borrowOutputs(drafts: Draft[], earlierJobs: Draft[][], env: unknown): Draft[] {
  const users = [env, textsOf(drafts)];
  const borrowed = earlierJobs.flatMap((steps) => {
    const last = steps.findLastIndex((step) => usedOutputs(step, users).length > 0);
    return steps
      .slice(0, last + 1)
      .filter(({ kind, isNeeded }) => isNeeded || (kind !== 'dropped' && kind !== 'check'));
  });
  return [...borrowed.map((step) => ({ ...step, outer: undefined })), ...drafts];
}

/** From the last step back, since a step that is kept for its outputs may use those of another. */
function connectOutputs(drafts: Draft[], env: unknown): Draft[] {
  return drafts.reduceRight<Draft[]>((later, step) => {
    later.unshift(step.outputs ? withOutputs(step, [env, textsOf(later)]) : step);
    return later;
  }, []);
}

function dropIfQuiet(step: Draft): Draft {
  return step.isQuiet ? { ...step, ...dropped(step.name, 'changes nothing that a later step uses') } : step;
}

/** An unknown command prepares if a check follows it. In a job that has no check, the last such commands are its checks. */
function placeUnknown(steps: Draft[]): Draft[] {
  const lastCheck = steps.findLastIndex(({ kind }) => kind === 'check');
  const lastKnown = steps.findLastIndex(({ kind, isUnknown }) => kind !== 'dropped' && !isUnknown);
  return steps.map((step, index) => {
    if (!step.isUnknown || index < lastCheck) return step;
    if (lastCheck >= 0)
      return { ...step, ...dropped(step.name, "comes after the job's last check"), readsResults: true, wasCheck: true };
    return index > lastKnown ? { ...step, kind: 'check', prepares: [] } : step;
  });
}

/** A server must run the code that is being checked, so each later check starts it, and waits for it as the job does. */
function joinServers(steps: Draft[]): Draft[] {
  const before: string[] = [];
  return steps.map((step) => {
    const waits =
      before.length > 0 && step.kind === 'setup' && !step.prepares.some((each) => 'run' in each && !each.repeat);
    if (step.cmd && step.kind !== 'check' && step.kind !== 'dropped' && (step.startsServer || waits)) {
      before.push(step.cmd);
      return {
        ...step,
        ...dropped(step.name, 'starts or waits for a server, which each later check does itself'),
        cmd: undefined,
      };
    }
    return step.cmd && step.kind === 'check' ? { ...step, cmd: inSequence([...before, step.cmd]) } : step;
  });
}
