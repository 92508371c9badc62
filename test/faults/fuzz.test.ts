import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readFindings } from '../../src/agents/verifier.js';
import { resultPart } from '../../src/core/job-result.js';
import { parseJournal, parseJson } from '../../src/core/journal/format.js';
import { recipe } from '../../src/core/journal/recipe.js';
import { validateResult } from '../../src/core/validate-result.js';
import { compile } from '../../src/features/compile.js';
import { parsePage } from '../../src/features/lessons/lesson.js';
import { lintPlaybook } from '../../src/features/lint/lint-playbook.js';
import { recipeOf } from '../../src/features/recipe/recipe-of.js';
import { markComplete } from '../../src/features/specs/complete.js';
import { parseDispatchRequest } from '../../src/github/dispatch-request.js';
import { parseCommand } from '../../src/github/triggers/parse-command.js';
import { parsePolicy } from '../../src/policy/policy.js';
import { outline } from '../../src/report/outline.js';
import { UserError } from '../../src/support/errors.js';
import { job, readJobs, workflow } from '../features/recipe/support.js';
import { DIR, prompt, script, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { exampleFiles } from '../support/specs.js';
import { SEED, sized } from './campaign.js';

const settings = { seed: SEED, numRuns: sized(200, 10_000) };
vi.setConfig({ testTimeout: sized(10, 60) * 60_000 });
const PIECES = [
  ...[
    '\n',
    '\r',
    '\t',
    ' ',
    '\0',
    '\uFEFF',
    '\u2028',
    '\ud800',
    'é',
    '---\n',
    '- ',
    ': ',
    '? ',
    '#',
    '|',
    '>',
    '`',
    '```',
    '"',
    "'",
    '\\',
    '/',
    '..',
  ],
  ...[
    '[',
    ']',
    '{',
    '}',
    '(',
    ')',
    '{{',
    '}}',
    '${{',
    '*',
    '**',
    '&a ',
    '*a',
    '!!set ',
    '<<: ',
    '~',
    'null',
    '-1',
    '1e999',
    '[]',
    '{}',
    '__proto__',
    'constructor',
    'tag:',
  ],
];

/** A valid text with a few pieces put in, cut out, or put in the place of a word. */
function damaged(...texts) {
  const edit = fc.tuple(
    fc.noBias(fc.nat(9_999)),
    fc.constantFrom(0, 0, 1, 5, 40, 'word'),
    fc.constantFrom('', ...PIECES),
  );
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 4 })).map(([text, edits]) =>
    edits.reduce((now, [place, cut, piece]) => {
      const [head, tail] = [now.slice(0, place % (now.length + 1)), now.slice(place % (now.length + 1))];
      return cut === 'word' ? head + tail.replace(/\b[\w.-]+/, () => piece) : head + piece + tail.slice(cut);
    }, text),
  );
}

/** Passes if `read` returns or gives a diagnostic, and some inputs get each. */
function fuzz(inputs, read, mustRefuse = true) {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (input) => {
      try {
        read(input);
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        outcomes.add('refused');
      }
    }),
    settings,
  );
  expect([...outcomes].sort()).toEqual(expect.arrayContaining(mustRefuse ? ['read', 'refused'] : ['read']));
}

function loaderOf(project, file, playbook = 'default') {
  return (text) => {
    const loaded = compile(
      project.write({ [file]: text }).root,
      { playbook, vars: {} },
      parsePolicy().policy,
      'validate',
    );
    return [outline(loaded.playbook), lintPlaybook(loaded.playbook, () => false)];
  };
}

const tasks = [
  script('true', {
    depends_on: ['b'],
    inputs: ['b', 'src/*'],
    outputs: ['x (deleted)'],
    check: '[ -f {{v}} ]',
    vars: { v: 1 },
    'on-fail': { reset: ['b'] },
  }),
  prompt('## Acceptance\n- x', {
    ai: [{ provider: 'claude' }],
    skills: ['s'],
    materials: ['m'],
    handoff: { artifact: 'a' },
    checks: [{ type: 'ai', rubric: 'x' }],
    baton: { verify: true, timeout: '1m' },
  }),
  prompt('x', { converge: { halt_when: ['true'], max_waves: 2 }, spawns: [{ id: 'k', template: 'kid' }] }),
  prompt('x', { baton: { score: { cmd: 'x', direction: 'max', target: 1 }, protect: ['{a,b}/*'] } }),
];
const sketch = { tasks: { a: writes('a'), b: writes('b') }, templates: { kid: writes('{{taskId}}') } };

test('task files', () => fuzz(damaged(...tasks), loaderOf(Project.of(sketch), `${DIR}/tasks/a/TASK.md`)));

test('playbook files', () => {
  const text =
    'name: x\ntasks: [a, {path: b, depends_on: [a]}, {file: tasks/a/TASK.md, id: c}]\nrun: {workers: 2, maxDuration: 1h}\ninputs:\n  v: {default: 1}\ngoals:\n  - {id: g, checks: [{cmd: x}]}\nhooks:\n  - {on: "task:fail", fn: {shell: x}}\n';
  fuzz(damaged(text), loaderOf(Project.of(sketch), `${DIR}/playbook.yml`));
});

test('specs and their queues', () => {
  const files = exampleFiles('specs');
  const folder = 'docs/features/durations/specs';
  const text = `---\nstatus: ready\nchecks: [make]\n---\n${files[`${folder}/add.md`]}\n## Affected files\n\n| A | B |\n|---|---|\n| Edit | \`a.js\` |\n`;
  const read = loaderOf(new Project(files), `${folder}/add.md`, folder);
  fuzz(damaged(text), (input) => [read(input), markComplete(Buffer.from(input))]);
  fuzz(
    damaged('{"specs": [{"id": 1, "file": "parse.md"}, {"id": 2, "file": "add.md", "depends_on": [1]}]}'),
    loaderOf(new Project(files), `${folder}/queue.json`, folder),
  );
});

test('policies', () =>
  fuzz(
    damaged(
      'version: 1\nbudget: {usd: 5}\nprotect: [a/*]\nautofix: {workflows: [CI]}\nholdout: a/b\nknowledge: true\nagents: {versions: {claude: 1}}',
    ),
    (text) => parsePolicy(Buffer.from(text)),
  ));

test('a lesson whose opening line ends in a lone CR is read as text', () =>
  expect(parsePage('a.md', '---\rtasks: [a]\n---\n# A')).toMatchObject({ tasks: [], isBatons: false }));

test('comment commands and requests', () => {
  fuzz(damaged('/baton revise a Make it\nshorter', '/baton retry `a`'), parseCommand, false);
  fuzz(damaged('{"playbook": "a", "vars": {"b": 1}, "select": ["c"]}'), parseDispatchRequest);
});

test('CI workflows', async () => {
  const steps = [
    { id: 'v', uses: 'actions/setup-node@v4', with: { 'node-version': "${{ matrix.to.node || '22' }}" } },
    { if: "runner.os == 'Linux'", run: 'case $A in a) cd "$(pwd)" ;; esac\ncat <<END >x\nEND\nnpm ci &' },
    { name: 'Test', run: "npm test -- '${{ github.workspace }}' ${{ steps.v.outputs.node-version }}" },
  ];
  const strategy = { matrix: { to: [{ node: 20 }], include: [{ a: 1 }] } };
  const services = { db: { image: 'postgres', ports: [5432] } };
  const valid = workflow({ a: job(steps, { strategy, services }), b: job(['true'], { needs: 'a' }) });
  const outcomes = new Set();
  const read = async (text) => {
    try {
      for (const each of await readJobs(text)) recipe.parse(recipeOf(each, { name: 'Test' }));
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      outcomes.add('refused');
    }
  };
  await fc.assert(fc.asyncProperty(damaged(valid), read), settings);
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});

test("lessons and a verifier's answers", () => {
  fuzz(damaged('---\ntasks: [a]\nseen: 1\ndigest: x\n---\n# A'), (text) => parsePage('a.md', text), false);
  fuzz(
    damaged('So:\n{"criteria": [{"id": 1, "verdict": "pass", "evidence": "x"}]}'),
    (text) => readFindings(text, ['a']),
    false,
  );
});

test('spawn manifests', async () => {
  const rows = fc
    .sample(damaged('{"id": "k", "template": "kid", "vars": {"a": 1}, "after": ["b"]}'), settings)
    .slice(0, 2_000);
  const project = Project.of({
    ...sketch,
    tasks: { a: script('converge apply --dry "$OUTSIDE/rows" > "$OUTSIDE/said" 2>&1; echo $? > code'), b: writes('b') },
  });
  const { stderr } = await project.write({ '../outside/rows': rows.join('\n').replaceAll('\0', '') }).run();
  expect([project.read('code'), stderr + project.readOutside('said')]).toEqual([
    '3\n',
    expect.not.stringMatching(/bug of its own|^ +at /m),
  ]);
});

test('spawn.yml files', async () => {
  const texts = fc.sample(damaged('template: kid\nparams: {a: 1}\ndepends_on: [b]\n'), settings).slice(0, 2_000);
  const body = 'cp -r "$OUTSIDE"/kids/* "$CONVERGE_SPAWN_DIR"';
  const project = Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    templates: { kid: writes('{{taskId}}', { vars: { a: 0 } }) },
    tasks: { a: script(body, { mode: 'spawner' }) },
  }).write(Object.fromEntries(texts.map((text, index) => [`../outside/kids/k${index}/spawn.yml`, text])));
  const { code, task, stderr } = await project.run();
  expect([code, task.a.note, stderr]).toEqual([
    1,
    expect.stringMatching(/cannot spawn: k\d+\/spawn.yml: /),
    expect.not.stringMatching(/bug of its own|^ +at /m),
  ]);
});

test('journals and results', async () => {
  const project = Project.of({
    ...sketch,
    tasks: { a: script('converge spawn k kid', { check: 'true', mode: 'spawner' }) },
  });
  await project.run();
  const journal = project.read('.converge/journal/default/journal.jsonl');
  fuzz(damaged(journal), (text) => parseJournal(Buffer.from(text), 'journal'));

  const { playbook } = compile(project.root, { playbook: 'default', vars: {} }, parsePolicy().policy, 'run');
  const [started, ...events] = parseJournal(Buffer.from(journal), 'journal').events;
  const turn = events.slice(0, events.findIndex(({ type }) => type === 'task-waiting') + 1);
  const snapshot = { files: 'a'.repeat(40), carried: 'a'.repeat(40) };
  const part = {
    format: 1,
    round: 1,
    nonce: 'n',
    job: 'j',
    from: 0,
    entries: [{ events: turn, turn: { lane: 0, snapshot, leftBehind: [] } }],
  };
  const job = { name: 'j', hooks: [], join: [], lanes: [['a']], gate: false };
  const reordered = fc
    .shuffledSubarray([...turn, ...events.slice(turn.length, -1)])
    .map((some) => JSON.stringify({ ...part, entries: [{ ...part.entries[0], events: [turn[0], ...some] }] }));
  fuzz(fc.oneof(damaged(JSON.stringify(part)), reordered), (text) => {
    const { data } = resultPart.safeParse(parseJson(text));
    const refusal = data ? validateResult(playbook, [started], { job, entries: data.entries }).refusal : 'corrupt';
    if (refusal) throw new UserError(refusal);
  });
});
