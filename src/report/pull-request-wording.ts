import type { Run } from '../core/run.js';
import { isAddedTask } from '../core/schedule/added-tasks.js';
import { clip, listSome } from '../support/text.js';
import { fillTemplate, inertLine } from './commit-message.js';
import { inert } from './markdown-syntax.js';
import { isEarlierWork } from './reported-task.js';

/** Where a body has the description of the changes. A `pr-create` template may hold it too. */
export const CHANGES = '{changes}';

const BODY_LIMIT = 20_000;

export interface PullWording {
  title: string;
  /** The body without the description of the changes, which is all that release 0.1.0 of the app posts. */
  body: string;
  /** The body, with `CHANGES` where that description goes. */
  layout: string;
  labels: string[];
  draft: boolean;
}

export function pullWordingOf(run: Run): PullWording {
  const { name, key, publishing, tasks } = run.playbook;
  const description = describeNewWork(run);
  const values = {
    taskId: name,
    taskTitle: description || name,
    hookId: 'pr-create',
    branchName: run.state.source?.branch ?? '',
    timestamp: new Date(run.state.request?.at ?? 0).toISOString(),
  };
  const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, inert(value)]));
  const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
  const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
  const templated = publishing.body && clip(fillTemplate(publishing.body, escaped), BODY_LIMIT);
  const opening = inert(clip(description, BODY_LIMIT / 10));
  return {
    title: inertLine(publishing.title ? fillTemplate(publishing.title, values) : `Baton ${title}`),
    body: templated
      ? templated.replace(CHANGES, '')
      : `${opening}\n\nMade by Baton from the playbook ${inert(name)}, one commit a task.`.trim(),
    // The description of a folder of specs only repeats their titles.
    layout: templated || (tasks.some(({ spec }) => spec) ? CHANGES : `${opening}\n\n${CHANGES}`.trim()),
    labels: publishing.labels,
    draft: publishing.draft,
  };
}

/** The playbook's description, or once part of the playbook is merged, the titles of the tasks that are new. */
function describeNewWork(run: Run): string {
  const tasks = run.graph.tasks.filter(({ skip }) => !skip);
  const fresh = tasks.filter((task) => !isEarlierWork(run, task));
  if (fresh.length === tasks.length || fresh.length === 0) return run.playbook.description ?? '';
  const written = fresh.filter(({ id }) => !isAddedTask(id));
  const titles = (written.length > 0 ? written : fresh).map(({ title }) => title);
  return `${listSome(titles, 3)}.`;
}
