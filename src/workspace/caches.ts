import path from 'node:path';
import { covers } from '../support/globs.js';
import type { WorkspaceForm } from './forms.js';
import { ancestorsOf, spellsOut } from './walk.js';

/** The names of what tools leave in a project. Such a path is nobody's work, even if no rule ignores it. */

/** Tools rebuild these, so snapshots skip them. */
export const CACHES = new Set([
  '__pycache__',
  '.DS_Store',
  '.hypothesis',
  '.ipynb_checkpoints',
  '.mypy_cache',
  '.parcel-cache',
  '.phpunit.cache',
  '.pytest_cache',
  '.ruff_cache',
  '.sass-cache',
  '.turbo',
]);

/** Dependency folders whose names no project gives to its own code, as it may `venv` or `Pods`. */
export const INSTALLED = new Set([
  'bower_components',
  'node_modules',
  '.gradle',
  '.pnpm-store',
  '.terraform',
  '.tox',
  '.venv',
]);

/** A later task may want these, as `coverage combine` does, so they are watched and travel like ignored files. */
const TOOL_DATA = new Set([
  '.coverage',
  '.eslintcache',
  '.nyc_output',
  '.phpunit.result.cache',
  '.stylelintcache',
  'Thumbs.db',
  'tsconfig.tsbuildinfo',
]);
const PARALLEL_COVERAGE = /^\.coverage\..+\.(?:pid)?\d+\..+$/;

/** Tests of package managers and resolvers keep such folders as their data. */
export const FIXTURES = /(?:^|\/)(?:_*fixtures?_*|testdata)\/(?:.*\/)?node_modules$/;

function isCacheName(name: string): boolean {
  return CACHES.has(name) || INSTALLED.has(name) || TOOL_DATA.has(name) || PARALLEL_COVERAGE.test(name);
}

export function hasCacheName(file: string): boolean {
  return file.split('/').some(isCacheName);
}

/** Whether a path is a cache or lies in one. A cache that is tracked, or that a declared path names, is none. */
export function isInCache(file: string, form: WorkspaceForm, declared: string[]): boolean {
  const related = declared.filter((pattern) => covers(pattern, file) || covers(file, pattern));
  return [...ancestorsOf(file), file].some((part) => {
    const name = path.posix.basename(part);
    return isCacheName(name) && !FIXTURES.test(part) && !form.isTracked(part) && !spellsOut(related, name);
  });
}
