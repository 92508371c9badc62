import type { Incident } from '../../core/journal/events.js';
import { execFolder } from '../../core/run-names.js';
import { ignoreStatus, type Repo, withRetry } from '../../github/repo.js';
import { plain } from '../../report/style.js';
import { listSome, slug } from '../../support/text.js';
import type { TreeFile } from '../../workspace/git/objects.js';
import { excerptOf } from './log-excerpt.js';
import { AUTOFIX, FIX_TASK } from './playbook.js';

const MOST_LOGS = 4;
const EXCERPT_CHARACTERS = 16_000;
const MIB = 1024 * 1024;
/** Of a longer log, the start is kept, where the checkout is, and the end. */
const KEPT_BYTES = { start: MIB, end: 15 * MIB };
const GAP = '\n[... the middle of this log is left out ...]\n';

export interface JobLog {
  /** The jobs that the log stands for. */
  jobs: string[];
  /** Redacted. Absent if GitHub no longer has it. */
  text?: string;
}

/** Downloads one log for each group of jobs that failed alike. */
export async function readLogs(
  repo: Repo,
  groups: { id: number; name: string }[][],
  redact: (text: string) => string,
): Promise<JobLog[]> {
  const logs: JobLog[] = [];
  for (const group of groups.slice(0, MOST_LOGS)) {
    const text = await withRetry(() => download(repo, group[0]?.id ?? 0));
    logs.push({ jobs: group.map(({ name }) => name), text: text && redact(text) });
  }
  return logs;
}

/** The excerpts for the prompt, and the whole logs as files in the task's own folder, which is never published. */
export function presentLogs(logs: JobLog[], key: string): { logs: Incident['logs']; files: TreeFile[] } {
  const folder = `${execFolder({ name: AUTOFIX, key }, FIX_TASK)}/ci`;
  const files: TreeFile[] = [];
  const presented = logs.map(({ jobs, text }, index) => {
    const job = listSome(jobs);
    if (text === undefined) return { job, excerpt: '(The log is gone.)' };
    const file = `${folder}/${index + 1}-${slug(jobs[0] ?? '', 40)}.log`;
    files.push({ file, bytes: Buffer.from(plain(text)) });
    return { job, excerpt: excerptOf(text, EXCERPT_CHARACTERS / logs.length), file };
  });
  return { logs: presented, files };
}

async function download({ api, at }: Repo, job: number): Promise<string | undefined> {
  const request = { parseSuccessResponseBody: false };
  const response = await api.rest.actions
    .downloadJobLogsForWorkflowRun({ ...at, job_id: job, request })
    .catch(ignoreStatus(404, 410));
  return response && keepEnds(response.data as AsyncIterable<Uint8Array>, KEPT_BYTES);
}

/** Cuts between lines, since half a secret would not be redacted. */
export async function keepEnds(chunks: AsyncIterable<Uint8Array>, most: typeof KEPT_BYTES): Promise<string> {
  const start: Uint8Array[] = [];
  const end: Uint8Array[] = [];
  const bytes = { start: 0, end: 0, dropped: 0 };
  for await (const chunk of chunks) {
    const side = bytes.start < most.start ? 'start' : 'end';
    (side === 'start' ? start : end).push(chunk);
    bytes[side] += chunk.length;
    while (end.length > 1 && bytes.end - bytes.dropped > most.end) bytes.dropped += end.shift()?.length ?? 0;
  }
  if (bytes.dropped === 0) return Buffer.concat([...start, ...end]).toString();
  const [head = '', tail = ''] = [start, end].map((part) => Buffer.concat(part).toString());
  return head.slice(0, Math.max(0, head.lastIndexOf('\n'))) + GAP + tail.slice(tail.indexOf('\n') + 1);
}
