import type { Playbook } from '../playbook/model.js';
import type { JobResult, ResultEntry } from './job-result.js';
import type { JournalEvent, WorkEvent } from './journal/events.js';
import { Run } from './run.js';
import { nextAction } from './schedule/decide-run-action.js';
import { nextStep } from './schedule/decide-task-step.js';
import { gateOf } from './schedule/gate.js';
import { isReady } from './schedule/ready.js';

/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
export function validateResult(playbook: Playbook, checkpoint: JournalEvent[], collected: JobResult): JobResult {
  const { job, entries } = collected;
  const run = new Run(playbook, checkpoint);
  const lanes = job.lanes.map((lane) => new Set(lane));
  let lastLane = 0;

  const problemInTurn = (event: WorkEvent, task: string, lane: Set<string>): string | undefined => {
    if (!('task' in event) || event.task !== task || event.type === 'rechecked' || event.type === 'verdict-outdated')
      return `it mixes up the turn of ${task} with other events`;
    const definition = run.graph.get(task);
    if (event.type === 'turn-started') {
      if (!isReady(run, definition)) return `${task} was not ready to run`;
      return event.fingerprint === run.fingerprint(definition) ? undefined : `it ran another definition of ${task}`;
    }
    if (event.type === 'task-failed') return undefined;
    if (run.stateOf(task).status !== 'running') return `it goes on with ${task} after its turn`;
    if (event.type === 'child-spawned') {
      const { id } = event.child;
      const owner = run.graph.has(id) ? run.state.spawned.get(id)?.parent : task;
      lane.add(id);
      return owner === task ? undefined : `it is about ${id}, a task outside its round`;
    }
    if (event.type === 'children-linked') {
      const children = [...event.linked.map((child) => child.id), ...event.dropped];
      const stranger = children.find((id) => run.state.spawned.get(id)?.parent !== task);
      for (const id of children) lane.add(id);
      return stranger && `it is about ${stranger}, a task outside its round`;
    }
    if (event.type !== 'task-passed' && event.type !== 'task-waiting') return undefined;
    const step = nextStep(run, definition);
    if (event.type === 'task-waiting' && event.for === 'budget' && (step.do === 'body' || step.do === 'verify'))
      return undefined;
    const follows = event.type === 'task-passed' ? step.do === 'pass' : step.do === 'wait' && step.for === event.for;
    return follows ? undefined : `what it says of ${task} does not follow from its checks and reviews`;
  };

  const problemOutsideTurn = (event: WorkEvent): string | undefined => {
    if (event.type === 'noted' || (event.type === 'hook-ran' && event.task === undefined)) return undefined;
    const atGate = (): boolean => job.gate && nextAction(run).do === 'gate';
    if (event.type === 'gate-ran') {
      const { fingerprint, checks } = gateOf(run);
      const isWhole = event.fingerprint === fingerprint && event.checks.length === checks.length;
      return isWhole && atGate() ? undefined : 'it reports a last gate that was not its to run';
    }
    if (event.type === 'verdict-outdated') {
      const isDue = job.gate && gateOf(run).verified.some(({ id }) => id === event.task);
      return isDue ? undefined : `it is about ${event.task}, a task outside its round`;
    }
    if (event.type !== 'rechecked') return `it holds a ${event.type} event outside any turn`;
    const allowed = { join: job.join.includes(event.task), lane: lanes[lastLane]?.has(event.task), gate: job.gate };
    return allowed[event.occasion] && run.hasPassed(event.task)
      ? undefined
      : `it is about ${event.task}, a task outside its round`;
  };

  const problemWith = ({ events, unfinished, turn: finished }: ResultEntry): string | undefined => {
    const turn = finished ?? unfinished;
    const [first] = events;
    const task = first?.type === 'turn-started' ? first.task : undefined;
    // Lanes in slots end in any order.
    const isInSlot = first?.type === 'turn-started' && first.slot;
    const lane = turn && (isInSlot || turn.lane >= lastLane) ? lanes[turn.lane] : undefined;
    if (turn && (task === undefined || !lane?.has(task) || !run.graph.has(task))) {
      return `it is about ${task ?? 'no task'}, a task outside its round`;
    }
    lastLane = turn?.lane ?? lastLane;
    for (const event of events) {
      const problem = task && lane ? problemInTurn(event, task, lane) : problemOutsideTurn(event);
      if (problem) return problem;
      run.replay(event);
    }
    return task && finished && run.stateOf(task).status === 'running' ? `the turn of ${task} has no end` : undefined;
  };

  for (const [index, entry] of entries.entries()) {
    const refusal = problemWith(entry);
    if (refusal) return { job, entries: entries.slice(0, index), refusal };
  }
  return collected;
}
