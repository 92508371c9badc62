import { expect, test } from 'vitest';
import { autofixHooks } from '../../src/features/autofix/github-hooks.js';
import { rerunHooks } from '../../src/features/autofix/rerun-passed.js';
import { holdoutHooks } from '../../src/features/holdout/github-hooks.js';
import { routeCiRun } from '../../src/github/triggers/route-ci-run.js';
import { policyOf } from './fixtures.js';

const holdout = holdoutHooks(async () => {});
const toAutofix = { hook: autofixHooks.ciRun };
const toHoldout = { hook: holdout.ciRun };
const ignored = (words: string) => ({ reason: expect.stringContaining(words) });
const fixes = (workflow: string) => `autofix: { workflows: ['${workflow}'] }`;
const judges = 'holdout: { repository: octocat/scenarios, workflows: [CI] }';

test.each([
  ['a failure of a workflow listed by name goes to autofix', 'failure', 'ci.yml', fixes('CI'), toAutofix],
  ['a failure of a workflow listed by file goes to autofix', 'failure', 'ci.yml@main', fixes('ci.yml'), toAutofix],
  ['a star lists every workflow', 'failure', 'ci.yml', fixes('*'), toAutofix],
  ["a star does not list Baton's own workflow", 'failure', 'baton.yml', fixes('*'), ignored('autofix.workflows')],
  ['a failure of another workflow is ignored', 'failure', 'ci.yml', fixes('Lint'), ignored('autofix.workflows')],
  ['a failure is ignored by default', 'failure', 'ci.yml', '', ignored('autofix.workflows')],
  ['a failure does not go to the holdout', 'failure', 'ci.yml', judges, ignored('autofix.workflows')],
  ['a pass of a listed workflow goes to the holdout', 'success', 'ci.yml', judges, toHoldout],
  ['a pass does not go to autofix', 'success', 'ci.yml', fixes('CI'), ignored('No holdout')],
  ['a cancelled run goes nowhere', 'cancelled', 'ci.yml', `${fixes('CI')}\n${judges}`, ignored('has not failed')],
])('%s', (_, conclusion, file, policy, route) => {
  const context = { policy: policyOf(policy), workflow: 'baton.yml' };
  const ci = { name: 'CI', path: `.github/workflows/${file}`, conclusion };
  expect(routeCiRun(context, ci, [autofixHooks, holdout])).toEqual(route);
});

test.each([
  [1, 'holdout'],
  [2, 'rerun holdout'],
])('a pass on attempt %i goes to: %s', async (run_attempt, heard) => {
  const context = { policy: policyOf(`${fixes('CI')}\n${judges}`), workflow: 'baton.yml' };
  const features = Object.entries({ rerun: rerunHooks, holdout }).map(([name, { ciRun }]) => ({
    ciRun: { ...ciRun, handle: async () => name },
  }));
  const route = routeCiRun(context, { name: 'CI', path: 'ci.yml', conclusion: 'success', run_attempt }, features);
  expect('hook' in route && (await route.hook.handle(undefined, undefined))).toBe(heard);
});
