import { expect, test } from 'vitest';
import { prompt, script, scriptedAgent } from '../support/playbooks.js';
import { Project } from '../support/project.js';

test('an empty pass is warned of, and tasks.always then gives each prompt its agent, once', async () => {
  const green = (front = {}) => prompt('Add a function.', { check: 'true', ...front });
  const project = Project.of({
    tasks: {
      '01-static': green(),
      '02-opts-out': green({ baton: { always: false } }),
      '03-spawner': script('converge spawn child green'),
    },
    templates: { green: green() },
  });
  const run = () => project.run('--agent-command', scriptedAgent({}));
  expect((await run()).stderr).toContain('warning: No work was done for 01-static, child:');

  project.write({ '.github/baton.yml': 'tasks: {always: true}' });
  expect(await run()).toMatchObject({ code: 0, warnings: [] });
  await run();
  expect(project.tally.filter((id) => id !== '03-spawner')).toEqual(['01-static', 'child']);
});
