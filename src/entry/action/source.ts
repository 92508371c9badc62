import path from 'node:path';
import type { RunRequest } from '../../core/journal/events.js';
import { refuseSecretVars } from '../../core/journal/redact.js';
import { redactorFor } from '../../engine/open-engine.js';
import { checkOut, requireCommit, type Source } from '../../engine/source-commit.js';
import { nameOf } from '../../features/compile.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { POLICY_FILE, type Policy, parsePolicy } from '../../policy/policy.js';
import { messageOf, UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import { fetchCommit, remoteTip } from '../../workspace/git/refs.js';
import { type JobContext, secretsOf } from './job.js';

/** The policy always comes from the default branch, so that a branch cannot loosen the rules that it runs under. */
export interface DefaultBranch {
  defaultBranch?: string;
  /** The default branch's tip. */
  commit: string;
  policy: Policy;
}

export async function readDefaultBranch(git: Git, job: JobContext): Promise<DefaultBranch> {
  const defaultBranch = await findDefaultBranch(git, job);
  const ref = defaultBranch && `refs/heads/${defaultBranch}`;
  const fetched = ref === undefined ? git.run(['rev-parse', 'HEAD']) : fetchCommit(git, ref);
  const commit = await fetched.catch((error) => {
    // With no token, a private repository offers only what has been checked out.
    if (ref === job.event.ref) return fetchCommit(git, job.event.sha ?? 'HEAD');
    throw new UserError(
      `The default branch, which holds ${POLICY_FILE}, cannot be fetched. Pass a "github-token" with "contents: read". ${messageOf(error)}`,
    );
  });
  const { policy, warnings } = parsePolicy(await git.readFile(commit, POLICY_FILE));
  job.log.diagnostics(warnings);
  return { defaultBranch, commit, policy };
}

export async function findDefaultBranch(git: Git | undefined, { event }: JobContext): Promise<string | undefined> {
  if (event.repository) return event.repository.default_branch;
  return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(
    (await git?.maybe(['ls-remote', '--symref', 'origin', 'HEAD'])) ?? '',
  )?.[1];
}

/** The commit to run, checked out. Work that is published builds on a pull request's head, not on GitHub's trial merge. */
export async function findSource(
  git: Git,
  { inputs, event, folder, log }: JobContext,
  { defaultBranch, policy }: DefaultBranch,
): Promise<Source> {
  const revision = inputs.ref ?? (inputs.publish === 'none' ? undefined : event.pull_request?.head.sha);
  if (revision) await checkOut(git, await requireCommit(git, revision));
  const commit = await git.run(['rev-parse', 'HEAD']);
  const project = path.relative(git.top, findProjectRoot(folder)) || '.';
  log.project = project;

  const named = inputs.ref?.replace(/^refs\/heads\//, '');
  const isBranch =
    named !== undefined && named !== commit && (await remoteTip(git, `refs/heads/${named}`)) !== undefined;
  const base = inputs.request.branch ?? (isBranch ? named : event.branch);
  // A commit that the app or a comment names was the branch's tip at the time. One that a workflow or a person names is meant.
  const { id, automatic } = inputs.request;
  const isPinned = named === undefined ? !revision && commit !== event.sha : !isBranch && !id && !automatic;
  return {
    commit,
    project,
    base,
    isDefault: base === (defaultBranch ?? base),
    isPinned: isPinned || undefined,
    policy,
  };
}

/** The run that the inputs ask for. `playbook` applies if the inputs name none. */
export function requestOf(job: JobContext, playbook?: string): RunRequest {
  const { inputs, folder } = job;
  refuseSecretVars(inputs.vars, redactorFor(secretsOf(job)));
  const name = nameOf(findProjectRoot(folder), inputs.playbook ?? playbook);
  return { playbook: name, vars: inputs.vars, select: inputs.select, stub: false, perJob: inputs.perJob };
}
