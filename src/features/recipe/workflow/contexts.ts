import type { Json } from '../ci-job.js';
import { lookUp, Unknown, type Value, type ValueMap, variable } from './values.js';

export const WORKSPACE = '${{ github.workspace }}';
export const TOKEN = 'GITHUB_TOKEN';

/** Stands for a branch's name, a title or a login that no condition singles out. */
const ANY = 'any-other';

/** A context of which only these properties are known. */
export function partial(source: string, known: ValueMap): Unknown {
  return new Unknown(source, { assumed: {}, member: (key) => lookUp(known, key) });
}

/** The contexts that every job has, for a person's change on a branch of the repository itself. */
export function runContexts(event: string, workflowName: string): ValueMap {
  return {
    github: githubContext(event, workflowName),
    // A repository's variables are not in its files. Taking them to be unset picks the default in `vars.A || 'b'`.
    vars: new Unknown('vars', { member: (name) => new Unknown(`vars.${name}`, { assumed: '' }) }),
    secrets: new Unknown('secrets', { secret: 'store', member: secret }),
    inputs: {},
  };
}

export function runnerContext(os: string, arch: string): Unknown {
  return partial('runner', {
    os,
    arch,
    debug: '',
    environment: 'github-hosted',
    temp: new Unknown('runner.temp', { text: '${{ runner.temp }}' }),
    workspace: new Unknown('runner.workspace', { text: `${WORKSPACE}/..` }),
    tool_cache: '/opt/hostedtoolcache',
  });
}

function secret(name: string): Unknown {
  return new Unknown(`secrets.${name}`, { secret: name.toUpperCase() });
}

function githubContext(event: string, workflowName: string): Unknown {
  const isPull = event.startsWith('pull_request');
  const assumed = (name: string, value: Json): Unknown => new Unknown(`github.${name}`, { assumed: value });
  const fromRunner = ['sha', 'run_id', 'run_number', 'run_attempt', 'repository', 'repository_owner'].map(
    (name): [string, Value] => [name, variable(`GITHUB_${name.toUpperCase()}`, `github.${name}`)],
  );
  const pull = partial('github.event.pull_request', {
    draft: false,
    merged: false,
    title: assumed('event.pull_request.title', ANY),
    body: assumed('event.pull_request.body', ANY),
    user: partial('github.event.pull_request.user', { login: assumed('event.pull_request.user.login', ANY) }),
    labels: new Unknown('github.event.pull_request.labels', {
      member: () => new Unknown('github.event.pull_request.labels', { member: () => assumed('event.*.labels', []) }),
    }),
    head: partial('github.event.pull_request.head', {
      repo: partial('github.event.pull_request.head.repo', { fork: false }),
    }),
  });
  return partial('github', {
    ...Object.fromEntries(fromRunner),
    event_name: event,
    workflow: workflowName,
    server_url: 'https://github.com',
    token: new Unknown('github.token', { secret: TOKEN }),
    workspace: new Unknown('github.workspace', { text: WORKSPACE }),
    actor: assumed('actor', ANY),
    ref: assumed('ref', isPull ? 'refs/pull/1/merge' : `refs/heads/${ANY}`),
    ref_name: assumed('ref_name', isPull ? '1/merge' : ANY),
    ref_type: 'branch',
    head_ref: isPull ? assumed('head_ref', ANY) : '',
    event: partial('github.event', {
      pull_request: isPull ? pull : null,
      head_commit: isPull ? null : new Unknown('github.event.head_commit'),
      inputs: null,
      schedule: null,
      release: null,
    }),
  });
}
