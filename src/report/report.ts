import { z } from 'zod';
import type { Run } from '../core/run.js';
import { publicName } from '../core/run-names.js';
import { clip } from '../support/text.js';
import { failuresOf } from './failures.js';
import { pullWordingOf } from './pull-request-wording.js';
import { fixOf, reportedFix } from './reported-fix.js';
import { isEarlierWork, reportedTask, reportTask, usage } from './reported-task.js';
import { summarize } from './summary.js';
import { warningsOf } from './warnings.js';

export const REPORT_FILE = 'report.json';

const MOST_FAILURES = 20;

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
  /** Those of this pull request. `earlier` counts the others, which were merged or complete before. */
  tasks: z.array(reportedTask),
  earlier: z.number().optional(),
  /** Withdrawn tasks whose commits may be in the branch's history, since people's commits are never rewritten. */
  dropped: z.array(z.string()).optional(),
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
  fix: reportedFix.optional(),
  /** The review threads that a request was made from, each with the task that got the request. */
  threads: z.array(z.object({ id: z.number(), task: z.string() })).optional(),
  pull: z.object({
    title: z.string(),
    body: z.string(),
    layout: z.string().optional(),
    labels: z.array(z.string()),
    draft: z.boolean(),
  }),
});

export type Report = z.infer<typeof reportSchema>;

export function reportOf(run: Run): Report {
  const { source, head, openRound, ending, anchors, dropped, threads } = run.state;
  const { playbook, status, reason, tasks: all, ms, usage: used } = summarize(run);
  const tasks = all.filter(({ id }) => !isEarlierWork(run, run.graph.get(id)));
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
    tasks: tasks.map((each) => ({
      ...reportTask(run, each),
      ...(starting.has(each.id) && { status: 'running', note: undefined }),
    })),
    earlier: all.length - tasks.length,
    dropped: anchors.length > 0 ? [...dropped] : [],
    failures: failuresOf(run, { tasks })
      .slice(0, MOST_FAILURES)
      .map(({ title, detail }) => ({ title, detail: clip(detail, 4_000) })),
    notes: warningsOf(run, tasks),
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
    threads,
    pull: pullWordingOf(run),
  };
}
