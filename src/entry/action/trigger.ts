import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../../engine/source.js';
import { changedSpecs } from '../../features/specs/changed-specs.js';
import { ownMerge } from '../../github/pulls.js';
import { isTriggerBranch, touchedPlaybooks } from '../../github/triggers/changes.js';
import { listPlaybooks } from '../../playbook/locate.js';
import { ProjectFiles } from '../../playbook/project-files.js';
import type { Policy } from '../../policy/policy.js';
import type { Git } from '../../workspace/git/git.js';
import { changesBetween, treeOfTrees } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import type { JobContext } from './job.js';
import type { DefaultBranch } from './source.js';

/** There is nothing for this workflow run to do, which is no fault. */
export class SkipRun extends Error {}

export function isAutomatic({ event }: JobContext): boolean {
  return event.name === 'push' || event.name.startsWith('pull_request');
}

/** Throws `Idle` for a push or a pull request that must start nothing, whatever it changed. */
export async function skipIgnoredEvent(job: JobContext, { driver, triggers }: Policy): Promise<void> {
  const { event, inputs } = job;
  if (!isAutomatic(job) || (inputs.mode === 'run' && inputs.publish === 'none')) return;
  if (event.isFork)
    throw new SkipRun(
      "A fork's pull request gets no secrets and no agents. Push its commits to a branch here to run them.",
    );
  if (event.name === 'push' && process.env.GITHUB_REF_TYPE === 'tag')
    throw new SkipRun('A tag has no branch to open a pull request on.');
  if (event.deleted || event.pull_request?.state === 'closed')
    throw new SkipRun('The branch or its pull request is gone.');
  if (driver === 'app' && inputs.mode === 'plan') throw new SkipRun('In this repository the app starts runs.');
  if (!isTriggerBranch(event.branch ?? '', triggers))
    throw new SkipRun(`${event.branch} is one of Baton's own branches, or is not under triggers.branches.`);
  const mayBeOwnMerge = event.name === 'push' && inputs.publish === 'pull-request' && process.env.GITHUB_SHA;
  if (mayBeOwnMerge && (await ownMerge(await job.repo(), mayBeOwnMerge)) === 'work')
    throw new SkipRun("This is the merge of Baton's own pull request.");
}

/** The playbooks that the event changed, `default` first, and then the specs. Throws `Idle` if there are none. */
export async function changedPlaybooks(
  git: Git,
  job: JobContext,
  source: Source,
  rules: DefaultBranch,
): Promise<string[]> {
  const root = path.join(git.top, source.project);
  const files = await changedFiles(git, job, source, rules);
  const direct = touchedPlaybooks(files, source.project);
  // A playbook's folder may be a link, or the one that the others would be in.
  const holds = (dir: string): boolean =>
    files.some((file) => file.startsWith(`${path.relative(git.top, fs.realpathSync(path.join(root, dir)))}/`));
  const playbooks = listPlaybooks(new ProjectFiles(root)).filter(
    ({ name, dir }) => direct.includes(name) || holds(dir),
  );
  const names = [
    ...playbooks.map(({ name }) => name).sort((a, b) => Number(b === 'default') - Number(a === 'default')),
    ...changedSpecs(
      root,
      files.map((file) => path.posix.relative(source.project, file)),
      rules.policy.specs.paths,
    ),
  ];
  if (names.length > 0) return names;
  throw new SkipRun(
    'No playbook has changed, and no spec that is ready. To run one on every push, name it in the input "playbook".',
  );
}

async function changedFiles(git: Git, { event }: JobContext, source: Source, rules: DefaultBranch): Promise<string[]> {
  const since = async (revision: string): Promise<string[]> => [
    ...(await changesBetween(git, revision, source.commit)).keys(),
  ];
  // A new branch has no earlier commit, and a force push may have taken it away.
  const { before, pull_request: pull } = event;
  const earlier =
    !pull && before && !/^0+$/.test(before) ? await fetchCommit(git, before).catch(() => undefined) : undefined;
  const files = await since(earlier ?? (await treeOfTrees(git, [])));
  if (!pull && source.isDefault) return files;

  // What a branch has only taken over from its base, by a merge or a rebase, is not its change.
  const fork = await mergeBase(git, source.commit, pull ? await fetchCommit(git, pull.base.sha) : rules.commit);
  const own = new Set(fork ? await since(fork) : files);
  return files.filter((file) => own.has(file));
}
