import { serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { DIR, script } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const FOLDER = '.converge/journal/default';
const FILE_MODE = 0o100644;

test('tampering in a run that release 0.1.0 lost to a kill is undone', async () => {
  const files = new Map([['tests/a', { mode: FILE_MODE, isLink: false, content: Buffer.from('original') }]]);
  const saved = serialize({
    baseline: { patterns: ['tests/**'], files },
    watches: [{ patterns: ['tests/**'], exempt: [] }],
  });
  const project = Project.of({
    tasks: { a: script('true') },
    files: { 'tests/a': 'tampered', 'tests/new': '', 'tests/venv/unseen': '', [`${FOLDER}/guard.bin`]: saved },
  });
  expect((await project.run()).stderr).toContain('were undone: tests/a, tests/new.');
  expect(project.read('tests/a')).toBe('original');
});

test('a wave that release 0.1.0 lost to a kill is rolled back', async () => {
  const a = script('echo 5 > n', { baton: { score: { cmd: 'cat n', direction: 'max', waves: 1 } } });
  const project = Project.of({ tasks: { a }, files: { n: '10' } });
  await project.run();
  const lines = project.read(`${FOLDER}/journal.jsonl`).split(/(?<=\n)/);
  const kept = ['n', `${DIR}/playbook.yml`, `${DIR}/tasks/a/TASK.md`];
  project.write({
    [`${FOLDER}/journal.jsonl`]: lines
      .slice(
        0,
        lines.findIndex((line) => line.includes('attempt-ended')),
      )
      .join(''),
    [`${FOLDER}/best/a/manifest`]: JSON.stringify({
      entries: kept.map((file, digest) => [file, { digest: `${digest}`, mode: FILE_MODE }]),
      skipped: ['.converge/journal'],
    }),
    ...Object.fromEntries(kept.map((file, digest) => [`${FOLDER}/best/a/${digest}`, project.read(file)])),
    n: '5',
  });
  expect((await project.run()).code).toBe(0);
  expect(project.read('n')).toBe('10');
});
