import { expect, test } from 'vitest';
import { prompt, script, scriptedAgent } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { addLibrary } from '../../workspace/submodule-fixture.js';

test("jobs get nested submodules from the user's copies, setup may still ask for them, and a second start follows a move", async () => {
  const project = Project.of({
    tasks: {
      read: script('cat lib/lib.txt lib/inner/inner.txt > read.txt', {
        inputs: ['lib/lib.txt'],
        outputs: ['read.txt'],
      }),
      ask: prompt('Work.', { depends_on: ['read'], check: 'test -f lib/inner/inner.txt && test -f asked.txt' }),
    },
    files: { '.github/baton.yml': 'setup:\n  - git submodule sync && git submodule update --init --recursive\n' },
  }).commit();
  addLibrary(project);
  project.shell('mv "$OUTSIDE/remotes" "$OUTSIDE/offline"');
  const run = () => project.run('--isolated', '--agent-command', 'cat > /dev/null; touch asked.txt');

  expect((await run()).status).toBe('passed');
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('asked.txt\nread.txt');
  expect(project.git('show', 'baton/default:read.txt')).toBe('one\ninner');

  project.shell('git -C lib checkout -q origin/next');
  project.commit();
  expect((await run()).status).toBe('passed');
  expect(project.git('show', 'baton/default:read.txt')).toBe('two\ninner');
});

test('a submodule that cannot be fetched stops only the agent whose check needs it, before it is called', async () => {
  const project = Project.of({
    tasks: {
      free: prompt('Work.', { check: 'test -f free.txt' }),
      needy: prompt('Work.', { depends_on: ['free'], check: 'cat lib/lib.txt' }),
    },
  }).commit();
  addLibrary(project);
  project.shell('git submodule -q deinit --force lib; mv "$OUTSIDE/remotes" "$OUTSIDE/offline"');
  const { reason } = await project.run('--isolated', '--agent-command', scriptedAgent({ free: 'touch free.txt' }));
  expect(reason).toContain('its agent was not called. The submodule lib cannot be checked out');
  expect(project.tally).toEqual(['free']);
});

test("a task adds a submodule by a URL relative to the user's remote, and the next job has it", async () => {
  const project = Project.of({
    tasks: {
      add: script('git fetch -q origin && git submodule -q add ../inner extra'),
      read: script('cp extra/inner.txt read.txt', { depends_on: ['add'] }),
    },
  }).commit();
  addLibrary(project);
  await project.run('--isolated', '--per-job', 'task');
  expect(project.git('show', 'baton/default:read.txt')).toBe('inner');
});
