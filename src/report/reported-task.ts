import path from 'node:path';
import { z } from 'zod';
import { finding } from '../core/journal/events.js';
import type { TaskState } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { isAddedTask } from '../core/schedule/added-tasks.js';
import { isSpawned } from '../core/schedule/graph.js';
import { standingRequests } from '../core/schedule/requests.js';
import type { Check, Task } from '../playbook/model.js';
import { isTestFile } from '../support/test-files.js';
import { clip, truncate } from '../support/text.js';
import { changedFilesOf } from './changed-files.js';
import { checkLabel } from './check-label.js';
import { notesOf, readClosingNotes, unmergedAttempts } from './closing-notes.js';
import { scorePoint } from './score-points.js';
import { needsPerson, type TaskSummary } from './summary.js';

const MOST_FILES = 12;
const MOST_REQUESTS = 5;
const REQUEST_LIMIT = 600;
const PATCH_LIMIT = 6_000;

export const usage = z.object({
  calls: z.number(),
  inputTokens: z.number().nullable(),
  outputTokens: z.number().nullable(),
  usd: z.number().nullable(),
  partial: z.boolean(),
});

const changedFile = z.object({
  path: z.string(),
  added: z.number(),
  removed: z.number(),
  how: z.enum(['added', 'changed', 'deleted']),
});

/** A task as GitHub is told of it. A new field must be optional, since stored reports lack it. */
export const reportedTask = z.object({
  id: z.string(),
  title: z.string().optional(),
  /** A spec has a file of its own to link to. The id of a task that was spawned or added says little. */
  kind: z.enum(['spec', 'spawned', 'added']).optional(),
  status: z.enum(['pending', 'running', 'passed', 'failed', 'blocked', 'waiting', 'skipped']),
  note: z.string().optional(),
  /** The ids of the tasks that it depends on. */
  needs: z.array(z.string()),
  parent: z.string().optional(),
  checks: z.array(
    z.object({
      id: z.string(),
      /** Its command, as one short line. Absent where a model is the judge. */
      label: z.string().optional(),
      passed: z.boolean(),
      ran: z.boolean(),
      flaky: z.boolean().optional(),
    }),
  ),
  criteria: z.array(finding).optional(),
  /** How many criteria are met by a model's judgement alone, since they name no command that was run. */
  onlyJudged: z.number().optional(),
  scores: z.array(scorePoint).optional(),
  attempts: z.number(),
  idle: z.boolean().optional(),
  ms: z.number(),
  usage: usage.optional(),
  leftBehind: z.array(z.string()),
  unpublished: z.array(z.string()).optional(),
  jobUrl: z.string().optional(),
  /** The file that defines the task, from the top of the repository. */
  file: z.string(),
  line: z.number(),
  /** The file that a reviewer should read, while the task awaits review. */
  review: z.string().optional(),
  /** What its agent last said, while the task awaits a review that has no file or finding to go by. */
  answer: z.string().optional(),
  /** What its agent asked, while the task waits for an answer. */
  question: z.string().optional(),
  /** What people have asked of it, or answered to its `question`. */
  requests: z
    .array(z.object({ text: z.string(), by: z.string().optional(), question: z.string().optional() }))
    .optional(),
  /** What it adds to the pull request. `files` are the largest changes, and `editedTests` old tests that lost lines. */
  work: z
    .object({
      summary: z.array(z.string()),
      assumptions: z.array(z.string()),
      learnt: z.array(z.string()),
      files: z.array(changedFile),
      fileCount: z.number(),
      editedTests: z.array(z.string()),
    })
    .optional(),
  /** What a failed task's agent last said, and the changes of its last turn. */
  lastAttempt: z.object({ summary: z.array(z.string()), patch: z.string() }).optional(),
});

export type ReportedTask = z.infer<typeof reportedTask>;

/** Whether a task belongs to an earlier pull request: its work is merged, or it was finished before the run. */
export function isEarlierWork(run: Run, task: Task): boolean {
  return task.skip?.satisfies === true || (run.stateOf(task.id).isMerged === true && run.hasPassed(task.id));
}

export function reportTask(run: Run, summary: TaskSummary): ReportedTask {
  const task = run.graph.get(summary.id);
  const state = run.stateOf(task.id);
  const { needs, location, handoff, checks } = task;
  const { worker = '', waitingFor, attempts } = state;
  const inRepository = (file: string): string => path.posix.join(run.state.source?.project ?? '.', file);
  const failed = checks.find((_check, index) => summary.checks[index]?.ran && !summary.checks[index].passed);
  const onlyJudged = summary.criteria?.filter(
    ({ verdict, criterion }) => verdict === 'pass' && !checks.some(({ cmd }) => criterion.includes(`\`${cmd}\``)),
  );
  return {
    ...summary,
    kind: task.spec ? 'spec' : isAddedTask(task.id) ? 'added' : isSpawned(task) ? 'spawned' : undefined,
    note: summary.note && withCommands(summary.note, checks),
    needs: needs.map((need) => need.id),
    checks: summary.checks.map((each, index) => ({ ...each, label: checks[index] && checkLabel(checks[index]) })),
    onlyJudged: onlyJudged?.length,
    attempts: attempts.filter(({ isMerged }) => !isMerged).length,
    jobUrl: run.state.jobUrls.get(worker),
    file: inRepository(location.file),
    line: failed?.at?.file === location.file ? failed.at.line : location.line,
    review: waitingFor === 'review' ? inRepository(handoff?.artifact ?? location.file) : undefined,
    answer: waitingFor === 'review' && !handoff && !needsPerson(summary) ? attempts.at(-1)?.end?.answer : undefined,
    requests: requestsOf(state),
    work: workOf(state),
    lastAttempt: summary.status === 'failed' && task.body.kind === 'agent' ? lastAttemptOf(state) : undefined,
  };
}

/** The journal names a failed check by its id, such as `criterion-1`, which tells a reviewer nothing. */
function withCommands(note: string, checks: Check[]): string {
  return note.replace(/\bcheck (\S+)(?= exited with| timed out)/g, (written, id: string) => {
    const check = checks.find((each) => each.id === id);
    return check ? `\`${checkLabel(check)}\`` : written;
  });
}

function requestsOf(state: Readonly<TaskState>): ReportedTask['requests'] {
  const mergedAt = state.attempts.findLast(({ isMerged }) => isMerged)?.position ?? 0;
  const requests = standingRequests(state).filter(({ position }) => position > mergedAt);
  if (requests.length === 0) return undefined;
  return requests.slice(-MOST_REQUESTS).map(({ text, by, question }) => ({
    text: truncate(text, REQUEST_LIMIT),
    by,
    question: question && truncate(question, REQUEST_LIMIT),
  }));
}

function workOf(state: Readonly<TaskState>): ReportedTask['work'] {
  const files = changedFilesOf(state).sort((a, b) => b.added + b.removed - (a.added + a.removed));
  const attempts = unmergedAttempts(state);
  if (files.length + attempts.length === 0) return undefined;
  const editedTests = files.filter(
    ({ path: file, removed }) => removed > 0 && isTestFile(file) && !file.endsWith('.md'),
  );
  return {
    ...notesOf(attempts),
    files: files.slice(0, MOST_FILES),
    fileCount: files.length,
    editedTests: editedTests.slice(0, MOST_FILES).map((file) => file.path),
  };
}

/** The attempts' own patches are used, and not the one that was set aside, which also holds ignored files. */
function lastAttemptOf({ attempts, turnAt }: Readonly<TaskState>): ReportedTask['lastAttempt'] {
  const ofTurn = attempts.filter(({ position }) => position > turnAt);
  const { summary } = readClosingNotes(ofTurn.at(-1)?.end?.answer ?? '');
  const patch = clip(ofTurn.map(({ end }) => end?.patch ?? '').join(''), PATCH_LIMIT);
  return patch || summary.length > 0 ? { summary, patch } : undefined;
}
