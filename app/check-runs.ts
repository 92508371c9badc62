import type { Published, Verdict } from '../src/github/publish/pull-request.js';
import { withRetry } from '../src/github/repo.js';
import { type Diagnostic, formatDiagnostic } from '../src/playbook/diagnostics.js';
import { COMMENT_BYTES, renderReport } from '../src/report/markdown.js';
import { fenced } from '../src/report/markdown-syntax.js';
import type { Report } from '../src/report/report.js';
import { clip, plural } from '../src/support/text.js';
import type { InstalledRepo } from './installed-repo.js';

const MOST_ANNOTATIONS = 50;

export const BUTTONS = {
  retry: { identifier: 'retry', label: 'Retry', description: 'Give failed tasks new attempts' },
  approve: { identifier: 'approve', label: 'Approve', description: 'Approve the work that is shown' },
  cancel: { identifier: 'cancel', label: 'Cancel', description: 'Stop, and keep what is finished' },
};

/** Posts a run's verdict on a commit. `run` is the run's name, which comes back when a button is pressed. */
export async function postCheck(
  repo: InstalledRepo,
  run: string,
  report: Report,
  verdict: Verdict,
  { reportOptions, url }: Published,
): Promise<void> {
  const { api, at } = repo;
  const name = report.context;
  const isRunning = report.status === 'running';
  // "neutral" and "skipped" would satisfy a required check.
  const conclusion =
    report.status === 'cancelled'
      ? 'cancelled'
      : verdict.state === 'pending'
        ? 'action_required'
        : verdict.state === 'success'
          ? 'success'
          : 'failure';
  const check = {
    ...at,
    name,
    external_id: run,
    details_url: url,
    ...(isRunning ? ({ status: 'in_progress' } as const) : ({ status: 'completed', conclusion } as const)),
    actions: buttonsFor(report),
    output: {
      title: verdict.description,
      summary: renderReport(report, { ...reportOptions, graph: false }, COMMENT_BYTES),
      annotations: isRunning ? [] : annotationsOf(report),
    },
  };

  if (isRunning) {
    // GitHub shows buttons only on a completed check run, so the Cancel button gets a check run of its own.
    const output = { title: 'Stop this run', summary: 'Finished work is kept.' };
    const controls = {
      name: `${name} (controls)`,
      head_sha: verdict.sha,
      external_id: run,
      output,
      actions: [BUTTONS.cancel],
    };
    await withRetry(() => api.rest.checks.create({ ...at, ...controls, status: 'completed', conclusion: 'neutral' }));
  }
  await withRetry(async () => {
    // An update adds annotations and never removes any, so a completed check run is replaced instead.
    const { data } = await api.rest.checks.listForRef({ ...at, ref: verdict.sha, check_name: name });
    const open = data.check_runs.find(({ status, external_id }) => status !== 'completed' && external_id === run);
    await (open
      ? api.rest.checks.update({ ...check, check_run_id: open.id })
      : api.rest.checks.create({ ...check, head_sha: verdict.sha }));
  });
}

export async function postErrors(
  { api, at }: InstalledRepo,
  commit: string,
  subject: string,
  errors: Diagnostic[],
): Promise<void> {
  const output = {
    title: `${plural(errors.length, 'error')}. Nothing was run.`,
    summary: fenced(clip(errors.map(formatDiagnostic).join('\n'), 12_000)),
    annotations: errors
      .slice(0, MOST_ANNOTATIONS)
      .map(({ file, line, message, hint }) => annotation(file, line, `${message} ${hint}`)),
  };
  await withRetry(() =>
    api.rest.checks.create({
      ...at,
      name: `baton/${subject}`,
      head_sha: commit,
      status: 'completed',
      conclusion: 'failure',
      output,
    }),
  );
}

function buttonsFor({ status, tasks }: Report): (typeof BUTTONS)['retry'][] {
  if (status === 'running' || status === 'passed') return [];
  const awaitingReview = tasks.filter((task) => task.review !== undefined).length;
  // A button carries no text, so it cannot answer a question.
  const needsWords = awaitingReview > 0 || tasks.some((task) => task.question !== undefined);
  return [
    ...(awaitingReview === 1 ? [BUTTONS.approve] : []),
    ...(status === 'paused' && needsWords ? [] : [BUTTONS.retry]),
  ];
}

function annotationsOf({ tasks, failures }: Report): ReturnType<typeof annotation>[] {
  const details = new Map(failures.map(({ title, detail }) => [title, detail]));
  // A parent that failed only because its child did gets no annotation.
  const parents = new Set(tasks.filter(({ status }) => status === 'failed').map(({ parent }) => parent));
  const failed = tasks.filter(({ id, status }) => status === 'failed' && !parents.has(id)).slice(0, MOST_ANNOTATIONS);
  return failed.map(({ id, file, line, note }) =>
    annotation(file.replace(/#.*/, ''), line, `${id}: ${note}\n\n${details.get(id) ?? ''}`.trim()),
  );
}

function annotation(path: string, line: number, message: string) {
  return {
    path,
    start_line: line,
    end_line: line,
    annotation_level: 'failure',
    message: clip(message, 8_000),
  } as const;
}
