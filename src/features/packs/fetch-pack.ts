import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { digest } from '../../core/schedule/fingerprint.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/errors.js';
import { batonHome } from '../../support/install-paths.js';
import { Git } from '../../workspace/git/git.js';
import { filesIn, type TreeFile } from '../../workspace/git/objects.js';
import { DEPENDENCY_FOLDER, walk } from '../../workspace/walk.js';
import { MANIFEST, type Pack, readPack } from './read-pack.js';

/** Where a pack comes from: a built-in name, a folder from the project root, or a git URL. */
export interface PackOrigin {
  source: string;
  ref?: string;
  /** The pack's folder inside the source. */
  path?: string;
  commit?: string;
}

export interface FetchOptions {
  root: string;
  /** The folder of the built-in packs. */
  builtIn: string;
  warn(message: string): void;
}

const GIT_URL = /^[a-z][\w+.-]*:\/\/|^[\w.-]+@[\w.-]+:/i;
const REFS = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*', '+HEAD:refs/baton/default'];

export function isGitUrl(source: string): boolean {
  return GIT_URL.test(source);
}

export function withoutCredentials(source: string): string {
  return source.replace(/(?<=^(?:https?|file):\/\/)[^/]*@|(?<=^[\w+.-]+:\/\/[^/:@]*):[^/]*(?=@)/i, '');
}

export function builtInFolder(): string {
  return path.join(batonHome(), 'packs');
}

export function builtInPacks(folder: string): Pack[] {
  return fs
    .readdirSync(folder)
    .sort()
    .map((name) => readPack(filesOf(path.join(folder, name)), name));
}

export async function fetchPack(
  origin: PackOrigin,
  { root, builtIn, warn }: FetchOptions,
): Promise<{ pack: Pack; origin: PackOrigin }> {
  const { source, ref, path: inside = '.' } = origin;
  // A password in a URL must reach neither a message nor the record.
  const label = withoutCredentials(source);
  const names = fs.readdirSync(builtIn);
  const folder = names.includes(source) ? path.join(builtIn, source) : path.resolve(root, source);
  if (!isGitUrl(source) && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(
      `There is no pack "${source.replace(/^\.\//, '')}". ${didYouMean(path.basename(source), names, 'Name a folder, a git URL, or one that "baton add --list" shows.')}`,
    );
  if (!isGitUrl(source) && ref === undefined) {
    const own = path.join(folder, inside);
    return {
      pack: readPack(fs.existsSync(path.join(own, MANIFEST)) ? filesOf(own) : [], label),
      origin: { source, path: origin.path },
    };
  }

  const git = await cacheFor(label);
  const isCached = ref !== undefined && /^[0-9a-f]{40,}$/.test(ref) && (await git.commitOf(ref));
  const fetched = isCached
    ? undefined
    : await git.result([
        'fetch',
        '--quiet',
        '--prune',
        '--end-of-options',
        isGitUrl(source) ? source : folder,
        ...REFS,
      ]);
  const commit = await git.commitOf(ref ?? 'refs/baton/default');
  const problem = fetched?.code
    ? `${label} cannot be fetched: ${fetched.stderr.replaceAll(source, label).trim()}`
    : undefined;
  if (!commit) throw new UserError(problem ?? `${label} has no "${ref}". Name one of its branches, tags or commits.`);
  if (problem) warn(`${problem}\nThe cached commit ${commit.slice(0, 12)} is used.`);
  const files = (await filesIn(git, commit, [inside])).map((each) => ({
    ...each,
    file: path.posix.relative(inside, each.file),
  }));
  return { pack: readPack(files, label), origin: { source: label, ref, path: origin.path, commit } };
}

async function cacheFor(url: string): Promise<Git> {
  const folder = path.join(
    process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
    'baton',
    'packs',
    digest(url),
  );
  fs.mkdirSync(folder, { recursive: true });
  const git = new Git(folder).with({ GIT_DIR: folder });
  await git.run(['init', '--quiet', '--bare', '--template=']);
  return git;
}

/** Links are skipped, because a link could lead to any file on this machine. */
function filesOf(folder: string): TreeFile[] {
  return [...walk(folder, (_, name) => !DEPENDENCY_FOLDER.test(name))].sort().flatMap((file) => {
    const stats = fs.lstatSync(path.join(folder, file));
    return stats.isFile()
      ? { file, mode: stats.mode & 0o100 ? '100755' : '100644', bytes: fs.readFileSync(path.join(folder, file)) }
      : [];
  });
}
