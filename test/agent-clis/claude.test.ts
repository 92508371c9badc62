import { expect, test } from 'vitest';
import { behavesAsAnAgent, MAKE_FILE, stage } from './support/suite.js';

const claude = { provider: { provider: 'claude', model: 'claude-sonnet-4-5' }, keyVariable: 'ANTHROPIC_API_KEY' };

behavesAsAnAgent(claude);

test('stops by itself at the end of the budget, and the run pauses', async () => {
  const endless = Array.from({ length: 20 }, () => ({ run: 'true' }));
  const { project, model, events } = await stage(claude, () => endless, MAKE_FILE, { budget: { usd: 0.001 } });
  const { code, output } = await project.baton('run');
  expect(code, output).toBe(3);
  expect(events('attempt-ended')).toMatchObject([{ excused: 'budget' }]);
  expect(model.requests.length).toBeLessThan(endless.length);
});

test('with no key and no login, names the variable', async () => {
  const { project, model } = await stage({ ...claude, keyVariable: 'UNRELATED' }, () => [], MAKE_FILE);
  expect((await project.baton('run')).output).toMatch(/cannot sign in.*Set ANTHROPIC_API_KEY/s);
  expect(model.requests).toEqual([]);
});
