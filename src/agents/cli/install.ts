import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { clip } from '../../support/text.js';
import type { AgentRequest, Program } from '../adapter.js';
import { CLIS, type CliName } from './catalog.js';

const INSTALL_TIMEOUT_MS = 10 * 60_000;

/** Installs in progress, by folder, so that tasks that start together share one download. */
const installing = new Map<string, Promise<void>>();

/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
export async function commandLine(
  name: CliName,
  request: AgentRequest,
  args: string[],
): Promise<Pick<Program, 'file' | 'args'>> {
  const { toolFolder, versions, env } = request;
  const version = versions[name] ?? CLIS[name].version;
  // Search the inherited PATH. The task's PATH has the checkout's node_modules, whose programs must not get the key.
  const found = findOnPath(name, env.PATH);
  if (found && !(toolFolder && versions[name])) return withInheritedNode(found, args, env.PATH);
  if (!toolFolder) throw new UserError(notOnPath(name, versions));

  const folder = path.join(toolFolder, `${name}-${version}`);
  if (!fs.existsSync(folder)) {
    const pending =
      installing.get(folder) ?? install(name, version, folder, request).finally(() => installing.delete(folder));
    installing.set(folder, pending);
    await pending;
  }
  const file = fs.realpathSync(executableIn(folder, name));
  // Use the Node that runs Baton, because a runner's default Node is too old for some CLIs.
  return /\.[cm]?js$/.test(file) ? { file: process.execPath, args: [file, ...args] } : { file, args };
}

/** A script that looks for `node` itself would find the project's, which may be too old for it. */
function withInheritedNode(file: string, args: string[], searchPath?: string): Pick<Program, 'file' | 'args'> {
  const [, options] = /^#!\s*\/usr\/bin\/env +(?:-S +)?node\b(.*)/.exec(tryRead(() => startOf(file)) ?? '') ?? [];
  if (options === undefined) return { file, args };
  const node = findOnPath('node', searchPath) ?? process.execPath;
  return { file: node, args: [...(options.match(/\S+/g) ?? []), file, ...args] };
}

/** The file may be a binary of hundreds of megabytes. */
function startOf(file: string): string {
  const [descriptor, buffer] = [fs.openSync(file, 'r'), Buffer.alloc(256)];
  try {
    return buffer.toString('utf8', 0, fs.readSync(descriptor, buffer));
  } finally {
    fs.closeSync(descriptor);
  }
}

export function notOnPath(name: CliName, versions: AgentRequest['versions']): string {
  const { npmPackage, version } = CLIS[name];
  return `The ${name} CLI is not on PATH. Install it with: npm install --global ${npmPackage}@${versions[name] ?? version}`;
}

async function install(name: CliName, version: string, folder: string, request: AgentRequest): Promise<void> {
  const { npmPackage } = CLIS[name];
  const wanted = `${npmPackage}@${version}`;
  request.show(`Installing ${wanted}\n`);
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  // Install in a staging folder and then rename it, so that no other process sees half an installation.
  const staging = fs.mkdtempSync(`${folder}.partial-`);
  try {
    const manifest = { private: true, dependencies: { [npmPackage]: version }, allowScripts: { [npmPackage]: true } };
    fs.writeFileSync(path.join(staging, 'package.json'), JSON.stringify(manifest));
    const { exit } = await request.execute({
      file: 'npm',
      args: ['install', '--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'],
      env: { PATH: request.env.PATH },
      setUp: { cwd: staging, timeoutMs: INSTALL_TIMEOUT_MS },
    });
    if (exit.code !== 0 || !fs.existsSync(executableIn(staging, name))) {
      throw new UserError(
        `Cannot install ${wanted}: ${clip(exit.output.trim(), 1_000) || `npm left no ${name} to run`}\nCorrect agents.versions in the policy, or install ${name} in an earlier step.`,
      );
    }
    try {
      fs.renameSync(staging, folder);
    } catch (error) {
      const anotherWasFirst = fs.existsSync(folder);
      if (!anotherWasFirst) throw error;
    }
  } finally {
    fs.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
  }
}

function executableIn(folder: string, name: string): string {
  return path.join(folder, 'node_modules', '.bin', name);
}

export function findOnPath(name: string, searchPath = ''): string | undefined {
  const folders = searchPath.split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return folders.map((folder) => path.join(folder, name)).find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
