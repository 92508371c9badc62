import { setTimeout } from 'node:timers/promises';
import { execa } from 'execa';
import type { Service } from '../../../core/journal/recipe.js';
import { messageOf, UserError } from '../../../support/errors.js';
import { clip } from '../../../support/text.js';

export interface Docker {
  /** The name of the job's network, which is also the label of its containers. */
  network: string;
  env: NodeJS.ProcessEnv;
  pollMs?: number;
}

const COMMAND_TIMEOUT_MS = 10 * 60_000;
const MOST_POLLS = 300;
const HEALTH = '--format={{.State.Status}} {{if .Config.Healthcheck}}{{.State.Health.Status}}{{end}}';

/** Starts a job's services as the runner does, and waits for those that have a health check. */
export async function startServices(docker: Docker, services: Service[]): Promise<void> {
  const started = new Map<Service, string>();
  for (const service of services) {
    await naming(service, async () => {
      if (started.size === 0) await run(docker, 'network', 'create', docker.network);
      started.set(service, await run(docker, ...runArguments(docker.network, service)));
    });
  }
  for (const [service, container] of started) await naming(service, () => waitUntilHealthy(docker, container));
}

/** A hosted runner is thrown away, but on a self-hosted one the next job needs the ports. */
export async function stopServices(docker: Docker): Promise<void> {
  const containers = await run(docker, 'ps', '--all', '--quiet', '--filter', `label=${docker.network}`);
  if (containers) await run(docker, 'rm', '--force', '--volumes', ...containers.split('\n'));
  await run(docker, 'network', 'rm', docker.network);
}

export function runArguments(network: string, { name, image, env, ports, options = '' }: Service): string[] {
  const variables = Object.entries({ CI: 'true', ...env, GITHUB_ACTIONS: 'true' });
  return [
    ...['run', '--detach', '--label', network, '--network', network, '--network-alias', name],
    ...ports.flatMap((port) => ['--publish', port]),
    ...splitOptions(options),
    ...variables.flatMap(([key, value]) => ['--env', `${key}=${value}`]),
    '--',
    image,
  ];
}

/** The runner gives `options` to no shell. Only double quotes hold words together, and `\"` is a quote itself. */
export function splitOptions(options: string): string[] {
  const words = options.match(/(?:\\"|"(?:\\"|[^"])*"?|[^\s"])+/g) ?? [];
  return words.map((word) => word.replace(/\\(")|"/g, '$1'));
}

async function waitUntilHealthy(docker: Docker, container: string): Promise<void> {
  let state = await run(docker, 'inspect', HEALTH, container);
  for (let polls = 0; state === 'running starting' && polls < MOST_POLLS; polls++) {
    await setTimeout(docker.pollMs ?? 2_000);
    state = await run(docker, 'inspect', HEALTH, container);
  }
  // With no health check, the runner accepts a container in any state.
  const [, health = 'healthy'] = state.split(' ');
  if (health === 'healthy') return;
  const { all } = await execa('docker', ['logs', '--tail=30', container], { ...optionsOf(docker), all: true });
  throw new UserError(`its health is "${health}".\n${all}`);
}

async function naming({ name, image }: Service, action: () => Promise<void>): Promise<void> {
  await action().catch((error) => {
    throw new UserError(`the service ${name} (${image}) did not start: ${clip(messageOf(error), 2_000)}`);
  });
}

async function run(docker: Docker, ...args: string[]): Promise<string> {
  const { failed, code, stdout, stderr, shortMessage } = await execa('docker', args, optionsOf(docker));
  if (!failed) return stdout.trim();
  throw new UserError(code === 'ENOENT' ? 'the runner has no docker command.' : stderr || shortMessage);
}

function optionsOf({ env }: Docker) {
  return { env, extendEnv: false, reject: false, stdin: 'ignore', timeout: COMMAND_TIMEOUT_MS } as const;
}
