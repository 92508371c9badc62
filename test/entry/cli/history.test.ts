import { expect, test } from 'vitest';
import { prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { onTerminal } from '../../support/terminal.js';

const AGENT = `echo "x $LATER" >> a; echo Done $LATER; echo '{"usd": 0.5}' > "$BATON_USAGE_FILE"`;
const LATER = 'not-known-to-be-secret-1';

async function ranTwice(...flags) {
  const project = Project.of({ tasks: { a: prompt('Write', { check: 'test $(wc -l < a) = 2' }) } }).commit();
  project.env.LATER = LATER;
  await project.run('--agent-command', AGENT, ...flags);
  return project;
}

test.each([[[]], [['--isolated']]])(
  'export writes each attempt as a line, masked of what is secret now %j',
  async (flags) => {
    const project = await ranTwice(...flags);
    project.env.API_TOKEN = LATER;
    const { stdout } = await project.baton('export');
    expect(stdout).not.toContain(LATER);
    expect(stdout.split('\n').map((line) => JSON.parse(line))).toMatchObject([
      {
        task: 'a',
        attempt: 1,
        passed: false,
        prompt: expect.stringContaining('Write'),
        patch: expect.stringContaining('+x '),
        usage: { usd: 0.5 },
      },
      {
        attempt: 2,
        passed: true,
        prompt: expect.stringContaining('FEEDBACK'),
        checks: [{ passed: true }],
        score: null,
      },
    ]);
    await project.baton('export', '--output', 'out/attempts.jsonl');
    expect(project.read('out/attempts.jsonl')).toBe(`${stdout}\n`);
  },
);

test('replay steps through the run, or one task', async () => {
  const project = await ranTwice();
  const { stdout } = await project.baton('inspect', '--replay');
  expect(stdout).toMatch(
    /^1\/\d+ .*default started.*a started, agent command.*# a.*check check exited with 1.*attempt 2.*a passed.*last gate.*default passed/s,
  );
  expect(new Set((await project.json('inspect', 'a', '--replay')).steps.map(({ task }) => task))).toEqual(
    new Set(['a']),
  );
});

test('on a terminal, replay waits after each step', async () => {
  const terminal = onTerminal(await ranTwice(), 'inspect', '--replay');
  await terminal.answer(/1\/\d+.*Enter: next/s, '');
  await terminal.answer(/2\/\d+.*Enter: next/s, 'q');
  expect((await terminal.finished).stdout).not.toMatch(/3\/\d+/);
});

test('report writes the page', async () => {
  const project = await ranTwice();
  expect((await project.baton('report', '--html', 'out/run.html')).code).toBe(0);
  expect(project.read('out/run.html')).toMatch(/^<!doctype html>.*Content-Security-Policy.*FEEDBACK/is);
});

test('compare takes a journal, and says so if there is no earlier run', async () => {
  const project = await ranTwice();
  expect(await project.baton('status', '--compare')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no earlier run'),
  });
  expect((await project.json('status', '--compare', '.converge/journal/default')).other.tasks).toMatchObject([
    { id: 'a', attempts: 2 },
  ]);
});
