import { expect, test } from 'vitest';
import { behavesAsAnAgent, MAKE_FILE, stage } from './support/suite.js';

behavesAsAnAgent({
  provider: { provider: 'pi', model: 'mock-model' },
  keyVariable: 'OPENAI_API_KEY',
  lacks: ['command rules'],
});

test('with no key and no login, names the variable', async () => {
  const subject = { provider: { provider: 'pi', model: 'mock-model' }, keyVariable: 'UNRELATED' };
  const { project } = await stage(subject, () => 401, MAKE_FILE);
  expect((await project.baton('run')).output).toMatch(/cannot sign in.*Set OPENAI_API_KEY/s);
});
