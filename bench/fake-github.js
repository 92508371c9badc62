import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const FILES = {
  policy: 'driver: app',
  playbook: 'name: default',
  task: '---\npassthrough: true\noutputs: [a]\n---\n```\ntouch a\n```',
};

const sha = (...parts) => createHash('sha1').update(parts.join()).digest('hex');
const file = (path, name) => ({ path, mode: '100644', type: 'blob', sha: name, size: FILES[name].length });
const folder = (path, id) => ({ path, mode: '040000', type: 'tree', sha: id });

/** Every commit has its own version of the playbook. A tree's id is its folder's name and the commit. */
function treeAt(id) {
  const [name, commit] = id.split('-');
  if (name === 'github') return [file('baton.yml', 'policy')];
  if (name === 'converge') return [folder('playbooks', `playbooks-${commit}`)];
  if (name !== 'playbooks') return [folder('.github', 'github'), folder('.converge', `converge-${id}`)];
  const edited = { ...file('default/notes.txt', 'playbook'), sha: commit };
  return [file('default/playbook.yml', 'playbook'), file('default/tasks/a/TASK.md', 'task'), edited];
}

/** Just enough of GitHub for pushes to many repositories, in memory. The tests' rig is truer, and has only one. */
export async function startGitHub(count, latencyMs) {
  const repositories = Array.from({ length: count }, (_, index) => ({
    about: {
      id: index + 1,
      name: `r${index}`,
      full_name: `org/r${index}`,
      html_url: `http://127.0.0.1/org/r${index}`,
      default_branch: 'main',
      owner: { login: 'org' },
    },
    refs: new Map([['heads/main', sha(index)]]),
    commits: new Map([[sha(index), { message: 'Start' }]]),
    pushes: [],
    runs: [],
  }));

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const body = JSON.parse((await text(request).catch(() => '')) || '{}');
    const answer = route(repositories, request.method, decodeURIComponent(url.pathname), body);
    await setTimeout(latencyMs);
    response.writeHead(typeof answer === 'number' ? answer : 200, { 'content-type': 'application/json' });
    response.end(answer === 204 ? undefined : JSON.stringify(typeof answer === 'number' ? { message: 'No' } : answer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    repositories,
    close: () => server.close().closeAllConnections(),
  };
}

/** Pushes a commit that changes the playbook, and returns the webhook's payload. */
export function push(repository) {
  const before = repository.refs.get('heads/main');
  const change = { ref: 'refs/heads/main', before, after: sha(before) };
  repository.commits.set(change.after, { message: 'Edit the playbook' });
  repository.refs.set('heads/main', change.after);
  repository.pushes.unshift({ id: repository.pushes.length, ...change });
  return { ...change, repository: repository.about, installation: { id: 1 } };
}

/** A number is an HTTP status. */
function route(repositories, method, path, body) {
  if (path === '/app/installations') return [{ id: 1 }];
  if (path === '/app/hook/deliveries') return [];
  if (path.endsWith('/access_tokens')) return { token: 'dummy' };
  if (path === '/installation/repositories')
    return { total_count: repositories.length, repositories: repositories.map(({ about }) => about) };

  const [, index, rest] = /^\/repos\/org\/r(\d+)\/(.*)/.exec(path);
  const { refs, commits, pushes, runs } = repositories[index];
  const last = rest.split('/').at(-1);
  const ref = (name) => ({ ref: `refs/${name}`, object: { sha: refs.get(name) } });
  const routes = {
    'GET git/ref/': (name) => (refs.has(name) ? ref(name) : 404),
    'GET git/matching-refs/': (prefix) => [...refs.keys()].filter((name) => name.startsWith(prefix)).map(ref),
    'POST git/refs': () => (refs.has(body.ref.slice(5)) ? 422 : refs.set(body.ref.slice(5), body.sha) && {}),
    'PATCH git/refs/': (name) =>
      commits.get(body.sha).parents[0] === refs.get(name) ? refs.set(name, body.sha) && {} : 422,
    'POST git/commits': () => commits.set(sha(body.message), body) && { sha: sha(body.message) },
    'POST git/trees': () => ({ sha: sha() }),
    'GET git/commits/': () => commits.get(last) ?? 404,
    'GET git/blobs/': () => ({ content: Buffer.from(FILES[last]).toString('base64') }),
    'GET git/trees/': (id) => ({ tree: treeAt(id) }),
    'GET commits/': () => [],
    'GET issues/comments': () => [],
    'GET activity': () => pushes,
    'GET actions/workflows/': () => ({ workflow_runs: runs }),
    'POST actions/workflows/': () =>
      runs.push({ id: runs.length, display_title: JSON.parse(body.inputs.request).id }) && 204,
  };
  const key = Object.keys(routes).find((each) => `${method} ${rest}`.startsWith(each));
  return key ? routes[key](`${method} ${rest}`.slice(key.length)) : 404;
}
