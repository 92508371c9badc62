import { once } from 'node:events';
import fs from 'node:fs';
import net, { type AddressInfo } from 'node:net';
import path from 'node:path';
import pRetry from 'p-retry';
import { globSync } from 'tinyglobby';
import type { Exit } from '../../core/journal/events.js';
import { describeExit, succeeded } from '../../core/journal/evidence.js';
import { digest } from '../../core/schedule/fingerprint.js';
import { runCommand } from '../../engine/process/run-command.js';
import { BODY_TIMEOUT_MS } from '../../engine/process/shell.js';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { Redactor } from '../../support/secrets/redactor.js';
import type { Counts } from './counts.js';
import { HOLDOUT_FILE, readHoldoutSettings } from './settings.js';

export interface ScenarioOptions {
  /** The folder of the scenarios, and a copy of the project in which the build may write. */
  holdout: string;
  project: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  /** Receives the scenarios' output, which must stay in the holdout repository. */
  log(text: string): void;
}

const START_MS = 60_000;

/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
export async function runScenarios({ holdout, project, env, signal, log }: ScenarioOptions): Promise<Counts> {
  const settings = readHoldoutSettings(holdout);
  const scenarios = globSync(settings.scenarios, { cwd: holdout, ignore: ['**/node_modules/**'] })
    .filter((file) => !path.basename(file).startsWith('_') && fs.statSync(path.join(holdout, file)).size > 0)
    .sort();
  if (scenarios.length === 0) return { passed: 0, failed: 0 };

  const port = await freePort();
  const shared = { ...env, PROJECT_DIR: project, PORT: String(port), BASE_URL: `http://127.0.0.1:${port}` };
  const sh = async (cmd: string, cwd: string, more: Partial<Parameters<typeof runCommand>[0]> = {}): Promise<Exit> =>
    (
      await runCommand({
        file: 'bash',
        args: ['-c', cmd],
        cwd,
        env: shared,
        timeoutMs: BODY_TIMEOUT_MS,
        signal,
        redactor: new Redactor([]),
        ...more,
      })
    ).exit;
  const failAll = (why: string): Counts => {
    log(why);
    return { passed: 0, failed: scenarios.length };
  };

  for (const cmd of settings.setup) {
    const exit = await sh(cmd, holdout);
    if (!succeeded(exit))
      throw new UserError(
        `${HOLDOUT_FILE}: the setup command ${JSON.stringify(cmd)} ${describeExit(exit)}.\n${exit.output}`,
      );
  }
  const scenariosBefore = digestScenarios(holdout, scenarios);
  for (const cmd of settings.build) {
    const exit = await sh(cmd, project);
    if (!succeeded(exit))
      return failAll(`The build command ${JSON.stringify(cmd)} ${describeExit(exit)}.\n${exit.output}`);
  }

  const stop = new AbortController();
  const server = settings.start
    ? sh(settings.start, project, {
        signal: AbortSignal.any([signal, stop.signal]),
        timeoutMs: Number.POSITIVE_INFINITY,
      }).catch(() => undefined)
    : undefined;
  try {
    const ended = server && (await Promise.race([server, listening(port, stop.signal)]));
    if (ended)
      return failAll(
        `The server did not listen on $PORT. ${ended === 'never' ? '' : `It ${describeExit(ended)}.\n${ended.output}`}`,
      );

    let passed = 0;
    for (const file of scenarios) {
      const exit = await sh(settings.command, holdout, {
        env: { ...shared, SCENARIO: file },
        timeoutMs: settings.timeoutMs,
      });
      log(succeeded(exit) ? `✓ ${file}` : `✗ ${file} ${describeExit(exit)}\n${exit.output}`);
      passed += Number(succeeded(exit));
    }
    return digestScenarios(holdout, scenarios) !== scenariosBefore
      ? failAll('The scenarios were changed while they ran.')
      : { passed, failed: scenarios.length - passed };
  } finally {
    stop.abort();
    await server;
  }
}

/** A digest of the scenarios' contents, and of the fact that one is missing. */
function digestScenarios(holdout: string, files: string[]): string {
  return digest(files.map((file) => tryRead(() => fs.readFileSync(path.join(holdout, file), 'base64'))));
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function listening(port: number, signal: AbortSignal): Promise<'never' | undefined> {
  const connect = async (): Promise<undefined> => {
    const socket = net.connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
    return undefined;
  };
  return pRetry(connect, { forever: true, minTimeout: 50, maxTimeout: 500, maxRetryTime: START_MS, signal }).catch(
    () => 'never',
  );
}
