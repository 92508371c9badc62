import { expect, test } from 'vitest';
import * as baton from '../../dist/lib/index.js';
import { script, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

test('the library loads, plans and runs a playbook, and reads its journal', async () => {
  const project = Project.of({ tasks: { a: script('converge spawn b kid') }, templates: { kid: writes('b') } });
  const target = { dir: project.root };
  expect([baton.load(target).playbook.name, baton.plan(target).waves]).toEqual(['default', [['a']]]);

  const events = [];
  const summary = await baton.run({ ...target, env: project.env, onEvent: (event) => events.push(event) });
  expect([summary.status, project.has('b')]).toEqual(['passed', true]);
  expect(baton.readJournal(project.path('.converge/journal/default/journal.jsonl'))).toEqual(events);
});

test('it throws a typed error for a bad playbook, and a run can be aborted', async () => {
  expect(() => baton.load({ dir: Project.of({ tasks: { a: 'No front matter' } }).root })).toThrow(
    baton.InvalidPlaybook,
  );
  const project = Project.of({ tasks: { a: script('echo started; tail -f /dev/null') } });
  const stop = new AbortController();
  expect(
    (await baton.run({ dir: project.root, env: project.env, signal: stop.signal, onOutput: () => stop.abort() }))
      .status,
  ).toBe('cancelled');
});
