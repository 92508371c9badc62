import { describe, expect, test } from 'vitest';
import { compositeActionOf } from '../../../src/entry/action/replay/composite-action.js';
import { exportsBetween } from '../../../src/entry/action/replay/progress.js';
import { splitOptions, startServices } from '../../../src/entry/action/replay/services.js';
import { fake } from '../../agents/fakes.js';
import { jobOf, printed, setUp, workflowOf } from '../../rig/testing.js';
import { Project } from '../../support/project.js';

test("a recipe's values stay text in its composite action, but for those that only the runner knows", async () => {
  const text = "${{ github.token }} '}}' {0} $${{";
  const main = 'console.log(process.env.INPUT_POST, process.env.JOB)';
  const steps = [
    { name: text, run: `cat <<'END'\n${text}\nEND\necho "$STEP"`, env: { STEP: text }, changes: 'machine' },
    { name: 'b', uses: 'rig/fixtures/script@v1', env: {}, with: { main, post: `// ${text} \${{ env.WORD }}` } },
  ];
  const action = compositeActionOf({ workflow: '', job: '', env: { JOB: text }, services: [], dropped: [], steps });
  const job = {
    env: { WORD: 'word' },
    steps: [{ uses: 'actions/checkout@v6' }, { run: 'mkdir "$RUNNER_TEMP/baton-replay"' }, { uses: './recipe' }],
  };
  const { run } = await setUp(workflowOf({ job }), { files: { 'recipe/action.yml': action } });
  expect(printed(jobOf(await run(), 'job'))).toEqual([text, text, `// ${text} word ${text}`]);
});

test.each([
  [{ PATH: '/bin', A: '1' }, { PATH: '/x:/bin:/bin', A: '1', B: '' }, { B: '' }, ['/x', '/bin']],
  [{ PATH: '/bin', GITHUB_ACTION: 'a' }, { PATH: '/bin', GITHUB_ACTION: 'b', ACTIONS_X: 'c' }, {}, []],
  [{ PATH: '/bin' }, { PATH: '/bin:/x' }, { PATH: '/bin:/x' }, []],
  [{ PATH: '/bin' }, { PATH: '/usr/bin' }, { PATH: '/usr/bin' }, []],
])('between %j and %j, the exports are %j and %j', (before, after, variables, folders) => {
  expect(exportsBetween(before, after)).toEqual({ variables, folders });
});

describe('services', () => {
  test.each([
    [
      '--health-cmd "pg_isready -U $USER"\n--health-retries 5',
      ['--health-cmd', 'pg_isready -U $USER', '--health-retries', '5'],
    ],
    [`--health-cmd="mongo --eval 'ping(\\"a b\\")'"`, [`--health-cmd=mongo --eval 'ping("a b")'`]],
    ['--name a;b --entrypoint ""', ['--name', 'a;b', '--entrypoint', '']],
  ])('the options %j', (options, words) => expect(splitOptions(options)).toEqual(words));

  /** Starts one service with a docker whose container goes through these states. */
  function start(states: string[], onRun = 'echo id') {
    const project = new Project({ states: `${states.join('\n')}\n` });
    const next = `head -1 "${project.path('states')}"; sed -i 1d "${project.path('states')}"`;
    fake(project, 'docker', `case $1 in run) ${onRun};; inspect) ${next};; logs) echo "No password" >&2;; esac`);
    const service = { name: 'db', image: 'postgres:16', env: {}, ports: [] };
    return startServices({ network: 'net', env: project.env, pollMs: 0 }, [service]).then(() => project.read('states'));
  }

  test.each([[['running ']], [['running starting', 'running starting', 'running healthy']]])(
    'a service is waited for through %j',
    async (states) => expect(await start(states)).toBe(''),
  );

  test.each([
    [['running starting', 'running unhealthy'], undefined, /service db \(postgres:16\).*"unhealthy".*No password/s],
    [[], 'echo "pull access denied" >&2; exit 125', /service db \(postgres:16\) did not start: pull access denied/],
  ])('a service that does not start says why: %j %s', (states, onRun, message) =>
    expect(start(states, onRun)).rejects.toThrow(message),
  );

  test('a runner with no docker is told so', () =>
    expect(
      startServices({ network: 'net', env: { PATH: '/nowhere' } }, [{ name: 'db', image: 'x', env: {}, ports: [] }]),
    ).rejects.toThrow('the runner has no docker command'));
});
