import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { run } from 'probot';
import { messageOf } from '../src/support/errors.js';
import { stopSignal } from '../src/support/stop-signal.js';
import { createApp } from './http.js';
import { readSettings } from './settings.js';

/** Hosts commonly kill a process 30 seconds after asking it to stop. */
const DRAIN_MS = 25_000;

/** Runs the app until it is asked to stop. `folder` holds app.yml, and the .env that set-up writes. */
export async function serve(folder: string): Promise<void> {
  process.chdir(folder);
  if (fs.existsSync('.env')) process.loadEnvFile('.env');
  try {
    await (process.env.APP_ID ? listen() : setUp());
  } catch (error) {
    process.stderr.write(`${messageOf(error)}\n`);
    process.exitCode = 2;
  }
}

/** Probot's own pages, which register the app from its manifest. */
async function setUp(): Promise<void> {
  process.env.NO_SMEE_SETUP ??= 'true';
  await run(() => {});
}

async function listen(): Promise<void> {
  const settings = readSettings(process.env);
  const { probot, app, listener } = await createApp(settings);
  const signal = stopSignal();
  // An operator can ask for a sweep, as after an outage, without waiting for the next.
  process.on('SIGUSR2', () => void app.sweep());
  const server = createServer(listener).listen(settings.port, settings.host);
  await once(server, 'listening');
  probot.log.info({ port: (server.address() as AddressInfo).port }, 'Listening');

  const sweeping = (async () => {
    while (!signal.aborted && Number.isFinite(settings.sweepIntervalMs)) {
      await app.sweep();
      await setTimeout(settings.sweepIntervalMs, undefined, { signal }).catch(() => {});
    }
  })();

  if (!signal.aborted) await once(signal, 'abort');
  probot.log.info({ pending: app.pending }, 'Stopping');
  server.close();
  await Promise.race([sweeping.then(() => app.drain()), setTimeout(DRAIN_MS, undefined, { ref: false })]);
  probot.log.info({ pending: app.pending }, 'Stopped');
  process.exit(0);
}
