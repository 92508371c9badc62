import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { quote } from 'shell-quote';
import { parseJson } from '../../core/journal/format.js';
import type { Reply } from './protocol.js';

/** The engine's end of the `converge` command. */
export interface Control {
  socket: string;
  /** Holds the `converge` and `baton` executables. */
  binFolder: string;
  /** Opens spawning for a task's body. The signal aborts, with the reason, when the body passes a limit. */
  allowSpawning(task: string): AbortSignal;
  forbidSpawning(task: string): void;
  maySpawn(task: string): boolean;
  stopBody(task: string, fault: string): void;
  close(): void;
}

/** A socket's whole path must fit in about 100 bytes. */
const LONGEST_TEMP_FOLDER = 70;

export async function openControl(convergeBin: string, answer: (request: unknown) => Promise<Reply>): Promise<Control> {
  const temp = Buffer.byteLength(os.tmpdir()) > LONGEST_TEMP_FOLDER ? '/tmp' : os.tmpdir();
  const binFolder = fs.mkdtempSync(path.join(temp, 'baton-'));
  for (const [name, file] of Object.entries({
    converge: convergeBin,
    baton: path.resolve(convergeBin, '../../cli/index.js'),
  })) {
    const launcher = `#!/bin/sh\nexec ${quote([process.execPath, file])} "$@"\n`;
    fs.writeFileSync(path.join(binFolder, name), launcher, { mode: 0o755 });
  }

  const server = net.createServer({ allowHalfOpen: true }, (connection) => {
    let request = '';
    connection.setEncoding('utf8').unref();
    // The caller may be killed before it has its reply.
    connection.on('error', () => {});
    connection.on('data', (text: string) => {
      request += text;
    });
    connection.on('end', async () => connection.end(JSON.stringify(await answer(parseJson(request)))));
  });
  const socket = path.join(binFolder, 'control');
  await once(server.listen(socket), 'listening');

  const bodies = new Map<string, AbortController>();
  return {
    socket,
    binFolder,
    allowSpawning(task) {
      const controller = new AbortController();
      bodies.set(task, controller);
      return controller.signal;
    },
    forbidSpawning: (task) => bodies.delete(task),
    maySpawn: (task) => bodies.has(task),
    stopBody: (task, fault) => bodies.get(task)?.abort(fault),
    close() {
      server.close();
      fs.rmSync(binFolder, { recursive: true, force: true });
    },
  };
}
