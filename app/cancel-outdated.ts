import { BadArtifact, parseHandle } from '../src/engine/stores/artifacts.js';
import { downloadReport } from '../src/github/download-report.js';
import { restReader } from '../src/github/repo-reader-rest.js';
import type { RunRecord } from '../src/github/run-ref.js';
import { cancelRun } from '../src/github/workflows.js';
import type { ReportedTask } from '../src/report/reported-task.js';
import type { InstalledRepo } from './installed-repo.js';

type PlannedTask = Pick<ReportedTask, 'id' | 'status' | 'needs' | 'file'>;

/** Cancels a run's workflow run if `tip` makes all its work in flight useless. Otherwise its next plan moves to `tip`. */
export async function cancelIfOutdated(repo: InstalledRepo, record: RunRecord, tip: string): Promise<void> {
  if (record.status !== 'running' || record.commit === tip) return;
  const handle = parseHandle(record.handle);
  const stored = await downloadReport(repo, handle).catch((error) => {
    if (!(error instanceof BadArtifact)) throw error;
  });
  const tasks = stored?.report.tasks ?? [];
  const reader = restReader(repo);
  const changed = new Set<string>();
  for (const { id, file } of tasks.filter(isUnfinished)) {
    const [before, now] = await Promise.all([record.commit, tip].map((commit) => reader.entryAt(commit, file)));
    // Only a Markdown file is one task's alone. An edit to playbook.yml may be about another task.
    if (before && (!now || (now.sha !== before.sha && /\.(?:md|markdown)$/i.test(file)))) changed.add(id);
  }
  if (isAllOutdated(tasks, changed)) await cancelRun(repo, Number(handle.run));
}

/**
 * The report is from the start of the round, and a job may have gone on to a pending task since. So a pending task must
 * be changed too, or wait for a changed task, after which it would be done again anyway.
 */
export function isAllOutdated(tasks: PlannedTask[], changed: Set<string>): boolean {
  const outdated = new Set(changed);
  // A set's iteration also visits what is added on the way.
  for (const id of outdated)
    for (const task of tasks) if (task.status === 'pending' && task.needs.includes(id)) outdated.add(task.id);
  return (
    tasks.some(({ status }) => status === 'running') && tasks.filter(isUnfinished).every(({ id }) => outdated.has(id))
  );
}

function isUnfinished({ status }: PlannedTask): boolean {
  return status === 'running' || status === 'pending';
}
