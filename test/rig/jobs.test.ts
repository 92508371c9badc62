import { expect, test } from 'vitest';
import { clientOf, jobOf, printed, repo, scripts, setUp, workflowOf } from './testing.js';

async function withFinishedJob(job: object) {
  const { github, run } = await setUp(workflowOf({ job }), { secrets: { KEY: 'hunter2' } });
  const finished = await run();
  const { actions } = clientOf(github).rest;
  const [listed] = (await actions.listJobsForWorkflowRun({ ...repo, run_id: finished.id })).data.jobs;
  const requestLog = (token = github.actionsToken({ actions: 'read' })) =>
    fetch(`${listed.url}/logs`, { headers: { authorization: `Bearer ${token}` }, redirect: 'manual' });
  const readLog = async () => {
    const download = await fetch((await requestLog()).headers.get('location'));
    // `text()` would drop the byte order mark.
    return Buffer.from(await download.arrayBuffer()).toString();
  };
  return { github, actions, finished, listed, requestLog, readLog };
}

test('a finished job lists its steps by the names that GitHub gives them', async () => {
  const steps = [
    { uses: 'actions/checkout@v6' },
    { name: 'Build', run: 'true' },
    { id: 'test', run: '\necho ${{ secrets.KEY }}\nexit 3' },
    { run: 'echo ${{ github.job }}' },
  ];
  const { actions, finished, listed } = await withFinishedJob({ steps });
  expect(listed.steps.map(({ number, name, status, conclusion }) => [number, name, status, conclusion])).toEqual([
    [1, 'Set up job', 'completed', 'success'],
    [2, 'Run actions/checkout@v6', 'completed', 'success'],
    [3, 'Build', 'completed', 'success'],
    [4, 'Run echo ***', 'completed', 'failure'],
    [5, 'Run echo job', 'completed', 'skipped'],
    [6, 'Post Run actions/checkout@v6', 'completed', 'success'],
    [7, 'Complete job', 'completed', 'success'],
  ]);
  const attempt = { ...repo, run_id: finished.id, attempt_number: 1 };
  expect((await actions.listJobsForWorkflowRunAttempt(attempt)).data.jobs).toEqual([listed]);
});

test("the served log has times, each step's script and the exit code", async () => {
  const steps = [
    { uses: 'actions/checkout@v6' },
    { name: 'Same', run: 'echo ${{ secrets.KEY }}' },
    { name: 'Same', run: 'echo two\nexit 3\n' },
  ];
  const { finished, readLog } = await withFinishedJob({ steps });
  const log = await readLog();
  expect(log).toMatch(/^\ufeff(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}Z .*\n)+$/);
  expect(log.trim().replace(/^\S+ /gm, '').split('\n')).toEqual([
    '##[group]Run actions/checkout@v6',
    '##[endgroup]',
    '##[group]Run echo ***',
    '\u001b[36;1mecho ***\u001b[0m',
    '##[endgroup]',
    '***',
    '##[group]Run echo two',
    '\u001b[36;1mecho two\u001b[0m',
    '\u001b[36;1mexit 3\u001b[0m',
    '##[endgroup]',
    'two',
    '##[error]Process completed with exit code 3.',
    'Post job cleanup.',
    'Cleaning up orphan processes',
  ]);
  expect(printed(jobOf(finished, 'job'))).toEqual(['***', 'two', 'Process completed with exit code 3.']);
});

test('a log needs `actions: read`, and is on another origin that refuses the token', async () => {
  const { github, requestLog } = await withFinishedJob(scripts('true'));
  expect((await requestLog(github.actionsToken({ contents: 'write' }))).status).toBe(403);
  const { status, headers } = await requestLog();
  const location = new URL(headers.get('location'));
  expect(status).toBe(302);
  expect(location.origin).not.toBe(github.origin);
  expect((await fetch(location, { headers: { authorization: `Bearer ${github.actionsToken()}` } })).status).toBe(401);
  expect((await fetch(location)).headers.get('content-type')).toBe('text/plain');
});

test.each([
  ['many lines', 'yes $(printf %099d 0) | head -c 10000000'],
  ['one line', 'printf "%010000000d\\n" 0'],
])('a step may print 10 MB in %s', async (_, script) => {
  const log = await (await withFinishedJob(scripts(`${script}; echo last; false`))).readLog();
  expect(log.length).toBeGreaterThan(10_000_000);
  expect(log.slice(-300)).toMatch(/0\n\S+ last\n\S+ ##\[error]Process completed with exit code 1\.\n/);
});
