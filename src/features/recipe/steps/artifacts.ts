import path from 'node:path';
import { type Draft, dropped, fromTop, type JobScope } from './job-scope.js';

type Input = (key: string) => string;

export function readUpload(name: string, input: Input, scope: JobScope): Draft {
  const lines = input('path')
    .split('\n')
    .map((line) => line.trim());
  const paths = lines.filter((line) => line && !line.startsWith('!')).map((file) => fromTop(file, scope));
  return { ...dropped(name, 'uploads an artifact'), uploads: { name: input('name') || 'artifact', paths } };
}

export function readDownload(name: string, input: Input, scope: JobScope): Draft[] {
  const builds = stepsThatBuild(input('name'), fromTop(input('path'), scope), scope);
  if (!builds) return [dropped(name, "needs another job's artifact", true)];
  return [dropped(name, 'downloads an artifact, which is built instead'), ...builds];
}

/**
 * The build steps of the job that uploads an artifact, to run in place of its download. Absent unless they would put
 * the files where the download does, and this job has installed the project, so that it can build.
 */
function stepsThatBuild(artifact: string, folder: string, scope: JobScope): Draft[] | undefined {
  if (scope.checkout === undefined || !scope.steps.some(({ kind }) => kind === 'install')) return undefined;
  for (const steps of scope.earlierJobs) {
    const upload = steps.findIndex(({ uploads }) => uploads?.name === artifact && rootOf(uploads.paths) === folder);
    const before = steps.slice(0, Math.max(upload, 0));
    const first = before.findIndex(({ kind }) => kind === 'build');
    if (first < 0 || before.some(({ isNeeded }) => isNeeded)) continue;
    const builds = before.slice(first).filter(({ kind }) => kind !== 'dropped' && kind !== 'check');
    return builds.map((step) => ({ ...step, outer: undefined, isBorrowed: true }));
  }
  return undefined;
}

/** The folder that an artifact's files are stored relative to: the deepest that holds all of its paths. */
function rootOf(paths: string[]): string {
  const folders = paths.map((file) => {
    const parts = file.split('/');
    const wildcard = parts.findIndex((part) => /[*?[]/.test(part));
    if (wildcard >= 0) return parts.slice(0, wildcard);
    return path.posix.extname(file) ? parts.slice(0, -1) : parts;
  });
  const [first = []] = folders;
  const end = first.findIndex((part, index) => folders.some((folder) => folder[index] !== part));
  return (end < 0 ? first : first.slice(0, end)).join('/');
}
