import path from 'node:path';
import { z } from 'zod';
import { finding, incident } from '../core/journal/events.js';
import type { Run } from '../core/run.js';
import { publicName } from '../core/run-names.js';
import { clip } from '../support/text.js';
import { fillTemplate, inertLine } from './commit-message.js';
import { failuresOf } from './failures.js';
import { inert } from './markdown-syntax.js';
import { scorePoint } from './score-points.js';
import { needsPerson, summarize } from './summary.js';

export const REPORT_FILE = 'report.json';

const MOST_FAILURES = 20;

const usage = z.object({
  calls: z.number(),
  inputTokens: z.number().nullable(),
  outputTokens: z.number().nullable(),
  usd: z.number().nullable(),
  partial: z.boolean(),
});

const task = z.object({
  id: z.string(),
  status: z.enum(['pending', 'running', 'passed', 'failed', 'blocked', 'waiting', 'skipped']),
  note: z.string().optional(),
  /** The ids of the tasks that it depends on. */
  needs: z.array(z.string()),
  parent: z.string().optional(),
  checks: z.array(z.object({ id: z.string(), passed: z.boolean(), ran: z.boolean(), flaky: z.boolean().optional() })),
  criteria: z.array(finding).optional(),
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
});

/** All that GitHub is told of a run. It travels in the checkpoint, so that the app can report without the playbook. */
export const reportSchema = z.object({
  playbook: z.string(),
  /**
   * The name of the commit status or check run. It is the same on every branch, so that branch protection can require
   * it.
   */
  context: z.string(),
  status: z.enum(['running', 'passed', 'failed', 'paused', 'cancelled']),
  reason: z.string().optional(),
  /** False if some tasks were not selected. A pass then does not mean that the whole playbook passed. */
  isWhole: z.boolean(),
  tasks: z.array(task),
  failures: z.array(z.object({ title: z.string(), detail: z.string() })),
  /** The run's warnings. */
  notes: z.array(z.string()),
  ms: z.number(),
  usage: usage.optional(),
  startedAt: z.number(),
  pageUrl: z.string().optional(),
  /** Absent for a run outside a git repository. `head` is the source itself while there is no work. */
  git: z
    .object({
      branch: z.string(),
      head: z.string(),
      base: z.string().optional(),
      isDefault: z.boolean(),
      source: z.string(),
    })
    .optional(),
  /** Set on a run that fixes CI. */
  fix: incident
    .pick({ id: true, pull: true, workflow: true, unchecked: true })
    .extend({ checks: z.array(z.string()), mostAttempts: z.number() })
    .optional(),
  /** The review threads that a request was made from, each with the task that got the request. */
  threads: z.array(z.object({ id: z.number(), task: z.string() })).optional(),
  pull: z.object({ title: z.string(), body: z.string(), labels: z.array(z.string()), draft: z.boolean() }),
});

export type Report = z.infer<typeof reportSchema>;
export type ReportedTask = Report['tasks'][number];

export function reportOf(run: Run): Report {
  const { source, head, jobUrls, openRound, ending } = run.state;
  const { playbook, status, reason, tasks, ms, usage: used, warnings } = summarize(run);
  const inRepository = (file: string): string => path.posix.join(source?.project ?? '.', file);
  const starting = new Set(
    ending
      ? []
      : openRound?.jobs.flatMap((job) =>
          job.lanes.map(([first = '']) => first).filter((id) => run.stateOf(id).worker !== job.name),
        ),
  );
  return {
    playbook,
    context: publicName(run.playbook, source?.project ?? '.'),
    status,
    reason,
    isWhole: run.isWhole,
    tasks: tasks.map(({ title: _, ...each }) => {
      const { needs, location, handoff, checks } = run.graph.get(each.id);
      const { worker = '', waitingFor, attempts } = run.stateOf(each.id);
      const failed = checks.find((_check, index) => each.checks[index]?.ran && !each.checks[index].passed);
      return {
        ...each,
        ...(starting.has(each.id) && { status: 'running', note: undefined }),
        needs: needs.map((need) => need.id),
        jobUrl: jobUrls.get(worker),
        file: inRepository(location.file),
        line: failed?.at?.file === location.file ? failed.at.line : location.line,
        review: waitingFor === 'review' ? inRepository(handoff?.artifact ?? location.file) : undefined,
        answer: waitingFor === 'review' && !handoff && !needsPerson(each) ? attempts.at(-1)?.end?.answer : undefined,
      };
    }),
    failures: failuresOf(run, { tasks })
      .slice(0, MOST_FAILURES)
      .map(({ title, detail }) => ({ title, detail: clip(detail, 4_000) })),
    notes: warnings,
    pageUrl: run.state.pageUrl,
    startedAt: run.state.request?.at ?? 0,
    ms,
    usage: used,
    git: source &&
      head && {
        branch: source.branch,
        head: run.state.result ?? head.commit,
        base: source.base,
        isDefault: source.isDefault,
        source: source.commit,
      },
    fix: fixOf(run),
    pull: pullOf(run),
  };
}

function fixOf({ request, state }: Run): Report['fix'] {
  if (!request.incident) return undefined;
  const { id, pull, workflow, unchecked, checks } = request.incident;
  return {
    id,
    pull,
    workflow,
    unchecked,
    checks: checks.map(({ cmd }) => cmd),
    mostAttempts: state.source?.policy.autofix.attempts ?? 0,
  };
}

function pullOf({ playbook, state }: Run): Report['pull'] {
  const { name, description = '', key, publishing } = playbook;
  const values = {
    taskId: name,
    taskTitle: description || name,
    hookId: 'pr-create',
    branchName: state.source?.branch ?? '',
    timestamp: new Date(state.request?.at ?? 0).toISOString(),
  };
  const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, inert(value)]));
  const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
  const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
  return {
    title: inertLine(publishing.title ? fillTemplate(publishing.title, values) : `Baton ${title}`),
    body: clip(
      publishing.body
        ? fillTemplate(publishing.body, escaped)
        : `${inert(description)}\n\nMade by Baton from the playbook ${inert(name)}, one commit a task.`.trim(),
      20_000,
    ),
    labels: publishing.labels,
    draft: publishing.draft,
  };
}
