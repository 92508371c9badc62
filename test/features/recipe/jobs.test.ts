import { describe, expect, test } from 'vitest';
import { checksOf } from '../../../src/features/recipe/checks-of.js';
import { findJob } from '../../../src/features/recipe/find-job.js';
import { recipeOf } from '../../../src/features/recipe/recipe-of.js';
import { CHECKOUT, CI, composite, job, readJob, readJobs, stepsOf, workflow } from './support.js';

const withMatrix = (matrix, more = {}) =>
  readJobs(workflow({ test: job(['true'], { strategy: { matrix }, ...more }) }));

describe("a matrix's legs are named as GitHub names them", () => {
  test.each([
    ['a product', { a: [1, 2], b: ['x', 'y'] }, ['test (1, x)', 'test (1, y)', 'test (2, x)', 'test (2, y)']],
    ['exclude, loosely equal', { a: [1, 2], b: ['x'], exclude: [{ a: '1' }] }, ['test (2, x)']],
    [
      'include, which adds no value to an old name',
      {
        a: [1],
        include: [
          { a: 1, b: 2 },
          { b: 4, a: 3 },
        ],
      },
      ['test (1)', 'test (3, 4)'],
    ],
    ['include alone', { include: [{ a: 1 }, { a: 2 }] }, ['test (1)', 'test (2)']],
    [
      'objects',
      {
        to: [
          { os: 'a', v: 1 },
          { os: 'b', v: 2 },
        ],
        exclude: [{ to: { os: 'b' } }],
      },
      ['test (a, 1)'],
    ],
    ['an empty value', { a: [1], b: [''] }, ['test (1)']],
    ['an expression', { a: "${{ fromJSON('[1, 2]') }}" }, ['test (1)', 'test (2)']],
    ['a long value', { a: ['x'.repeat(100)] }, [`test (${'x'.repeat(91)}...`]],
  ])('%s', async (_, matrix, names) => {
    expect((await withMatrix(matrix)).map(({ name }) => name)).toEqual(names);
  });

  test('a name with matrix values gets no others', async () => {
    const [leg] = await withMatrix(
      { a: [1], include: [{ b: 'x' }] },
      { name: "N ${{ matrix.b }} ${{ matrix.c || '' }}" },
    );
    expect(leg).toMatchObject({ name: 'N x', matrix: { a: 1, b: 'x' } });
  });
});

test('a leg whose system comes from include is not on Linux, and has no recipe or check', async () => {
  const matrix = { node: [22], include: [{ node: 20, os: 'windows-latest' }] };
  const more = { 'runs-on': "${{ matrix.os || 'ubuntu-latest' }}", strategy: { matrix } };
  const [linux, windows] = await readJobs(workflow({ test: job(['npm ci', 'npm test'], more) }));
  expect([linux.linux, windows.linux]).toEqual([true, false]);
  expect(recipeOf(windows).steps).toEqual([]);
  expect(checksOf(windows, { name: 'Run npm test' })).toMatchObject({
    failed: [],
    unchecked: [{ why: 'does not run on Linux' }],
  });
});

test.each([
  [['exit 1'], true],
  [[CHECKOUT, 'npm test'], false],
  [[{ uses: 'actions/setup-python@v5' }, 'tox'], false],
])('a job that needs another and runs %j only collects results: %s', async (steps, collects) => {
  const jobs = await readJobs(workflow({ a: job(['npm test']), b: job(steps, { needs: 'a' }) }));
  expect(jobs.map((each) => each.collects)).toEqual([false, collects]);
});

describe('findJob', () => {
  const jobs = () =>
    readJobs(
      workflow({
        one: job(['npm test'], { name: 'Same' }),
        two: job(['npm run lint'], { name: 'Same' }),
        long: job(['true'], { name: 'L'.repeat(300) }),
        sha: job(['true'], { name: 'At ${{ github.sha }}' }),
        extra: job(['true'], { strategy: { matrix: { a: [1, 11], include: [{ a: 1, b: 2 }] } } }),
        computed: job(['true'], { needs: 'one', strategy: { matrix: '${{ fromJSON(needs.one.outputs.legs) }}' } }),
        remote: { uses: 'o/r/.github/workflows/x.yml@v1' },
      }),
    );

  test.each([
    ['Same', 'Run npm run lint', 'two'],
    [`${'L'.repeat(97)}...`, undefined, 'long'],
    ['At 1234abc', undefined, 'sha'],
    ['extra (1, 2)', undefined, 'extra'],
    ['computed (a, b)', undefined, 'computed'],
    ['remote / build', undefined, 'remote'],
    ['extra (2)', undefined, undefined],
  ])('%s', async (name, step, id) => {
    expect(findJob(await jobs(), name, step)?.id).toBe(id);
  });
});

describe('a condition', () => {
  test.each([
    ["github.event_name == 'pull_request'", 'runs'],
    ["${{ runner.os == 'linux' && !cancelled() }}", 'runs'],
    ["steps.cache.outputs.cache-hit != 'true'", 'runs'],
    ["github.actor != 'dependabot[bot]' && !github.event.pull_request.draft", 'runs'],
    ["!contains(github.event.pull_request.labels.*.name, 'skip')", 'runs'],
    ["github.repository == 'o/r' || env.A == 1", 'runs'],
    ["github.ref == 'refs/heads/main'", 'is skipped'],
    ["startsWith(github.ref, 'refs/tags/')", 'is skipped'],
    ['failure()', 'is skipped'],
    [false, 'is skipped'],
    ["github.repository == 'o/r' && runner.os == 'Windows'", 'is skipped'],
    ["vars.NIGHTLY == 'true'", 'is skipped'],
    ["github.repository == 'o/r'", 'is taken to run'],
    ["hashFiles('yarn.lock') != ''", 'is taken to run'],
  ])('%s %s', async (condition, expected) => {
    const { steps } = await readJob(
      [
        { id: 'cache', uses: 'actions/cache@v4' },
        { if: condition, run: 'npm ci' },
      ],
      { env: { A: 1 } },
    );
    const { kind, condition: undecided } = steps[1];
    expect(kind === 'dropped' ? 'is skipped' : undecided ? 'is taken to run' : 'runs').toBe(expected);
  });

  test('is decided for a push, if only that starts the workflow', async () => {
    const [{ skipped }] = await readJobs(
      workflow({ a: job(['true'], { if: "github.event_name == 'push'" }) }, { on: 'push' }),
    );
    expect(skipped).toBe(false);
  });
});

test('a script with an expression keeps its lines, its quotes and its folding', async () => {
  const text = [
    'on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    strategy: {matrix: {v: [1]}}\n    steps:',
    "      - run: |\n          cat <<END\n          'a' {b} 'c' ${{ matrix.v }}\n          END",
    '      - run: >\n          npm test\n          -- ${{ matrix.v }}\n',
  ].join('\n');
  for (const saved of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
    const [{ steps }] = await readJobs(saved);
    expect(steps.map(({ run }) => run)).toEqual(["cat <<END\n'a' {b} 'c' 1\nEND", 'npm test -- 1']);
    expect(steps.map(({ name }) => name)).toEqual(['Run cat <<END', 'Run npm test -- 1']);
  }
});

test('local composite actions are followed, with their inputs, defaults and outputs', async () => {
  const files = {
    'ci/outer/action.yml': composite(
      [
        { uses: './ci/inner', with: { version: '${{ inputs.node }}' } },
        { if: "inputs.install == 'true'", run: 'npm ci' },
        { if: "inputs.build == 'true'", run: 'npm run build' },
      ],
      {
        inputs: { node: {}, install: { default: true }, build: { default: false } },
        outputs: { flag: { value: '--node=${{ inputs.node }}' } },
      },
    ),
    'ci/inner/action.yaml': composite([
      { uses: 'actions/setup-node@abc123', with: { 'node-version': '${{ inputs.version }}' } },
    ]),
  };
  const steps = [
    { id: 's', uses: './ci/outer', with: { node: 18 }, env: { A: 'b' } },
    { name: 'T', run: 'npm test -- ${{ steps.s.outputs.flag }}' },
  ];
  const found = await readJob(steps, {}, files);
  expect(recipeOf(found).steps).toMatchObject([
    { uses: 'actions/setup-node@abc123', with: { 'node-version': '18' } },
    { name: 'Run ./ci/outer / Run npm ci', run: 'npm ci', env: { A: 'b' } },
  ]);
  expect(checksOf(found, { name: 'T' }).failed).toEqual([{ id: 'T', cmd: 'npm test -- --node=18' }]);
});

test('a local called workflow is followed, with its inputs and secrets', async () => {
  const inputs = { node: { type: 'string' }, lint: { type: 'boolean', default: true } };
  const steps = [
    { uses: 'actions/setup-node@v4', with: { 'node-version': '${{ inputs.node }}' } },
    { run: 'npm ci', env: { KEY: '${{ secrets.key }}' } },
    { if: 'inputs.lint', run: 'npm run lint' },
  ];
  const called = workflow({ unit: job(steps, { name: 'Unit' }) }, { on: { workflow_call: { inputs } } });
  const caller = {
    uses: './.github/workflows/b.yml',
    strategy: { matrix: { n: [20] } },
    with: { node: '${{ matrix.n }}' },
    secrets: { key: '${{ secrets.NPM }}' },
  };
  const [found] = await readJobs(workflow({ call: caller }), { '.github/workflows/b.yml': called });
  expect(found).toMatchObject({ id: 'call/unit', name: 'call (20) / Unit', matrix: { n: 20 } });
  expect(recipeOf(found)).toMatchObject({
    steps: [{ with: { 'node-version': '20' } }],
    dropped: [{ why: 'needs the secret NPM' }],
  });
  expect(checksOf(found).others).toMatchObject([{ cmd: 'npm run lint' }]);
});

test('a service gets a fixed port, and a container is named as missing', async () => {
  const services = { db: { image: 'postgres:16', env: { A: 1 }, ports: [5432] }, off: { image: '' } };
  const found = await readJob([{ name: 'T', run: 'pytest --port ${{ job.services.db.ports[5432] }}' }], {
    services,
    container: 'python:3',
  });
  expect(recipeOf(found).services).toEqual([
    { name: 'db', image: 'postgres:16', env: { A: '1' }, ports: ['5432:5432'] },
  ]);
  expect(checksOf(found, { name: 'T' })).toMatchObject({
    failed: [{ cmd: 'pytest --port 5432' }],
    missing: [{ step: 'Container python:3' }],
  });
});

describe("another job's artifact", () => {
  const consumer = async (path) => {
    const upload = { uses: 'actions/upload-artifact@v4', with: { name: 'out', path: 'dist' } };
    const download = { uses: 'actions/download-artifact@v4', with: { name: 'out', path } };
    const jobs = {
      build: job([CHECKOUT, 'npm ci', 'npm run build', upload]),
      test: job([CHECKOUT, 'npm ci', download, 'npm test'], { needs: 'build' }),
    };
    return (await readJobs(workflow(jobs)))[1];
  };

  test('is built in place of its download', async () => {
    const found = await consumer('dist');
    expect(stepsOf(recipeOf(found))).toEqual(['npm ci', 'npm run build']);
    expect(checksOf(found, { name: 'Run npm test' }).missing).toEqual([]);
  });

  test('is missing if the download puts it elsewhere', async () => {
    expect(checksOf(await consumer('other'), { name: 'Run npm test' }).missing).toMatchObject([
      { why: "needs another job's artifact" },
    ]);
  });
});

describe('a workflow that cannot be read', () => {
  const many = Array.from({ length: 20 }, (_, index) => index);
  const laughs = many.map((level) => `  a${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`).join('\n');

  test.each([
    ['is empty', '', `${CI}: This is not a valid workflow.`],
    ['is not YAML', 'on: push\njobs: [\n', /ci\.yml:\d: This is not a valid workflow/],
    ['has a bad expression', workflow({ a: job(['echo ${{ matrx.a }}']) }), /ci\.yml:\d+: .*matrx/],
    [
      'needs an unknown job',
      workflow({ build: job(['true']), a: job(['true'], { needs: 'biuld' }) }),
      'Did you mean "build"?',
    ],
    ['has a cycle', workflow({ a: job(['true'], { needs: 'a' }) }), 'form a cycle'],
    ['calls itself', workflow({ a: { uses: `./${CI}` } }), 'calls itself'],
    ['has an action that uses itself', workflow({ a: job([{ uses: './loop' }]) }), 'uses itself'],
    [
      'has too many legs',
      workflow({ a: job(['true'], { strategy: { matrix: { a: many, b: many } } }) }),
      'limit of 256',
    ],
    ['expands without end', `on: push\nenv:\n  a0: &a0 x\n${laughs}`, /not a valid workflow/],
    ['is too large', '#'.repeat(1_100_000), 'limit of 1 MiB'],
  ])('%s', async (_, text, message) => {
    await expect(readJobs(text, { 'loop/action.yml': composite([{ uses: './loop' }]) })).rejects.toThrow(message);
  });

  test('is not one with a key that is newer than the parser', async () => {
    expect((await readJob(['npm test'], { 'key-of-next-year': 1 })).steps).toHaveLength(1);
  });
});
