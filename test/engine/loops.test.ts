import { expect, test } from 'vitest';
import { prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const GROW = 'echo "$CONVERGE_TASK_WAVE" >> log';
const lines = (count) => `test "$(wc -l < log)" -ge ${count}`;
const converger = (converge, body = GROW, front = {}) => script(body, { mode: 'converger', converge, ...front });

test.each([
  [
    'a command says done',
    script(GROW, { converge: { cmd: `${lines(3)} && echo DONE || echo continue` } }),
    'passed',
    3,
  ],
  ['a command never does', script(GROW, { converge: { cmd: 'echo continue' } }), 'failed', 4],
  [
    'its checks pass, whatever the verdict',
    script(GROW, { converge: { cmd: 'echo continue' }, check: lines(2) }),
    'passed',
    2,
  ],
  [
    'done does not excuse a failing check',
    script(GROW, { converge: { cmd: 'echo done' }, check: 'false' }),
    'failed',
    4,
  ],
  ['halt_when holds, past maxTaskAttempts', converger({ halt_when: [{ id: 'h', cmd: lines(6) }] }), 'passed', 6],
  ['wave_check passes', converger({ wave_check: { cmd: lines(2) } }), 'passed', 2],
  ['wave_check gives up', converger({ wave_check: { cmd: 'exit 2' } }), 'failed', 1],
  [
    'halt.marker appears',
    converger({ wave_check: 'false' }, `${GROW}; ${lines(2)} && touch "$CONVERGE_TASK_DIR/halt.marker"`),
    'passed',
    2,
  ],
  [
    'wave_check passes, though its output was there from the start',
    converger({ wave_check: lines(2) }, GROW, { outputs: ['.converge'] }),
    'passed',
    2,
  ],
  ['max_waves is reached', converger({ max_waves: 5, wave_check: 'false' }), 'failed', 5],
  ['two waves change nothing', converger({ wave_check: 'false' }, 'true'), 'failed', 2],
  [
    'it halts, but its checks still fail',
    converger({ max_waves: 2, wave_check: 'true' }, GROW, { check: 'false' }),
    'failed',
    2,
  ],
])('a loop ends when %s', async (_, loop, status, attempts) => {
  const project = Project.of({ settings: { run: { maxTaskAttempts: 4 } }, tasks: { loop } });
  expect((await project.run()).task.loop).toMatchObject({ status, attempts });
});

test('a prompt is put to the agent in the role of a verdict, and its reasoning is kept', async () => {
  const project = Project.of({ tasks: { loop: prompt('Add a line', { converge: 'Are there two lines?' }) } });
  const verdict = `${lines(2)} && echo '{"action":"done","reasoning":"two now"}' || echo continue`;
  await project.run(
    '--agent-command',
    scriptedAgent({ loop: `if [ "$BATON_ROLE" = work ]; then ${GROW}; else ${verdict}; fi` }),
  );
  expect(project.read('log')).toBe('0\n1\n');
  expect(project.readOutside('prompt-verdict-loop-01')).toContain('Are there two lines?');
  expect(await project.json('inspect', 'loop')).toMatchObject({
    status: 'passed',
    history: [{ verdict: 'continue' }, { verdict: 'done', reasoning: 'two now' }],
  });
});

test("each wave's children run before the loop is judged", async () => {
  const loop = converger({ halt_when: ['test -f kid-2'] }, 'converge spawn "kid-$CONVERGE_TASK_WAVE" kid');
  const project = Project.of({ templates: { kid: writes('{{taskId}}') }, tasks: { loop } });
  expect((await project.run()).code).toBe(0);
  expect(project.tally).toEqual(['loop', 'kid-0', 'loop', 'kid-1', 'loop', 'kid-2']);
});
