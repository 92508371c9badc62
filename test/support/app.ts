import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import YAML from 'yaml';
import { loopbackOnly, testEnvironment } from './environment.js';
import { repository } from './project.js';
import { hostedRepository, shippedWorkflow } from './repository.js';

export const manifest = YAML.parse(readFileSync(join(repository, 'app/app.yml'), 'utf8'));

/** Starts the real bundled app on loopback, with nothing but these variables. */
export function spawnApp(env: Record<string, string>, script = 'app/start.js') {
  const settings = { HOST: '127.0.0.1', PORT: '0', BATON_SWEEP_INTERVAL: 'infinite', LOG_LEVEL: 'info', ...env };
  const child = execa(process.execPath, [script], {
    cwd: repository,
    env: loopbackOnly({ NODE_COMPILE_CACHE: testEnvironment.NODE_COMPILE_CACHE, ...settings }),
    extendEnv: false,
    reject: false,
    forceKillAfterDelay: false,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface({ input: child.stdout });
  lines.setMaxListeners(0);
  const log = [];
  lines.on('line', (line) => log.push(JSON.parse(line)));
  const nextLogged = (message: string) =>
    new Promise((resolve, reject) => {
      lines.on('line', () => log.at(-1).msg === message && resolve(log.at(-1)));
      child.then(({ stderr }) => reject(new Error(`The app ended before it logged "${message}": ${stderr}`)));
    });
  return { child, log, nextLogged };
}

export async function startApp(env: Record<string, string>, script?: string) {
  const { child, log, nextLogged } = spawnApp(env, script);
  const origin = `http://127.0.0.1:${(await nextLogged('Listening')).port}`;
  return {
    origin,
    nextLogged,
    url: `${origin}/api/github/webhooks`,
    errors: () => log.filter(({ level }) => level >= 50),
    stop: (signal) => child.kill(signal) && child.then(({ exitCode }) => ({ exitCode })),
    /** Resolves once it has nothing in hand. */
    async drained() {
      const idle = nextLogged('Idle').catch(() => {});
      if ((await (await fetch(`${origin}/healthz`)).json()).pending > 0) await idle;
    },
    sweep: () => child.kill('SIGUSR2') && nextLogged('Swept'),
  };
}

/** A repository whose policy says that the app drives, with `replicas` of the app running. */
export async function drivenByApp({
  replicas = 1,
  policy = '',
  inputs = {},
  env = {},
  script = undefined,
  ...options
} = {}) {
  const workflow = `run-name: Baton \${{ startsWith(inputs.request, '{') && fromJSON(inputs.request).id || '' }}\n${shippedWorkflow({ inputs })}`;
  const repo = await hostedRepository({
    workflow,
    ...options,
    files: { '.github/baton.yml': `driver: app\n${policy}`, ...options.files },
  });
  const { github } = repo;
  const installed = github.installApp({ permissions: manifest.default_permissions, events: manifest.default_events });
  const credentials = {
    APP_ID: String(installed.id),
    PRIVATE_KEY: installed.privateKey,
    WEBHOOK_SECRET: installed.webhooks.secret,
    GITHUB_API_URL: github.apiUrl,
  };
  const apps = [];
  const restart = async (count = 1) => {
    apps.splice(
      0,
      apps.length,
      ...(await Promise.all(Array.from({ length: count }, () => startApp({ ...credentials, ...env }, script)))),
    );
    installed.webhooks.deliverTo(...apps.map(({ url }) => url));
  };
  await restart(replicas);

  /** The app's work starts workflow runs, whose ends give it more. */
  const settle = async () => {
    for (let seen = -1; seen !== installed.webhooks.deliveries.length + github.runs.length; ) {
      seen = installed.webhooks.deliveries.length + github.runs.length;
      await github.idle();
      await Promise.all(apps.map((app) => app.drained()));
    }
  };
  const check = () => installed.checks.all.findLast(({ name }) => name === 'baton/default');
  const dispatched = () => github.runs.filter(({ event }) => event === 'workflow_dispatch');
  return { ...repo, installed, apps, restart, settle, dispatched, checks: installed.checks.all, check };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
