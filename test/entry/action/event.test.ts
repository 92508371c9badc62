import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { loopbackOnly } from '../../support/environment.js';
import { Project, repository } from '../../support/project.js';

const NO_JOURNAL = '::error::"mode: work" needs the input "journal"';

// A work step with no inputs stops just after it has read the event.
test.each([
  ['a payload that is not JSON is refused by name', '{', '::error::The event in GITHUB_EVENT_PATH is not JSON'],
  ['a payload that is no object counts as empty', 'null', NO_JOURNAL],
  ['a missing payload counts as empty', undefined, NO_JOURNAL],
])('%s', async (_, payload, message) => {
  const project = new Project(payload === undefined ? {} : { 'event.json': payload });
  const { stdout } = await execa(process.execPath, [join(repository, 'dist/action/index.js')], {
    cwd: project.root,
    env: loopbackOnly({ ...project.env, INPUT_MODE: 'work', GITHUB_EVENT_PATH: project.path('event.json') }),
    extendEnv: false,
    reject: false,
  });
  expect(stdout).toContain(message);
});
