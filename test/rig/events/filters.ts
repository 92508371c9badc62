import picomatch from 'picomatch';
import { changedFiles, mergeBase, readCommit } from '../git/history.js';
import type { GitHubEvent, Host, Payload } from '../host.js';
import { limits } from '../limits.js';
import type { Workflow } from '../workflow/parse.js';
import { shortName } from '../workflow/trigger.js';

type Filters = Record<string, string[] | undefined>;

const defaultPullTypes = ['opened', 'synchronize', 'reopened'];

/** Whether what the workflow says under `on` lets the event through. */
export function isWanted(host: Host, workflow: Workflow, { name, payload }: GitHubEvent): boolean {
  if (!(name in workflow.events)) return false;
  const filters = (workflow.events[name] ?? {}) as Filters;
  const types = filters.types ?? (name === 'pull_request' ? defaultPullTypes : undefined);
  if (types?.includes(payload.action) === false) return false;
  switch (name) {
    case 'push':
      return wantsPush(host, filters, payload);
    case 'pull_request': {
      const { base, head } = payload.pull_request;
      const files = () => changedFiles(host.repository, mergeBase(host.repository, base.sha, head.sha), head.sha);
      return passes(filters, 'branches', base.ref) && passesPaths(filters, files);
    }
    case 'workflow_run':
      return (
        matches(payload.workflow.name, filters.workflows ?? []) &&
        passes(filters, 'branches', payload.workflow_run.head_branch)
      );
    default:
      return true;
  }
}

export function asksToSkip({ repository }: Host, { name, payload }: GitHubEvent): boolean {
  const hasToken = ({ message }: { message: string }) =>
    /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im.test(message);
  if (name === 'push') return [...payload.commits, payload.head_commit ?? []].flat().some(hasToken);
  return name === 'pull_request' && hasToken(readCommit(repository, payload.pull_request.head.sha));
}

function wantsPush({ repository }: Host, filters: Filters, push: Payload): boolean {
  const isTag = push.ref.startsWith('refs/tags/');
  const [kind, otherKind] = isTag ? (['tags', 'branches'] as const) : (['branches', 'tags'] as const);
  if (has(filters, otherKind) && !has(filters, kind)) return false;
  const files = () => {
    if (push.deleted || (push.created && push.commits.length === 0)) return [];
    const from = push.created ? readCommit(repository, push.commits[0].id).parents[0] : push.before;
    return changedFiles(repository, from, push.after);
  };
  return passes(filters, kind, shortName(push.ref)) && (isTag || passesPaths(filters, files));
}

function passesPaths(filters: Filters, files: () => { path: string }[]): boolean {
  if (!has(filters, 'paths')) return true;
  const examined = files().slice(0, limits.filteredFiles);
  return examined.some(({ path }) => passes(filters, 'paths', path));
}

function has(filters: Filters, kind: string): boolean {
  return Boolean(filters[kind] ?? filters[`${kind}-ignore`]);
}

function passes(filters: Filters, kind: string, name: string): boolean {
  const [wanted, ignored] = [filters[kind], filters[`${kind}-ignore`]];
  return (!wanted || matches(name, wanted)) && !(ignored && matches(name, ignored));
}

/** The last pattern that matches decides, and one that starts with `!` excludes. */
function matches(name: string, patterns: string[]): boolean {
  const last = patterns.findLast((pattern) => picomatch.isMatch(name, pattern.replace(/^!/, ''), { dot: true }));
  return last !== undefined && !last.startsWith('!');
}
