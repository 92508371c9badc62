import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { messageOf, UserError } from '../errors.js';
import { redactorFor } from '../execute/engine.js';
import type { RunRequest } from '../journal/events.js';
import { parseJson } from '../journal/format.js';
import { choosePlaybook, findProjectRoot } from '../playbook/locate.js';
import { POLICY_FILE, parsePolicy } from '../playbook/policy.js';
import { checkOut, requireCommit, type Source } from '../rounds/source.js';
import { refuseSecretVars } from '../secrets/events.js';
import { fetchCommit } from '../workspace/branch.js';
import type { Git } from '../workspace/git.js';
import { type JobContext, secretsOf } from './job.js';

const event = z.object({ repository: z.object({ default_branch: z.string() }) });

/** The commit to run, checked out, with the policy of the default branch. */
export async function findSource(git: Git, { inputs, folder, log }: JobContext): Promise<Source> {
  if (inputs.ref) await checkOut(git, await requireCommit(git, inputs.ref));
  const commit = await git.run(['rev-parse', 'HEAD']);
  const project = path.relative(git.top, findProjectRoot(folder)) || '.';
  log.project = project;

  const defaultBranch = await findDefaultBranch(git);
  const branch = process.env.GITHUB_HEAD_REF || process.env.GITHUB_REF_NAME;
  const { policy, warnings } = await readPolicy(git, defaultBranch);
  log.diagnostics(warnings);
  return { commit, project, branch: branch === defaultBranch ? undefined : branch, policy };
}

/** `playbook` is the name that a resumed journal has. */
export function requestOf(job: JobContext, playbook?: string): RunRequest {
  const { inputs, folder } = job;
  refuseSecretVars(inputs.vars, redactorFor(secretsOf(job)));
  const { name } = choosePlaybook(findProjectRoot(folder), inputs.playbook ?? playbook);
  return { playbook: name, vars: inputs.vars, select: inputs.select, stub: false, perJob: inputs.perJob };
}

async function findDefaultBranch(git: Git): Promise<string | undefined> {
  const file = process.env.GITHUB_EVENT_PATH;
  const payload =
    file && fs.existsSync(file) ? event.safeParse(parseJson(fs.readFileSync(file, 'utf8'))).data : undefined;
  if (payload) return payload.repository.default_branch;
  return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(
    (await git.maybe(['ls-remote', '--symref', 'origin', 'HEAD'])) ?? '',
  )?.[1];
}

/** A branch cannot loosen the rules that it runs under. */
async function readPolicy(git: Git, defaultBranch: string | undefined): Promise<ReturnType<typeof parsePolicy>> {
  const { GITHUB_REF, GITHUB_SHA = 'HEAD' } = process.env;
  const ref = defaultBranch && `refs/heads/${defaultBranch}`;
  const revision = ref === undefined ? 'HEAD' : ref === GITHUB_REF ? GITHUB_SHA : ref;
  const commit = await fetchCommit(git, revision).catch((error) => {
    throw new UserError(
      `The default branch, which holds ${POLICY_FILE}, cannot be fetched. Pass a "github-token" with "contents: read". ${messageOf(error)}`,
    );
  });
  return parsePolicy(await git.readFile(commit, POLICY_FILE));
}
