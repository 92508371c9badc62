import { describe, expect, test } from 'vitest';
import { fixtures, folderWith, workflowPath } from './testing.js';
import { actionlintProblems, languageServiceProblems } from './validate.js';

const valid = `
on: issues
jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      list: \${{ steps.plan.outputs.list }}
    steps:
      - uses: actions/checkout@v5
        with:
          path: here
      - id: plan
        uses: rig/fixtures/script@v1
        with:
          main: \${{ secrets.CODE }}
  work:
    needs: plan
    runs-on: ubuntu-latest
    cache-mode: read
    concurrency: { group: work, queue: max }
    steps:
      - uses: $/action
      - run: echo \${{ job.workflow_repository }} \${{ job.workflow_sha }}
      - run: echo \${{ needs.plan.outputs.list }}
`;

const action = 'name: A\ndescription: B\nruns: { using: node24, main: a.js }';

function sourcesWith(workflow: string) {
  return {
    root: folderWith({ [workflowPath]: workflow, 'action/action.yml': action }),
    repositories: { 'rig/fixtures': fixtures },
  };
}

describe.each([
  ['the language service', languageServiceProblems],
  ['actionlint', actionlintProblems],
])('%s', (_name, problemsOf) => {
  test('accepts a valid workflow with the newest syntax', async () => {
    expect(await problemsOf(workflowPath, sourcesWith(valid))).toEqual([]);
  });

  test.each([
    ['an unknown key', 'cache-mode: read', 'cache-mood: read', 'cache-mood'],
    ['a wrong cache-mode', 'cache-mode: read', 'cache-mode: reed', 'cache-mode'],
    ['cache-mode on a step', '- id: plan', '- cache-mode: read\n        id: plan', 'cache-mode'],
    ['a misspelt output', 'needs.plan.outputs.list', 'needs.plan.outputs.lost', 'lost'],
  ])('catches %s', async (_fault, right, wrong, word) => {
    const problems = await problemsOf(workflowPath, sourcesWith(valid.replace(right, wrong)));
    expect(problems).toContainEqual(expect.stringContaining(word));
  });
});

test('actionlint catches untrusted text in a script', async () => {
  const workflow = valid.replace('needs.plan.outputs.list', 'github.event.issue.title');
  expect(await actionlintProblems(workflowPath, sourcesWith(workflow))).toEqual([expect.stringContaining('untrusted')]);
});

test('the language service catches an input that the action does not declare', async () => {
  const problems = await languageServiceProblems(workflowPath, sourcesWith(valid.replace('main:', 'mane:')));
  expect(problems).toEqual(["line 15: Invalid action input 'mane'"]);
});

test('the language service checks an action.yml', async () => {
  expect(await languageServiceProblems('script/action.yml', { root: fixtures })).toEqual([]);
  const root = folderWith({ 'action.yml': 'name: A\ndescription: B\nruns: { using: node24, main: a.js, psot: b.js }' });
  expect(await languageServiceProblems('action.yml', { root })).toContainEqual(expect.stringContaining('psot'));
});
