import type { EventOf, JournalEvent } from './events.js';
import { holds } from './evidence.js';
import { addUsage, noSpending } from './spending.js';
import type { Attempt, TaskState } from './state.js';

/** What an event at `position` in the journal does to the task that it is about. */
export function applyToTask(task: TaskState, event: JournalEvent, position: number): void {
  switch (event.type) {
    case 'turn-started':
      task.status = 'running';
      task.waitingFor = undefined;
      if (event.fingerprint !== task.fingerprint) outdateRequests(task);
      task.fingerprint = event.fingerprint;
      task.worker = event.worker;
      task.turnAt = position;
      task.isInSlot = event.slot;
      noteInputs(task, event.inputs);
      // Anything may have happened to the files since the last turn.
      task.evidenceIsCurrent = false;
      break;
    case 'checked':
      task.evidence = event.evidence;
      task.evidenceIsCurrent = true;
      // A slot holds the tree as it was when the turn began.
      task.checkedAt = task.isInSlot ? task.turnAt : task.lastEventAt;
      if (task.currentAttempt) task.currentAttempt.evidence = event.evidence;
      break;
    case 'checks-waived':
      task.waivers = event.waivers;
      break;
    case 'attempt-started':
      task.currentAttempt = {
        number: task.attempts.length + 1,
        wave: task.wave,
        position,
        fingerprint: task.fingerprint,
        start: event,
        spending: noSpending(),
      };
      task.setAside = undefined;
      // The digest is of an earlier pass, and this attempt reads the inputs anew.
      task.inputsLeft = undefined;
      task.isMerged = undefined;
      task.verification = undefined;
      task.attempts.push(task.currentAttempt);
      task.mustRun = true;
      task.evidenceIsCurrent = false;
      task.released = false;
      task.approved = false;
      break;
    case 'agent-called':
      addUsage(task.spending, event.usage);
      if (task.currentAttempt && event.role === 'work') task.currentAttempt.model = event.model;
      if (task.currentAttempt && !['plan', 'lesson', 'candidate'].includes(event.role))
        addUsage(task.currentAttempt.spending, event.usage);
      break;
    case 'planned':
      task.plan = event;
      break;
    case 'marked':
      if (task.currentAttempt && event.target === event.task) task.currentAttempt.mark = event;
      break;
    case 'attempt-ended':
      endAttempt(task, event, position);
      break;
    case 'attempt-interrupted':
      for (const attempt of task.attempts.slice(-1)) attempt.interruption = event;
      break;
    case 'wave-judged':
      if (task.currentAttempt) task.currentAttempt.judgement = event;
      break;
    case 'verified':
      task.verification = event;
      if (task.currentAttempt) task.currentAttempt.verification = event;
      task.mustRun ||= event.findings.some(({ verdict }) => verdict === 'fail');
      break;
    case 'verdict-outdated':
      task.status = 'pending';
      task.verification = undefined;
      task.isVerdictRepeated = true;
      break;
    case 'scored':
      score(task, event);
      break;
    case 'outscored':
      task.scores.push(event);
      break;
    case 'task-waiting':
      wait(task, event);
      break;
    case 'task-passed':
      task.status = 'passed';
      task.passedAt = position;
      task.inputsLeft = event.inputs;
      task.reopening = undefined;
      task.superseded = false;
      break;
    case 'inputs-seen':
      task.inputsLeft = event.inputs;
      break;
    case 'task-failed':
      task.status = 'failed';
      task.failure = event;
      clearPendingChecks(task);
      break;
    case 'task-reopened':
      reopen(task, event);
      break;
    case 'rechecked':
      recheck(task, event, position);
      break;
    case 'reviewed':
      task.reviews.push(event);
      task.approved = event.decision === 'approve';
      task.status = 'pending';
      task.failure = undefined;
      clearPendingChecks(task);
      break;
    case 'change-requested':
      addRequest(task, event, position);
      break;
    case 'hook-ran':
      task.hooks.push(event);
      break;
    case 'work-received':
      receiveWork(task, event, position);
      break;
    case 'job-lost':
      task.lostJobs += 1;
      break;
  }
}

/** An edit of the task is a later word than a request that the task had already met. */
function outdateRequests({ requests, passedAt }: TaskState): void {
  for (const request of requests) if (request.position < passedAt) request.isOutdated = true;
}

/** A finished task that is checked again, because work above it was redone, must run if what it reads has changed. */
function noteInputs(task: TaskState, inputs: string | undefined): void {
  const isRecheck = task.reopening?.cause === 'upstream' && task.inputsFound !== undefined;
  if (isRecheck && (inputs === task.inputsFound || inputs === task.inputsLeft)) return;
  if (isRecheck && !task.currentAttempt) task.mustRun = true;
  task.inputsFound = inputs;
}

function endAttempt(task: TaskState, event: EventOf<'attempt-ended'>, position: number): void {
  if (task.currentAttempt) task.currentAttempt.end = event;
  if (!event.excused) task.attemptsUsed += 1;
  task.stalls = event.stalled ? task.stalls + 1 : 0;
  task.bodyAt = position;
  task.mustRun = event.fault !== undefined;
  if (event.fault === undefined) task.ranAs = task.fingerprint;
}

function receiveWork(task: TaskState, event: EventOf<'work-received'>, position: number): void {
  task.work.push(event);
  // Other tasks see a slot's work from its merge on, not from the end of its body.
  if (event.merged && task.isInSlot && task.bodyAt > task.turnAt) task.bodyAt = position;
  task.isInSlot = undefined;
  if (event.merged) return;
  for (const attempt of attemptsOfTurn(task)) attempt.isDiscarded = true;
  if (event.patch) task.setAside = event.patch;
}

/** A turn broke off in a slot or a job, and its files went with it. Its calls still count, but its work must be done again. */
export function loseTurn(task: TaskState): void {
  const attempts = attemptsOfTurn(task);
  const { end, evidence } = attempts.at(-1) ?? {};
  task.isInSlot = undefined;
  if (attempts.length === 0) return;
  // An attempt that had not been found wrong is given back.
  if (end && !end.excused && end.fault === undefined && (!evidence || holds(evidence))) task.attemptsUsed -= 1;
  for (const attempt of attempts) attempt.isDiscarded = true;
  task.setAside = attempts.map((attempt) => attempt.end?.patch ?? '').join('') || undefined;
  task.currentAttempt = undefined;
  task.verification = undefined;
  task.mustRun = true;
}

function attemptsOfTurn({ attempts, turnAt }: TaskState): Attempt[] {
  return attempts.filter(({ position }) => position > turnAt);
}

function score(task: TaskState, event: EventOf<'scored'>): void {
  task.scores.push(event);
  if (!task.scoreProgress) {
    task.scoreProgress = { best: event.value, waves: 0, idle: 0 };
    return;
  }
  if (task.currentAttempt) task.currentAttempt.scored = event;
  task.evidenceIsCurrent &&= event.kept;
  if (task.currentAttempt?.end?.excused) return;
  const { best, waves, idle } = task.scoreProgress;
  task.scoreProgress = { best: event.kept ? event.value : best, waves: waves + 1, idle: event.kept ? 0 : idle + 1 };
}

function wait(task: TaskState, event: EventOf<'task-waiting'>): void {
  task.status = 'waiting';
  task.waitingFor = event.for;
  task.shownOn = undefined;
  if (event.for === 'question') ask(task);
  if (event.for === 'children') task.released = true;
  if (event.for === 'budget' && task.currentAttempt?.end?.excused) task.currentAttempt = undefined;
  if (event.for === 'wave') {
    task.wave += 1;
    task.currentAttempt = undefined;
    task.mustRun = true;
  }
}

function ask(task: TaskState): void {
  if (task.currentAttempt) task.currentAttempt.isQuestion = true;
  task.question = task.currentAttempt?.end?.question;
  task.attemptsUsed -= 1;
  task.currentAttempt = undefined;
  task.mustRun = true;
}

/** The first words that follow a question are its answer, even if the task has been reopened in between. */
function addRequest(task: TaskState, { text, by, mustChange }: EventOf<'change-requested'>, position: number): void {
  const last = task.attempts.at(-1);
  const isAnswer = last?.isQuestion && task.requests.every((request) => request.position < last.position);
  task.requests.push({ text, by, mustChange, position, question: isAnswer ? last.end?.question : undefined });
}

function reopen(task: TaskState, event: EventOf<'task-reopened'>): void {
  task.status = 'pending';
  task.reopening = event;
  task.verification = undefined;
  task.scoreProgress = undefined;
  task.failure = undefined;
  task.currentAttempt = undefined;
  task.approved = false;
  task.mustRun ||= event.force;
  task.released &&= !task.mustRun;
  task.attemptsUsed = event.spent ?? task.attemptsUsed;
  task.wave = event.wave ?? task.wave;
  task.stalls = 0;
  if (event.cause === 'conflict') task.conflicts += 1;
  if (event.cause === 'retry') task.conflicts = 0;
  clearPendingChecks(task);
}

function recheck(task: TaskState, { occasion, evidence }: EventOf<'rechecked'>, position: number): void {
  if (occasion === 'lane') {
    task.superseded = !holds(evidence);
    if (task.mayBeSuperseded) clearPendingChecks(task);
    return;
  }
  task.evidence = evidence;
  task.checkedAt = position;
  if (holds(evidence)) {
    if (task.mayBeSuperseded) task.superseded = false;
    task.mayBeSuperseded = undefined;
    task.unseen = undefined;
  } else {
    // Several jobs may report the same failure.
    if (occasion === 'join' && !task.broken) task.joinFailures += 1;
    task.broken = occasion;
  }
}

function clearPendingChecks(task: TaskState): void {
  task.waitingFor = undefined;
  task.question = undefined;
  task.unseen = undefined;
  task.mayBeSuperseded = undefined;
  task.broken = undefined;
}
