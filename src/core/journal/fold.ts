import { followUpNumber } from '../schedule/added-tasks.js';
import type { CheckResult, EventOf, JournalEvent } from './events.js';
import { succeeded } from './evidence.js';
import { dropTasks, mergeTasks, renameTask } from './fold-history.js';
import { applyToTask, loseTurn } from './fold-task.js';
import { addUsage, noSpending } from './spending.js';
import { newRunState, newTaskState, type RunState, type TaskState } from './state.js';

export function fold(events: Iterable<JournalEvent>): RunState {
  const state = newRunState();
  for (const event of events) apply(state, event);
  return state;
}

/** One step of the fold. It updates `state` in place, so that a long journal folds in linear time. */
export function apply(state: RunState, event: JournalEvent): void {
  state.length += 1;
  const ms = timeTaken(event);
  state.activeMs += ms;
  state.spentMs += ms;
  applyToRun(state, event);

  if ('task' in event && event.task !== undefined && event.type !== 'noted') {
    const task = taskIn(state, event.task);
    applyToTask(task, event, state.length);
    task.ms += ms;
    task.lastEventAt = state.length;
  }
}

function applyToRun(state: RunState, event: JournalEvent): void {
  switch (event.type) {
    case 'run-started':
      startAgain(state, event);
      break;
    case 'run-ended':
      state.ending = event;
      state.tree = event.tree ?? state.tree;
      markShown(state, event.at);
      interruptTurns(state);
      break;
    case 'attempt-started':
    case 'wave-judged':
      state.agentRan ||= event.agent !== undefined;
      state.gate = undefined;
      break;
    case 'agent-called':
      addUsage(state.spent, event.usage);
      addUsage(state.spending, event.usage);
      break;
    case 'task-reopened':
      taskIn(state, event.task).reopenedOn = state.head?.snapshot;
      state.gate = undefined;
      break;
    case 'task-passed':
    case 'verdict-outdated':
      state.gate = undefined;
      break;
    case 'task-failed':
      if (event.reason === 'cannot-run') state.stoppedBy ??= event;
      break;
    case 'rechecked':
      noteFlakes(state, event.task, event.evidence.checks);
      break;
    case 'gate-ran':
      state.gate = event;
      state.gateIsOld = false;
      noteFlakes(state, undefined, event.checks);
      break;
    case 'child-spawned': {
      const parent = taskIn(state, event.task);
      const asked = { askedAs: parent.fingerprint, askedIn: parent.attempts.length };
      parent.children.add(event.child.id);
      state.spawned.set(event.child.id, { request: event.child, parent: event.task, ...asked });
      break;
    }
    case 'children-linked':
      for (const id of event.dropped) state.spawned.delete(id);
      for (const { id, needs } of event.linked) {
        const child = state.spawned.get(id);
        if (child) child.needs = needs;
      }
      break;
    case 'marked':
      taskIn(state, event.target).mark = event;
      break;
    case 'change-requested':
      state.threads.push(...(event.threads ?? []).map((id) => ({ id, task: event.task })));
      state.lastFollowUp = Math.max(state.lastFollowUp, followUpNumber(event.task) ?? 0);
      renewBudgetAfterPass(state);
      break;
    case 'review-heard':
      state.heard.add(event.digest);
      break;
    case 'joined':
      for (const { id, unseen, mayBeSuperseded } of event.tasks)
        Object.assign(taskIn(state, id), { unseen, mayBeSuperseded, broken: undefined });
      break;
    case 'source-set':
      state.source = event;
      if (event.tip) state.heads.add(event.tip);
      break;
    case 'head-moved':
      state.head = event;
      state.heads.add(event.commit);
      break;
    case 'result-made':
      state.result = event.commit;
      state.results.add(event.commit);
      state.heads.add(event.commit);
      break;
    case 'result-copied':
      state.results.add(event.commit);
      break;
    case 'fix-judged':
      state.fixJudgement = event;
      break;
    case 'work-merged':
      mergeTasks(state, event);
      break;
    case 'work-dropped':
      dropTasks(state, event.tasks);
      break;
    case 'task-renamed':
      renameTask(state, event);
      break;
    case 'turn-started':
      state.dropped.delete(event.task);
      if (state.renamed.has(event.task) && !state.reusedIds.has(event.task)) state.reusedIds.set(event.task, event.at);
      break;
    case 'history-merged':
      state.anchors = event.anchors;
      state.gate = undefined;
      // What was up for review may not be what is there now.
      for (const task of state.tasks.values()) task.shownOn = undefined;
      break;
    case 'recovered':
      Object.assign(state.spent, { usd: event.spent.usd, inputTokens: event.spent.tokens });
      state.spentMs = event.spent.minutes * 60_000;
      state.agentRan ||= event.agents;
      break;
    case 'lesson-drawn':
      state.lessons.push(event.lesson);
      break;
    case 'curated':
      Object.assign(state, { lessons: [], curatedAt: state.length });
      break;
    case 'noted':
      state.notes.push(event.note);
      break;
    case 'page-attached':
      state.pageUrl = event.url;
      break;
    case 'jobs-located':
      for (const [job, url] of Object.entries(event.urls)) state.jobUrls.set(job, url);
      break;
    case 'round-opened':
      state.openRound = event;
      state.lastRound = event.round;
      state.rounds.push(event);
      markShown(state, event.at);
      break;
    case 'round-closed':
      // What a job says about whether an agent ran in it is not to be trusted.
      state.agentRan ||= state.openRound?.agents === true;
      interruptTurns(state);
      state.openRound = undefined;
      break;
    case 'job-lost':
      state.losses.push(event);
      break;
  }
}

function renewBudgetAfterPass(state: RunState): void {
  if (state.ending?.status === 'passed') Object.assign(state, { spent: noSpending(), spentMs: 0 });
}

function startAgain(state: RunState, event: EventOf<'run-started'>): void {
  renewBudgetAfterPass(state);
  Object.assign(state, { request: event, startedAt: state.length, activeMs: 0, rounds: [], losses: [], notes: [] });
  for (const key of ['ending', 'stoppedBy', 'tree', 'result', 'pageUrl'] as const) state[key] = undefined;
  for (const task of state.tasks.values()) {
    task.lostJobs = 0;
    if (task.status === 'passed') task.isVerdictRepeated = undefined;
    // The files may have been edited between two waves, so they are measured again.
    if (!task.currentAttempt && (task.waitingFor === 'wave' || task.waitingFor === 'budget'))
      task.scoreProgress = undefined;
  }
  state.gateIsOld = state.head === undefined;
  if (event.filesChanged || !state.gate?.checks.every(succeeded)) state.gate = undefined;
  interruptTurns(state);
  // `mode: run` can be given the journal of a round that no plan has closed.
  state.openRound = undefined;
}

function noteFlakes(state: RunState, task: string | undefined, checks: CheckResult[]): void {
  for (const { id, flaky } of checks) {
    const isKnown = state.flakes.some((flake) => flake.task === task && flake.check === id);
    if (flaky && !isKnown) state.flakes.push({ task, check: id, failure: flaky });
  }
}

/** Each of these events is followed by a report. */
function markShown(state: RunState, at: number): void {
  for (const task of state.tasks.values()) {
    if (task.waitingFor === 'review') task.shownOn ??= at;
  }
}

function interruptTurns(state: RunState): void {
  for (const task of state.tasks.values()) {
    if (task.status !== 'running') continue;
    task.status = 'pending';
    if (task.isInSlot || state.openRound) loseTurn(task);
  }
}

function taskIn(state: RunState, id: string): TaskState {
  const task = state.tasks.get(id) ?? newTaskState();
  state.tasks.set(id, task);
  return task;
}

function timeTaken(event: JournalEvent): number {
  switch (event.type) {
    case 'attempt-ended':
      return event.exit.ms;
    case 'wave-judged':
    case 'scored':
    case 'outscored':
      return event.ms;
    case 'agent-called':
      // The others are part of an attempt or a verdict.
      return event.role === 'work' || event.role === 'verdict' ? 0 : event.ms;
    case 'checked':
    case 'rechecked':
      return event.evidence.checks.reduce((total, check) => total + check.ms, 0);
    default:
      return 0;
  }
}
