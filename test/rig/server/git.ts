import { execa } from 'execa';
import { gitEnvironment, type Repository } from '../repository.js';
import { Refusal, type Reply, type Request, type Route } from './http.js';
import { allows, type Tokens } from './tokens.js';

/** Git's smart HTTP protocol, behind GitHub's rules of access. */
export function gitRoutes(repository: Repository, tokens: Tokens): Route[] {
  const path = (endpoints: string) => new RegExp(`^/${repository.fullName}(?:\\.git)?(?<endpoint>/(?:${endpoints}))$`);
  const handle = (request: Request) => {
    authorize(request, repository, tokens);
    return runBackend(request, repository);
  };
  return [
    { method: 'GET', path: path('info/refs'), handle },
    { method: 'POST', path: path('git-upload-pack|git-receive-pack'), handle },
  ];
}

function authorize(request: Request, repository: Repository, tokens: Tokens): void {
  const service = request.method === 'GET' ? request.url.searchParams.get('service') : request.params.endpoint;
  const needed = service?.endsWith('git-receive-pack') ? 'write' : 'read';
  const isOpen = needed === 'read' && !repository.isPrivate;
  if (isOpen && request.headers.authorization === undefined) return;
  const grant = tokens.githubGrant(request);
  if (!grant) throw new Refusal(401, 'Invalid username or token', { 'www-authenticate': 'Basic realm="GitHub"' });
  if (!isOpen && !allows(grant, 'contents', needed)) throw new Refusal(403, `The token lacks contents: ${needed}`);
}

async function runBackend({ method, url, headers, body, params }: Request, repository: Repository): Promise<Reply> {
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
