import { describe, expect, test } from 'vitest';
import { readNumber } from '../../src/core/schedule/score.js';
import { renderReport } from '../../src/report/markdown.js';
import { problems } from '../support/loading.js';
import { BLOCK_ONCE, PARALLEL, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { specAgent } from '../support/specs.js';
import { localWays } from '../support/ways.js';

const scored = (score = {}, front = {}) => ({
  check: 'test ! -f broken',
  baton: { score: { cmd: 'cat n', direction: 'max', ...score } },
  ...front,
});
const byWave = (...actions) =>
  `case $CONVERGE_TASK_WAVE in\n${actions.map((action, wave) => `${wave}) ${action};;`).join('\n')}\nesac`;
const withTask = (task, more = {}) =>
  Project.of({ tasks: { a: task }, files: { n: '10\n', 'old/keep.sh': 'x' }, ...more });

describe.each(localWays)('%s', (_, runIt) => {
  test('a wave is kept only if its checks pass and its score improves, and the next is told what was tried', async () => {
    const project = withTask(prompt('Raise it', scored({ target: 30 })));
    const agent = scriptedAgent({
      a: byWave(
        'echo 20 > n',
        'echo 15 > n; rm -r old; ln -s n link; echo Tried less',
        'echo 99 > n; touch broken',
        'ls > listing; echo 30 > n',
      ),
    });
    const { ok, task, file } = await runIt(project, { agent });
    expect([ok, task.a.note, await file('n'), await file('old/keep.sh')]).toEqual([true, 'score 10 → 30', '30', 'x']);
    expect(await file('listing')).toBe('listing\nn\nold');
    expect(task.a.scores.map(({ value, kept }) => [value, kept])).toEqual([
      [10, true],
      [20, true],
      [15, false],
      [undefined, false],
      [30, true],
    ]);
    expect(project.readOutside('prompt-work-a-04')).toMatch(
      /It is now 20.*Wave 2, rolled back: 15. It changed .*old\/keep.sh.*Tried less.*Wave 3, rolled back: check check exited with 1/s,
    );
  });

  test('a plateau short of the target fails, and keeps the gains', async () => {
    const { ok, task, file } = await runIt(
      withTask(script(byWave('echo 20 > n', 'echo 20 > n', 'echo x > n'), scored({ target: 30, plateau: 2 }))),
    );
    expect([ok, task.a.note, await file('n')]).toEqual([
      false,
      'stopped after 2 waves with no gain: the best score is 20, and the target 30',
      '20',
    ]);
  });
});

test.each(localWays)(
  '%s: a wave that changes what git ignores is rolled back whole, and takes nothing with it',
  async (way, runIt) => {
    const action =
      'echo 5 > n; echo gen/ > .gitignore; mkdir -p gen data v/node_modules; touch gen/j data/README v/node_modules/j';
    const files = {
      '.gitignore': '*.db\n/cache/\n.env\n',
      'data/a.db': 'x',
      'cache/c': 'x',
      '.env': 'A=unheard-of-value',
    };
    const project = withTask(prompt('Raise it', scored({ waves: 1 })))
      .write(files)
      .commit();
    expect((await runIt(project.write({ note: way }), { agent: action })).ok).toBe(true);
    const left =
      way === 'isolated'
        ? project.git('diff', '--name-only', 'main', 'baton/default')
        : project.git('status', '--porcelain');
    expect([left, project.has('data/a.db'), project.has('cache/c')]).toEqual([
      way === 'isolated' ? '' : '?? note',
      true,
      true,
    ]);
    expect((await project.baton('export')).stdout).not.toContain('unheard-of-value');
  },
);

test('waves that all crash are no plateau', async () => {
  expect((await withTask(script('exit 1', scored())).run()).task.a.note).toContain('its body failed each time');
});

test('with no target it passes at its last wave, and is not run again', async () => {
  const project = withTask(script('echo $(($(cat n) - 1)) > n', scored({ direction: 'lower', waves: 2 })));
  expect([(await project.run()).code, (await project.run()).code, project.read('n')]).toEqual([0, 0, '8\n']);
});

test('the budget pauses it between waves', async () => {
  const project = withTask(prompt('Raise it', scored())).write({ '.github/baton.yml': 'budget: {usd: 2}' });
  const agent = `echo $(($(cat n) + 1)) > n; echo '{"usd": 1}' > "$BATON_USAGE_FILE"`;
  expect([(await project.run('--agent-command', agent)).code, project.read('n')]).toEqual([3, '12\n']);

  // What a person has gained meanwhile is the score to beat.
  project.write({ n: '100', '.github/baton.yml': 'budget: {usd: 9}' });
  expect([(await project.run('--agent-command', 'echo 25 > n')).code, project.read('n')]).toEqual([0, '100']);
});

test('a wave that is killed is rolled back all the same', async () => {
  const project = withTask(script(`echo 5 > n; ${BLOCK_ONCE}`, scored({ waves: 1 })));
  const started = project.start('run');
  await started.printed(/blocked/);
  started.kill('SIGKILL');
  await started.finished;
  expect([(await project.run()).code, project.read('n')]).toEqual([0, '10\n']);
});

test('in place, a rollback never takes the work of another task', async () => {
  const project = Project.of({
    settings: PARALLEL,
    files: { n: '10' },
    tasks: { a: script('echo 5 > n', scored({ waves: 1 })), b: writes('b'), c: writes('c') },
  });
  expect([(await project.run()).code, project.tally.sort(), project.has('b')]).toEqual([0, ['a', 'b', 'c'], true]);
});

test('candidates run as jobs of their own, and the best is kept', async () => {
  const agent = `cat > "$OUTSIDE/prompt-$CONVERGE_TASK_WAVE"; echo '{"usd": 1}' > "$BATON_USAGE_FILE"
echo $(($(cat n) + BATON_CANDIDATE % 3)) > n; touch "by-$BATON_CANDIDATE"`;
  const project = withTask(prompt('Raise it', scored({ target: 14, candidates: 3 }))).commit();
  const { code, usage, jobs } = await project.run('--isolated', '--agent-command', agent);
  expect([code, usage.usd, jobs]).toEqual([0, 6, 7]);
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('by-2\nn');
  expect(project.readOutside('prompt-1')).toMatch(/beaten by another candidate: 11.*kept: 12/s);
});

test('the last gate measures the target again', async () => {
  const cmd = 'if [ -f "$OUTSIDE/lie" ]; then rm "$OUTSIDE/lie"; echo 99; else cat n; fi';
  const project = withTask(prompt('Raise it', scored({ cmd, target: 30, waves: 1 })));
  const { code, task } = await project.run('--agent-command', 'touch x "$OUTSIDE/lie"');
  expect([code, task.a.note]).toEqual([1, expect.stringContaining('fails on the final tree: check score')]);
});

test.each([
  ['3', 3],
  ['log 1\ncoverage: 87.5%\n', 87.5],
  ['p95 = -1.5e3', -1500],
  ['1,234 bytes', 1234],
  ['3 of 4', undefined],
  ['NaN', undefined],
])('the score in %j is %s', (stdout, value) => {
  expect(readNumber({ code: 0, timedOut: false }, stdout).value).toBe(value);
});

test('the report plots the score by wave', () => {
  const scores = [
    { wave: 0, value: 1, kept: true },
    { wave: 1, kept: false },
    { wave: 2, value: 0.5, kept: false },
    { wave: 3, value: 2, kept: true },
  ];
  const tasks = [{ id: 'a', status: 'passed', needs: [], checks: [], leftBehind: [], scores }];
  expect(renderReport({ playbook: 'p', status: 'passed', tasks, failures: [], notes: [] }, {}, 60_000)).toMatch(
    /1, ~~failed~~, ~~0.5~~, 2.*xychart-beta.*\["0", "2", "3"\].*bar \[1, 0.5, 2\]\n {2}line \[1, 1, 2\]/s,
  );
});

test('a score needs a direction, and a judged check a rubric and a task', () => {
  const tasks = {
    a: prompt('x', { outputs: ['a'], baton: { score: { cmd: 'x' } }, checks: [{ type: 'ai', threshold: 200 }] }),
  };
  expect(problems({ tasks, settings: { checks: [{ type: 'ai', rubric: 'x' }] } })).toEqual([
    expect.stringContaining('can stand only among the checks of a TASK.md'),
    expect.stringContaining('"baton.score.direction" is missing'),
    expect.stringContaining('"checks[0].rubric" is missing'),
    expect.stringContaining('at most 100'),
  ]);
});

describe('a judged check', () => {
  const judged = () =>
    Project.of({
      tasks: {
        a: prompt('Write', {
          outputs: ['a'],
          checks: [{ id: 'tone', type: 'ai', rubric: 'It is kind', threshold: 8 }],
        }),
      },
    });

  test('is scored by a fresh agent, whose reasons are the feedback', async () => {
    const project = judged();
    const agent = specAgent(
      'echo x >> a',
      'echo "{\\"score\\": $((4 * $(wc -l < a))), \\"reasons\\": \\"Too curt\\"}"',
    );
    const { code, task } = await project.run('--agent-command', agent);
    expect([code, project.tally, task.a.checks]).toEqual([
      0,
      ['work a', 'judge a', 'work a', 'judge a'],
      [{ id: 'tone', passed: true, ran: true, judged: true }],
    ]);
    expect(project.readOutside('prompt-work-a-02')).toContain('Scored 4 of 10, and needs 8. Too curt');
  });

  test.each(['{"score": 80, "reasons": "x"}', '{"score": 9}', '9'])(
    'is not passed by the answer %s',
    async (answer) => {
      expect((await judged().run('--agent-command', specAgent('touch a', `echo '${answer}'`))).task.a.note).toContain(
        "judge's answer could not be read",
      );
    },
  );
});
