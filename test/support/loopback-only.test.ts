import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { get as getSecurely } from 'node:https';
import { connect } from 'node:net';
import { execa } from 'execa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { script } from './playbooks.js';
import { Project } from './project.js';

/** The guards refuse this address, yet it is on this machine. So even a broken guard lets nothing out. */
const ELSEWHERE = '127.0.0.2';
const REFUSAL = `A test may not connect to ${ELSEWHERE}`;

async function serve(host: string) {
  const server = createServer((_, response) => response.writeHead(404).end());
  const seen = { connections: 0 };
  server.on('connection', () => seen.connections++);
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return { seen, host, port, url: `http://${host}:${port}/` };
}

describe("the test's process", () => {
  test.each(
    Object.entries({
      fetch: ({ url }) => fetch(url).catch(({ cause }) => Promise.reject(cause)),
      http: ({ url }) => once(get(url), 'response'),
      https: ({ host, port }) => once(getSecurely({ host, port }), 'response'),
      net: ({ host, port }) => once(connect(port, host), 'connect'),
    }),
  )('cannot reach another host by %s', async (_, call) => {
    await expect(call(await serve(ELSEWHERE))).rejects.toThrow(REFUSAL);
  });

  test('reaches loopback', async () => {
    expect((await fetch((await serve('127.0.0.1')).url)).status).toBe(404);
  });
});

test.each([
  ["in the test's process", {}],
  ['with NODE_OPTIONS of its own', { NODE_OPTIONS: '--no-warnings' }],
])('Node cannot reach another host from a task of a Baton that runs %s', async (_, env) => {
  const { url } = await serve(ELSEWHERE);
  const project = Project.of({ tasks: { a: script(`node -e 'fetch("${url}")' 2> "$OUTSIDE/said" || true`) } });
  Object.assign(project.env, env);
  await project.run();
  expect(project.readOutside('said')).toContain(REFUSAL);
});

describe.each([
  ["a project's", () => new Project().env],
  ["the test's", () => process.env],
])('git, with %s environment,', (_, env) => {
  const list = (url) => execa('git', ['ls-remote', url], { cwd: '/', env: env(), extendEnv: false, reject: false });

  test.each(['http', 'https', 'git', 'ssh'])('cannot reach another host by %s', async (protocol) => {
    const { host, port } = await serve(ELSEWHERE);
    expect((await list(`${protocol}://${host}:${port}/a.git`)).stderr).toMatch(/transport '.*' not allowed/);
  });

  test.each(['127.0.0.1', 'github.localhost'])('reaches %s', async (name) => {
    const { seen, port } = await serve('127.0.0.1');
    await list(`http://${name}:${port}/a.git`);
    expect(seen.connections).toBeGreaterThan(0);
  });
});
