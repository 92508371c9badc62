import { realpathSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { isRunning, jobOf, printed, runJob, scripts, setUp, workflowOf } from './testing.js';

const script = (inputs: object) => ({ uses: 'rig/fixtures/script@v1', with: inputs });

test('a failed step skips later ones, but for their conditions', async () => {
  const job = await runJob({
    steps: [
      { id: 'soft', run: 'exit 3', 'continue-on-error': true },
      { run: 'false | true' },
      { run: 'false | true', shell: 'bash' },
      { run: 'echo unreachable' },
      { run: 'echo ${{ steps.soft.outcome }} ${{ job.status }}', if: 'failure()' },
    ],
  });
  expect(job.steps.map((step) => step.conclusion)).toEqual(['success', 'success', 'failure', 'skipped', 'success']);
  expect([job.conclusion, printed(job).at(-1)]).toEqual(['failure', 'failure failure']);
});

test('quotes and braces around an expression reach the shell unchanged', async () => {
  const job = await runJob(scripts("echo '{a}' '${{ github.job }}' 'b'"));
  expect(printed(job)).toEqual(['{a} job b']);
});

test('the nearest env and defaults win', async () => {
  const job = {
    env: { B: 'job', C: 'job' },
    steps: [
      { run: 'mkdir sub', 'working-directory': '.' },
      { run: 'echo $A $B $C ${{ env.C }} $GITHUB_REF_NAME ${PWD##*/}', env: { C: 'step', GITHUB_REF_NAME: 'other' } },
    ],
  };
  const rest = { env: { A: 'top', B: 'top' }, defaults: { run: { 'working-directory': 'sub' } } };
  const { run } = await setUp(workflowOf({ job }, rest));
  expect(printed(jobOf(await run(), 'job'))).toEqual(['top job step step main sub']);
});

test("a job inherits nothing, and only an action has the runtime's token", async () => {
  vi.stubEnv('FROM_THE_TEST', 'leaked');
  const main = 'fs = process.getBuiltinModule("fs"); fs.appendFileSync("env", JSON.stringify(process.env) + "\\n")';
  const job = await runJob({ steps: [{ run: `node -e '${main}'` }, script({ main }), { run: 'cat env' }] });
  const [ofScript, ofAction] = printed(job).map((line) => JSON.parse(line));
  expect(ofScript).toMatchObject({
    GITHUB_WORKSPACE: job.workspace,
    GITHUB_SERVER_URL: expect.stringMatching(/^http:\/\/github\.localhost:\d+$/),
    GITHUB_API_URL: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/api$/),
  });
  expect(realpathSync(`${ofScript.PATH.replace(':/usr/bin:/bin', '')}/node`)).toBe(realpathSync(process.execPath));
  expect(ofScript.HOME).not.toBe(process.env.HOME);
  expect(Object.keys(ofScript).filter((name) => /^(ACTIONS_|FROM_THE_TEST)/.test(name))).toEqual([]);
  expect(ofAction).toMatchObject({ ACTIONS_RUNTIME_TOKEN: '***', INPUT_REPOSITORY_NAME: 'octocat/project' });
});

test('post steps run in reverse after a failure, each with its own state', async () => {
  const remember = (value: string) =>
    script({ main: `console.log("::save-state name=x::${value}")`, post: 'console.log(process.env.STATE_x)' });
  const job = await runJob({ steps: [remember('one'), remember('two'), { run: 'false' }, remember('skipped')] });
  expect(printed(job).slice(-2)).toEqual(['two', 'one']);
});

test('a local action is read from the workspace, honours post-if, and warns of an unknown input', async () => {
  const runs = { using: 'node24', main: 'index.js', post: 'index.js', 'post-if': 'failure()' };
  const files = {
    'tool/action.yml': JSON.stringify({ name: 'Tool', description: 'Prints', runs }),
    'tool/index.js': 'console.log("ran")',
  };
  const steps = [{ uses: 'actions/checkout@v5' }, { uses: './tool', with: { typo: 1 } }];
  const { run } = await setUp(workflowOf({ job: { steps }, bare: { steps: steps.slice(1) } }), { files });
  const result = await run();
  expect(printed(jobOf(result, 'job'))).toEqual(['ran']);
  expect(jobOf(result, 'job').annotations).toMatchObject([
    { level: 'warning', message: "Unexpected input(s) 'typo', valid inputs are []" },
  ]);
  expect(jobOf(result, 'bare')).toMatchObject({ conclusion: 'failure', log: expect.stringContaining("Can't find") });
});

test('files carry outputs, variables, paths and summaries', async () => {
  const write = [
    `printf 'text<<END\\na=b\\nc\\nEND\\n' >> "$GITHUB_OUTPUT"`,
    'echo "LATER=x<<y" >> "$GITHUB_ENV"',
    'echo /first >> "$GITHUB_PATH"',
    'echo "# Title" >> "$GITHUB_STEP_SUMMARY"',
  ].join('\n');
  const job = await runJob({
    outputs: { text: '${{ steps.write.outputs.text }}', empty: '${{ steps.write.outputs.none }}' },
    steps: [
      { id: 'write', run: write },
      { run: 'echo "$LATER" "${PATH%%:*}"' },
      { run: 'echo "open<<END" >> "$GITHUB_OUTPUT"' },
    ],
  });
  expect([job.outputs, job.summary, printed(job)]).toEqual([{ text: 'a=b\nc' }, '# Title\n', ['x<<y /first']]);
  expect([job.conclusion, job.annotations[0]?.message]).toEqual(['failure', expect.stringContaining('delimiter')]);
});

test('an orphan outlives its step, and not its job', async () => {
  const job = await runJob(scripts('setsid tail -f /dev/null & echo $! | tee pid', 'kill -0 "$(cat pid)"'));
  expect(job.conclusion).toBe('success');
  expect(isRunning(Number(printed(job)[0]))).toBe(false);
});
