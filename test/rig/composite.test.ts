import { expect, test } from 'vitest';
import { folderWith, jobOf, printed, setUp, workflowOf } from './testing.js';

const action = (steps: object[], rest = {}) =>
  JSON.stringify({ name: 'A', description: 'B', ...rest, runs: { using: 'composite', steps } });
const bash = (run: string, rest = {}) => ({ run, shell: 'bash', ...rest });
const checkout = { uses: 'actions/checkout@v6' };

async function runWith(steps: object[], options = {}) {
  const { run } = await setUp(workflowOf({ job: { steps: [checkout, ...steps] } }), options);
  return jobOf(await run(), 'job');
}

test('a composite action has inputs, outputs and steps of its own, and its exports outlive it', async () => {
  const inner = action(
    [
      bash('echo "said=${{ inputs.a }} ${{ inputs.b }} $OUTER ${GITHUB_ACTION_PATH##*/}" >> $GITHUB_OUTPUT', {
        id: 'x',
      }),
      bash('echo KEPT=yes >> $GITHUB_ENV'),
    ],
    {
      inputs: { a: { description: '' }, b: { description: '', default: 'default' } },
      outputs: { said: { description: '', value: '${{ steps.x.outputs.said }}' } },
    },
  );
  const job = await runWith(
    [
      { id: 'use', uses: './inner', with: { a: 'given' }, env: { OUTER: 'outer' } },
      { run: 'echo "${{ steps.use.outputs.said }}|${{ steps.x.outcome }}|$KEPT|$OUTER"' },
    ],
    { files: { 'inner/action.yml': inner } },
  );
  expect(printed(job)).toEqual(['given default outer inner||yes|']);
});

test('a step can write the action of the next, whose nested post steps run last, though it failed', async () => {
  const script = (name: string) => ({
    uses: 'rig/fixtures/script@v1',
    with: { main: `console.log('${name}')`, post: `console.log('post ${name}')` },
  });
  const written = action([
    script('a'),
    script('b'),
    bash('false'),
    script('c'),
    bash('echo failed', { if: 'failure()' }),
  ]);
  const job = await runWith([
    { run: 'mkdir .git/new; echo "$TEXT" > .git/new/action.yml', env: { TEXT: written } },
    { id: 'use', uses: './.git/new', 'continue-on-error': true },
    { run: 'echo ${{ steps.use.outcome }}' },
  ]);
  const lines = printed(job).filter((line) => !line.startsWith('Process completed'));
  expect(lines).toEqual(['a', 'b', 'failed', 'failure', 'post b', 'post a']);
  expect(job.conclusion).toBe('success');
});

test.each([
  ['reads secrets', bash('echo ${{ secrets.KEY }}'), "Unrecognized named-value: 'secrets'"],
  ['names no shell', { run: 'true' }, 'shell'],
])('a composite action that %s is refused', async (_, step, message) => {
  const job = await runWith([{ uses: './inner' }], { files: { 'inner/action.yml': action([step]) } });
  expect(job).toMatchObject({ conclusion: 'failure', log: expect.stringContaining(message) });
});

test("setup-node reads a version's file from the top of the workspace", async () => {
  const folder = folderWith({});
  const setUpNode = (file: string) => ({ uses: 'actions/setup-node@v4', with: { 'node-version-file': file } });
  const job = await runWith([setUpNode('.nvmrc'), { run: 'echo ${PATH%%:*}' }, setUpNode('.node-version')], {
    files: { '.nvmrc': 'v16.20\n' },
    nodeVersions: { 16: folder },
  });
  expect(printed(job)).toEqual([folder]);
  expect(job.log).toContain('.node-version does not exist');
});
