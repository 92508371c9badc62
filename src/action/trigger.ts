import fs from 'node:fs';
import path from 'node:path';
import { mergesOwnPull } from '../github/pulls.js';
import { ProjectFiles } from '../playbook/files.js';
import { listPlaybooks } from '../playbook/locate.js';
import type { Policy } from '../playbook/policy.js';
import type { Source } from '../rounds/source.js';
import { isTriggerBranch, touchedPlaybooks } from '../triggers/changes.js';
import { fetchCommit, mergeBase } from '../workspace/branch.js';
import type { Git } from '../workspace/git.js';
import { changesBetween } from '../workspace/objects.js';
import type { JobContext } from './job.js';
import type { Rules } from './source.js';

/** There is nothing for this workflow run to do, which is no fault. */
export class Idle extends Error {}

export function isAutomatic({ event }: JobContext): boolean {
  return event.name === 'push' || event.name.startsWith('pull_request');
}

/** Throws `Idle` for a push or a pull request that must start nothing, whatever it changed. */
export async function screenEvent(job: JobContext, { driver, triggers }: Policy): Promise<void> {
  const { event, inputs } = job;
  if (!isAutomatic(job) || (inputs.mode === 'run' && inputs.publish === 'none')) return;
  if (event.isFork)
    throw new Idle(
      "A fork's pull request gets no secrets and no agents. Push its commits to a branch here to run them.",
    );
  if (event.name === 'push' && process.env.GITHUB_REF_TYPE === 'tag')
    throw new Idle('A tag has no branch to open a pull request on.');
  if (event.deleted || event.pull_request?.state === 'closed')
    throw new Idle('The branch or its pull request is gone.');
  if (driver === 'app' && inputs.mode === 'plan') throw new Idle('In this repository the app starts runs.');
  if (!isTriggerBranch(event.branch ?? '', triggers))
    throw new Idle(`${event.branch} is one of Baton's own branches, or is not under triggers.branches.`);
  const mayBeOwnMerge = event.name === 'push' && inputs.publish === 'pull-request' && process.env.GITHUB_SHA;
  if (mayBeOwnMerge && (await mergesOwnPull(await job.repo(), mayBeOwnMerge)))
    throw new Idle("This is the merge of Baton's own pull request.");
}

/** The playbooks that the event changed, `default` first. Throws `Idle` if there are none. */
export async function changedPlaybooks(git: Git, job: JobContext, source: Source, rules: Rules): Promise<string[]> {
  const root = path.join(git.top, source.project);
  const playbooks = listPlaybooks(new ProjectFiles(root));
  const touchedSince = async (commit: string): Promise<string[]> => {
    const files = [...(await changesBetween(git, commit, source.commit)).keys()];
    const direct = touchedPlaybooks(files, source.project);
    // A playbook's folder may be a link, or the one that the others would be in.
    const holds = (dir: string): boolean =>
      files.some((file) => file.startsWith(`${path.relative(git.top, fs.realpathSync(path.join(root, dir)))}/`));
    return playbooks.filter(({ name, dir }) => direct.includes(name) || holds(dir)).map(({ name }) => name);
  };

  // A new branch has no earlier commit, and a force push may have taken it away.
  const { before, pull_request: pull } = job.event;
  const earlier =
    !pull && before && !/^0+$/.test(before) ? await fetchCommit(git, before).catch(() => undefined) : undefined;
  let names = earlier ? await touchedSince(earlier) : playbooks.map(({ name }) => name);

  // What a branch has only taken over from its base, by a merge or a rebase, is not its change.
  if (names.length > 0 && (pull || !source.isDefault)) {
    const fork = await mergeBase(git, source.commit, pull ? await fetchCommit(git, pull.base.sha) : rules.commit);
    const own = fork ? await touchedSince(fork) : names;
    names = names.filter((name) => own.includes(name));
  }
  if (names.length === 0)
    throw new Idle('No playbook has changed. To run one on every push, name it in the input "playbook".');
  return names.toSorted((a, b) => Number(b === 'default') - Number(a === 'default'));
}
