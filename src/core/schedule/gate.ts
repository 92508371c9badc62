import type { Check, Task } from '../../playbook/model.js';
import type { Evidence } from '../journal/events.js';
import { evidenceOfGate, succeeded } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { finalOutputs } from './final-outputs.js';
import { digest } from './fingerprint.js';
import { isUndoneAfterMerge } from './merged-work.js';
import { playbookChecks } from './repair-task.js';
import { requiredChecks } from './required-checks.js';
import { hasContract } from './task-traits.js';

/** What the last gate tests on the final tree. */
export interface Gate {
  tasks: Task[];
  checks: Check[];
  /** The tasks whose verifier is asked again if the files that it judged have changed. */
  verified: Task[];
  fingerprint: string;
}

export function gateOf(run: Run): Gate {
  const { playbook, request, state } = run;
  // The playbook's own checks and goals test the whole result, so a stubbed or partial run skips them.
  const isWhole = !request.stub && run.isWhole;
  const checks = isWhole ? playbookChecks(playbook) : [];

  const finished = run.graph.tasks.filter(
    (task) => run.hasPassed(task.id) && run.isSelected(task) && !isUndoneAfterMerge(run.stateOf(task.id)),
  );
  const outputsOf = finalOutputs(run);
  // If a later task deleted one of this task's outputs, its checks may need that file. Only the other outputs are
  // tested.
  const withFinalOutputs = (task: Task): Task =>
    outputsOf(task).length === task.outputs.length ? task : { ...task, outputs: outputsOf(task), checks: [] };
  const tasks = state.agentRan
    ? finished
        .filter((task) => task.final)
        .map((task) => ({ ...task, checks: requiredChecks(task, run.stateOf(task.id)) }))
        .map(withFinalOutputs)
        .map(withScoreCheck)
        .filter(hasContract)
    : [];
  const verified = finished.filter(({ id, final }) => {
    const { verification, isVerdictRepeated, isMerged } = run.stateOf(id);
    return final && verification?.digest !== undefined && !isVerdictRepeated && !isMerged;
  });
  return { tasks, checks, verified, fingerprint: digest([checks, playbook.vars, tasks.map((task) => task.id)]) };
}

/** Makes a score's target a check of the gate, because a job in which an agent ran could report any score. */
function withScoreCheck(task: Task): Task {
  const { score, checks } = task;
  return score?.target === undefined
    ? task
    : { ...task, checks: [...checks, { id: 'score', cmd: score.cmd, aim: score }] };
}

export function isGateDue(run: Run): boolean {
  const { tasks, checks, verified, fingerprint } = gateOf(run);
  const { gate, gateIsOld } = run.state;
  return gate?.fingerprint === fingerprint
    ? gateIsOld && checks.length > 0
    : tasks.length + checks.length + verified.length > 0;
}

/** The failed results of the playbook's own checks at the last gate. Undefined if they held, or have not run as they are now. */
export function gateFailure(run: Run): Evidence | undefined {
  const { gate } = run.state;
  if (!gate || gate.checks.every(succeeded) || gate.fingerprint !== gateOf(run).fingerprint) return undefined;
  return evidenceOfGate(gate);
}
