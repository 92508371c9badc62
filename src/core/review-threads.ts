import path from 'node:path';
import type { Task } from '../playbook/model.js';
import { groupBy } from '../support/collections.js';
import type { TaskState } from './journal/state.js';
import { requestChanges, requestFollowUp, type Words } from './request-changes.js';
import type { Run } from './run.js';

/** An inline comment of a review. `file` is from the top of the repository. */
export interface ReviewThread {
  id: number;
  file: string;
  line?: number;
  text: string;
}

/**
 * Gives each inline comment to the one task that changed its file. The other comments go to one follow-up, with the
 * review's body. Returns the tasks that got something.
 */
export function requestFromThreads(run: Run, threads: ReviewThread[], body: Words): Task[] {
  const taken = new Set(run.state.threads.map(({ id }) => id));
  const byAuthor = groupBy(
    threads.filter(({ id }) => !taken.has(id)),
    ({ file }) => soleAuthorOf(run, file)?.id ?? '',
  );
  const wordsOf = (own: ReviewThread[], lead = ''): Words => ({
    text: [lead, ...own.map((thread) => describeThread(run, thread))].filter(Boolean).join('\n\n'),
    by: body.by,
    threads: own.map(({ id }) => id),
  });

  const tasks = [...byAuthor].flatMap(([id, own]) => (id ? requestChanges(run, run.graph.get(id), wordsOf(own)) : []));
  const rest = wordsOf(byAuthor.get('') ?? [], body.text);
  return rest.text ? [...tasks, requestFollowUp(run, rest)] : tasks;
}

/** An agent works in the project's folder, so the file is named from there. */
function describeThread({ state }: Run, { file, line, text }: ReviewThread): string {
  const fromProject = path.posix.relative(path.posix.join('/', state.source?.project ?? ''), `/${file}`);
  return `${fromProject}${line === undefined ? '' : `:${line}`}: ${text.trim()}`;
}

/** Undefined unless exactly one task has changed the file, and that task has an agent to read the comment. */
function soleAuthorOf(run: Run, file: string): Task | undefined {
  const [author, ...others] = run.graph.tasks.filter(({ id }) => hasChanged(run.stateOf(id), file));
  return others.length === 0 && author?.body.kind === 'agent' && run.isSelected(author) ? author : undefined;
}

/** Only a task with a verifier is sure to have a list of its files. For the others, the patches tell. */
function hasChanged({ attempts, work }: Readonly<TaskState>, file: string): boolean {
  const ends = attempts
    .filter(({ isDiscarded, isMerged, scored }) => !isDiscarded && !isMerged && scored?.kept !== false)
    .flatMap(({ end }) => end ?? []);
  const header = `\ndiff --git a/${file} b/${file}\n`;
  return (
    ends.some(({ files }) => files?.includes(file)) ||
    [...ends, ...work.filter(({ merged }) => merged)].some(({ patch = '' }) => `\n${patch}`.includes(header))
  );
}
