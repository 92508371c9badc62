import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import type { Host } from '../host.js';
import { gitEnvironment, type Repository } from '../repository.js';
import { announcePush } from '../state/pushes.js';
import type { Strings } from '../types.js';
import { Refusal, type Reply, type Request, type Route } from './http.js';
import { allows, type Grant, isHidden } from './tokens.js';

/** Git's smart HTTP protocol, behind GitHub's rules of access. */
export function gitRoutes(host: Host): Route[] {
  const { repository } = host;
  const path = (endpoints: string) => new RegExp(`^/${repository.fullName}(?:\\.git)?(?<endpoint>/(?:${endpoints}))$`);
  const handle = (request: Request) => {
    const service = request.method === 'GET' ? request.url.searchParams.get('service') : request.params.endpoint;
    const grant = authorizeGit(request, host, service?.endsWith('git-receive-pack') ? 'write' : 'read');
    const isPush = grant && request.params.endpoint === '/git-receive-pack';
    return isPush ? receive(request, host, grant) : runBackend(request, repository);
  };
  return [
    { method: 'GET', path: path('info/refs'), handle },
    { method: 'POST', path: path('git-upload-pack|git-receive-pack'), handle },
  ];
}

export function authorizeGit(request: Request, host: Host, needed: 'read' | 'write'): Grant | undefined {
  const { repository, tokens } = host;
  const isOpen = needed === 'read' && !repository.isPrivate;
  if (isOpen && request.headers.authorization === undefined) return undefined;
  const grant = tokens.githubGrant(request);
  if (!grant) throw new Refusal(401, 'Invalid username or token', { 'www-authenticate': 'Basic realm="GitHub"' });
  if (isHidden(host, grant)) throw new Refusal(404, 'Repository not found.');
  if (!isOpen && !allows(host, grant, 'contents', needed))
    throw new Refusal(403, `The token lacks contents: ${needed}`);
  return grant;
}

/** The repository's hooks guard the workflow files, and write down which refs moved. */
async function receive(request: Request, host: Host, grant: Grant): Promise<Reply> {
  const file = join(host.folder, `push-${randomUUID()}`);
  const env = { UPDATED_REFS: file, MAY_CHANGE_WORKFLOWS: String(allows(host, grant, 'workflows', 'write')) };
  const reply = await runBackend(request, host.repository, env);
  const updates = existsSync(file) ? readFileSync(file, 'utf8') : '';
  for (const [, before = '', after = '', ref = ''] of updates.matchAll(/^(\w+) (\w+) (.+)$/gm)) {
    announcePush(host, { ref, before, after }, grant.actor);
  }
  return reply;
}

async function runBackend(request: Request, repository: Repository, env: Strings = {}): Promise<Reply> {
  const { method, url, headers, body, params } = request;
  const { stdout } = await execa('git', ['http-backend'], {
    input: body,
    encoding: 'buffer',
    stripFinalNewline: false,
    maxBuffer: Number.POSITIVE_INFINITY,
    // The backend reports a failure in its response, as well as by its exit code.
    reject: false,
    extendEnv: false,
    env: {
      ...gitEnvironment,
      ...env,
      GIT_PROJECT_ROOT: repository.path,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol']?.toString(),
      // The backend accepts a push only from a named user.
      REMOTE_USER: 'x-access-token',
      REQUEST_METHOD: method,
      PATH_INFO: params.endpoint,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
    },
  });
  return parseCgiResponse(Buffer.from(stdout));
}

function parseCgiResponse(output: Buffer): Reply {
  const separator = '\r\n\r\n';
  const end = output.indexOf(separator);
  if (end === -1) throw new Error('git http-backend gave no response');
  const lines = output.subarray(0, end).toString().split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ', 2)));
  return { status: Number.parseInt(Status, 10), headers, body: output.subarray(end + separator.length) };
}
