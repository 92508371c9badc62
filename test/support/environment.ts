import { join } from 'node:path';

type Env = Record<string, string>;

/** The global set-up makes this folder, which all tests of a run share. */
export const sharedFolder = process.env.BATON_TEST_FOLDER ?? '';

export const LOOPBACK_ONLY = `--require ${JSON.stringify(join(import.meta.dirname, 'loopback-only.cjs'))}`;

/** What every process of a test starts with. It finds no installed agent, and reaches nothing past loopback. */
export const testEnvironment: Env = {
  PATH: process.env.BATON_TEST_PATH ?? '',
  LANG: 'C.UTF-8',
  GIT_CONFIG_SYSTEM: join(import.meta.dirname, 'loopback-only.gitconfig'),
  GIT_TEMPLATE_DIR: join(sharedFolder, 'git-template'),
  NODE_OPTIONS: LOOPBACK_ONLY,
  // From Node 22 on, this saves compiling the bundles again for each job.
  NODE_COMPILE_CACHE: join(sharedFolder, 'compile-cache'),
};

/** Puts the guard back where a test has set `NODE_OPTIONS` of its own. */
export function loopbackOnly(env: Env): Env {
  const own = (env.NODE_OPTIONS ?? '').replace(LOOPBACK_ONLY, '');
  return { ...env, NODE_OPTIONS: `${LOOPBACK_ONLY} ${own}`.trim() };
}
