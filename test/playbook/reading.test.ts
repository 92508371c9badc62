import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shellOf } from '../../src/playbook/front-matter.js';
import { loadPlaybook } from '../../src/playbook/load.js';
import { childVars, parseTemplate } from '../../src/playbook/template.js';
import { parseDuration } from '../../src/support/duration.js';
import { covers } from '../../src/support/globs.js';
import { load, problems, typed } from '../support/loading.js';
import { DIR, playbook, prompt, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const clean = {
  [`${DIR}/playbook.yml`]: 'name: default\ndescription: Où ça?\nrun:\n  workers: 2\n',
  '.converge/project.yaml': 'ai:\n  provider: stub\n',
  [`${DIR}/tasks/a/TASK.md`]:
    '---\ntitle: "Café: noir"\npassthrough: true\noutputs: [a]\n---\n```sh\ncat <<EOF\n  x\n\nEOF\n```\n',
};

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16, big-endian', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['blank lines first', (text) => `\n \n${text}`],
  ['spaces after the dashes', (text) => text.replaceAll('---\n', '---  \n')],
  ['no last newline', (text) => text.trimEnd()],
  ['an unquoted colon', (text) => text.replaceAll('"', '')],
])('%s gives the same playbook as a clean file', (_, save) => {
  const read = (files) => {
    const loaded = loadPlaybook({ root: new Project(files).root });
    return { ...loaded, playbook: { ...loaded.playbook, project: { ...loaded.playbook.project, root: '' } } };
  };
  const expected = read(clean);
  expect(expected.playbook.tasks[0]).toMatchObject({ title: 'Café: noir', body: { script: 'cat <<EOF\n  x\n\nEOF' } });
  expect(read(Object.fromEntries(Object.entries(clean).map(([file, text]) => [file, save(text)])))).toEqual(expected);
});

test.each([
  'true',
  '! grep -q TODO a.txt',
  '! [ -f a ]',
  '[ -f a ]',
  '[[ -f a ]]',
  '[ -f a ] && [ -f b ]',
  'grep -q "status: ok" a.txt',
  '"$CONVERGE_BIN" --help',
  '{{command}}',
  '{{tool}} --check',
])('the unquoted command %s is kept as typed', (cmd) => {
  expect(load({ tasks: { a: typed('checks:', '  - id: c', `    cmd: ${cmd}`, 'title: After') } }).task.a).toMatchObject(
    {
      title: 'After',
      checks: [{ cmd }],
    },
  );
});

test('values stay as typed, and a repair leaves block text alone', () => {
  const { a } = load({
    tasks: {
      a: typed(
        'title: Fix: it # soon',
        'description: |',
        '  key: a: b',
        'vars: {zip: 007, v: 1.10, on: no}',
        'outputs: a',
      ),
    },
  }).task;
  expect(a).toMatchObject({ title: 'Fix: it', description: 'key: a: b', vars: { zip: '007', v: '1.10', on: 'no' } });
});

test('anchors and merge keys work', () => {
  const { a } = load({
    tasks: { a: typed('checks:', '  - &base {id: one, cmd: "true"}', '  - {<<: *base, id: two}') },
  }).task;
  expect(a.checks).toMatchObject([
    { id: 'one', cmd: 'true' },
    { id: 'two', cmd: 'true' },
  ]);
});

test('only shell fences are the script, as a Markdown parser sees them', () => {
  const body = [
    '```json',
    '{}',
    '```',
    'prose',
    '```bash title=x',
    '# kept',
    '```',
    '<!--',
    '```',
    'hidden',
    '```',
    '-->',
    '',
    '1. step',
    '   ~~~',
    '   two',
    '   ~~~',
    '````sh',
    '```',
    '````',
    '',
    '    indented',
  ];
  expect(shellOf(body.join('\n'))).toBe('# kept\ntwo\n```');
});

test('outputs lose their notes, and take vars', () => {
  const outputs = [
    './a.txt (new)',
    'old/ (deleted by this)',
    'x (1).txt',
    '{{dir}}/$CONVERGE_VAR_DIR/${CONVERGE_VAR_DIR}.md',
    '{{projectDir}}/b',
  ];
  expect(load({ tasks: { a: prompt('', { outputs, vars: { dir: 'd' } }) } }).task.a.outputs).toEqual([
    { path: 'a.txt', deleted: false },
    { path: 'old', deleted: true },
    { path: 'x (1).txt', deleted: false },
    { path: 'd/d/d.md', deleted: false },
    { path: 'b', deleted: false },
  ]);
});

test('given vars beat task vars, which beat defaults; a value is never filled in twice', () => {
  const settings = {
    variables: { a: 'global', b: 'global' },
    inputs: { b: { default: 'input' }, c: { default: 'input' }, e: { default: '${d}!' }, f: 'a description' },
  };
  const tasks = {
    t: prompt('{{a}} {{b}} {{c}} {{d}} {{e}} {{f}} {{extra}} {{taskId}}', {
      vars: { c: 'task', d: 'task' },
      extra: 'key',
      outputs: ['x'],
    }),
  };
  expect(load({ settings, tasks }, { vars: { d: '{{a}}' } }).task.t.body.prompt).toBe(
    'global input task {{a}} {{a}}! {{f}} key t',
  );
});

test('a required input is needed only to run, and tells runs apart', () => {
  const sketch = { settings: { inputs: { issue: { required: true } } }, tasks: { a: writes('a') } };
  expect(problems(sketch)).toEqual([]);
  expect(problems(sketch, { requireInputs: true })).toEqual([
    expect.stringMatching(/playbook.yml:3: error: .*--var issue=/),
  ]);
  expect(load(sketch, { vars: { issue: '7' } }).key).toBe('7');
});

test('an entry of "tasks" replaces what the file says, and can be the whole task', () => {
  const settings = {
    tasks: [
      { id: 'inline', prompt: 'Write', outputs: ['i'] },
      { path: 'a', title: 'New', depends_on: [] },
      { id: 'f', file: 'other.md' },
    ],
  };
  const { task } = load({
    settings,
    tasks: { a: writes('a', { depends_on: ['gone'] }) },
    files: { [`${DIR}/other.md`]: writes('f') },
  });
  expect(task).toMatchObject({
    inline: { body: { kind: 'agent', prompt: 'Write' } },
    a: { title: 'New', dependsOn: [] },
    f: { outputs: [{ path: 'f' }] },
  });
});

test('a root TASK.md is the parent of all, and a folder that links back is not followed', () => {
  const project = new Project(
    playbook({ tasks: { a: writes('a') }, files: { [`${DIR}/TASK.md`]: prompt('About this playbook') } }),
  );
  symlinkSync('..', project.path(`${DIR}/tasks/a/tasks`));
  expect(loadPlaybook({ root: project.root }).playbook.tasks).toMatchObject([
    { id: 'default', body: { kind: 'none' } },
    { id: 'a', parent: 'default' },
  ]);
});

test('a template that declares vars takes only those', () => {
  const offered = { explicit: { n: 'x', extra: '1' }, inherited: { waveid: 'w', other: '2' }, wave: 4, execDir: 'e' };
  const varsOf = (front, params) => childVars(parseTemplate(typed(front), 't', params).template, offered);
  expect(varsOf('vars: {waveId: , wave: 0, kept: k, need: }')).toEqual({
    vars: { waveId: 'w', wave: '4', kept: 'k' },
    missing: ['need'],
    invalid: [],
  });
  expect(varsOf('vars: [exec_dir]').vars).toEqual({ exec_dir: 'e' });
  expect(varsOf('id: t', 'params: {n: {type: number}}').invalid).toEqual(['n must be a number, not "x".']);
  expect(varsOf('id: t').vars).toEqual({ n: 'x', extra: '1', waveid: 'w', other: '2', wave: '4' });
});

test.each([
  ['1500', 1500],
  ['250ms', 250],
  ['1h 30m', 5_400_000],
  ['1.5s', 1500],
  ['infinite', Infinity],
  ['5 parsecs', undefined],
  ['0', undefined],
])('the duration %s', (text, ms) => expect(parseDuration(text)).toBe(ms));

test.each([
  ['src', 'src/a.ts', true],
  ['src', 'src2/a.ts', false],
  ['app/[id]/*.ts', 'app/[id]/a.ts', true],
  ['app/[id]/*.ts', 'app/i/a.ts', false],
  ['out/*', 'out/.deep/a', true],
  ['*.md', 'docs/a.md', false],
])('%s covers %s: %s', (pattern, file, expected) => expect(covers(pattern, file)).toBe(expected));
