import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnsupportedError, WorkflowError } from '../errors.js';
import type { Host } from '../host.js';
import { readWorkflow, type Source, type Workflow } from './parse.js';

export function ownSource({ repository }: Host, ref: string, sha: string): Source {
  return { repository: repository.fullName, ref, sha };
}

export function loadWorkflow(host: Host, source: Source, path: string): Workflow {
  const content = readSourceFile(host, source, path);
  if (content === undefined) throw new WorkflowError(`${source.repository}@${source.ref} has no workflow ${path}`);
  return { ...readWorkflow(path, content), source };
}

/** The workflow that a job `uses`. A path without a repository is beside the caller's own file. */
export function loadCalledWorkflow(host: Host, uses: string, caller: Source): Workflow {
  if (/^[.$]\//.test(uses)) return loadWorkflow(host, caller, uses.slice(2));
  const [, repository = '', path = '', ref = ''] = /^([^/]+\/[^/]+)\/([^@]+)@(.+)$/.exec(uses) ?? [];
  const sha = repository === host.repository.fullName ? host.repository.resolve(ref) : madeUpSha(repository, ref);
  if (!sha) throw new WorkflowError(`${repository} has no ref ${ref}`);
  return loadWorkflow(host, { repository, sha, ref: ref === sha ? sha : `refs/heads/${ref}` }, path);
}

export function folderOfRepository({ settings }: Host, repository: string): string {
  const folder = settings.actions[repository];
  if (!folder) throw new UnsupportedError(`the repository '${repository}'. Give its folder in the \`actions\` option`);
  return folder;
}

function readSourceFile(host: Host, { repository, sha }: Source, path: string): string | undefined {
  if (repository === host.repository.fullName)
    return host.repository.attempt(['cat-file', 'blob', `${sha}:${path}`], { about: [sha] });
  const file = join(folderOfRepository(host, repository), path);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** A folder has no commits. */
function madeUpSha(repository: string, ref: string): string {
  return /^[0-9a-f]{40}$/.test(ref) ? ref : createHash('sha1').update(`${repository}@${ref}`).digest('hex');
}
