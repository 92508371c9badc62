// The least that a Node program can do: start each task's two shells, two tasks at a time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const tasks = JSON.parse(readFileSync('tasks.json', 'utf8'));
const shell = (cmd) => once(spawn('bash', ['-c', cmd], { stdio: ['ignore', 'pipe', 'pipe'] }), 'close');

async function worker() {
  for (let task = tasks.shift(); task; task = tasks.shift()) {
    await shell(task.body);
    await shell(task.check);
  }
}

await Promise.all([worker(), worker()]);
