import type { EventsConfig, InputConfig } from '@actions/workflow-parser/model/workflow-template';
import picomatch from 'picomatch';
import type { Repository } from '../repository.js';
import type { Json, Strings, TriggerOptions } from '../types.js';
import { readWorkflow, type Workflow } from './parse.js';

export const actor = 'octocat';

/** What a run starts from. Every attempt has the same one. */
export interface Trigger {
  workflow: Workflow;
  event: string;
  branch: string;
  sha: string;
  payload: Record<string, Json>;
  inputs: Record<string, string | boolean>;
}

/** Reads the workflow from the head of the branch. Throws where GitHub would start no run. */
export async function triggerWorkflow(repository: Repository, path: string, options: TriggerOptions): Promise<Trigger> {
  const { event = 'push', ref = repository.defaultBranch } = options;
  const branch = ref.replace(/^refs\/heads\//, '');
  const sha = await repository.head(branch);
  if (!sha) throw new Error(`The repository has no branch ${branch}`);
  const workflow = await readWorkflow(path, `${await repository.git('show', `${sha}:${path}`)}\n`);
  if (!(event in workflow.events)) throw new Error(`${path} does not run on ${event}`);
  const common = { ref: `refs/heads/${branch}`, repository: describe(repository), sender: { login: actor } };

  if (event === 'workflow_dispatch') {
    const declared = workflow.events.workflow_dispatch?.inputs ?? {};
    const texts = resolveInputs(declared, options.inputs ?? {});
    const payload = { ...common, workflow: path, inputs: texts };
    return { workflow, event, branch, sha, payload, inputs: withBooleans(declared, texts) };
  }

  if (options.inputs) throw new Error('Only workflow_dispatch takes inputs');
  const changed = await repository.git('show', '--format=', '--name-only', '--first-parent', '-z', sha);
  if (!passesFilters(workflow.events.push ?? {}, branch, changed.split('\0').filter(Boolean))) {
    throw new Error(`The filters of ${path} leave out this push to ${branch}`);
  }
  const before = (await repository.git('show', '--no-patch', '--format=%P', sha)).split(' ')[0] || '0'.repeat(40);
  const payload = { ...common, before, after: sha, head_commit: { id: sha } };
  return { workflow, event, branch, sha, payload, inputs: {} };
}

function describe({ id, name, fullName, owner, isPrivate, defaultBranch, url }: Repository): Json {
  return {
    id,
    name,
    full_name: fullName,
    owner: { login: owner },
    private: isPrivate,
    fork: false,
    default_branch: defaultBranch,
    clone_url: `${url}.git`,
  };
}

function resolveInputs(declared: Record<string, InputConfig>, given: NonNullable<TriggerOptions['inputs']>): Strings {
  const unexpected = Object.keys(given).filter((name) => !(name in declared));
  if (unexpected.length > 0) throw new Error(`Unexpected inputs provided: ${unexpected.join(', ')}`);
  const entries = Object.entries(declared).map(([name, input]) => {
    const value = String(given[name] ?? input.default ?? (input.type === 'boolean' ? false : ''));
    if (input.required && value === '') throw new Error(`Required input '${name}' not provided`);
    const allowed = input.type === 'boolean' ? ['true', 'false'] : input.options;
    if (value !== '' && allowed?.includes(value) === false) {
      throw new Error(`Provided value '${value}' for input '${name}' not in the list of allowed values`);
    }
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** The `inputs` context keeps booleans, while the payload has only text. */
function withBooleans(declared: Record<string, InputConfig>, texts: Strings): Trigger['inputs'] {
  const typed = (name: string, text: string) => (declared[name]?.type === 'boolean' ? text === 'true' : text);
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, typed(name, text)]));
}

function passesFilters(filters: NonNullable<EventsConfig['push']>, branch: string, files: string[]): boolean {
  const { branches, 'branches-ignore': ignoredBranches, paths, 'paths-ignore': ignoredPaths } = filters;
  const isOnlyForTags = (filters.tags || filters['tags-ignore']) && !branches && !ignoredBranches;
  if (isOnlyForTags || !passes(branch, branches, ignoredBranches)) return false;
  return (!paths && !ignoredPaths) || files.some((file) => passes(file, paths, ignoredPaths));
}

function passes(name: string, wanted: string[] | undefined, ignored: string[] | undefined): boolean {
  return (!wanted || matches(name, wanted)) && !(ignored && matches(name, ignored));
}

/** The last pattern that matches decides, and one that starts with `!` excludes. */
function matches(name: string, patterns: string[]): boolean {
  const last = patterns.findLast((pattern) => picomatch.isMatch(name, pattern.replace(/^!/, ''), { dot: true }));
  return last !== undefined && !last.startsWith('!');
}
