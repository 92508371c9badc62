import { expect, test } from 'vitest';
import { prompt, scriptedAgent } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

test('isolated, half-done work waits for its answer off the branch, and a follow-up must change something', async () => {
  const check = 'test -f "$BATON_TASK_ID.txt"';
  const project = Project.of({ tasks: { price: prompt('Price it', { check }) } }).commit();
  const agent = scriptedAgent({
    price:
      'if [ -f half ]; then echo EUR > price.txt; else mkdir empty; echo done > half; echo "BLOCKED: EUR or USD?"; fi',
    'baton-follow-up-1': '[ $CONVERGE_TASK_ATTEMPT = 01 ] || echo euros > price.txt',
  });
  const run = () => project.run('--isolated', '--agent-command', agent);
  const published = () => project.git('diff', '--name-only', 'main', 'baton/default');
  expect(await run()).toMatchObject({ code: 3, statuses: { price: 'waiting' } });
  expect(published()).toBe('');

  await project.baton('review', 'price', '--revise', 'Use EUR');
  expect(await run()).toMatchObject({ code: 0 });
  expect(published()).toBe('half\nprice.txt');

  await project.baton('review', 'default', '--revise', 'Spell it out');
  expect(await run()).toMatchObject({ code: 3, statuses: { 'baton-follow-up-1': 'waiting' } });
  await project.baton('review', '--revise', 'In price.txt');
  expect(await run()).toMatchObject({ code: 0 });
  expect(project.git('show', 'baton/default:price.txt')).toBe('euros');
  expect(project.tally).toEqual(['price', 'price', 'baton-follow-up-1', 'baton-follow-up-1']);
});
