import { expect, test } from 'vitest';
import { checkWorkflows } from '../../../src/features/init/doctor-workflows.js';
import { ProjectFiles } from '../../../src/playbook/project-files.js';
import { Project } from '../../support/project.js';

const RELEASED = '{push: {paths: [docs/**]}, issue_comment: {types: [created]}}';

test.each([
  ['the released triggers', RELEASED, 'workflow', ['pull_request_review', 'pull_request']],
  ['the released triggers, under the app', RELEASED, 'app', []],
  ['a list of events', '[push, pull_request, pull_request_review]', 'workflow', ['issue_comment']],
  [
    'other types',
    '{issue_comment: null, pull_request_review: null, pull_request: {types: opened}}',
    'workflow',
    ['pull_request'],
  ],
  ['the triggers of autofix alone', '{workflow_run: {workflows: [CI]}}', 'workflow', []],
] as const)('doctor names what is missing from %s', (_, on, driver, missing) => {
  const workflow = `on: ${on}\njobs: {baton: {uses: me/baton/.github/workflows/playbook.yml@v1}}`;
  const { root } = new Project({ '.github/workflows/baton.yml': workflow });
  const warnings = checkWorkflows(new ProjectFiles(root), '.', [], driver).filter(({ level }) => level === 'warning');
  expect(warnings.map(({ fix }) => /^Add "(\w+)/.exec(fix)?.[1])).toEqual(missing);
});
