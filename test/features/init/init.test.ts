import { expect, test } from 'vitest';
import { actionlintProblems, languageServiceProblems } from '../../rig/validate.js';
import { DIR, prompt, writes } from '../../support/playbooks.js';
import { Project, repository } from '../../support/project.js';
import { onTerminal } from '../../support/terminal.js';

const WORKFLOW = '.github/workflows/baton.yml';
const FORK = ['--action', 'me/baton@v1'];
const node = {
  'package.json': '{"scripts": {"test": "x"}}',
  'package-lock.json': '{}',
  '.github/workflows/tests.yml': 'name: Tests\non: [push, pull_request]\njobs: {}',
};

async function expectValid(root, file) {
  const sources = { root, repositories: { 'me/baton': repository } };
  expect([await languageServiceProblems(file, sources), await actionlintProblems(file, sources)]).toEqual([[], []]);
}

test('init finds the stack and CI, overwrites nothing, and changes nothing the second time', async () => {
  const project = new Project({ ...node, '.converge/project.yaml': '# Mine\n' }).commit();
  project.env.GEMINI_API_KEY = 'dummy-key-value';
  const { stdout } = await project.baton('init', '--autofix', ...FORK);
  expect(stdout).toMatch(
    /kept +.converge\/project.yaml.*^gh secret set GEMINI_API_KEY$.*can_approve_pull_request_reviews=true/ms,
  );
  expect(project.read('.converge/project.yaml')).toBe('# Mine\n');
  expect(project.read('.github/baton.yml')).toMatch(/- npm ci.*- npm test.*autofix.*- Tests/s);
  expect(project.read(WORKFLOW).split('\n').length).toBeLessThanOrEqual(25);
  await expectValid(project.root, WORKFLOW);

  project.commit();
  expect([(await project.json('init', ...FORK)).written, project.git('status', '--porcelain')]).toEqual([[], '']);
  expect(await project.json('validate')).toMatchObject({ code: 0, diagnostics: [] });
});

test('in a subfolder, the workflow goes to the top and points at it', async () => {
  const project = new Project({ 'web app/x': '' }).commit();
  await project.baton('init', '--dir', 'web app', ...FORK);
  expect([project.has(`web app/${DIR}`), project.read(WORKFLOW)]).toEqual([
    true,
    expect.stringContaining('working-directory: "web app"'),
  ]);
});

test('on a terminal it asks, and asks again after an answer that it cannot use', async () => {
  const project = new Project(node);
  const terminal = onTerminal(project, 'init');
  await terminal.answer(/Which agent/, 'hal');
  await terminal.answer(/Which agent/, 'codex');
  await terminal.answer(/Copy the Action/, 'me/baton@v1');
  await terminal.answer(/runs the tests.*npm test/, '');
  await terminal.answer(/when Tests fails/, 'y');
  await terminal.finished;
  expect(project.read(WORKFLOW)).toMatch(/workflow_run.*me\/baton.*OPENAI_API_KEY/s);
});

test.each(['cli', 'http', 'browser'])('the workflows of a vendored %s holdout are valid', async (kind) => {
  const project = new Project();
  await project.baton('init', '--holdout', '--kind', kind);
  for (const name of ['holdout', 'baton-holdout', 'baton'])
    await expectValid(project.root, `.github/workflows/${name}.yml`);
});

test('doctor finds nothing to mend in what init writes, and a fix for each fault', async () => {
  const project = new Project();
  await project.baton('init');
  expect(await project.commit().json('doctor')).toMatchObject({ code: 0, ok: true });

  project.write({
    [WORKFLOW]: project
      .read(WORKFLOW)
      .replace('statuses: write', 'statuses: read')
      .replace(/ {4}secrets:.*/s, ''),
    [`${DIR}/tasks/a/TASK.md`]: prompt('x', { check: 'false' }),
    '.converge/playbooks/broken/playbook.yml': 'tasks: [nowhere]',
    'AGENTS.md': 'A rule\n'.repeat(400),
  });
  const { code, findings } = await project.json('doctor');
  expect([
    code,
    findings.filter(({ level }) => level !== 'ok').map(({ level, topic, fix }) => `${level} ${topic}: ${fix}`),
  ]).toEqual([
    2,
    [
      'error playbook broken: baton validate broken',
      expect.stringMatching(/^error agent claude: npm install --global @anthropic-ai\/claude-code@/),
      'warning agent claude: export ANTHROPIC_API_KEY=...',
      `error ${WORKFLOW}: Add "statuses: write" under permissions.`,
      expect.stringContaining(`error ${WORKFLOW}: Add it under "secrets"`),
      expect.stringContaining('warning AGENTS.md: Cut it'),
    ],
  ]);
});

test('new has an agent draft a playbook until it is valid, and no other', async () => {
  const project = Project.of({ tasks: { a: writes('a') } });
  project.write({ '../outside/TASK.md': prompt('Add it', { check: 'test -f route' }) });
  const dir = '.converge/playbooks/add-a-health-route';
  const agent = `cat > "$OUTSIDE/prompt"; mkdir -p ${dir}/tasks/a; echo 'name: x' > ${dir}/playbook.yml
case $CONVERGE_TASK_ATTEMPT in 01) echo > ${DIR}/playbook.yml;; 02) ;; *) cp "$OUTSIDE/TASK.md" ${dir}/tasks/a;; esac`;
  const { code, stdout } = await project.baton('new', 'Add a /health route', '--agent-command', agent);
  expect([code, stdout, project.read(`${DIR}/playbook.yml`)]).toEqual([
    0,
    expect.stringContaining('baton run add-a-health-route'),
    'name: default\n',
  ]);
  expect(project.readOutside('prompt')).toMatch(
    /Add a \/health route.*Write the checks first.*The playbook has no tasks/s,
  );
  expect((await project.baton('new', 'Add a /health route')).stderr).toContain('is there already');
});
