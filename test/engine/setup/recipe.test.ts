import { expect, test } from 'vitest';
import { chooseSteps, needsReplay, stepsToReplay } from '../../../src/engine/setup/choose-steps.js';
import { fake } from '../../agents/fakes.js';
import { CI, ciFiles } from '../../support/ci.js';
import { DIR, prompt, script, scriptedAgent } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

const run = (name: string, changes: string, rest = {}) => ({ name, run: name, env: {}, changes, ...rest });
const STEPS = [
  run('corepack', 'machine'),
  { name: 'node', uses: 'actions/setup-node@v4', with: {}, env: {} },
  run('install', 'tree'),
  run('pip', 'machine', { repeat: true }),
  run('build', 'tree'),
];
const recipeOf = (steps, services = []) => ({ workflow: 'ci.yml', job: 'test', env: {}, dropped: [], services, steps });
const names = (steps) => steps.map(({ name }) => name);

test.each([
  ['machine', ['install', 'build'], ['the service db', '"corepack"', '"node"', '"pip"']],
  ['runner', ['corepack', 'install', 'pip', 'build'], ['the service db', '"node"']],
  ['replayed', ['install', 'pip', 'build'], []],
] as const)('in the place "%s", the engine runs %j', (place, steps, missing) => {
  const chosen = chooseSteps(recipeOf(STEPS, [{ name: 'db' }]), place);
  expect({ ...chosen, steps: names(chosen.steps) }).toEqual({ steps, missing });
});

test('a workflow replays the steps in order, up to the last that runs only once', () => {
  expect(names(stepsToReplay(recipeOf([STEPS[2], ...STEPS])))).toEqual(['install', 'corepack', 'node']);
});

test.each([
  ['no recipe', undefined, false],
  ['only installs', recipeOf([run('install', 'tree')]), false],
  ['a service', recipeOf([], [{ name: 'db' }]), true],
  ['an action', recipeOf([STEPS[1]]), true],
])('with %s, whether a replay is needed', (_, recipe, isNeeded) => expect(needsReplay(recipe)).toBe(isNeeded));

/** Installs what `deps` lists, if the lock file agrees, and touches up the lock file as npm may. */
const NPM = `echo "npm $1" >> "$OUTSIDE/npm"
  test "$(cat deps)" = "$(head -1 package-lock.json)" || { echo "The lock file is stale"; exit 1; }
  rm -rf node_modules; mkdir node_modules; cp deps node_modules/installed; echo touched >> package-lock.json; echo "FROM_INSTALL=yes" >> "$GITHUB_ENV"`;

function projectWith(tasks, steps: object[], { job = {}, policy = {}, files = {} } = {}): Project {
  const own = { deps: 'a\n', 'package-lock.json': 'a\n', '.gitignore': 'node_modules\nbuild\n' };
  const project = Project.of({ tasks, files: { ...own, ...ciFiles(steps, job, policy), ...files } }).commit();
  fake(project, 'npm', NPM);
  fake(project, 'sudo', 'touch "$OUTSIDE/sudo"');
  return project;
}

test("an isolated run has CI's variables and installs before setup, and names what would change the machine", async () => {
  const project = projectWith(
    { a: script('echo "$MODE $FROM_INSTALL $(cat "$GITHUB_WORKSPACE/node_modules/copy")" > a') },
    [{ uses: 'actions/setup-node@v4' }, { name: 'Tools', run: 'sudo apt-get install -y jq' }, { run: 'npm ci' }],
    { job: { env: { MODE: 'ci' } }, policy: { setup: ['cp node_modules/installed node_modules/copy'] } },
  );
  const { warnings } = await project.run('--isolated');
  expect(project.git('show', 'baton/default:a')).toBe('ci yes a');
  expect(project.git('diff', '--name-only', 'main', 'baton/default')).toBe('a');
  expect(warnings).toEqual([expect.stringMatching(/not replayed: "Run actions\/setup-node@v4".*"Tools"/)]);
  expect(() => project.readOutside('sudo')).toThrow();
});

test("a run in place uses the person's own tree and tools", async () => {
  const project = projectWith({ a: script('test -z "$MODE"') }, [{ run: 'npm ci' }], { job: { env: { MODE: 'ci' } } });
  expect((await project.run()).statuses).toEqual({ a: 'passed' });
  expect(project.has('node_modules')).toBe(false);
});

test("installs are repeated after an attempt, and one that fails is the agent's to mend", async () => {
  const project = projectWith(
    { a: prompt('Use b.', { check: 'grep b node_modules/installed node_modules/extra' }) },
    [{ run: 'npm ci' }, { run: 'mkdir build' }],
    { policy: { setup: ['touch node_modules/extra'] } },
  );
  const agent = scriptedAgent({ a: 'echo b > deps; [ "$CONVERGE_TASK_ATTEMPT" = 01 ] || echo b > package-lock.json' });
  expect((await project.run('--isolated', '--agent-command', agent)).status).toBe('passed');
  expect(project.readOutside('prompt-work-a-02')).toMatch(/npm ci.*The lock file is stale/s);
  expect(project.git('show', 'baton/default:package-lock.json')).toBe('b');
});

test('an install that fails stops the run before any agent', async () => {
  const project = projectWith({ a: prompt('Work.', { check: 'false' }) }, [{ name: 'Install', run: 'npm ci' }], {
    files: { deps: 'other\n' },
  });
  const { code, reason } = await project.run('--isolated', '--agent-command', scriptedAgent({ a: 'true' }));
  expect([code, project.tally]).toEqual([2, []]);
  expect(reason).toMatch(/ci\.yml: .*"test".*the step "Install" exited with 1.*The lock file is stale/s);
});

test('the recipe is read from the source commit, whatever a task makes of the workflow', async () => {
  const tasks = { a: script(`sed -i 's/MODE: ci/MODE: own/' .github/workflows/ci.yml`), b: script('echo $MODE > b') };
  const project = projectWith(tasks, [], { job: { env: { MODE: 'ci' } } });
  await project.run('--isolated', '--per-job', 'task');
  expect(project.git('show', 'baton/default:b')).toBe('ci');
});

test('a run that began with no environment gets its recipe when it is resumed', async () => {
  const project = projectWith({ a: script('test "$MODE" = ci') }, [], {
    job: { env: { MODE: 'ci' } },
    policy: { environment: undefined },
  });
  expect((await project.run('--isolated')).statuses).toEqual({ a: 'failed' });
  project.write(ciFiles([], { env: { MODE: 'ci' } })).commit();
  expect((await project.run('--isolated')).statuses).toEqual({ a: 'passed' });
});

test('a run follows a changed playbook with its old recipe, if the job is gone from the base', async () => {
  const change = `cd "$USERS_TREE"; sed -i 's/^  test:/  other:/' ${CI}; sed -i s/old/new/ ${DIR}/tasks/b/TASK.md
    git -c user.name=x -c user.email=x@y commit -qam Change`;
  const tasks = { a: script(change), b: script('echo old $MODE > b') };
  const project = projectWith(tasks, [], { job: { env: { MODE: 'ci' } } });
  project.env.USERS_TREE = project.root;
  await project.run('--isolated', '--per-job', 'task');
  expect(project.git('show', 'baton/default:b')).toBe('new ci');
});

test('an environment that names no job is refused', async () => {
  const environment = { workflow: 'ci.yml', job: 'tset' };
  const project = projectWith({ a: script('true') }, [], { policy: { environment } });
  expect(await project.baton('run', '--isolated')).toMatchObject({
    code: 2,
    output: expect.stringMatching(/"environment" in .github\/baton.yml.*tset/s),
  });
});
