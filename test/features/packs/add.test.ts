import { chmodSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withoutCredentials } from '../../../src/features/packs/fetch-pack.js';
import { MergedBlock } from '../../../src/features/packs/merged-block.js';
import { Project } from '../../support/project.js';

const MANIFEST = `name: demo
playbooks: [demo]
skills: [tidy]
commands: [go]
files: [tools]
protected: [tools/settings]
merged: [AGENTS.md]
post-install: touch installed
`;

function setUp(files = {}) {
  const pack = new Project({
    'pack.yml': MANIFEST,
    'playbooks/demo/playbook.yml': 'name: demo\n',
    'skills/tidy/SKILL.md': 'Tidy\n',
    'commands/go.md': 'Go\n',
    'files/tools/run.sh': 'one\n',
    'files/tools/notes': 'one\n',
    'files/tools/old': 'one\n',
    'files/tools/settings': 'one\n',
    'files/AGENTS.md': 'From the pack\n',
  });
  chmodSync(pack.path('files/tools/run.sh'), 0o755);
  const project = new Project({ 'AGENTS.md': 'Mine\n', ...files }).commit();
  const add = async (...args) => {
    const { changes = [], ...result } = await project.json('add', ...args);
    return {
      ...result,
      did: Object.fromEntries(
        changes.filter(({ action }) => action !== 'same').map(({ file, action }) => [file, action]),
      ),
    };
  };
  return { pack, project, add };
}

test('a pack from a folder: every kind of file, nothing on a dry run or a second one, and its script only when asked', async () => {
  const { pack, project, add } = setUp();
  expect([(await add(pack.root, '--dry-run')).did['tools/run.sh'], project.git('status', '--porcelain')]).toEqual([
    'add',
    '',
  ]);

  await add(pack.root);
  expect(statSync(project.path('tools/run.sh')).mode & 0o100).toBe(0o100);
  expect([readlinkSync(project.path('.claude/skills/tidy')), project.read('.claude/skills/tidy/SKILL.md')]).toEqual([
    '../../.agents/skills/tidy',
    'Tidy\n',
  ]);
  expect(project.read('AGENTS.md')).toBe(
    'Mine\n\n<!-- begin baton pack demo -->\nFrom the pack\n<!-- end baton pack demo -->\n',
  );
  expect(['.claude/commands/go.md', '.converge/playbooks/demo', 'installed'].map((file) => project.has(file))).toEqual([
    true,
    true,
    false,
  ]);

  project.commit();
  expect([(await add('demo', '--run-scripts')).did, project.git('status', '--porcelain')]).toEqual([
    {},
    '?? installed',
  ]);
});

test('an update keeps local edits, reports a clash, and with --force puts the edit aside', async () => {
  const { pack, project, add } = setUp();
  await add(pack.root);
  project.write({
    'tools/notes': 'mine\n',
    'tools/settings': 'mine\n',
    '.claude/commands/go.md': 'mine\n',
    'tools/run.sh': 'one\r\n',
  });
  pack
    .write({
      'files/tools/run.sh': 'two\n',
      'files/tools/notes': 'two\n',
      'files/tools/settings': 'two\n',
      'files/AGENTS.md': 'Two\n',
    })
    .remove('files/tools/old');
  const { code, did } = await add('demo');
  expect([code, did]).toEqual([
    1,
    {
      'tools/run.sh': 'update',
      'AGENTS.md': 'update',
      'tools/old': 'remove',
      'tools/notes': 'clash',
      'tools/settings': 'keep',
      '.claude/commands/go.md': 'keep',
    },
  ]);
  expect((await add('demo')).did['tools/notes']).toBe('clash');

  expect((await add('demo', '--force')).code).toBe(0);
  expect(['tools/notes', '.converge/replaced/tools/notes', 'tools/settings'].map((file) => project.read(file))).toEqual(
    ['two\n', 'mine\n', 'mine\n'],
  );
});

test('a pack removes only what it brought, and another of its name does not take its place unasked', async () => {
  const { pack, project, add } = setUp({ 'tools/old': 'one\n' });
  await add(pack.root);
  pack.write({ 'pack.yml': 'name: demo' });
  expect((await add(Project.copyOf(pack.root).root)).error).toContain('add --force');
  await add('demo');
  expect([project.has('tools/old'), project.has('tools/notes'), project.read('AGENTS.md').trim()]).toEqual([
    true,
    false,
    'Mine',
  ]);
});

test('links of the project are respected: a shared folder of skills, and a merged file that leads nowhere', async () => {
  const { pack, project, add } = setUp({ '.agents/skills/mine/SKILL.md': '', '.claude/x': '' });
  symlinkSync('../.agents/skills', project.path('.claude/skills'));
  expect([
    (await add(pack.root)).code,
    (await add(pack.root)).did,
    project.read('.claude/skills/tidy/SKILL.md'),
  ]).toEqual([0, {}, 'Tidy\n']);
  project.remove('AGENTS.md');
  symlinkSync('../outside/AGENTS.md', project.path('AGENTS.md'));
  expect([(await add(pack.root)).code, project.has('../outside/AGENTS.md')]).toEqual([2, false]);
});

test('no password in a URL is recorded', () => {
  expect(
    ['HTTPS://u:p@ss@host/a@b', 'https://token@host/a', 'ssh://git:pw@host/a', 'git@host:a'].map(withoutCredentials),
  ).toEqual(['HTTPS://host/a@b', 'https://host/a', 'ssh://git@host/a', 'git@host:a']);
});

test('a pack from git is taken at its ref, with the commit recorded, and from the cache when the remote is gone', async () => {
  const { pack, project, add } = setUp();
  pack.commit().git('tag', 'v1');
  const commit = pack.git('rev-parse', 'HEAD');
  pack.write({ 'files/tools/notes': 'two\n' }).commit();
  await add(`file://${pack.root}#v1`);
  expect([project.read('tools/notes'), project.read('.converge/packs.yml')]).toEqual([
    'one\n',
    expect.stringContaining(`commit: ${commit}`),
  ]);
  expect(statSync(project.path('tools/run.sh')).mode & 0o100).toBe(0o100);
  expect((await add('demo', '--ref', 'v9')).error).toContain('has no "v9"');

  pack.remove('.git');
  expect(await add('demo', '--ref', 'main')).toMatchObject({
    did: { 'tools/notes': 'update' },
    stderr: expect.stringContaining('cached commit'),
  });
});

test.each([
  ['a path that climbs', ({ pack }) => pack.write({ 'pack.yml': 'name: x\nfiles: [tools, ../x]' })],
  ['a path into .git', ({ pack }) => pack.write({ 'pack.yml': 'name: x\nfiles: [.GIT/config]' })],
  ['a folder of the project that leads out', ({ project }) => symlinkSync(project.outside, project.path('tools'))],
  [
    'a merged file that leads out',
    ({ project }) =>
      project.write({ '../outside/x': '' }).remove('AGENTS.md') ??
      symlinkSync(`${project.outside}/x`, project.path('AGENTS.md')),
  ],
  [
    'a record that names a file outside',
    ({ project }) => project.write({ '.converge/packs.yml': 'demo: {files: {../x: y}}' }),
  ],
])('%s is refused before anything is written', async (_, spoil) => {
  const { pack, project, add } = setUp();
  spoil({ pack, project });
  expect([await add(pack.root, '--force'), project.has('.agents')]).toMatchObject([
    { code: 2, error: expect.stringContaining('outside the project') },
    false,
  ]);
});

test.each([
  'a\n# begin baton pack p\nb\n',
  'a\n# end baton pack p\nb',
  'a\n# end baton pack p\nb\n# begin baton pack p\n',
  '# begin baton pack p\na\n# begin baton pack p\nold\n# end baton pack p\nb\n',
  '\uFEFFa\r\nb\r\n',
])('the block in %j is written once, and no text of the user is lost', (text) => {
  const block = new MergedBlock('p', '.gitignore');
  const written = block.write(Buffer.from(text), Buffer.from('new\n'));
  expect(
    String(written)
      .split(/\s+/)
      .filter((word) => /^(?:a|b|old|new|begin|end)$/.test(word))
      .sort(),
  ).toEqual(['a', 'b', 'begin', 'end', 'new']);
  expect([block.write(written, Buffer.from('new\n')), String(written).includes('new\r\n')]).toEqual([
    written,
    text.includes('\r'),
  ]);
});
