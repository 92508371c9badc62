import { expect, test } from 'vitest';
import { jobOf, printed, runJobs, scripts, setUp, workflowOf } from './testing.js';

const pass = scripts('true');

test('a dispatch has typed inputs and a payload, and is refused when its inputs are wrong', async () => {
  const inputs = { who: { required: true }, loud: { type: 'boolean', default: false } };
  const job = scripts(
    'echo ${{ inputs.who }} ${{ inputs.loud == false }} ${{ github.event.inputs.loud == false }}',
    'node -p "require(process.env.GITHUB_EVENT_PATH).repository.default_branch"',
  );
  const { run } = await setUp(workflowOf({ job }, { on: { workflow_dispatch: { inputs } } }));
  const event = 'workflow_dispatch';
  expect(printed(jobOf(await run({ event, inputs: { who: 'me' } }), 'job'))).toEqual(['me true false', 'main']);
  await expect(run({ event })).rejects.toThrow("Required input 'who' not provided");
  await expect(run({ event, inputs: { who: 'me', extra: 1 } })).rejects.toThrow('Unexpected inputs provided: extra');
  await expect(run()).rejects.toThrow('does not run on push');
});

test('a push must pass the filters', async () => {
  const on = { push: { branches: ['**', '!baton/**'], paths: ['src/**'] } };
  const { github, folder, run } = await setUp(workflowOf({ job: pass }, { on }), { files: { 'src/a': '' } });
  expect((await run()).conclusion).toBe('success');
  await github.repository.git('branch', 'baton/x');
  await expect(run({ ref: 'baton/x' })).rejects.toThrow('leave out this push to baton/x');
  await github.repository.push(folder);
  await expect(run()).rejects.toThrow('leave out this push to main');
});

test('cache-mode is accepted on a job, and only with a valid value', async () => {
  expect((await runJobs({ job: { 'cache-mode': 'read', ...pass } })).conclusion).toBe('success');
  await expect(runJobs({ job: { 'cache-mode': 'reed', ...pass } })).rejects.toThrow("Unexpected value 'cache-mode'");
});

test.each([
  ['not valid', { needs: 'job', ...pass }],
  ['"container"', { container: 'node:24', ...pass }],
  ['with services', { services: { db: { image: 'postgres' } }, ...pass }],
  ['the action actions/cache@v4', { steps: [{ uses: 'actions/cache@v4', 'continue-on-error': true }] }],
  ["the input 'submodules'", { steps: [{ uses: 'actions/checkout@v5', with: { submodules: true } }] }],
  ["the shell 'pwsh'", { steps: [{ run: 'true', shell: 'pwsh' }] }],
  ['hashFiles()', scripts("echo ${{ hashFiles('a') }}")],
  ['github.ref_protected', scripts('echo ${{ github.ref_protected }}')],
])('what cannot run is refused: %s', async (message, job) => {
  await expect(runJobs({ job })).rejects.toThrow(message);
});
