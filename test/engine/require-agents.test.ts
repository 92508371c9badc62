import { expect, test } from 'vitest';
import { DIR, prompt, script } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const WRITER = prompt('Write it.', { outputs: ['out.md'] });

test('in place, a missing CLI stops the run before an earlier script', async () => {
  const project = Project.of({ tasks: { '01-slow': script('true'), '02-write': WRITER } });
  expect(await project.run()).toMatchObject({ code: 2, reason: expect.stringContaining('claude CLI is not on PATH') });
  expect(project.tally).toEqual([]);
});

test("the first job stops before its setup when a later job's key is missing", async () => {
  const project = Project.of({
    tasks: { '01-slow': script('true'), '02-write': WRITER },
    files: {
      '.github/baton.yml': 'setup: [echo prepared >> "$OUTSIDE/tally"]',
      '.converge/project.yaml': `ai: {provider: claude, apiKey: "\${MY_KEY}"}`,
    },
  }).commit();
  expect(await project.run('--isolated', '--per-job', 'task')).toMatchObject({
    code: 2,
    reason: expect.stringContaining('needs MY_KEY'),
  });
  expect(project.tally).toEqual([]);
});

test('a run whose checks hold passes with no CLI, after a warning', async () => {
  const { code, stderr } = await Project.of({ tasks: { a: prompt('Work.', { check: 'true' }) } }).run();
  expect(stderr).toContain('warning: The run will stop if a task needs its agent. The claude CLI is not on PATH');
  expect(code).toBe(0);
});

test("an earlier task may install the agent from a script's file", async () => {
  const project = Project.of({
    tasks: { '01-tools': script('bash scripts/tools.sh'), '02-write': WRITER },
    files: { [`${DIR}/scripts/tools.sh`]: 'cd "$OUTSIDE"; echo "touch out.md" > my-agent; chmod +x my-agent' },
  });
  project.env.PATH += `:${project.outside}`;
  const { code, stderr } = await project.run('--agent-command', 'my-agent');
  expect(stderr).not.toContain('The run will stop');
  expect(code).toBe(0);
});
