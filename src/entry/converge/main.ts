#!/usr/bin/env node
// The `converge` command inside tasks. The engine does the work, so that this starts as fast as Node does.
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Reply, Request } from '../../engine/converge/protocol.js';

const args = process.argv.slice(2);
const vars = Object.entries(process.env).flatMap(([name, value = '']) => {
  const key = /^CONVERGE_VAR_(.+)/.exec(name)?.[1];
  return key ? [[key.toLowerCase(), value]] : [];
});
const request: Request = {
  task: process.env.BATON_TASK_ID,
  args,
  cwd: process.cwd(),
  vars: Object.fromEntries(vars),
  stdin: args.includes('-') || args.includes('--batch=-') ? readFileSync(0, 'utf8') : undefined,
};

try {
  const socket = connect(process.env.BATON_CONTROL ?? '/nonexistent').end(JSON.stringify(request));
  const reply = JSON.parse(await text(socket)) as Reply;
  process.stdout.write(reply.stdout);
  process.stderr.write(reply.stderr);
  process.exitCode = reply.code;
} catch {
  process.stderr.write('converge: no run is listening. This command works only inside a task that Baton runs.\n');
  process.exitCode = 2;
}
