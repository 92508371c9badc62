// Sends the real bundled app 1,000 deliveries over 50 repositories, kills it midway, and counts the runs that it starts.
import { spawn } from 'node:child_process';
import { createHmac, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import pLimit from 'p-limit';
import { push, startGitHub } from './fake-github.js';

const DELIVERIES = 1_000;
const REPOSITORIES = 50;
const AT_ONCE = 20;
const API_LATENCY_MS = 20;

const github = await startGitHub(REPOSITORIES, API_LATENCY_MS);
const env = {
  APP_ID: '1',
  PRIVATE_KEY: generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ type: 'pkcs1', format: 'pem' }),
  WEBHOOK_SECRET: 'dummy',
  GITHUB_API_URL: github.url,
  HOST: '127.0.0.1',
  PORT: '0',
  BATON_SWEEP_INTERVAL: 'infinite',
  BATON_LEASE: '1s',
};

async function startApp() {
  const child = spawn(process.execPath, ['--require=./test/support/loopback-only.cjs', 'app/start.js'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: child.stdout }).setMaxListeners(0);
  const logged = (message) =>
    new Promise((resolve) =>
      lines.on('line', (line) => line.includes(`"msg":"${message}"`) && resolve(JSON.parse(line))),
    );
  const peakMib = () => Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024);
  return { child, logged, peakMib, port: (await logged('Listening')).port };
}

const latencies = [];
async function deliver({ port }, { id, body }) {
  const signature = `sha256=${createHmac('sha256', env.WEBHOOK_SECRET).update(body).digest('hex')}`;
  const headers = {
    'content-type': 'application/json',
    'x-github-event': 'push',
    'x-github-delivery': id,
    'x-hub-signature-256': signature,
  };
  const start = performance.now();
  const response = await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', headers, body });
  if (!response.ok) throw new Error(`The app answered ${response.status}`);
  await response.text();
  latencies.push(performance.now() - start);
}

/** Every tenth delivery repeats the one before it, and is sent at the same time. */
function deliverHalf(app) {
  const inTurn = pLimit(AT_ONCE);
  let last;
  const send = (index) => {
    if (index % 10 !== 9) {
      const payload = push(github.repositories[(index - Math.floor(index / 10)) % REPOSITORIES]);
      last = { id: payload.after, body: JSON.stringify(payload) };
    }
    return deliver(app, last);
  };
  return Promise.all(Array.from({ length: DELIVERIES / 2 }, (_, index) => inTurn(send, index)));
}

const started = () => github.repositories.flatMap(({ runs }) => runs.map((run) => run.display_title));
const first = await startApp();
await deliverHalf(first);
while (started().length < DELIVERIES / 5) await first.logged('Done');
const peaks = [first.peakMib()];
first.child.kill('SIGKILL');
await once(first.child, 'exit');
const startedBeforeKill = started().length;

const second = await startApp();
await deliverHalf(second);
second.child.kill('SIGUSR2');
await second.logged('Swept');
peaks.push(second.peakMib());
second.child.kill();
github.close();

const pushes = github.repositories.reduce((total, repository) => total + repository.pushes.length, 0);
const distinct = new Set(started()).size;
const percentile = (share) => Math.round(latencies.toSorted((a, b) => a - b)[Math.ceil(share * latencies.length) - 1]);
const result = {
  deliveries: latencies.length,
  pushes,
  startedBeforeKill,
  lost: pushes - distinct,
  doubled: started().length - distinct,
};
console.table({
  ...result,
  'median ms': percentile(0.5),
  '99th percentile ms': percentile(0.99),
  'slowest ms': percentile(1),
  'peak MiB': Math.max(...peaks),
});
process.exitCode = result.lost + result.doubled === 0 ? 0 : 1;
