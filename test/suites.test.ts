import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { SUITES } from '../vitest.config.js';
import { repository } from './support/project.js';

const parts = ['checks', 'unit', ...Object.keys(SUITES)].toSorted();
const read = (file) => readFileSync(join(repository, file), 'utf8');

test('no test file is in two suites', () => {
  const files = Object.values(SUITES).flatMap((patterns) => globSync(patterns, { cwd: repository }));
  expect(files).toEqual([...new Set(files)]);
});

test.each(Object.values(SUITES).flat())('%s matches a test file', (pattern) => {
  expect(globSync(pattern, { cwd: repository })).not.toEqual([]);
});

test('.ci/run knows every suite', () => {
  expect(/^PARTS=\((.*)\)$/m.exec(read('.ci/run'))[1].split(' ').toSorted()).toEqual(parts);
});

test('the CI workflow has a job for every suite', () => {
  expect(YAML.parse(read('.github/workflows/ci.yml')).jobs.ci.strategy.matrix.part.toSorted()).toEqual(parts);
});
