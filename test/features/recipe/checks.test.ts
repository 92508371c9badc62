import { describe, expect, test } from 'vitest';
import { checksOf } from '../../../src/features/recipe/checks-of.js';
import { recipeOf } from '../../../src/features/recipe/recipe-of.js';
import { Project } from '../../support/project.js';
import { CHECKOUT, composite, job, readJob, readJobs, stepsOf, workflow } from './support.js';

const NODE = { uses: 'actions/setup-node@v4' };

async function plan(steps, failedStep?, files = {}) {
  const found = await readJob(steps, {}, files);
  const { failed, others } = checksOf(found, failedStep);
  const [first, rest] = [failed, others].map((checks) => checks.map(({ cmd }) => cmd.replace(/^set -e.*\n/, '')));
  return { setup: stepsOf(recipeOf(found, failedStep)), failed: first, others: rest };
}

describe('what prepares and what checks', () => {
  const steps = [NODE, 'npm ci', 'npm run lint', 'npm run build', 'npm test', 'npm run build:docs'];

  test.each([
    [
      undefined,
      [NODE.uses, 'npm ci', 'npm run build'],
      [],
      ['npm run lint', 'npm run build', 'npm test', 'npm run build:docs'],
    ],
    [
      'npm test',
      [NODE.uses, 'npm ci', 'npm run build'],
      ['npm run build', 'npm test'],
      ['npm run lint', 'npm run build:docs'],
    ],
    ['npm run lint', [NODE.uses, 'npm ci'], ['npm run lint'], ['npm run build', 'npm test', 'npm run build:docs']],
    ['npm run build', [NODE.uses, 'npm ci'], ['npm run build'], ['npm run lint', 'npm test', 'npm run build:docs']],
    ['npm ci', [NODE.uses], ['npm ci'], ['npm run lint', 'npm run build', 'npm test', 'npm run build:docs']],
  ])('when %s failed', async (run, setup, failed, others) => {
    expect(await plan(steps, run && { name: `Run ${run}` })).toEqual({ setup, failed, others });
  });

  test('set-up that needs a failed install runs after it, among the checks', async () => {
    const planned = await plan(['npm ci', 'sudo apt-get install x', 'npx playwright install', 'npm test'], {
      name: 'Run npm ci',
    });
    expect(planned).toEqual({
      setup: ['sudo apt-get install x'],
      failed: ['npm ci'],
      others: ['npx playwright install', 'npm test'],
    });
  });

  test('a second toolchain does not replace that of the failed step', async () => {
    const found = await readJob([NODE, 'npm test', { ...NODE, with: { 'node-version': 12 } }, 'npm run test:old']);
    expect(recipeOf(found, { name: 'Run npm test' }).steps).toMatchObject([{ with: {} }]);
    expect(checksOf(found, { name: 'Run npm test' })).toMatchObject({
      others: [],
      unchecked: [{ step: 'Run npm run test:old' }],
    });
  });

  test('a job without checks is all set-up', async () => {
    expect((await plan([NODE, 'npm ci', 'npm run build'])).setup).toEqual([NODE.uses, 'npm ci', 'npm run build']);
  });

  test('the installs that a check begins with are set-up, unless it failed', async () => {
    const step = { name: 'All', run: 'yarn install\nyarn test' };
    expect((await plan([step])).setup).toEqual(['yarn install']);
    expect(await plan([step], { name: 'All' })).toMatchObject({ setup: [], failed: [step.run] });
  });

  test('a report of coverage follows the tests', async () => {
    const planned = await plan(['coverage run -m pytest', { name: 'R', run: 'coverage report --fail-under=90' }], {
      name: 'R',
    });
    expect(planned.failed).toEqual(['coverage run -m pytest', 'coverage report --fail-under=90']);
  });

  test('a check that may fail is not asked of a fix', async () => {
    expect((await plan(['npm test', { run: 'npm run lint', 'continue-on-error': true }])).others).toEqual(['npm test']);
  });

  test('a check that failed is checked, though its condition was taken to be false', async () => {
    expect((await plan([{ if: 'vars.SLOW', run: 'npm test' }], { name: 'Run npm test' })).failed).toEqual(['npm test']);
  });

  test("a composite action's commands are the check, and its set-up stays", async () => {
    const files = { 'a/action.yml': composite([NODE, { run: 'npm ci' }, { run: 'npm test' }]) };
    expect(await plan([{ uses: './a' }], { name: 'Run ./a' }, files)).toEqual({
      setup: [NODE.uses],
      failed: ['npm ci', 'npm test'],
      others: [],
    });
  });

  test.each([
    [{ number: 3 }, ['npm test']],
    [{ number: 4 }, ['npm run test:web']],
    [{ number: 4, occurrence: 0 }, ['npm test']],
    [{}, ['npm test', 'npm run test:web']],
  ])('two steps with one name, and %j', async (position, failed) => {
    const named = [CHECKOUT, { name: 'T', run: 'npm test' }, { name: 'T', run: 'npm run test:web' }];
    expect((await plan(named, { name: 'T', ...position })).failed).toEqual(failed);
  });
});

describe('in a real shell', () => {
  const project = () => new Project({ 'web app/file': '', '.nvmrc': '18\n' });
  const run = (where: Project, cmd: string) =>
    where.write({ '../outside/cmd': cmd }).shell('bash -c "$(cat "$OUTSIDE/cmd")"');
  const commandOf = async (steps, more = {}) =>
    checksOf(await readJob(steps, more), { name: 'Test' }).failed.at(-1).cmd;

  test('a check has its variables, its folder and the workspace, however they are quoted', async () => {
    const script = `printf '%s\\n' "$A" "$B" '\${{ github.workspace }}/x' "it's \${{ github.workspace }}" *\necho ok >> $GITHUB_STEP_SUMMARY`;
    const step = { name: 'Test', run: script, env: { B: '${{ github.workspace }}/$b' } };
    const cmd = await commandOf([step], {
      env: { A: "it's $(not) run!" },
      defaults: { run: { 'working-directory': 'web app' } },
    });
    const where = project();
    expect(run(where, cmd).split('\n')).toEqual([
      "it's $(not) run!",
      `${where.root}/$b`,
      `${where.root}/x`,
      `it's ${where.root}`,
      'file',
    ]);
  });

  test.each([
    [{ run: 'false\ntrue' }, true],
    [{ run: 'false | true' }, false],
    [{ run: 'false | true', shell: 'bash' }, true],
    [{ run: 'process.exit(Number("1"))', shell: 'node {0}' }, true],
    [{ run: "process.exit(Number('0'))", shell: 'node {0}' }, false],
  ])('%j fails: %s', async (step, fails) => {
    const cmd = await commandOf([{ name: 'Test', ...step }]);
    expect(run(project(), `bash -c "$(cat <<'END'\n${cmd}\nEND\n)" && echo false || echo true`)).toBe(String(fails));
  });

  test("a checkout's path is taken off", async () => {
    const checkout = { ...CHECKOUT, with: { path: 'src/app' } };
    const found = await readJob([
      checkout,
      { ...NODE, with: { 'node-version-file': 'src/app/.nvmrc' } },
      'cd src/app && npm ci',
      {
        name: 'Test',
        run: 'test -f file -a -f ${{ github.workspace }}/src/app/.nvmrc && echo found',
        'working-directory': 'src/app/web app',
      },
    ]);
    expect(recipeOf(found).steps).toMatchObject([{ with: { 'node-version-file': '.nvmrc' } }, { run: 'npm ci' }]);
    expect(run(project(), checksOf(found, { name: 'Test' }).failed[0].cmd)).toBe('found');
  });

  test("an earlier job's output reaches an action as a variable", async () => {
    const read = {
      id: 'v',
      run: 'echo "node-version=$(cat .nvmrc)" >> "$GITHUB_OUTPUT"\necho other=1 >> "$GITHUB_OUTPUT"',
    };
    const first = job([CHECKOUT, read], { outputs: { node: '${{ steps.v.outputs.node-version }}' } });
    const second = job([{ ...NODE, with: { 'node-version': '${{ needs.first.outputs.node }}' } }], { needs: 'first' });
    const [script, action] = recipeOf((await readJobs(workflow({ first, second })))[1]).steps;
    const where = project();
    run(where, `export GITHUB_ENV="$OUTSIDE/env"\n${script.run}`);
    const [, name] = /^(\w+)=18\n$/.exec(where.readOutside('env'));
    expect(action.with).toEqual({ 'node-version': `\${{ env.${name} }}` });
  });

  test("a check does not undo what a step wrote to GITHUB_ENV over the job's variable", async () => {
    const cmd = await commandOf(['echo "A=new" >> $GITHUB_ENV', { name: 'Test', run: 'echo $A ${{ env.A }}' }], {
      env: { A: 'old' },
    });
    expect(run(project(), `export A=new\n${cmd}`)).toBe('new new');
  });

  test('set-up that may fail stops at its fault, and passes', async () => {
    const [step] = stepsOf(recipeOf(await readJob([{ run: 'touch a; false; touch b', 'continue-on-error': true }])));
    const where = project();
    where.shell(step);
    expect([where.has('a'), where.has('b')]).toEqual([true, false]);
  });

  test('a check starts the server that it needs, and waits for it', async () => {
    const found = await readJob([
      'sh -c "echo up > state" &',
      'until [ -s state ]; do sleep 0; done',
      { name: 'Test', run: 'grep up state' },
    ]);
    expect(recipeOf(found).steps).toEqual([]);
    expect(run(project(), checksOf(found, { name: 'Test' }).failed[0].cmd)).toBe('up');
  });
});
