import { Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { LOOPBACK_ONLY } from './environment.js';

type Env = Record<string, string | undefined>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isRunning = false;

export function canRunInProcess(args: string[], { NODE_OPTIONS = LOOPBACK_ONLY }: Env): boolean {
  // A process has one environment, so it runs one command at a time.
  if (isRunning) return false;
  // Only a new process reads `NODE_OPTIONS`, and a pack's script inherits real output streams.
  return NODE_OPTIONS === LOOPBACK_ONLY && !args.includes('--run-scripts');
}

/**
 * Runs the CLI's source in this process, which saves starting Node and loading Baton for each command.
 * Until the command ends, the whole process has the given folder and environment, so git and tasks inherit no other.
 */
export async function runInProcess([script, ...args]: string[], { cwd, env }: { cwd: string; env: Env }) {
  isRunning = true;
  const printed = { stdout: '', stderr: '', output: '' };
  const stream = (name: 'stdout' | 'stderr') =>
    new Writable({
      decodeStrings: false,
      write(text, _, done) {
        printed[name] += text;
        printed.output += text;
        done();
      },
    }) as NodeJS.WriteStream;

  const { main } = await import('../../src/entry/cli/program.js');
  const before = { argv: process.argv, cwd: process.cwd(), env: { ...process.env } };
  const addedListeners = watchSignalListeners();
  become({ argv: [process.execPath, script, ...args], cwd, env });
  let hasEnded = false;
  const code = main(args, { stdout: stream('stdout'), stderr: stream('stderr') }).finally(() => {
    for (const { signal, listener } of addedListeners()) process.off(signal, listener);
    become(before);
    hasEnded = true;
    isRunning = false;
  });
  // A test that fails or times out must not leave its command running into the next test.
  onTestFinished(async () => {
    if (!hasEnded) for (const { signal, listener } of addedListeners()) listener(signal);
    await code;
  });

  return {
    code: await code,
    stdout: withoutFinalNewline(printed.stdout),
    stderr: withoutFinalNewline(printed.stderr),
    output: withoutFinalNewline(printed.output),
  };
}

function become({ argv, cwd, env }: { argv: string[]; cwd: string; env: Env }): void {
  process.argv = argv;
  process.chdir(cwd);
  // `os.tmpdir()` and `os.homedir()` would not see a new object in place of `process.env`.
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
}

/** Returns a function that lists the signal listeners which were added after this call. */
function watchSignalListeners() {
  const all = () => SIGNALS.flatMap((signal) => process.listeners(signal).map((listener) => ({ signal, listener })));
  const known = new Set(all().map(({ listener }) => listener));
  return () => all().filter(({ listener }) => !known.has(listener));
}

function withoutFinalNewline(text: string): string {
  return text.replace(/\r?\n$/, '');
}
