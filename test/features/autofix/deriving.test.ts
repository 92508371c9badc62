import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { deriveCommands } from '../../../src/features/autofix/derive-commands.js';
import { excerptOf } from '../../../src/features/autofix/log-excerpt.js';
import { loadAutofix } from '../../../src/features/autofix/playbook.js';
import { Project } from '../../support/project.js';

const WORKFLOW = `
env: {MODE: strict, TOKEN: '\${{ secrets.TOKEN }}'}
jobs:
  test:
    name: Tests
    strategy: {matrix: {suite: [unit, api]}}
    defaults: {run: {working-directory: web}}
    steps:
      - uses: actions/checkout@v6
      - run: npm ci
      - run: npm run build && ./announce.sh
      - run: npm run build
      - name: Test \${{ matrix.suite }}
        run: npm run test:\${{ matrix.suite }} | tee log
        shell: bash
  odd:
    steps:
      - uses: some/linter@v1
      - {name: Title, run: 'check "\${{ github.event.pull_request.title }}"'}
      - {name: Tox, run: tox, env: {TOXENV: '\${{ matrix.env }}'}}
      - {name: Python, run: print(1), shell: python}
      - {name: Summary, run: make >> $GITHUB_STEP_SUMMARY}
  all:
    needs: [test, odd]
    steps: [{run: exit 1}]
`;

test("a failed step's command comes with its folder, variables, matrix values, installs and builds", () => {
  const within = 'export MODE=strict\ncd web';
  expect(
    deriveCommands(WORKFLOW, [
      { name: 'Tests (api)', steps: ['Test api'] },
      { name: 'all', steps: ['Run exit 1'] },
    ]),
  ).toEqual({
    setup: [`set -e\n${within}\nnpm ci`],
    checks: [
      { id: 'Run npm run build', cmd: `set -e\n${within}\nnpm run build` },
      { id: 'Test api', cmd: `set -eo pipefail\n${within}\nnpm run test:api | tee log` },
    ],
    left: [],
  });
});

test.each([
  ['odd', 'Run some/linter@v1'],
  ['odd', 'Title'],
  ['odd', 'Python'],
  ['odd', 'Tox'],
  ['odd', 'Summary'],
  ['odd', 'Set up job'],
  ['Tests (x; rm y)', 'Test x; rm y'],
  ['called / inner', 'Test'],
])('no command is derived from %s: %s', (name, step) => {
  expect(deriveCommands(WORKFLOW, [{ name, steps: [step] }])).toEqual({
    setup: [],
    checks: [],
    left: [`${name}: ${step}`],
  });
});

test('a 10 MB log is cut to the failed step, its first trouble and its end', () => {
  const noise = (text) => Array.from({ length: 50_000 }, (_, index) => `${text} ${index}`);
  const lines = [
    '##[group]Run npm ci',
    'error: a harmless one',
    '##[group]Run npm test',
    ...noise('ok - handles error'),
    ...noise('warn: failed to connect, try'),
    '\u001b[31mAssertionError\u001b[0m: expected 252 to be 500',
    '    at total.test.mjs:6',
    ...noise('x'.repeat(60)),
    '# fail 1',
    '##[error]Process completed with exit code 1.',
    'Post job cleanup.',
  ];
  const log = `\uFEFF${lines.map((line) => `2026-01-01T00:00:00.0000000Z ${line}`).join('\r\n')}`;
  const excerpt = excerptOf(log, 4_000);
  expect([log.length > 10_000_000, excerpt.length < 4_500]).toEqual([true, true]);
  expect(excerpt).toMatch(
    /^Run npm test\n.*\nAssertionError: expected 252 to be 500\n {4}at total.*# fail 1\nerror: Process completed with exit code 1\.$/s,
  );
  expect(excerpt).not.toMatch(/harmless|2026-/);
});

const incident = (cmd) => ({
  pull: 1,
  workflow: { name: 'CI', file: 'ci.yml' },
  checks: [{ id: 'a', cmd }],
  logs: [],
  tried: [],
  attempts: 3,
});

test('existing tests and the scripts that run them are protected, unless the policy says what is', () => {
  const tests = [
    'a.test.ts',
    'b_test.go',
    'ci/run.sh',
    'src/FooTest.java',
    'src/__tests__/c.js',
    'test.js',
    'tests/data.json',
    'x/test_d.py',
  ];
  const { root } = new Project(
    Object.fromEntries(
      [...tests, 'src/latest.js', 'src/contest/e.js', 'node_modules/x/test.js'].map((file) => [file, '']),
    ),
  );
  expect(loadAutofix(root, incident('cd ci && ./run.sh'), undefined).playbook.sources.sort()).toEqual(tests);
  expect(loadAutofix(root, incident('./ci/run.sh'), ['e2e']).playbook).toMatchObject({
    sources: [],
    tasks: [{ protect: ['e2e'] }],
  });
});

test('a fix may change package.json, but not its scripts', () => {
  const scripts = { test: `node "a b" && echo 'done!' $HOME` };
  const project = new Project({ 'web/package.json': JSON.stringify({ scripts }) });
  const { cmd } = loadAutofix(project.root, incident('npm --prefix web test'), undefined).playbook.tasks[0].checks[1];
  const exitWith = (manifest) =>
    execaSync('bash', ['-c', cmd], {
      cwd: project.write({ 'web/package.json': JSON.stringify(manifest) }).root,
      reject: false,
    }).exitCode;
  expect([exitWith({ scripts, dependencies: { a: '1' } }), exitWith({ scripts: { test: 'true' } })]).toEqual([0, 1]);
});
