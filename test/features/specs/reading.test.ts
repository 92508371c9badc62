import { expect, test } from 'vitest';
import { compile, nameOf } from '../../../src/features/compile.js';
import { changedSpecs } from '../../../src/features/specs/changed-specs.js';
import { markComplete } from '../../../src/features/specs/complete.js';
import { formatDiagnostic } from '../../../src/playbook/diagnostics.js';
import { parsePolicy } from '../../../src/policy/policy.js';
import { Project } from '../../support/project.js';
import { spec } from '../../support/specs.js';

function read(specs, { files = {}, policy = '', path = 'docs/specs', purpose = 'preview' } = {}) {
  const inFolder = Object.entries(specs).map(([name, text]) => [`docs/specs/${name}`, text]);
  const { root } = new Project({ ...Object.fromEntries(inFolder), ...files });
  const request = { playbook: nameOf(root, path), vars: {} };
  const { playbook, warnings } = compile(root, request, parsePolicy(Buffer.from(policy)).policy, purpose);
  return {
    ...playbook,
    first: playbook.tasks[0],
    needs: Object.fromEntries(playbook.tasks.map(({ id, needs }) => [id, needs.map((need) => need.id).sort()])),
    warnings: warnings.map(formatDiagnostic),
  };
}

const commands = (text, options?) => read({ 'a.md': text }, options).first.checks.map(({ cmd }) => cmd);

test.each([
  '## Acceptance Criteria\n\n- [ ] One\n- [x] Two\n\n## Notes\n\n- No',
  '### ACCEPTANCE CRITERIA:\n\n1. One\n2. Two\n\n### Notes\n\n- No',
  '## 4. ✅ Success criteria\n\n### Reading\n\n* One\n\n### Writing\n\n* Two',
  '**Done when**\n\n- One\n- Two\n\n**Notes**\n\n- No',
  'Acceptance criteria:\n- One\n- Two',
  'Definition of done\n---\n\nOne\n\nTwo',
  '**Acceptance criteria**\n\n- One\n\nOn bad input:\n\n- Two',
  '## Criteria\n\n| # | Criterion |\n|---|---|\n| 1 | One |\n| 2 | Two |',
  '```\n## Acceptance criteria\n- No\n```\n\n## Requirements\n\n- One\n- Two',
])('criteria are found in %j', (text) => {
  expect(read({ 'a.md': `# Title\n\n${text}\n` }).first.verify.criteria).toEqual(['One', 'Two']);
});

test.each([
  ['> **Status:** Ready', undefined],
  ['', undefined],
  ['Status: In progress', undefined],
  ['## What\n\nStatus: 404 is returned', undefined],
  ['**Status**: ✅ Completed on Monday', 'already complete'],
  ['- status: done', 'already complete'],
  ['**Date:** today | **Status:** Shipped | **Owner:** nobody', 'already complete'],
  ['| Field | Value |\n|---|---|\n| **Status** | Draft |', 'a draft'],
  ['## Status\n\nSuperseded by b', 'retired'],
  ['## Metadata\n\n**Status:** Draft', 'a draft'],
  ['**Spec status:** Draft', 'a draft'],
  ['Status - Draft', 'a draft'],
  ['| Owner | Status | Date |\n|---|---|---|\n| Nobody | Draft | Today |', 'a draft'],
  ['## State\n\nFixed-size ring buffer', undefined],
  ['Status: Not ready', 'a draft'],
  ['Status: Ready for review', 'a draft'],
  ['Status: Incomplete', 'a draft'],
])('the status in %j', (header, reason) => {
  expect(read({ 'a.md': spec(header) }).first.skip?.reason).toBe(reason);
});

test("front matter's status goes before the header's, and that before the queue's", () => {
  const queue = JSON.stringify({ specs: ['a', 'b', 'c'].map((id) => ({ file: `${id}.md`, status: 'done' })) });
  const { tasks } = read({
    'a.md': `---\nstatus: draft\n---\n${spec('Status: Ready')}`,
    'b.md': spec('Status: Ready'),
    'c.md': spec(),
    '.spec-queue.json': queue,
  });
  expect(tasks.map(({ skip }) => skip?.reason)).toEqual(['a draft', undefined, 'already complete']);
});

test.each([
  '> **Depends on:** 01-parse, 02-wire',
  '**Depends on**: Specs 1 (parse), 2 (wire)',
  'Depends on: spec 1 and spec 2',
  'Depends on: 1-2',
  '**Status:** Ready\n**Depends on:**\n- parse\n- wire',
  '- **Depends on:**\n  - parse\n  - wire\n- **Status:** Ready',
  'Depends on: parse,\nwire',
  'Depends on: [a](01-parse.md) [b](02-wire.md)',
  '## Dependencies\n\n- parse\n- wire\n- Blocks: `c`',
  'Blocked by: #1; #2',
  '- Depends on: `01-parse.md` & [the wiring](./02-wire.md)',
  'Dependencies: parse, lodash, Wire and Bundle',
  '## Depends on\n\n- docs/specs/01-parse.md\n- Wire — for its exports',
])('edges come from %j', (header) => {
  const { needs, warnings } = read({
    '01-parse.md': spec(),
    '02-wire.md': '# Wire and Bundle — Atomic Spec\n\n**Smoke test:** `make`',
    'c.md': spec(header),
  });
  expect([needs, warnings]).toEqual([{ '01-parse': [], '02-wire': [], c: ['01-parse', '02-wire'] }, []]);
});

test("edges come from a brief's table and a queue, and neither a brief nor a README is a spec", () => {
  const folder = 'docs/features/x';
  const files = {
    [`${folder}/brief.md`]:
      '# X\n\n| Spec # | Spec name | Dependencies |\n|---|---|---|\n| 0 | a | None |\n| 1 | b | Spec 0 |',
    [`${folder}/design.md`]: '# Notes',
    [`${folder}/specs/README.md`]: '# Specs',
    [`${folder}/specs/queue.json`]: JSON.stringify(
      {
        specs: [
          { id: 1, file: 'a.md' },
          { id: 2, file: 'c.md', depends_on: [1] },
        ],
      },
      null,
      '\t',
    ),
    ...Object.fromEntries([...'abcd'].map((id) => [`${folder}/specs/${id}.md`, spec('Depends on: —')])),
  };
  for (const path of [folder, `${folder}/brief.md`, `${folder}/specs/`, 'docs/features']) {
    expect(read({}, { files, path })).toMatchObject({
      name: `${folder}/specs`,
      needs: { a: [], b: ['a'], c: ['a'], d: [] },
      warnings: [],
    });
  }
});

test('a criterion is not lost among others of another form, and a command that is not run is pointed out', () => {
  const { first, warnings } = read({
    'a.md': '# A\n## Acceptance\n### AC1\nOne\n### AC2 holds\n### AC3\n- `make` passes\n- It is like `make all`',
  });
  expect(first.verify.criteria).toEqual(['AC1\nOne', 'AC2 holds', '`make` passes', 'It is like `make all`']);
  expect(warnings).toEqual([expect.stringContaining('a.md:8: warning: `make all` is not run')]);
});

test('only files that are to be changed are affected, and an empty file is no spec', () => {
  const { tasks } = read({
    'a.md': `${spec()}## Files to change\n- src/a.js\n## Files to leave alone\n- test/a.js`,
    'b.md': '',
  });
  expect(tasks).toMatchObject([{ mayChange: ['src/a.js'] }]);
});

test('what is no status is never overwritten', () => {
  const text = '---\nstatus: ready\n---\n# A\n\n## Status\n\nThe page shows one.\n';
  expect(String(markComplete(Buffer.from(text)))).toBe(text.replace('ready', 'complete'));
});

test('an unknown dependency or status is a warning, and a cycle an error, each at its line', () => {
  expect(read({ 'parser.md': spec('Status: Simmering'), 'b.md': spec('Depends on: parsr') }).warnings).toEqual([
    expect.stringMatching(/^docs\/specs\/b.md:3: warning: The dependency "parsr".*Did you mean "parser"/),
    expect.stringMatching(/^docs\/specs\/parser.md:3: warning: The status "Simmering"/),
  ]);
  expect(() => read({ 'a.md': spec('Depends on: b'), 'b.md': spec('Depends on: a') })).toThrow(
    /a.md:3: error: There is a cycle: a -> b -> a/,
  );
});

test.each([
  ['Build passes (`pnpm build`)', ['pnpm build']],
  ['`npm test && npm run lint` — no new failures', ['npm test && npm run lint']],
  ['`go vet ./...` and `go test ./...` both pass', ['go vet ./...', 'go test ./...']],
  ['Running `CI=1 pytest -q` exits with 0', ['CI=1 pytest -q']],
  ['`make`', ['make']],
  ['`./check.sh` does not fail when run; it passes: `./check.sh`', ['./check.sh']],
  ['Run:\n  ```sh\n  $ cargo test\n  ok\n  ```', ['cargo test']],
  ['`src/a.ts` passes', []],
  ['`go.mod` and `node` are found, and `test` is run', []],
  ['Run `/clear` and `rm -rf build`', []],
  ['The default is `npm test`', []],
  ['`npx tool setup` works in any project', []],
  ['Running `node cli.js --bad` fails', []],
  ['Never run `npm run migrate`', []],
  ['Run `npm run dev`, or `npm test -- --watch`', []],
  ['Run `node cli.js <file>`', []],
  ['`npm run e2e` passes, including the error cases', ['npm run e2e']],
  ['It is forbidden to run `npm run db:wipe`', []],
  ['Nobody has to run `make migrate` by hand', []],
  ['On a tag, CI runs `npx semantic-release`', []],
  ['Run `npx wrangler deploy` or `pnpm --filter web dev`', []],
  ['The green `make payment` button is disabled', []],
  ['Clicking `go back` completes the wizard', []],
  ['Run `grep -r oldName src`, which finds nothing', []],
  ['Run `node cli.js --bad`, which exits with code 64', []],
])('the criterion %j gives the checks %j', (criterion, expected) => {
  expect(commands(spec('', [criterion]))).toEqual(expected);
});

test('checks come from the front matter, criteria, smoke test and policy, each once', () => {
  const text = `---\nchecks: [./a, {id: b, cmd: ./b}]\n---\n${spec('', ['`make` passes'])}
## Test plan

Later, run \`make other\`.

**Smoke test:** \`make\`, then \`make smoke\`

### Smoke tests

\`\`\`bash
cd web
npm test
\`\`\``;
  expect(commands(text, { policy: 'specs: {checks: [make, ./c]}' })).toEqual([
    './a',
    './b',
    'make',
    'make smoke',
    'set -e\ncd web\nnpm test',
    './c',
  ]);
});

test.each([
  [{ 'package.json': '{"scripts": {"test": "x"}}' }, 'npm test'],
  [{ 'package.json': '\uFEFF{"scripts": {"test": "x"}}', 'pnpm-lock.yaml': '' }, 'pnpm test'],
  [{ 'package.json': '{"scripts": {"test": "echo no test specified"}}', Makefile: 'test: build' }, 'make test'],
  [{ 'pyproject.toml': '', 'uv.lock': '' }, 'uv run pytest'],
  [{ 'go.mod': '' }, 'go test ./...'],
])('with none, the usual test command of %j', (files, command) => {
  expect(commands(spec('', ['Tests pass']), { files })).toEqual([command]);
});

test('a ready spec with no check is refused, though its plan can be seen', () => {
  const specs = { 'a.md': spec('', ['It works']), 'b.md': spec('Status: Done', ['It works']) };
  expect(() => read(specs, { purpose: 'run' })).toThrow(
    /^docs\/specs\/a.md:1: error: a has no check.*specs.checks.*\n1 error/,
  );
  expect(read(specs).warnings).toEqual([expect.stringContaining('a has no check')]);
});

test('one spec can be run alone, with a warning about what it should wait for', () => {
  const specs = {
    'a.md': spec('Depends on: b, c'),
    'b.md': spec(),
    'c.md': spec('Status: Done'),
    'd.md': '---\n[\n---',
  };
  expect(read(specs, { path: 'docs/specs/a.md' })).toMatchObject({
    needs: { a: [] },
    warnings: [expect.stringContaining('a depends on b')],
  });
});

const saved = {
  'as it is': (text) => Buffer.from(text),
  'with a byte-order mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'as big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

test.each(Object.entries(saved))('a spec saved %s is read the same, and only its status is rewritten', (_, save) => {
  const text = `\n---\ntitle: Fix: the café\nstatus: ready # for now\n---\n${spec('> **Status:** Ready | **By:** Ready')}`;
  expect(read({ 'é a.md': save(text) }).tasks).toEqual(read({ 'é a.md': text }).tasks);
  expect(markComplete(save(text))).toEqual(save(text.replace('ready', 'complete').replace('Ready', 'Complete')));
});

test.each([
  '# A\nText',
  '# A\n\n## B',
  'Text',
  '---\ntags: [a]\n---\n# A',
  '# A\n\n## Status\n\nAccepted',
  '# A\n\n| Status | Ready |\n|---|---|',
])('%j can be marked complete, once', (text) => {
  const marked = markComplete(Buffer.from(text));
  expect([read({ 'a.md': marked }).first.skip?.reason, markComplete(marked)]).toEqual(['already complete', marked]);
});

test('a change calls for its folder if it is to a ready spec, and for a brief if that has no specs', () => {
  const files = {
    'docs/specs/a.md': spec(),
    'docs/specs/done.md': spec('Status: Done'),
    'docs/specs/README.md': '',
    'docs/bugfixes/deep/b.md': '---\n[\n---',
    'docs/features/new/brief.md': '# New',
    'docs/features/new/design.md': '# Notes',
    'docs/features/draft/brief.md': '# Draft\n\nStatus: Draft',
    'docs/features/old/brief.md': '# Old',
    'docs/features/old/specs/c.md': spec(),
    'docs/guide.md': spec(),
  };
  const { root } = new Project(files);
  const { paths } = parsePolicy().policy.specs;
  expect(
    Object.fromEntries(
      Object.keys(files).flatMap((file) =>
        changedSpecs(root, [file, 'docs/specs/gone.md'], paths).map((name) => [file, name]),
      ),
    ),
  ).toEqual({
    'docs/specs/a.md': 'docs/specs',
    'docs/bugfixes/deep/b.md': 'docs/bugfixes/deep',
    'docs/features/new/brief.md': 'docs/features/new/brief.md',
    'docs/features/old/specs/c.md': 'docs/features/old/specs',
  });
});
