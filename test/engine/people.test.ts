import { expect, test } from 'vitest';
import * as baton from '../../dist/lib/index.js';
import { PARALLEL, prompt, scriptedAgent } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { spec, specAgent } from '../support/specs.js';

test('in place, a question is paid for once, and its answer reaches the next attempt', async () => {
  const project = Project.of({
    settings: PARALLEL,
    tasks: {
      price: prompt('Price it', { check: 'test -f price' }),
      tax: prompt('Tax it', { check: 'test -f tax' }),
    },
  });
  const agent = scriptedAgent({
    price: 'if [ $CONVERGE_TASK_ATTEMPT = 01 ]; then echo "**BLOCKED:** EUR or USD?"; else touch price; fi',
    tax: 'touch tax',
  });
  const run = () => project.run('--agent-command', agent);
  const paused = { code: 3, reason: 'price asks: EUR or USD?', statuses: { price: 'waiting', tax: 'passed' } };
  expect(await run()).toMatchObject(paused);
  expect(await run()).toMatchObject(paused);

  expect(await baton.review({ dir: project.root, decision: 'revise', feedback: 'Use EUR' })).toMatchObject({
    task: 'price',
  });
  expect(await run()).toMatchObject({ code: 0 });
  expect(project.readOutside('prompt-work-price-02')).toMatch(/EUR or USD\?.*Use EUR/s);
  expect(project.tally.toSorted()).toEqual(['price', 'price', 'tax']);
});

test('in place, a spec that has been marked complete can be revised and followed up', async () => {
  const project = new Project({ 'specs/tax.md': spec('**Status:** Ready', ['`grep -q tax tax.txt` passes']) });
  const agent = specAgent(
    'case $BATON_TASK_ID-$CONVERGE_TASK_ATTEMPT in baton*-01) echo broken > tax.txt;; *) echo "tax $BATON_TASK_ID $CONVERGE_TASK_ATTEMPT" > tax.txt;; esac',
  );
  const run = () => project.run('--spec', 'specs', '--agent-command', agent);
  await run();

  await project.baton('review', 'tax', '--revise', 'Round up');
  expect(await run()).toMatchObject({ code: 0, statuses: { tax: 'passed' } });
  expect(project.readOutside('prompt-work-tax-02')).toContain('Round up');

  await project.baton('review', '--revise', 'Rename it');
  expect(await run()).toMatchObject({ code: 0, statuses: { 'baton-follow-up-1': 'passed' } });
  expect(project.readOutside('prompt-work-baton-follow-up-1-02')).toContain('Rename it');
  expect(project.read('tax.txt')).toBe('tax baton-follow-up-1 02\n');
});
